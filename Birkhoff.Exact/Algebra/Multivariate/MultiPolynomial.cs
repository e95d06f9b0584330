using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using Birkhoff.Exact.Algebra.Multivariate.Terms;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Algebra.Multivariate;

/// <summary>An immutable sparse polynomial over the integers, in named variables.</summary>
/// <remarks>
/// Each value has one form, which <see cref="Normalise"/> gives it: only variables that occur, in the order of
/// <see cref="VariableNames"/>; terms in falling lexicographic order, none of them zero; the packing that the degrees
/// call for; and coefficients in machine words if all of them fit.
/// </remarks>
internal sealed partial class MultiPolynomial : IEquatable<MultiPolynomial>, IComparable<MultiPolynomial>
{
    private const int WordBits = 62;
    private const int DoubleWordBits = 126;

    private readonly string[] variables;
    private readonly int[] degrees;
    private readonly Packing packing;
    private readonly ulong[] monomials;

    /// <summary>A long[] if <see cref="CoefficientBits"/> is at most 62, and a BigInteger[] otherwise.</summary>
    private readonly Array coefficients;

    private int hash;

    private MultiPolynomial(
        string[] variables, int[] degrees, Packing packing, ulong[] monomials, Array coefficients, long bits)
    {
        this.variables = variables;
        this.degrees = degrees;
        this.packing = packing;
        this.monomials = monomials;
        this.coefficients = coefficients;
        TermCount = coefficients.Length;
        CoefficientBits = bits;
    }

    public static MultiPolynomial Zero { get; } = new([], [], new Packing([]), [], Array.Empty<long>(), 0);

    public static MultiPolynomial One { get; } = Constant(1);

    /// <summary>The variables that occur, in order. Exponents and degrees are listed in the same order.</summary>
    public IReadOnlyList<string> Variables => variables;

    public ReadOnlySpan<int> Degrees => degrees;

    public int TermCount { get; }

    /// <summary>The bit length of the largest absolute value of a coefficient.</summary>
    public long CoefficientBits { get; }

    public bool IsZero => TermCount == 0;

    public bool IsConstant => variables.Length == 0;

    public bool IsOne => IsConstant && coefficients is long[] and [1];

    /// <summary>The coefficient of the highest term; the value of a constant, zero included.</summary>
    public BigInteger LeadingCoefficient => IsZero ? BigInteger.Zero : Coefficient(0);

    public int Sign => LeadingCoefficient.Sign;

    /// <summary>The terms, highest first, each with its own array of exponents.</summary>
    public IEnumerable<(BigInteger Coefficient, int[] Exponents)> Terms =>
        Enumerable.Range(0, TermCount).Select(term => (Coefficient(term), Exponents(term)));

    public static implicit operator MultiPolynomial(BigInteger value) => Constant(value);

    public static implicit operator MultiPolynomial(long value) => Constant(value);

    public static MultiPolynomial Constant(BigInteger value) =>
        value.IsZero ? Zero : Normalise([], Zero.packing, new TermList<BigInteger>(1, [0], [value]));

    public static MultiPolynomial Variable(string name, int exponent = 1)
    {
        var packing = new Packing([exponent]);
        ulong[] monomial = [0];
        packing.Pack([exponent], monomial);
        return Normalise([name], packing, new TermList<long>(1, monomial, [1]));
    }

