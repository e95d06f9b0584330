using Birkhoff.Exact.Analysis;
using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Kernels;
using Birkhoff.Exact.Numbers;
using Birkhoff.Exact.Polynomials;
using Birkhoff.Exact.Text.Writing.Code;
using Birkhoff.Exact.Text.Writing.Notations;
using Birkhoff.Exact.Text.Writing.Rounding;

namespace Birkhoff.Exact.Text.Writing;

/// <summary>Writes numbers, polynomials, functionals and rules over one field, in one notation.</summary>
internal sealed class Formatter<T> : Scribe<T>
{
    /// <summary>Enough for any double.</summary>
    public const int DoubleDigits = 17;

    public Formatter(IField<T> field, Notation notation, int? digits, Work work, Names? names = null)
        : base(field, DialectOf(notation, names ?? Names.Plain, work), work)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(digits ?? 1, 1, nameof(digits));
        Notation = notation;
        Digits = digits;
    }

    public Notation Notation { get; }

    public Names Names => Dialect.Names;

    public bool WritesCode => Notation is Notation.CSharp or Notation.Python or Notation.C;

    /// <summary>Writes the text format with the same names and without rounding, as <c>ToString</c> does.</summary>
    private Scribe<T> AsText => field ??= new(Field, new Dialect(Names), Work);

    /// <summary>Prints the long integers in these values together, which is far faster than one by one.</summary>
    public void Prepare(T[] values)
    {
        bool printsIntegers = Digits is null ? !WritesCode : Notation == Notation.Csv;
        if (!printsIntegers || Field is IApproximateField<T>)
        {
            return;
        }

        // A plain loop: LINQ over a value type is compiled at run time, which every small run would wait for.
        List<GaussianRational>? longOnes = null;
        foreach (T value in values)
        {
            if (Field.ToExact(value) is { Bits: >= DecimalDigits.LeastBits } exact)
            {
                (longOnes ??= []).Add(exact);
            }
        }

        if (longOnes is not null)
        {
            Dialect.Prepared = Print(longOnes);
        }
    }

    public string Write(BigInteger integer) => Dialect.Number(integer).ToString();

    /// <summary>A real or imaginary part.</summary>
    public string Part(Rational part, int? digits)
    {
        if (digits is null && Field is not IApproximateField<T>)
        {
            return Dialect.Number(part).ToString();
        }

        string text = digits is int count ? part.ToDecimalString(count) : Exact.Field.Double.Format(part.ToDouble());
        return Dialect.Decimal(text, digits).ToString();
    }

    public string Write(Polynomial<T> polynomial)
    {
        if (WritesCode)
        {
            return new PolynomialCode<T>(this, polynomial).Write().Text;
        }

        Prepare(polynomial.Coefficients());
        return Notation == Notation.Csv ? new CsvWriter<T>(this).Write(polynomial) : Sum(polynomial);
    }

    /// <summary>A polynomial that is given in powers of x − centre. Not for programming languages.</summary>
    public string Write(Polynomial<T> expanded, T centre)
    {
        Prepare(expanded.Coefficients());
        return Notation == Notation.Csv ? new CsvWriter<T>(this).Write(expanded) : Sum(expanded, Offset(centre));
    }

    public string Write(Functional<T> functional) => this.Sum(functional);

    /// <summary>In the text format, whatever the notation.</summary>
    public string Write(Condition<T> condition) => AsText.Equation(condition);

    public string Write(Rule<T> rule)
    {
        if (WritesCode)
        {
            return new RuleCode<T>(this, rule, Remarks(rule.Assumptions)).Write().Text;
        }

        Prepare([.. rule.Weights]);
        return Notation == Notation.Csv ? new CsvWriter<T>(this).Write(rule) : this.Equation(rule, NodeDigits(rule));
    }

    /// <summary>
    /// The digits of a rule's irrational nodes: those of its weights, and as many more as the nodes all share. Null
    /// keeps them exact. A reader of code or a table needs their values, and gets those of a double by default.
    /// </summary>
    public int? NodeDigits(Rule<T> rule)
    {
        int? digits = WritesCode || Notation == Notation.Csv ? Digits ?? DoubleDigits : Digits;
        if (digits is null || Field is not IFormulaField<T>)
        {
            return null;
        }

        return digits + new NumericView<T>(this).SharedDigits(rule.Functionals.SelectMany(FunctionalText.Nodes));
    }

    public string Write(IEnumerable<(T Weight, Functional<T> Functional)> sum) => this.Sum(sum);

    /// <summary>A constant times a derivative of the unknown, such as <c>h^2/6*p'''</c>.</summary>
    public string Term(T constant, int order) =>
        Dialect.Term(Coefficient(constant, Digits), Dialect.Function + Dialect.Primes(order)).ToString();

    /// <summary>The line "for all h, k with h ≠ 0, h + k ≠ 0"; null if there are no symbols.</summary>
    public string? PlainScope(IReadOnlyList<T> assumptions)
    {
        if (Names.Symbols.Count == 0)
        {
            return null;
        }

        string all = $"for all {string.Join(", ", Names.Symbols)}";
        string provided = string.Join(", ", assumptions.Select(factor => $"{AsText.Number(factor)} ≠ 0"));
        return assumptions.Count == 0 ? all : $"{all} with {provided}";
    }

    /// <summary>The same line, but as a formula if the notation is LaTeX.</summary>
    public string? Scope(IReadOnlyList<T> assumptions)
    {
        if (Notation != Notation.Latex || Names.Symbols.Count == 0)
        {
            return PlainScope(assumptions);
        }

        string all = $@"\mbox{{for all }} {string.Join(", ", Names.Symbols.Select(Dialect.Symbol))}";
        string provided = string.Join(@",\ ", assumptions.Select(factor => $@"{Number(factor, null)} \neq 0"));
        return assumptions.Count == 0 ? all : $@"{all} \mbox{{ with }} {provided}";
    }

    /// <summary>What a notation for programs cannot say in its formula, as the texts of comments.</summary>
    /// <param name="assumptions">Null if they are not known.</param>
    public List<string> Remarks(IReadOnlyList<T>? assumptions)
    {
        var remarks = new List<string>();
        if (Field is PrimeField prime && !WritesCode)
        {
            remarks.Add($"modulo {prime.Modulus}");
        }

        if (assumptions is not null && Scope(assumptions) is { } scope)
        {
            remarks.Add(scope);
        }

        remarks.AddRange(Dialect.Renamed.Select(pair => $"{pair.Value} stands for {pair.Key}"));
        return remarks;
    }

    /// <summary>A formula and, in the notations that would not show them otherwise, its modulus and remarks.</summary>
    public string Annotate(string formula, IReadOnlyList<T>? assumptions) => Notation switch
    {
        Notation.SymPy or Notation.Mathematica => string.Join('\n', [formula, .. Remarks(assumptions).Select(Comment)]),
        Notation.Latex when Field is PrimeField prime => $@"{formula} \pmod{{{prime.Modulus}}}",
        _ => formula,
    };

    public string Comment(string text) =>
        Notation is Notation.CSharp or Notation.C ? $"// {text}" : Dialect.Comment(text);

    /// <summary>The programming language of this notation, for one listing.</summary>
    public Language Speak(NumberKind kind) => Language.Of(Notation, Names, kind);

    /// <exception cref="NotSupportedException">The field's elements are not known to be complex numbers.</exception>
    public void RequireNumbers()
    {
        if (!new NumericView<T>(this).Exists)
        {
            throw new NotSupportedException($"No type of a programming language is known for the field {Field}.");
        }
    }

    protected override string Numeral(T value, int? digits)
    {
        if (Field.ToExact(value) is not { } exact)
        {
            return value is BigInteger residue ? Write(residue) : Field.Format(value);
        }

        string real = Part(exact.Real, digits);
        string imaginary = Part(exact.Imaginary, digits);
        return GaussianRational.Join(real, imaginary, Dialect.ImaginaryUnit, Dialect.ImaginaryTimes);
    }

    /// <summary>Code and CSV have writers of their own, which show functionals as plain text.</summary>
    private static Dialect DialectOf(Notation notation, Names names, Work work) => notation switch
    {
        Notation.Text or Notation.Csv or Notation.CSharp or Notation.Python or Notation.C => new Dialect(names),
        Notation.Latex => new LatexDialect(names),
        Notation.SymPy => new SymPyDialect(names, work),
        Notation.Mathematica => new MathematicaDialect(names, work),
        _ => throw new ArgumentOutOfRangeException(nameof(notation)),
    };

    private Dictionary<BigInteger, string> Print(List<GaussianRational> values)
    {
        BigInteger[] integers =
        [
            .. values.SelectMany(value => new[] { value.Real, value.Imaginary })
                .SelectMany(part => new[] { BigInteger.Abs(part.Numerator), part.Denominator })
                .Where(integer => Integers.Bits(integer) >= DecimalDigits.LeastBits)
                .Distinct(),
        ];
        return integers.Zip(DecimalDigits.Of(integers, Work)).ToDictionary();
    }
}
