namespace Birkhoff.Exact.Analysis.Patterns;

/// <summary>Lists the small patterns, for the census and the tests.</summary>
internal static class PatternList
{
    /// <summary>Every pattern of this size that meets Pólya's condition and has no empty row.</summary>
    public static IEnumerable<Pattern> All(int conditions, int nodes)
    {
        int[][] possible =
        [
            .. Enumerable.Range(1, (1 << conditions) - 1)
                .Select(set => Enumerable.Range(0, conditions).Where(order => ((set >> order) & 1) == 1).ToArray()),
        ];
        int[][] rows = new int[nodes][];

        // Pólya's condition says that at most N − m ones stand in column m or beyond.
        int[] fromColumn = new int[conditions];
        return Fill(0);

        IEnumerable<Pattern> Fill(int row)
        {
            int room = conditions - fromColumn[0] - (nodes - row - 1);
            bool isLast = row == nodes - 1;
            foreach (int[] orders in possible.Where(each => isLast ? each.Length == room : each.Length <= room))
            {
                rows[row] = orders;
                if (Count(orders, 1))
                {
                    foreach (Pattern pattern in isLast ? [new Pattern([.. rows])] : Fill(row + 1))
                    {
                        yield return pattern;
                    }
                }

                Count(orders, -1);
            }
        }

        // Adds or removes a row, and says whether the condition still holds.
        bool Count(int[] orders, int change)
        {
            bool holds = true;
            foreach (int order in orders)
            {
                for (int column = 0; column <= order; column++)
                {
                    fromColumn[column] += change;
                    holds &= fromColumn[column] <= conditions - column;
                }
            }

            return holds;
        }
    }
}
