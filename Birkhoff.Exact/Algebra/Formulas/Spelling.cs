using System.Globalization;
using System.Text;

namespace Birkhoff.Exact.Algebra.Formulas;

/// <summary>
/// Writes a <see cref="Formula"/> as plain text, with every <c>*</c> and no needless bracket. Another notation
/// overrides the spellings in which it differs, and inherits where signs and brackets go.
/// </summary>
/// <param name="variable">The variable of a polynomial, that inside <c>root(...)</c> included.</param>
internal class Spelling(string variable)
{
    private const int LongestGroup = 200;

    /// <summary>The variable as this notation spells it.</summary>
    public string Variable => Symbol(variable);

    public virtual string Times => "*";

    public virtual string Pi => "pi";

    public virtual string ImaginaryUnit => "i";

    public Phrase Write(Formula formula) => formula switch
    {
        Formula.Number { Digits: int digits } rounded => Decimal(rounded.Value.ToDecimalString(digits), digits),
        Formula.Number number => Number(number.Value),
        Formula.Symbol symbol => Phrase.Atom(Symbol(symbol.Name)),
        Formula.Pi => Phrase.Atom(Pi),
        Formula.ImaginaryUnit => Phrase.Atom(ImaginaryUnit),
        Formula.Sum sum => Sum([.. sum.Terms.Select(Write)]),
        Formula.Product product => Product(product),
        Formula.Radical radical => Radical(radical),
        Formula.Application application => Call(application.Function, Write(application.Argument)),
        Formula.NearestRoot root => Root(root),
        _ => throw new ArgumentOutOfRangeException(nameof(formula)),
    };

    public virtual string Symbol(string name) => name;

    public virtual string Bracket(string text) => $"({text})";

    /// <summary>An integer that is not negative.</summary>
    public virtual string Integer(BigInteger magnitude) => magnitude.ToString(CultureInfo.InvariantCulture);

    public virtual Phrase Number(Rational value)
    {
        string top = Integer(BigInteger.Abs(value.Numerator));
        Phrase magnitude = value.IsInteger ? Phrase.Atom(top) : Fraction(top, Integer(value.Denominator));
        return magnitude.Signed(value.Sign < 0);
    }

    /// <param name="text">A decimal such as <c>-1.5e-9</c>.</param>
    /// <param name="digits">To how many digits it was rounded; null for a double.</param>
    public Phrase Decimal(string text, int? digits)
    {
        string[] parts = text.TrimStart('-').Split('e');
        int? exponent = parts.Length == 1 ? null : int.Parse(parts[1], CultureInfo.InvariantCulture);
        return Decimal(parts[0], exponent, digits).Signed(text[0] == '-');
    }

    /// <param name="basis">What is raised.</param>
    /// <param name="exponent">At least 2.</param>
    public virtual Phrase Power(Phrase basis, int exponent) =>
        new($"{Operand(basis, Binding.Atom)}^{exponent}", Binding.Power);

    public virtual Phrase Sum(IReadOnlyList<Phrase> terms) => FlatSum(terms);

    /// <summary>The text, in brackets if it has a sign or holds together less tightly than this.</summary>
    public string Operand(Phrase phrase, Binding least) =>
        phrase.IsNegative || phrase.Binding < least ? Bracket(phrase.ToString()) : phrase.Magnitude;

    protected virtual Phrase Decimal(string mantissa, int? exponent, int? digits) =>
        Phrase.Atom(exponent is null ? mantissa : FormattableString.Invariant($"{mantissa}e{exponent}"));

    /// <summary>
    /// A sum whose terms stand in bracketed groups if they are many. Compilers nest a flat sum one level for each
    /// term, and refuse a few thousand levels.
    /// </summary>
    protected Phrase GroupedSum(IReadOnlyList<Phrase> terms) => terms.Count <= LongestGroup
        ? FlatSum(terms)
        : GroupedSum([.. terms.Chunk(LongestGroup).Select(group => Phrase.Atom(Bracket($"{FlatSum(group)}")))]);

    protected virtual Phrase Fraction(string top, string bottom) => new($"{top}/{bottom}", Binding.Product);

    protected virtual Phrase Quotient(Phrase top, Phrase bottom) =>
        new($"{Operand(top, Binding.Product)}/{Operand(bottom, Binding.Power)}", Binding.Product);

