using Birkhoff.Exact.Kernels;

namespace Birkhoff.Exact.Solvers.Lifting.Expanding;

/// <summary>Neighbouring lanes that share a tag, and whose numbers are of like size.</summary>
/// <param name="Tag">What they share.</param>
/// <param name="Offset">The first lane. The group fills whole registers.</param>
/// <param name="Numbers">The number of each lane.</param>
internal sealed record LaneGroup(int Tag, int Offset, GaussianRational[] Numbers)
{
    public int Width => Padded.Length(Numbers.Length);

    /// <summary>One part of each number.</summary>
    public Rational[] Part(int part)
    {
        var parts = new Rational[Numbers.Length];
        for (int i = 0; i < parts.Length; i++)
        {
            parts[i] = part == 0 ? Numbers[i].Real : Numbers[i].Imaginary;
        }

        return parts;
    }

    /// <summary>The bits of the longest numerator or denominator.</summary>
    public long Bits()
    {
        long bits = 0;
        foreach (GaussianRational number in Numbers)
        {
            bits = Math.Max(bits, number.Bits);
        }

        return bits;
    }
}

/// <summary>
/// Gives each of some numbers a lane, so that a long one makes only its own group pay for its length.
/// </summary>
internal sealed class LaneLayout
{
    /// <summary>
    /// A sorting key holds the tag, then 7 bits for the kind of number, and then the place in the list.
    /// </summary>
    private const int KindShift = 31, TagShift = 38;

    /// <param name="items">The numbers, each with a tag that its group must share.</param>
    /// <param name="widest">The most lanes in a group.</param>
    public LaneLayout(List<(int Tag, GaussianRational Number)> items, int widest)
    {
        var keys = new long[items.Count];
        for (int i = 0; i < keys.Length; i++)
        {
            var (tag, number) = items[i];
            keys[i] = ((long)tag << TagShift) + ((long)Kind(number) << KindShift) + i;
        }

        Array.Sort(keys);
        LaneOf = new int[keys.Length];
        for (int start = 0, end = 0; start < keys.Length; start = end)
        {
            while (end < keys.Length && end - start < widest && keys[end] >> KindShift == keys[start] >> KindShift)
            {
                end++;
            }

            var numbers = new GaussianRational[end - start];
            for (int i = 0; i < numbers.Length; i++)
            {
                int item = (int)(keys[start + i] & int.MaxValue);
                numbers[i] = items[item].Number;
                LaneOf[item] = Width + i;
            }

            Groups.Add(new((int)(keys[start] >> TagShift), Width, numbers));
            Width += Groups[^1].Width;
        }
    }

    /// <summary>By ascending tag.</summary>
    public List<LaneGroup> Groups { get; } = [];

    public int[] LaneOf { get; }

    public int Width { get; }

    /// <summary>
    /// The same for numbers whose lengths in digits differ by less than a factor of two, if both or neither are whole.
    /// </summary>
    private static int Kind(in GaussianRational number)
    {
        int size = 64 - BitOperations.LeadingZeroCount((ulong)number.Bits / 22);
        bool isWhole = number.Real.IsInteger && number.Imaginary.IsInteger;
        return (2 * size) + (isWhole ? 0 : 1);
    }
}
