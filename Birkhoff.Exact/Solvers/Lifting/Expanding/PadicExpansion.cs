using Birkhoff.Exact.Kernels;

namespace Birkhoff.Exact.Solvers.Lifting.Expanding;

/// <summary>
/// The lowest digits of some unknowns in the base of one prime, and those of one fixed mixture of them.
/// </summary>
internal sealed class PadicExpansion
{
    private readonly int numbers;
    private readonly int parts;
    private readonly double[] mixture;
    private readonly List<Lanes[]> steps = [];
    private readonly List<double> mixedDigits = [];

    /// <summary>For this many numbers, each of which has an unknown for each of its parts.</summary>
    public PadicExpansion(Radix radix, int numbers, int parts = 1)
    {
        Radix = radix;
        this.numbers = numbers;
        this.parts = parts;
        mixture = Padded.Array(parts * numbers);
        for (int i = 0; i < parts * numbers; i++)
        {
            mixture[i] = MixtureFactor(i);
        }
    }

    public Radix Radix { get; }

    public int Count => steps.Count;

    /// <summary>A hash from 1 to 2⁸, which keeps the mixture of fewer than 2²¹ digits exact.</summary>
    public static double MixtureFactor(int unknown) =>
        1 + (((uint)(unknown + 1) * (uint)(unknown + 7) * 2654435761u) >> 24);

    /// <summary>Takes the next digit of every unknown, from an array whose parts lie this far apart.</summary>
    public void Add(double[] digits, int stride = 0)
    {
        Span<Lanes> factors = mixture.AsLanes();
        var copy = new Lanes[factors.Length];
        for (int part = 0; part < parts; part++)
        {
            digits.AsSpan(part * stride, numbers).CopyTo(copy.AsDoubles()[(part * numbers)..]);
        }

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
