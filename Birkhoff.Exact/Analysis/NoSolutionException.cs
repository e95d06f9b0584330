namespace Birkhoff.Exact;

/// <summary>
/// The mathematical answer is no. The derived types say why; each <c>TrySolve</c> returns one without throwing it.
/// </summary>
public abstract class NoSolutionException : Exception
{
    private protected NoSolutionException(string message)
        : base(message)
    {
    }

    /// <summary>
    /// The irreducible polynomials in the symbols that must not be zero for the answer to be no.
    /// Empty unless the field is <see cref="Field.Symbolic"/>.
    /// </summary>
    public IReadOnlyList<Symbolic> Assumptions { get; internal set; } = [];

    internal IReadOnlyList<T> AssumptionsIn<T>() => Assumptions as IReadOnlyList<T> ?? [];
}

/// <summary>No polynomial of any degree meets the conditions.</summary>
/// <typeparam name="T">The type of the field's elements.</typeparam>
public sealed class InconsistentProblemException<T> : NoSolutionException
{
    internal InconsistentProblemException(Certificate<T> certificate, Func<int, string> name)
        : base(Describe([.. certificate.Weights.Keys], name)) => Certificate = certificate;

    /// <summary>
    /// The first condition that contradicts earlier ones, with the weight 1, and the weights of those.
    /// </summary>
    public Certificate<T> Certificate { get; }

    private static string Describe(int[] rows, Func<int, string> name)
    {
        const string Verdict = "No polynomial meets the conditions";
        const int MostNamed = 5;
        if (rows.Length == 1)
        {
            return $"{Verdict}: the left side of {name(rows[0])} is zero on every polynomial, but its value is not.";
        }

        int[] earlier = rows[..^1];
        string named = string.Join("; ", earlier.Take(MostNamed).Select(name));
        string rest = earlier.Length > MostNamed ? $" and {earlier.Length - MostNamed} more" : "";
        return $"{Verdict}: {name(rows[^1])} contradicts {named}{rest}.";
    }
}

/// <summary>The conditions can be met, but not within the degree that was asked for.</summary>
/// <typeparam name="T">The type of the field's elements.</typeparam>
public sealed class DegreeTooLowException<T> : NoSolutionException
{
    internal DegreeTooLowException(Certificate<T> certificate, int maxDegree, int leastDegree)
        : base($"No polynomial of degree at most {maxDegree} meets the conditions; "
            + $"the least degree that works is {leastDegree}.")
    {
        Certificate = certificate;
        LeastDegree = leastDegree;
    }

    /// <summary>Rules out every degree below <see cref="LeastDegree"/>.</summary>
    public Certificate<T> Certificate { get; }

    /// <summary>The least degree of a polynomial that meets the conditions.</summary>
    public int LeastDegree { get; }
}

/// <summary>
/// Algorithm 1 or 2 would raise the degree for ever on this problem. <see cref="Method.Minimal"/> solves it.
/// </summary>
public sealed class NoTerminationException : NoSolutionException
{
    internal NoTerminationException(Method method, long stoppingBound)
        : base($"Algorithm {(method == Method.Algorithm1 ? 1 : 2)} never ends on this problem: "
            + "it needs a power of x that it has passed over. The method minimal solves it.")
    {
        StoppingBound = stoppingBound;
    }

    /// <summary>
    /// M, the sum over the nodes of one more than their highest order. So many failed judgments in a row prove that all
    /// later ones fail.
    /// </summary>
    public long StoppingBound { get; }
}
