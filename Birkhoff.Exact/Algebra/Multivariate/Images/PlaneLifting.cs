namespace Birkhoff.Exact.Algebra.Multivariate.Images;

/// <summary>Hensel's lifting in two variables, x and z. Row k of a polynomial is its coefficient of xᵏ.</summary>
internal static class PlaneLifting
{
    /// <summary>
    /// The factor of f that has no content in z and is the given image at z = 1; null if there is none, or if the
    /// image shares a root with its cofactor. The rows of f have one length, and are overwritten.
    /// </summary>
    public static ulong[][]? Lift(ImageRing ring, ulong[][] f, ulong[] image, Draws draws)
    {
        foreach (ulong[] row in f)
        {
            ring.Shift(row, up: true);
        }

        if (f[^1][0] == 0 || MonicSeries(ring, Transpose(f, f[0].Length), ring.Monic(image)) is not { } series)
        {
            return null;
        }

        // The leading coefficient of f clears the denominators of the monic factor, within the degree of f.
        ulong[][] rows =
            Array.ConvertAll(Transpose(series, image.Length), row => ring.Multiply(f[^1], row, f[0].Length));
        ulong[] content = rows.Aggregate(ring.Gcd);
        rows = Array.ConvertAll(rows, row => ring.Divide(row, content).Quotient);
        ulong probe = draws.Next();
        if (!ring.Divides(At(rows), At(f)))
        {
            return null;
        }

        ulong scale = ring.Prime.Multiply(image[^1], ring.Prime.Invert(rows[^1][0]));
        rows = Array.ConvertAll(rows, row => ring.Scale(row, scale));
        foreach (ulong[] row in rows)
        {
            ring.Shift(row, up: false);
        }

        return rows;

        ulong[] At(ulong[][] plane) => ImageRing.Trim(Array.ConvertAll(plane, row => ring.Evaluate(row, probe)));
    }

    /// <summary>
    /// The monic g of f = g·h as a power series, to as many terms as f has. Each term is a polynomial in x.
    /// </summary>
    private static ulong[][]? MonicSeries(ImageRing ring, ulong[][] f, ulong[] image)
    {
        (ulong[] cofactor, ulong[] remainder) = ring.Divide(f[0], image);
        if (remainder.Length > 0 || ring.Invert(cofactor, image) is not { } inverse)
        {
            return null;
        }

        ulong[][] g = new ulong[f.Length][];
        ulong[][] h = new ulong[f.Length][];
        g[0] = image;
        h[0] = cofactor;
        for (int k = 1; k < f.Length; k++)
        {
            ulong[] error = f[k];
            for (int i = 1; i < k; i++)
            {
                ring.SubtractProduct(error, g[i], h[k - i]);
            }

            g[k] = ring.Divide(ring.Multiply(ring.Divide(error, image).Remainder, inverse), image).Remainder;
            ring.SubtractProduct(error, g[k], cofactor);
            h[k] = ring.Divide(error, image).Quotient;
        }

        return g;
    }

    private static ulong[][] Transpose(ulong[][] rows, int columns)
    {
        ulong[][] transposed = new ulong[columns][];
        for (int column = 0; column < columns; column++)
        {
            transposed[column] = Array.ConvertAll(rows, row => column < row.Length ? row[column] : 0);
        }

        return transposed;
    }
}
