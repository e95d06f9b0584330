using System.Runtime.CompilerServices;
using Birkhoff.Exact.Kernels;

namespace Birkhoff.Exact.Solvers.Modular;

/// <summary>The inverse of every leading block of a rational or complex matrix, modulo a prime.</summary>
/// <remarks>
/// Modulo a prime 4k + 1, −1 has two square roots. Putting either for i gives an image of a complex matrix whose
/// entries are plain residues, and the two images of a number determine both of its parts.
/// </remarks>
internal sealed class ModularFactorization
{
    private readonly Radix radix;

    /// <summary>1/2 and 1/2i.</summary>
    private readonly double half;
    private readonly double halfOverUnit;

    public ModularFactorization(Radix radix, int parts)
    {
        this.radix = radix;
        Images = parts == 1 ? [new(radix)] : [new(radix), new(radix)];
        if (parts == 2)
        {
            ImaginaryUnit = RootOfMinusOne(radix);
            half = radix.Invert(2);
            halfOverUnit = radix.Reduce(-half * ImaginaryUnit);
        }
    }

    public Radix Radix => radix;

    /// <summary>One for a rational matrix, and two for a complex one.</summary>
    public TriangularFactors[] Images { get; }

    /// <summary>What stands for i in the first image. Its negative does in the second.</summary>
    public double ImaginaryUnit { get; }

    /// <summary>
    /// Solves with the leading block of this size, or its transpose. The rest of the solution becomes zero.
    /// </summary>
    /// <remarks>The right side and the solution hold one part after the other, each as long as the scratch.</remarks>
    public void Solve(int size, bool transposed, double[] right, double[] solution, double[] scratch)
    {
        if (Images.Length == 1)
        {
            Images[0].Solve(size, transposed, right, solution, scratch);
            return;
        }

        Span<double> first = solution.AsSpan(0, scratch.Length);
        Span<double> second = solution.AsSpan(scratch.Length);
        right.CopyTo(solution, 0);
        ToImages(first.AsLanes(), second.AsLanes());
        Images[0].Solve(size, transposed, first, first, scratch);
        Images[1].Solve(size, transposed, second, second, scratch);
        ToParts(first.AsLanes(), second.AsLanes());
    }

    /// <summary>By Euler's criterion, this power of any residue that is no square is a root.</summary>
    private static double RootOfMinusOne(Radix radix)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(radix.Value % 4, 1, nameof(radix));
        for (int residue = 2; ; residue++)
        {
            double root = radix.Power(residue, radix.Value / 4);
            if (radix.Reduce((root * root) + 1) == 0)
            {
                return root;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ToImages(Span<Lanes> real, Span<Lanes> imaginary)
    {
        for (int v = 0; v < real.Length; v++)
        {
            Lanes turned = imaginary[v] * ImaginaryUnit;
            imaginary[v] = radix.Reduce(real[v] - turned);
            real[v] = radix.Reduce(real[v] + turned);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ToParts(Span<Lanes> first, Span<Lanes> second)
    {
        for (int v = 0; v < first.Length; v++)
        {
            Lanes difference = first[v] - second[v];
            first[v] = radix.Reduce((first[v] + second[v]) * half);
            second[v] = radix.Reduce(difference * halfOverUnit);
        }
    }
}
