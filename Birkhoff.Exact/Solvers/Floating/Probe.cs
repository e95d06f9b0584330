using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Solvers.Floating;

/// <summary>
/// The value of one functional on a product of linear factors, which starts as 1 and grows by one at a time.
/// </summary>
/// <remarks>
/// Powers of x are nearly parallel on nodes far from 0, or on many nodes. Products anchored at the nodes span the
/// same polynomials, degree by degree, and are not. They are never expanded: each term keeps what it needs of them.
/// </remarks>
internal sealed class Probe<T>
{
    private readonly Frame<T> frame;
    private readonly TermProbe<T>[] terms;

    public Probe(Frame<T> frame, Functional<T> functional)
    {
        this.frame = frame;
        LogUnit = Units.LogUnit(functional, frame.LogSpread);
        UnitExponent = (long)Math.Round(LogUnit);
        terms = [.. functional.Terms.Select(term => TermProbe<T>.Create(frame, term, UnitExponent))];
    }

    public double LogUnit { get; }

    /// <summary>The functional is divided by 2 to this power, which brings it near to size 1.</summary>
    public long UnitExponent { get; }

    /// <summary>The largest magnitude that any term keeps.</summary>
    public double Largest => terms.Max(term => term.Largest);

    /// <summary>The functional's node at which the product is largest, where a further zero does most good.</summary>
    public T Anchor => terms.MaxBy(term => term.Height)!.Place;

    public Estimate<T> Read()
    {
        T sum = frame.Field.Zero;
        double size = 0;
        foreach (TermProbe<T> term in terms)
        {
            Estimate<T> part = term.Read();
            sum = frame.Field.Add(sum, part.Value);
            size += part.Size;
        }

        return new(sum, size);
    }

    /// <summary>Multiplies the product that each of these probes sees.</summary>
    public static void Advance(IReadOnlyList<Probe<T>> probes, LinearFactor<T> factor, Work work)
    {
        IApproximateField<T> field = probes[0].frame.Field;
        T scale = field.ScaleB(field.One, factor.Shift);
        foreach (Probe<T> probe in probes)
        {
            work.Checkpoint();
            foreach (TermProbe<T> term in probe.terms)
            {
                term.Multiply(factor.Anchor, scale);
            }
        }
    }
}
