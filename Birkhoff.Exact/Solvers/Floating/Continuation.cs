using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Solvers.Floating;

/// <summary>The products of a complete plan and those of higher degree, which take its anchors again in turn.</summary>
internal sealed class Continuation<T>
{
    private readonly Plan<T> plan;
    private readonly Probe<T>[] rows;

    /// <summary>The rows, and the target if there is one.</summary>
    private readonly Probe<T>[] probes;
    private readonly Probe<T>? target;
    private readonly List<LinearFactor<T>> factors = [];
    private readonly List<Estimate<T>> onTarget = [];
    private readonly Dictionary<int, Reduction<T>> reductions = [];

    /// <param name="plan">The plan. Without a target it must have a row.</param>
    /// <param name="target">One more functional whose values are wanted.</param>
    public Continuation(Plan<T> plan, Probe<T>? target)
    {
        this.plan = plan;
        this.target = target;
        rows = plan.CreateProbes();
        probes = target is null ? rows : [target, .. rows];
    }

    /// <summary>The factors of the product of this degree.</summary>
    public IEnumerable<LinearFactor<T>> FactorsOf(int degree, Work work)
    {
        Reach(degree - 1, work);
        return factors.Take(degree);
    }

    /// <summary>The target's value on the product of this degree.</summary>
    public Estimate<T> OnTarget(int degree, Work work)
    {
        Reach(degree, work);
        return onTarget[degree];
    }

    /// <summary>The reduced product of a degree outside the basis.</summary>
    public Reduction<T> Reduce(int degree, Work work)
    {
        Reach(degree, work);
        return degree < plan.Factors.Count ? plan.Gaps[degree] : reductions[degree];
    }

    private void Reach(int degree, Work work)
    {
        while (factors.Count <= degree)
        {
            work.Checkpoint();
            bool isPlanned = factors.Count < plan.Factors.Count;
            if (!isPlanned)
            {
                reductions[factors.Count] = plan.Elimination.Reduce(Array.ConvertAll(rows, row => row.Read()), work);
            }

            if (target is not null)
            {
                onTarget.Add(target.Read());
            }

            factors.Add(isPlanned ? plan.Factors[factors.Count] : Frame<T>.NextFactor(NextAnchor(), probes));
            Probe<T>.Advance(probes, factors[^1], work);
        }
    }

    private T NextAnchor() => plan.Factors.Count > 0 ? factors[^plan.Factors.Count].Anchor : probes[0].Anchor;
}
