using Birkhoff.Exact.Control;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Solvers.Floating;

/// <summary>The first error of a rule whose weights are given, in a field with rounding errors.</summary>
internal static class ClaimedErrors
{
    /// <summary>For target minus rule, whose terms do not all cancel. Null over an exact field.</summary>
    /// <param name="error">Target minus rule.</param>
    /// <param name="lastDegree">A degree by which the rule is known to fail.</param>
    /// <param name="work">The budget.</param>
    public static (LeadingError<T> Error, bool IsLost)? TryFindFirst<T>(Functional<T> error, int lastDegree, Work work)
    {
        if (error.Field is not IApproximateField<T> field)
        {
            return null;
        }

        var frame = new Frame<T>(field, [error]);
        var probe = new Probe<T>(frame, error);
        var factors = new List<LinearFactor<T>>();
        bool isDoubtful = false;
        Clarity clarity = probe.Read().Judge(field);
        while (clarity <= Clarity.NearlyZero && factors.Count < lastDegree)
        {
            isDoubtful |= clarity != Clarity.Zero;
            factors.Add(Frame<T>.NextFactor(probe.Anchor, [probe]));
            Probe<T>.Advance([probe], factors[^1], work);
            clarity = probe.Read().Judge(field);
        }

        var value = new Scaled<T>(field, probe.Read().Value, probe.UnitExponent + frame.MonicExponent(factors));
        bool isInRange = value.OverFactorial(factors.Count).TryGetValue(out T constant);
        return (new(factors.Count, constant), isDoubtful || !isInRange || clarity <= Clarity.Weak);
    }
}
