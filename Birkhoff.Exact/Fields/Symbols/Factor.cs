using Birkhoff.Exact.Algebra.Multivariate;
using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields.Symbols.Irrational;

namespace Birkhoff.Exact.Fields.Symbols;

/// <summary>
/// One factor of a <see cref="Symbolic"/>: a symbol, or a sum that no symbol divides. A sum has coprime integer
/// coefficients, the first of them positive; or else its first coefficient is 1, and another is irrational.
/// </summary>
internal sealed class Factor : IEquatable<Factor>, IComparable<Factor>
{
    /// <summary>A sum with irrational numbers is split only to be shown, which is not worth a long norm.</summary>
    private const int LargestNormForLooks = 48;

    /// <summary>Orders the factors of a product cheaply, and alike in every run.</summary>
    private readonly ulong key;

    private Symbolic? parts;

    public Factor(MultiPolynomial primitive, bool isIrreducible = false)
    {
        Integer = primitive;
        Symbols = primitive.Variables as string[] ?? [.. primitive.Variables];
        TermCount = primitive.TermCount;
        foreach (int degree in primitive.Degrees)
        {
            HighestDegree = Math.Max(HighestDegree, degree);
        }

        IsLinear = HighestDegree == 1 && TermCount <= Symbols.Length + 1 && primitive.TotalDegree == 1;
        IsIrreducible = isIrreducible || IsLinear;
        key = KeyOfShape();
        for (int term = Math.Max(0, TermCount - 3); term < TermCount; term++)
        {
            key = (key * 0x9E3779B97F4A7C15) + ulong.CreateTruncating(primitive.Coefficient(term));
        }
    }

    /// <param name="symbols">In order; each occurs.</param>
    /// <param name="monic">The sum.</param>
    public Factor(string[] symbols, ScalarPolynomial monic)
    {
        Irrational = monic;
        Symbols = symbols;
        TermCount = monic.Terms.Length;
        HighestDegree = monic.Terms.Max(term => term.Exponents.Max());
        IsLinear = monic.Terms.All(term => term.Exponents.Sum() <= 1);
        IsIrreducible = IsLinear;
        GaussianRational last = monic.Terms[^1].Coefficient.Number.Round(12, SymbolBudget.Current);
        key = KeyOfShape() + ulong.CreateTruncating(last.Real.Numerator + (last.Imaginary.Numerator * 1009));
    }

    /// <summary>The polynomial, if its coefficients are integers.</summary>
    public MultiPolynomial? Integer { get; }

    /// <summary>The polynomial, if they are not.</summary>
    public ScalarPolynomial? Irrational { get; }

    public string[] Symbols { get; }

    public int TermCount { get; }

    /// <summary>The highest exponent of any one symbol.</summary>
    public int HighestDegree { get; }

    /// <summary>A rough size: the coefficients, and a word of exponents for each.</summary>
    public double Bits => TermCount * (64.0 + (Integer?.CoefficientBits ?? 256));

    public bool IsInteger => Integer is not null;

    public bool IsSymbol => TermCount == 1;

    public bool IsLinear { get; }

    /// <summary>Whether it is known, so far, to be irreducible over the field of its coefficients.</summary>
    public bool IsIrreducible { get; private set; }

    /// <summary>In descending lexicographic order.</summary>
    public IEnumerable<ScalarTerm> Terms =>
        Irrational?.Terms ?? Integer!.Terms.Select(term => new ScalarTerm(term.Exponents, (Rational)term.Coefficient));

    public static Factor OfSymbol(string name) => new(MultiPolynomial.Variable(name));

    public static string[] SymbolsOf(IEnumerable<Power> powers) =>
        powers.Aggregate(Array.Empty<string>(), (all, power) => VariableNames.Union(all, power.Base.Symbols));

    /// <summary>The exponent of a factor among ordered powers; 0 if it is not there.</summary>
    public static int ExponentIn(Power[] powers, Factor factor)
    {
        int index = powers.AsSpan().BinarySearch(new Search(factor));
        return index < 0 ? 0 : powers[index].Exponent;
    }

    /// <summary>A polynomial over the integers with the same monomials, to estimate sizes by.</summary>
    public MultiPolynomial Shape() => Integer
        ?? MultiPolynomial.FromTerms(Symbols, Terms.Select(term => (BigInteger.One, term.Exponents)), Work.Default);

    /// <summary>The polynomial in these symbols, which include its own.</summary>
    public ScalarPolynomial In(string[] symbols, Work work)
    {
        int[] places = VariableNames.Places(Symbols, symbols)!;
        ScalarTerm Spread(ScalarTerm term)
        {
            var exponents = new int[symbols.Length];
            for (int v = 0; v < places.Length; v++)
            {
                exponents[places[v]] = term.Exponents[v];
            }

            return term with { Exponents = exponents };
        }

        return ScalarPolynomial.Of(symbols.Length, Terms.Select(Spread), work);
    }

    /// <summary>This as a product of irreducible factors. The answer is kept.</summary>
    public Symbolic Split(Work work)
    {
        if (IsIrreducible)
        {
            return Symbolic.Of(this);
        }

        parts ??= Integer is null
            ? IrrationalFactors.Split(this, [], LargestNormForLooks, work)
            : SplitOverIntegers(Integer, work);
        IsIrreducible = IsInteger && parts.Powers is [{ Exponent: 1 }];
        return parts;
    }

    /// <summary>Divides integer factors. The quotient is null if it is 1.</summary>
    public bool TryDivide(Factor divisor, Work work, out Factor? quotient)
    {
        quotient = null;
        if (Integer is null || divisor.Integer is null || !Integer.TryDivide(divisor.Integer, work, out var rest))
        {
            return false;
        }

        quotient = rest.IsOne ? null : new(rest);
        return true;
    }

    public int CompareTo(Factor? other)
    {
        if (key != other!.key)
        {
            return key < other.key ? -1 : 1;
        }

        return Equals(other) ? 0 : Typesetter.Order.Compare(this, other);
    }

    public bool Equals(Factor? other)
    {
        if (ReferenceEquals(this, other))
        {
            return true;
        }

        if (other is null || key != other.key || IsInteger != other.IsInteger)
        {
            return false;
        }

        return Integer?.Equals(other.Integer) ?? HasTermsOf(other);
    }

    public override bool Equals(object? obj) => Equals(obj as Factor);

    public override int GetHashCode() => key.GetHashCode();

    private static Symbolic SplitOverIntegers(MultiPolynomial polynomial, Work work)
    {
        List<Power> powers =
            [.. polynomial.Factor(work).Factors.Select(part => new Power(new(part.Factor, true), part.Exponent))];
        return Products.Collect(Scalar.One, powers, work.Limits);
    }

    private bool HasTermsOf(Factor other) => TermCount == other.TermCount
        && Symbols.AsSpan().SequenceEqual(other.Symbols)
        && Terms.Zip(other.Terms).All(pair => pair.First.Exponents.AsSpan().SequenceEqual(pair.Second.Exponents)
            && pair.First.Coefficient.Equals(pair.Second.Coefficient));

    private ulong KeyOfShape()
    {
        ulong shape = ((ulong)TermCount << 20) + (ulong)HighestDegree;
        foreach (string symbol in Symbols)
        {
            shape = (shape * 31) + SymbolNames.Hash(symbol);
        }

        return shape;
    }

    private readonly struct Search(Factor factor) : IComparable<Power>
    {
        public int CompareTo(Power other) => factor.CompareTo(other.Base);
    }
}
