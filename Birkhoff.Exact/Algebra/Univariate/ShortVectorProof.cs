using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Algebra.Univariate;

/// <summary>Proves, in integers, that all short vectors of a lattice are combinations of its first rows.</summary>
/// <remarks>
/// If the Gram matrix less the bound on the diagonal of the other rows is positive definite, a vector that uses one
/// of those is longer than the bound. A rounded factorization suggests a congruence that makes the matrix nearly
/// diagonal; the congruence is then applied exactly, and a dominant diagonal is the proof.
/// </remarks>
internal static class ShortVectorProof
{
    /// <summary>With at most 2¹² entries of this size in a row, the Gram matrix is below 2⁶².</summary>
    private const double LargestEntry = 1L << 25;

    private const double LargestMultiplier = 1L << 40;

    public static bool Holds(List<double[]> rows, int kept, long squaredBound, Work work)
    {
        if (rows[0].Length > 1 << 12 || rows.Any(row => row.Any(entry => Math.Abs(entry) > LargestEntry)))
        {
            return false;
        }

        long[][] integers = [.. rows.Select(row => Array.ConvertAll(row, entry => (long)entry))];
        long[][] gram = [.. integers.Select(a => Array.ConvertAll(integers, b => (long)Dot(a, b)))];
        for (int i = kept; i < gram.Length; i++)
        {
            gram[i][i] -= squaredBound;
        }

        return Suggest(gram, work) is { } congruence && IsDominant(gram, congruence, work);
    }

    /// <summary>The rows of a triangular X for which X·G·Xᵀ is near a multiple of the identity.</summary>
    private static long[][]? Suggest(long[][] gram, Work work)
    {
        int size = gram.Length;
        double[][] rest = [.. gram.Select(row => Array.ConvertAll(row, entry => (double)entry))];
        double[][] inverse = [.. Enumerable.Range(0, size).Select(i => (double[])[.. new double[i], 1])];
        for (int k = 0; k < size; k++)
        {
            work.Checkpoint();
            if (!(rest[k][k] > 0))
            {
                return null;
            }

            for (int i = k + 1; i < size; i++)
            {
                double ratio = rest[i][k] / rest[k][k];
                for (int j = k + 1; j < size; j++)
                {
                    rest[i][j] -= ratio * rest[k][j];
                }

                for (int j = 0; j <= k; j++)
                {
                    inverse[i][j] -= ratio * inverse[k][j];
                }
            }
        }

        double[][] scaled = [.. inverse.Select((row, k) => Array.ConvertAll(row, x => x / Math.Sqrt(rest[k][k])))];
        double scale = LargestMultiplier / scaled.Max(row => row.Max(Math.Abs));
        return [.. scaled.Select(row => Array.ConvertAll(row, entry => (long)(entry * scale)))];
    }

    private static bool IsDominant(long[][] gram, long[][] congruence, Work work)
    {
        var excess = new BigInteger[gram.Length];
        for (int i = 0; i < gram.Length; i++)
        {
            work.Checkpoint();
            BigInteger[] half = Array.ConvertAll(gram, column => (BigInteger)Dot(congruence[i], column));
            for (int j = 0; j <= i; j++)
            {
                BigInteger entry = 0;
                for (int k = 0; k <= j; k++)
                {
                    entry += half[k] * congruence[j][k];
                }

                excess[i] += i == j ? entry : -BigInteger.Abs(entry);
                excess[j] -= i == j ? 0 : BigInteger.Abs(entry);
            }
        }

        return excess.All(value => value.Sign > 0);
    }

    private static Int128 Dot(long[] shorter, long[] longer)
    {
        Int128 sum = 0;
        for (int i = 0; i < shorter.Length; i++)
        {
            sum += Math.BigMul(shorter[i], longer[i]);
        }

        return sum;
    }
}
