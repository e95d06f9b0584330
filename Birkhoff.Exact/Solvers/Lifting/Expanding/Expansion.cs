using Birkhoff.Exact.Kernels;

namespace Birkhoff.Exact.Solvers.Lifting.Expanding;

/// <summary>The lowest digits of some unknowns in the base of one prime, and those of one fixed mixture of them.</summary>
internal sealed class Expansion
{
    private readonly double[] mixture;
    private readonly List<Lanes[]> steps = [];
    private readonly List<double> mixedDigits = [];

    public Expansion(Radix radix, int unknowns)
    {
        Radix = radix;
        mixture = Padded.Array(unknowns);
        for (int i = 0; i < unknowns; i++)
        {
            mixture[i] = MixtureFactor(i);
        }
    }

    public Radix Radix { get; }

    public int Count => steps.Count;

    /// <summary>A hash from 1 to 2⁸, which keeps the mixture of fewer than 2²¹ digits exact.</summary>
    public static double MixtureFactor(int unknown) => 1 + (((uint)(unknown + 1) * (uint)(unknown + 7) * 2654435761u) >> 24);

    /// <summary>Takes the next digit of every unknown.</summary>
    public void Add(double[] digits)
    {
        Span<Lanes> factors = mixture.AsLanes();
        Lanes[] copy = digits.AsLanes()[..factors.Length].ToArray();
        Lanes mixed = Lanes.Zero;
        for (int v = 0; v < copy.Length; v++)
        {
            mixed = Radix.MultiplyAdd(copy[v], factors[v], mixed);
        }

        steps.Add(copy);
        mixedDigits.Add(Vector.Sum(mixed));
    }

    /// <summary>Fills a batch with the unknowns that the batch of this number holds.</summary>
    public void ReadUnknowns(int number, Span<Lanes> batch)
    {
        for (int i = 0; i < batch.Length; i++)
        {
            batch[i] = steps[i][number];
        }
    }

    /// <summary>Fills every lane of a batch with the mixture.</summary>
    public void ReadMixture(Span<Lanes> batch)
    {
        for (int i = 0; i < batch.Length; i++)
        {
            batch[i] = new Lanes(mixedDigits[i]);
        }

        IntegerBatch.Normalize(batch, Radix);
    }
}
