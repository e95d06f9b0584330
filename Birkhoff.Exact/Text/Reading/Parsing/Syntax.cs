namespace Birkhoff.Exact.Text.Reading.Parsing;

/// <summary>What a tree holds anywhere within it.</summary>
[Flags]
internal enum Traits
{
    /// <summary>Only the four operations and whole powers, on fractions and i.</summary>
    Plain = 0,

    /// <summary>A value of the unknown function, or the variable of a polynomial.</summary>
    Unknown = 1,

    /// <summary>A root, a function or π: a number that may be no fraction.</summary>
    Irrational = 2,

    Symbol = 4,
}

/// <summary>An expression as it was written. Positions count characters from the start of the text.</summary>
internal abstract record Syntax(int Start, Traits Traits)
{
    /// <summary>How far the text had been read when this was complete; a passed limit is reported there.</summary>
    public int End { get; set; }

    public bool HasUnknown => (Traits & Traits.Unknown) != 0;
}

internal sealed record NumberSyntax(int Start, Rational Value) : Syntax(Start, Traits.Plain);

internal sealed record ImaginaryUnitSyntax(int Start) : Syntax(Start, Traits.Plain);

internal sealed record PiSyntax(int Start) : Syntax(Start, Traits.Irrational);

internal sealed record SymbolSyntax(int Start, string Name) : Syntax(Start, Traits.Symbol);

/// <summary>A name that stands for an expression from another text.</summary>
internal sealed record BoundNameSyntax(int Start, Definition Definition) : Syntax(Start, Definition.Value.Traits);

internal sealed record VariableSyntax(int Start) : Syntax(Start, Traits.Unknown);

internal sealed record NegationSyntax(int Start, Syntax Operand) : Syntax(Start, Operand.Traits);

/// <summary>Flat, so that a long sum makes no deep tree.</summary>
internal sealed record SumSyntax(List<Syntax> Terms, Traits Traits) : Syntax(Terms[0].Start, Traits);

/// <summary>A factor after the first, and the position of its operator.</summary>
internal sealed record FactorSyntax(int At, bool Divides, Syntax Value);

internal sealed record ProductSyntax(Syntax First, List<FactorSyntax> Rest, Traits Traits)
    : Syntax(First.Start, Traits);

/// <summary>A power, whose operator is at <paramref name="At"/>. A square root is the power 1/2.</summary>
internal sealed record PowerSyntax(int Start, Syntax Base, int At, Syntax Exponent)
    : Syntax(Start, Base.Traits | Exponent.Traits | (IsWhole(Exponent) ? Traits.Plain : Traits.Irrational))
{
    private static bool IsWhole(Syntax exponent) =>
        exponent is NumberSyntax { Value.IsInteger: true }
            or NegationSyntax { Operand: NumberSyntax { Value.IsInteger: true } };
}

/// <summary>cos, sin, tan, exp or log of a number.</summary>
internal sealed record FunctionSyntax(int Start, string Name, Syntax Argument)
    : Syntax(Start, Argument.Traits | Traits.Irrational);

/// <summary>The root of a polynomial that is nearest to a number.</summary>
internal sealed record RootSyntax(int Start, Syntax Polynomial, Syntax Near)
    : Syntax(Start, (Polynomial.Traits & ~Traits.Unknown) | Near.Traits | Traits.Irrational);

/// <summary>A derivative of the unknown function at a node; the order 0 is its value.</summary>
internal sealed record DerivativeSyntax(int Start, Syntax Order, int OrderAt, Syntax Node)
    : Syntax(Start, Node.Traits | Traits.Unknown);

internal sealed record IntegralSyntax(int Start, Syntax From, Syntax To)
    : Syntax(Start, From.Traits | To.Traits | Traits.Unknown);

/// <summary>One condition. It has no right side where its value was left out.</summary>
internal sealed record EquationSyntax(int Start, Syntax Left, int ValueStart, Syntax? Right);
