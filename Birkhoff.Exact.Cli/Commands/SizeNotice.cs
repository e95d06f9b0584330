using System.Globalization;
using Birkhoff.Exact.Fields;

namespace Birkhoff.Exact.Cli.Commands;

/// <summary>Tells, before any solving, that an answer will be huge.</summary>
internal static class SizeNotice
{
    /// <summary>Fewer conditions are solved in seconds, even with nodes of 17 digits.</summary>
    private const int FewestConditions = 100;

    /// <summary>An answer that is estimated at this many digits takes some seconds to find and to print.</summary>
    private const double HugeDigits = 3e7;

    /// <summary>From here floating point takes long, and keeps no accuracy.</summary>
    private const int ManyFloatingConditions = 800;

    /// <summary>Null if the answer will be of an ordinary size.</summary>
    public static string? For<T>(Problem<T> problem, Limits limits)
    {
        int count = problem.Conditions.Count;
        if (count < FewestConditions || Size(problem, limits) is not { } size)
        {
            return null;
        }

        return string.Create(
            CultureInfo.InvariantCulture,
            $"note: with {count:N0} conditions the answer will have a degree of about {count - 1:N0}, and {size}. It "
            + $"passes through every point rather than fitting them, so between measured points it can swing wildly; "
            + $"for a trend, use a least-squares fit or a spline. Solving goes on; Ctrl-C or --timeout stops it.");
    }

    private static string? Size<T>(Problem<T> problem, Limits limits)
    {
        int count = problem.Conditions.Count;
        if (problem.Field is IApproximateField<T>)
        {
            return count < ManyFloatingConditions
                ? null
                : $"a size of about {Bytes(30.0 * count)}, with few digits right";
        }

        if (problem.Field is PrimeField prime)
        {
            double residueDigits = count * BigInteger.Log10(prime.Modulus);
            return residueDigits < HugeDigits ? null : $"a size of about {Bytes(residueDigits)}";
        }

        double digits = AnswerSize.Digits(problem);
        if (digits < HugeDigits)
        {
            return null;
        }

        string size = $"unless the data lie on a simpler polynomial, a size of roughly {Bytes(digits)}";
        return digits > limits.MaxMemoryBytes
            ? $"{size}, beyond the limit on memory (fewer rows, or nodes with fewer decimals, need less)"
            : size;
    }

    private static string Bytes(double bytes)
    {
        string[] units = ["bytes", "kB", "MB", "GB", "TB", "PB"];
        int unit = Math.Min(units.Length - 1, (int)(Math.Log10(bytes) / 3));
        double amount = bytes / Math.Pow(1000, unit);
        double step = Math.Pow(10, Math.Floor(Math.Log10(amount)));
        return string.Create(CultureInfo.InvariantCulture, $"{Math.Round(amount / step) * step:N0} {units[unit]}");
    }
}
