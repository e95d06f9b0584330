using Birkhoff.Exact.Conditions;

namespace Birkhoff.Exact.Text.Writing.Rounding;

/// <summary>
/// Makes values, derivatives and integrals comparable: it gives the size of a functional on a function of size 1 that
/// changes by about that much from one node to the next. So no verdict depends on the unit of x.
/// </summary>
internal sealed class Yardstick
{
    private readonly List<Wide> factorials = [1];
    private readonly Wide gap;

    public Yardstick(IEnumerable<Functional<GaussianRational>> functionals)
    {
        GaussianRational[] nodes = [.. functionals.SelectMany(FunctionalText.Nodes).Distinct()];
        if (nodes.Length < 2)
        {
            gap = 1;
            return;
        }

        var (low, high) = Box(nodes);
        gap = Wide.Difference(high, low).Magnitude / (nodes.Length - 1);
    }

    /// <summary>The corners of the least rectangle around some points.</summary>
    public static (GaussianRational Low, GaussianRational High) Box(IReadOnlyList<GaussianRational> points) => (
        new(points.Min(point => point.Real), points.Min(point => point.Imaginary)),
        new(points.Max(point => point.Real), points.Max(point => point.Imaginary)));

    public Wide Size(Functional<GaussianRational> functional)
    {
        Wide sum = 0;
        foreach (Term<GaussianRational> term in functional.Terms)
        {
            Wide size = term.IsIntegral
                ? Wide.Difference(term.End, term.Node)
                : Factorial(term.Order) / gap.Pow(term.Order);
            sum += (Wide.Of(term.Coefficient) * size).Magnitude;
        }

        return sum;
    }

    public Wide Factorial(int n)
    {
        while (factorials.Count <= n)
        {
            factorials.Add(factorials[^1] * factorials.Count);
        }

        return factorials[n];
    }
}
