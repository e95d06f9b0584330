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
    /// <summary>A path, or "-" for standard input; null if the problem is given in another way.</summary>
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

    /// <summary>Each is NAME=VALUE.</summary>
    public IReadOnlyList<string> Let { get; init; } = [];

    public string? Variable { get; init; }

    public string? About { get; init; }

    /// <summary>What a table's columns are, with commas between them.</summary>
    public string? Columns { get; init; }

    public string? Nodes { get; init; }

    /// <summary>The interval for <see cref="Nodes"/>.</summary>
    public string? On { get; init; }

    /// <summary>The derivatives at each of <see cref="Nodes"/>.</summary>
    public IReadOnlyList<int>? Orders { get; init; }

    public bool Bound { get; init; }

    public int? BoundOrder { get; init; }

    /// <summary>A claimed rule.</summary>
    public string? Rule { get; init; }

    /// <summary>The degree up to which <see cref="Rule"/> is claimed to be exact.</summary>
    public int? Degree { get; init; }

    /// <summary>The file that <c>--claim @FILE</c> names.</summary>
    public string? ClaimFile => Claim is ['@', .. var path] ? path : null;

    public bool IsJson => Format == "json";

    public Notation Notation => Format switch
    {
        "latex" => Notation.Latex,
        "sympy" => Notation.SymPy,
        "mathematica" => Notation.Mathematica,
        "csharp" => Notation.CSharp,
        "python" => Notation.Python,
        "c" => Notation.C,
        "csv" => Notation.Csv,
        _ => Notation.Text,
    };
}
