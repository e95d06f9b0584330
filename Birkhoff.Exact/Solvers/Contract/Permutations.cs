namespace Birkhoff.Exact.Solvers.Contract;

/// <summary>What the arrangement of the rows does to a determinant.</summary>
internal static class Permutations
{
    /// <summary>Whether it takes an odd number of swaps to sort these distinct numbers.</summary>
    public static bool IsOdd(IEnumerable<int> arrangement)
    {
        int[] keys = [.. arrangement];
        int[] order = [.. Enumerable.Range(0, keys.Length)];
        Array.Sort(keys, order);
        bool isOdd = false;
        for (int k = 0; k < order.Length; k++)
        {
            while (order[k] != k)
            {
                int other = order[k];
                (order[k], order[other]) = (order[other], other);
                isOdd = !isOdd;
            }
        }

        return isOdd;
    }
}
