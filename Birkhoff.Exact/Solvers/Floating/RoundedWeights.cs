using Birkhoff.Exact.Control;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Solvers.Floating;

/// <summary>The weights, by step, that give a target's values on the products of a plan, and their accuracy.</summary>
internal sealed class RoundedWeights<T>
{
    private readonly IApproximateField<T> arithmetic;
    private readonly Elimination<T> elimination;
    private readonly IReadOnlyList<Estimate<T>> target;
    private readonly T[] weights;

    public RoundedWeights(Plan<T> plan, IReadOnlyList<Estimate<T>> target, Work work)
    {
        arithmetic = plan.Frame.Field;
        elimination = plan.Elimination;
        this.target = target;
        weights = elimination.Combine([.. target.Select(each => each.Value)], work);

        // One step of refinement makes the residuals as small as the rounding of their own terms.
        T[] correction = elimination.Combine([.. Residuals(work).Select(each => each.Value)], work);
        weights = [.. weights.Zip(correction, arithmetic.Add)];
    }

    public IReadOnlyList<T> Weights => weights;

    /// <summary>The weights without those that are pure rounding error, and how far they can be trusted.</summary>
    public (T[] Weights, Accuracy Accuracy) Assess(Work work)
    {
        Estimate<T>[] residuals = Residuals(work);
        double[] sizes = Sensitivities(residuals, work);
        double scale = weights.Max(arithmetic.Magnitude);

        // In these units a weight is naturally about 1. A smaller one may be a zero, which has no digits to lose.
        bool IsWeak(T weight, double size)
        {
            double magnitude = Math.Max(arithmetic.Magnitude(weight), Math.Min(1, scale));
            return new Estimate<T>(arithmetic.One, size / magnitude).Judge(arithmetic) <= Clarity.Weak;
        }

        T Clean(T weight, double size) =>
            new Estimate<T>(weight, Math.Min(size, scale)).Judge(arithmetic) == Clarity.Zero ? arithmetic.Zero : weight;

        bool isLost = scale > 0 && weights.Zip(sizes, IsWeak).Contains(true);
        double relativeResidual = residuals.Select((residual, k) => Relative(residual.Value, k, scale)).Max();
        return ([.. weights.Zip(sizes, Clean)], new(relativeResidual, isLost));
    }

    /// <summary>Target minus rule on each step's product.</summary>
    private Estimate<T>[] Residuals(Work work)
    {
        Estimate<T>[] residuals = [.. target];
        for (int j = 0; j < weights.Length; j++)
        {
            work.Checkpoint();
            T weight = arithmetic.Negate(weights[j]);
            int row = elimination.Steps[j].Row;
            for (int k = 0; k < residuals.Length; k++)
            {
                residuals[k] = elimination.AddProduct(residuals[k], weight, elimination.Steps[k].Column[row]);
            }
        }

        return residuals;
    }

    /// <summary>
    /// A weight that should be zero is noise on the scale of the largest, so each term is sized with that.
    /// </summary>
    private double Relative(T residual, int step, double largestWeight)
    {
        double terms = elimination.Steps[step].Column.Sum(entry => arithmetic.Magnitude(entry.Value));
        double error = arithmetic.Magnitude(residual);
        return error == 0 ? 0 : error / ((largestWeight * terms) + arithmetic.Magnitude(target[step].Value));
    }

    /// <summary>
    /// How far each weight moves when every equation is disturbed by its size, under a few patterns of signs.
    /// </summary>
    private double[] Sensitivities(Estimate<T>[] residuals, Work work)
    {
        T Disturbance(Estimate<T> residual)
        {
            // A user's field may have the tolerance 0, and sizes may overflow where its elements do not.
            double leftOver = arithmetic.Tolerance > 0
                ? arithmetic.Magnitude(residual.Value) / arithmetic.Tolerance
                : 0;
            double size = double.MinNumber(residual.Size + leftOver, double.MaxValue);
            return size == 0 ? arithmetic.Zero : arithmetic.ScaleB(arithmetic.One, Math.ILogB(size) + 1L);
        }

        T[] disturbances = Array.ConvertAll(residuals, Disturbance);
        var sizes = new double[weights.Length];

        // The parity of the masked bits of k gives equal signs, alternating ones, and the Thue–Morse sequence.
        foreach (int mask in (ReadOnlySpan<int>)[0, 1, int.MaxValue])
        {
            T Signed(T value, int k) => int.PopCount(k & mask) % 2 == 0 ? value : arithmetic.Negate(value);
            T[] moved = elimination.Combine([.. disturbances.Select(Signed)], work);
            for (int k = 0; k < sizes.Length; k++)
            {
                sizes[k] = Math.Max(sizes[k], arithmetic.Magnitude(moved[k]));
            }
        }

        return sizes;
    }
}
