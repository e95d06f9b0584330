using Birkhoff.Exact.Kernels.Residues;

namespace Birkhoff.Exact.Solvers.PrimeFields;

/// <summary>
/// A few conditions modulo an odd word-sized prime, on the stack and with one inversion. At this size, laying out
/// the rows and inverting each pivot would take longer than the arithmetic.
/// </summary>
internal static class SmallSystem
{
    /// <summary>The coefficient of a derivative of a power is then at most 11!, which fits in a word.</summary>
    private const int MostConditions = 12;

    /// <summary>Null unless the problem is small, poised and without integrals.</summary>
    public static Polynomial<BigInteger>? TrySolve(
        WordRing ring, IField<BigInteger> field, Condition<BigInteger>[] conditions)
    {
        int n = conditions.Length;
        if (n > MostConditions || ring.Modulus.IsEven)
        {
            return null;
        }

        int width = n + 1;
        Span<ulong> matrix = stackalloc ulong[n * width];
        for (int row = 0; row < n; row++)
        {
            if (!TryFill(ring, conditions[row], matrix.Slice(row * width, width)))
            {
                return null;
            }
        }

        Span<ulong> solution = stackalloc ulong[n];
        if (!TryEliminate(ring, matrix, pivots: solution))
        {
            return null;
        }

        // Each pivot's inverse gives way to its coefficient.
        ring.InvertAll(solution);
        var terms = new (int, BigInteger)[n];
        for (int k = n - 1; k >= 0; k--)
        {
            ReadOnlySpan<ulong> row = matrix.Slice(k * width, width);
            ulong rest = ring.Subtract(row[n], ring.Dot(solution[(k + 1)..], row[(k + 1)..]));
            solution[k] = ring.Multiply(rest, solution[k]);
            terms[k] = (k, solution[k]);
        }

        return Polynomial<BigInteger>.FromAscending(field, terms);
    }

    /// <summary>Writes the functional's values on the powers, and then the condition's value.</summary>
    private static bool TryFill(WordRing ring, Condition<BigInteger> condition, Span<ulong> row)
    {
        foreach (Term<BigInteger> term in condition.Functional.TermSpan)
        {
            if (term.IsIntegral)
            {
                return false;
            }

            ulong node = ring.ScaleUp(ring.FromInteger(term.Node));
            ulong power = ring.ScaleUp(term.Coefficient.IsOne ? 1 : ring.FromInteger(term.Coefficient));
            int order = term.Order;
            for (int exponent = order; exponent < row.Length - 1; exponent++)
            {
                ulong entry = ring.MultiplyAndScale(power, FallingFactorial(exponent, order));
                row[exponent] = ring.Add(row[exponent], entry);
                power = ring.MultiplyAndScale(power, node);
            }
        }

        row[^1] = ring.FromInteger(condition.Value);
        return true;
    }

    private static ulong FallingFactorial(int exponent, int order)
    {
        int product = 1;
        for (int i = 0; i < order; i++)
        {
            product *= exponent - i;
        }

        return (ulong)product;
    }

    /// <summary>
    /// Makes the matrix triangular without dividing. That scales its rows, which changes no solution.
    /// </summary>
    private static bool TryEliminate(WordRing ring, Span<ulong> matrix, Span<ulong> pivots)
    {
        int n = pivots.Length;
        int width = n + 1;
        for (int k = 0; k < n; k++)
        {
            Span<ulong> top = matrix.Slice((k * width) + k, width - k);
            for (int row = k + 1; row < n; row++)
            {
                Span<ulong> other = matrix.Slice((row * width) + k, width - k);
                if (other[0] == 0)
                {
                    continue;
                }

                if (top[0] == 0)
                {
                    Exchange(top, other);
                    continue;
                }

                ring.MixAndScale(other[1..], top[0], top[1..], ring.Subtract(0, other[0]));
            }

            pivots[k] = top[0];
            if (top[0] == 0)
            {
                return false;
            }
        }

        return true;
    }

    private static void Exchange(Span<ulong> first, Span<ulong> second)
    {
        for (int i = 0; i < first.Length; i++)
        {
            (first[i], second[i]) = (second[i], first[i]);
        }
    }
}
