namespace Birkhoff.Exact.Cli.Results;

/// <summary>All that <c>solve</c> found, before it is written in any format.</summary>
internal sealed record Solution<T>(Interpolant<T> Answer)
{
    public Polynomial<T> Polynomial => Answer.Polynomial;

    /// <summary>What must not be zero for the polynomial, its values and its expansion to hold.</summary>
    public IReadOnlyList<T> Assumptions { get; init; } = [];

    /// <summary>With <c>--max-degree</c>, what can be added to the polynomial.</summary>
    public IReadOnlyList<Polynomial<T>>? Kernel { get; init; }

    /// <summary>Those that <c>--at</c> asks for.</summary>
    public IReadOnlyList<PointValue<T>> Values { get; init; } = [];

    /// <summary>With <c>--about</c>, the coefficients of the powers of x minus that centre.</summary>
    public Polynomial<T>? Expanded { get; init; }
}

/// <summary>A class and no tuple, so that collections of it share the code that is compiled ahead.</summary>
internal sealed record PointValue<T>(Functional<T> Functional, T Value);