    /// <summary>The sum of terms in any order. The variables may have any order too, and may repeat.</summary>
    public static MultiPolynomial FromTerms(
        IReadOnlyList<string> variables, IEnumerable<(BigInteger Coefficient, int[] Exponents)> terms, Work work)
    {
        string[] names = [.. variables.Distinct().Order(VariableNames.Order)];
        work.Limits.CheckSymbols(names.Length);
        int[] places = [.. variables.Select(name => Array.BinarySearch(names, name, VariableNames.Order))];
        List<(BigInteger Coefficient, int[] Exponents)> all = [.. terms];
        int[] highest = new int[names.Length];
        int[] placed = new int[names.Length];
        foreach ((_, int[] exponents) in all)
        {
            Place(exponents);
            for (int variable = 0; variable < names.Length; variable++)
            {
                highest[variable] = Math.Max(highest[variable], placed[variable]);
            }
        }

        work.Limits.CheckSymbolDegree(highest.DefaultIfEmpty().Max());
        var packing = new Packing(highest);
        var table = new TermTable<BigInteger>(packing.Words, work);
        ulong[] monomial = new ulong[packing.Words];
        foreach ((BigInteger coefficient, int[] exponents) in all)
        {
            Place(exponents);
            packing.Pack(placed, monomial);
            table.Add(monomial, coefficient);
        }

        return Normalise(names, packing, table.Sorted());

        void Place(int[] exponents)
        {
            work.Checkpoint();
            Array.Clear(placed);
            for (int variable = 0; variable < places.Length; variable++)
            {
                placed[places[variable]] += exponents[variable];
            }
        }
    }

    public BigInteger Coefficient(int term) =>
        coefficients is long[] words ? words[term] : ((BigInteger[])coefficients)[term];

    public int[] Exponents(int term)
    {
        int[] exponents = new int[variables.Length];
        CopyExponents(term, exponents);
        return exponents;
    }

    public void CopyExponents(int term, Span<int> exponents) => packing.Unpack(Monomial(term), exponents);

    /// <summary>The exponent of one variable, given by its index, in every term.</summary>
    public int[] ExponentsOf(int variable)
    {
        (int word, int shift) = packing.Place(variable);
        int[] exponents = new int[TermCount];
        for (int term = 0; term < exponents.Length; term++)
        {
            exponents[term] = (int)((monomials[(term * packing.Words) + word] >> shift) & packing.Mask);
        }

        return exponents;
    }

    /// <summary>The index of a variable, or −1 if it does not occur.</summary>
    public int IndexOf(string variable) => Array.IndexOf(variables, variable);

    /// <summary>The highest exponent of a variable; 0 if it does not occur.</summary>
    public int Degree(string variable) => IndexOf(variable) is >= 0 and int index ? degrees[index] : 0;

    public bool Equals(MultiPolynomial? other)
    {
        if (ReferenceEquals(this, other))
        {
            return true;
        }

        bool sameTerms = other is not null
            && CoefficientBits == other.CoefficientBits
            && packing == other.packing
            && monomials.AsSpan().SequenceEqual(other.monomials)
            && variables.AsSpan().SequenceEqual(other.variables);
        return sameTerms && (coefficients is long[] words
            ? words.AsSpan().SequenceEqual((long[])other!.coefficients)
            : ((BigInteger[])coefficients).AsSpan().SequenceEqual((BigInteger[])other!.coefficients));
    }

    public override bool Equals(object? obj) => Equals(obj as MultiPolynomial);

    public override int GetHashCode()
    {
        if (hash == 0)
        {
            var code = default(HashCode);
            code.AddBytes(MemoryMarshal.AsBytes(monomials.AsSpan(0, Math.Min(monomials.Length, 32))));
            foreach (string variable in variables)
            {
                code.Add(variable);
            }

            for (int term = 0; term < TermCount; term += 1 + (TermCount / 16))
            {
                code.Add(Coefficient(term));
            }

            hash = code.ToHashCode() | 1;
        }

        return hash;
    }

    /// <summary>A total order with simpler polynomials first: by terms, by variables, then term by term.</summary>
    public int CompareTo(MultiPolynomial? other)
    {
        ArgumentNullException.ThrowIfNull(other);
        int order = (TermCount, variables.Length).CompareTo((other.TermCount, other.variables.Length));
        for (int variable = 0; order == 0 && variable < variables.Length; variable++)
        {
            order = VariableNames.Compare(variables[variable], other.variables[variable]);
        }

        for (int term = 0; order == 0 && term < TermCount; term++)
        {
            order = Exponents(term).AsSpan().SequenceCompareTo(other.Exponents(term));
            order = order != 0 ? order : Coefficient(term).CompareTo(other.Coefficient(term));
        }

        return order;
    }