    protected virtual Phrase Call(string function, Phrase argument) => Phrase.Atom($"{function}({argument})");

    protected virtual Phrase Radical(Formula.Radical radical)
    {
        Phrase radicand = Write(radical.Radicand);
        return radical.Index == 2
            ? Call("sqrt", radicand)
            : new($"{Operand(radicand, Binding.Atom)}^(1/{radical.Index})", Binding.Power);
    }

    protected virtual Phrase Root(Formula.NearestRoot root) =>
        Phrase.Atom($"root({PolynomialOf(root)}, {Point(root.Near)})");

    protected virtual string Juxtapose(string[] factors) => string.Join(Times, factors);

    protected Phrase PolynomialOf(Formula.NearestRoot root) => Write(root.PolynomialIn(variable));

    /// <summary>The point that picks a root, in decimals where they are exact.</summary>
    protected Phrase Point(GaussianRational point)
    {
        var parts = new List<Phrase>();
        if (!point.Real.IsZero)
        {
            parts.Add(ExactDecimal(point.Real));
        }

        if (!point.Imaginary.IsZero)
        {
            Phrase factor = ExactDecimal(point.Imaginary);
            string text = factor.IsUnit ? ImaginaryUnit : factor.Magnitude + Times + ImaginaryUnit;
            parts.Add(new(text, Binding.Product, factor.IsNegative));
        }

        return Sum(parts);
    }

    private static Phrase FlatSum(IReadOnlyList<Phrase> terms)
    {
        if (terms.Count < 2)
        {
            return terms.Count == 0 ? Phrase.Atom("0") : terms[0];
        }

        var text = new StringBuilder(terms[0].ToString());
        for (int i = 1; i < terms.Count; i++)
        {
            Phrase term = terms[i];
            if (term.Binding == Binding.Sum && term.Magnitude[0] == '-')
            {
                // The minus belongs to the inner sum's first term alone, and so does the one written here.
                text.Append(" - ").Append(term.Magnitude.AsSpan(1));
                continue;
            }

            text.Append(term.IsNegative ? " - " : " + ").Append(term.Magnitude);
        }

        return new(text.ToString(), Binding.Sum);
    }

    private Phrase ExactDecimal(Rational value)
    {
        // A denominator 2^a·5^b needs max(a, b) places, which is less than its length in bits.
        int places = (int)value.Denominator.GetBitLength();
        BigInteger shifted = BigInteger.Abs(value.Numerator) * BigInteger.Pow(10, places);
        var (digits, remainder) = BigInteger.DivRem(shifted, value.Denominator);
        if (value.IsInteger || !remainder.IsZero)
        {
            return Number(value);
        }

        string text = digits.ToString(CultureInfo.InvariantCulture).PadLeft(places + 1, '0');
        return new(text.Insert(text.Length - places, ".").TrimEnd('0'), Binding.Atom, value.Sign < 0);
    }

    private Phrase Product(Formula.Product product)
    {
        Rational coefficient = product.Coefficient;
        if (product.Factors.Count == 0 || coefficient.IsZero)
        {
            return Number(coefficient);
        }

        List<Phrase> above = Leading(BigInteger.Abs(coefficient.Numerator));
        List<Phrase> below = Leading(coefficient.Denominator);
        foreach (var (basis, exponent) in product.Factors)
        {
            int size = Math.Abs(exponent);
            (exponent > 0 ? above : below).Add(size == 1 ? Write(basis) : Power(Write(basis), size));
        }

        Phrase magnitude = below.Count == 0 ? Multiply(above) : Quotient(Multiply(above), Multiply(below));
        return coefficient.Sign > 0 ? magnitude : Negate(magnitude);
    }

    private List<Phrase> Leading(BigInteger integer) => integer.IsOne ? [] : [Phrase.Atom(Integer(integer))];

    private Phrase Multiply(List<Phrase> factors) => factors.Count switch
    {
        0 => Phrase.Atom(Integer(BigInteger.One)),
        1 => factors[0],
        _ => new(Juxtapose([.. factors.Select(factor => Operand(factor, Binding.Product))]), Binding.Product),
    };

    private Phrase Negate(Phrase phrase) => phrase.Binding == Binding.Sum
        ? new(Bracket(phrase.Magnitude), Binding.Atom, IsNegative: true)
        : phrase.Signed(!phrase.IsNegative);
}
