namespace Birkhoff.Exact.Cli;

internal enum Verb
{
    Solve,
    Analyze,
    Verify,
    Weights,
}

/// <summary>A command line, read and checked.</summary>
internal sealed record Request(Verb Verb)
{
    /// <summary>A path, or "-" for standard input; null with <see cref="Expression"/>.</summary>
    public string? File { get; init; }

    public string? Expression { get; init; }

    /// <summary>Null if it was not given.</summary>
    public string? Field { get; init; }

    public string Format { get; init; } = "text";

    public string? InputFormat { get; init; }

    /// <summary>The decimal mark of a table; null to tell it from the numbers.</summary>
    public char? DecimalMark { get; init; }

    public string? Output { get; init; }

    public int? Digits { get; init; }

    public int Threads { get; init; } = 1;

    public double? Timeout { get; init; }

    public Limits Limits { get; init; } = Limits.Default;

    public Method Method { get; init; }

    public bool Basis { get; init; }

    public bool Steps { get; init; }

    public int? MaxDegree { get; init; }

    public IReadOnlyList<string> At { get; init; } = [];

    public string? Plot { get; init; }

    public string? Claim { get; init; }

    public string? Result { get; init; }

    public string? Target { get; init; }

    public bool IsJson => Format == "json";

    public Notation Notation => Format switch
    {
        "latex" => Notation.Latex,
        "sympy" => Notation.SymPy,
        "mathematica" => Notation.Mathematica,
        "csharp" => Notation.CSharp,
        "csv" => Notation.Csv,
        _ => Notation.Text,
    };
}