    /// <summary>The expanded form, such as <c>2*a^2*b - c + 1</c>.</summary>
    public override string ToString()
    {
        var text = new StringBuilder(Sign < 0 ? "-" : "");
        foreach ((BigInteger coefficient, int[] exponents) in Terms)
        {
            List<string> factors = [.. variables.Zip(exponents).Where(power => power.Second > 0).Select(PowerText)];
            if (factors.Count == 0 || !BigInteger.Abs(coefficient).IsOne)
            {
                factors.Insert(0, BigInteger.Abs(coefficient).ToString(CultureInfo.InvariantCulture));
            }

            if (text.Length > 0 && text[^1] != '-')
            {
                text.Append(coefficient.Sign < 0 ? " - " : " + ");
            }

            text.AppendJoin('*', factors);
        }

        return IsZero ? "0" : text.ToString();

        static string PowerText((string Name, int Exponent) power) =>
            power.Exponent == 1 ? power.Name : $"{power.Name}^{power.Exponent}";
    }

    /// <summary>
    /// The polynomial of these terms, which are sorted, distinct and not zero. It may keep their arrays.
    /// </summary>
    private static MultiPolynomial Normalise<T>(string[] variables, Packing packing, TermList<T> terms)
        where T : struct, IBinaryInteger<T>
    {
        if (terms.Count == 0)
        {
            return Zero;
        }

        ulong[] monomials = Trim(terms.Monomials, terms.Count * packing.Words);
        int[] degrees = packing.Degrees(monomials);
        int[] places = new int[degrees.Length];
        int used = 0;
        for (int variable = 0; variable < degrees.Length; variable++)
        {
            places[variable] = degrees[variable] > 0 ? used++ : -1;
        }

        if (used < variables.Length)
        {
            variables = [.. variables.Where((_, variable) => places[variable] >= 0)];
            degrees = Array.FindAll(degrees, degree => degree > 0);
        }

        var tight = new Packing(degrees);
        monomials = tight == packing ? monomials : packing.Repack(monomials, tight, places);
        T[] values = Trim(terms.Coefficients, terms.Count);
        T largest = T.Zero;
        foreach (T value in values)
        {
            largest = T.Max(largest, T.Abs(value));
        }

        long bits = BigInteger.CreateTruncating(largest).GetBitLength();
        Array coefficients = bits <= WordBits ? Convert<T, long>(values) : Convert<T, BigInteger>(values);
        return new MultiPolynomial(variables, degrees, tight, monomials, coefficients, bits);
    }

    private static T[] Trim<T>(T[] items, int length) => items.Length == length ? items : items[..length];

    private static TTo[] Convert<TFrom, TTo>(TFrom[] values)
        where TFrom : struct, IBinaryInteger<TFrom>
        where TTo : struct, IBinaryInteger<TTo>
    {
        if (values is TTo[] same)
        {
            return same;
        }

        var converted = new TTo[values.Length];
        for (int i = 0; i < values.Length; i++)
        {
            converted[i] = TTo.CreateTruncating(values[i]);
        }

        return converted;
    }

    private ReadOnlySpan<ulong> Monomial(int term) => new(monomials, term * packing.Words, packing.Words);

    /// <summary>The terms as operands of a result in these variables, which include this polynomial's.</summary>
    private TermList<T> TermsIn<T>(string[] names, Packing target)
        where T : struct, IBinaryInteger<T>
    {
        ulong[] packed = target == packing
            ? monomials
            : packing.Repack(monomials, target, VariableNames.Places(variables, names));
        T[] values = coefficients is long[] words
            ? Convert<long, T>(words)
            : Convert<BigInteger, T>((BigInteger[])coefficients);
        return new TermList<T>(target.Words, packed, values);
    }

    /// <summary>The degrees in these variables, which include this polynomial's, in a new array.</summary>
    private int[] DegreesIn(string[] names)
    {
        int[] spread = new int[names.Length];
        for (int variable = 0, place = 0; variable < variables.Length; place++)
        {
            if (names[place] == variables[variable])
            {
                spread[place] = degrees[variable++];
            }
        }

        return spread;
    }
}
