using System.Runtime.InteropServices;
using Birkhoff.Exact.Kernels.Residues;

namespace Birkhoff.Exact.Solvers.PrimeFields;

/// <summary>
/// The gap rows on ω·qⱼ, where ω is the monic polynomial of degree h that the Hermite rows vanish on.
/// </summary>
/// <remarks>
/// Any monic qⱼ of degree j serve a poised problem, and xʲ is the cheapest. Once a column is skipped, its power must
/// stay out of the answer. Then qⱼ is the quotient of x^(h+j) by ω, as ω·qⱼ has no other power above those below h.
/// </remarks>
internal sealed class GapColumns<T> : ColumnSource<T>
    where T : struct
{
    private readonly ResidueRing<T> ring;
    private readonly HermiteSplit<T> split;
    private readonly ReadOnlyMemory<T> slotsOfOmega;
    private readonly T[]? omega;
    private readonly T[] slots;

    /// <param name="ring">The arithmetic.</param>
    /// <param name="split">The rows.</param>
    /// <param name="slotsOfOmega">The slots of ω that the gap rows read.</param>
    /// <param name="omega">
    /// The coefficients of ω below the leading one. Null takes qⱼ = xʲ, and gives up at a skip.
    /// </param>
    public GapColumns(ResidueRing<T> ring, HermiteSplit<T> split, ReadOnlyMemory<T> slotsOfOmega, T[]? omega)
        : base(split.GapRows.Length)
    {
        this.ring = ring;
        this.split = split;
        this.slotsOfOmega = slotsOfOmega;
        this.omega = omega;
        slots = slotsOfOmega.ToArray();
        Constants = omega is null ? null : [ring.One];
    }

    /// <summary>The constant terms of the quotients, so that qⱼ₊₁ = x·qⱼ + Constants[j + 1]. Null if qⱼ = xʲ.</summary>
    public List<T>? Constants { get; }

    /// <summary>No column is jumped over, as there are no floors.</summary>
    public override bool TryFill(int index, Span<T> column)
    {
        if (index > 0)
        {
            split.MultiplyByX(slots);
            AddConstantTerm();
        }

        ring.Apply(split.GapMatrix, slots, column);
        return true;
    }

    /// <summary>With quotients it need not: independent rows always find their columns.</summary>
    public override bool GivesUp(int row, int index, long failures, List<int> chosen) => omega is null;

    /// <summary>The next multiple of ω clears the power xʰ.</summary>
    private void AddConstantTerm()
    {
        if (omega is null || Constants is null)
        {
            return;
        }

        int count = Math.Min(Constants.Count, omega.Length);
        ReadOnlySpan<T> latest = CollectionsMarshal.AsSpan(Constants)[^count..];
        T excess = ring.Dot(omega.AsSpan(omega.Length - count), latest);
        ring.SubtractMultiple(slots, excess, slotsOfOmega.Span);
        Constants.Add(ring.Negate(excess));
    }
}
