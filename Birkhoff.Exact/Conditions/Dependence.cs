using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;

namespace Birkhoff.Exact.Conditions;

/// <summary>
/// Weights under which the functionals cancel on every polynomial. The last one, of the dependent row, is 1.
/// </summary>
internal sealed record Relation<T>(int Row, SortedDictionary<int, T> Weights);

/// <summary>
/// Finds the functionals that are combinations of earlier ones, by sparse elimination on their derivatives.
/// </summary>
/// <remarks>Functionals that share no derivative cost no field operation here.</remarks>
internal sealed class Dependence<T>
{
    private const int None = int.MaxValue;

    private readonly IField<T> field;
    private readonly List<Pivot> pivots = [];

    /// <param name="table">The functionals.</param>
    /// <param name="work">The budget.</param>
    /// <param name="firstExponent">
    /// Asks about the multiples of x to this power only, which lower derivatives at 0 cannot see.
    /// </param>
    public Dependence(DerivativeTable<T> table, Work work, int firstExponent = 0)
    {
        field = table.Field;
        int blindFrom = FirstVanishingOrder(table);
        bool IsSeen(Derivative derivative)
        {
            bool isLow = derivative.Order >= 0 && derivative.Order < firstExponent;
            bool isLowAtZero = isLow && field.IsZero(table.Nodes[derivative.Node]);
            return derivative.Order < blindFrom && !isLowAtZero;
        }

        var usesLeft = new int[table.Derivatives.Count];
        foreach (var (derivative, _) in table.Rows.SelectMany(row => row))
        {
            usesLeft[derivative]++;
        }

        var pivotOfDerivative = new Dictionary<int, int>();
        long stored = 0;
        for (int row = 0; row < table.Rows.Length; row++)
        {
            var rest = new SparseVector(field);
            var origin = new SparseVector(field);
            origin.Add(row, field.One, field.Size(field.One));
            foreach (var (derivative, weight) in table.Rows[row])
            {
                usesLeft[derivative]--;
                if (IsSeen(table.Derivatives[derivative]))
                {
                    rest.Add(derivative, weight, field.Size(weight));
                }
            }

            Eliminate(rest, origin, pivotOfDerivative, work);
            stored += rest.Entries.Count + origin.Entries.Count;
            work.Limits.CheckMemory(64.0 * stored);
            if (rest.Entries.Count == 0)
            {
                var weights = origin.Entries.ToDictionary(entry => entry.Key, entry => entry.Value.Value);
                Relations.Add(new(row, new(weights)));
                continue;
            }

            // The lowest order makes the floors valid; the fewest later uses keep the rows sparse.
            int lead = rest.Entries.Keys.MinBy(
                derivative => ((long)table.Derivatives[derivative].Order << 32) + usesLeft[derivative]);
            pivotOfDerivative[lead] = pivots.Count;
            pivots.Add(new(lead, rest, origin));
            Independent.Add(row);
        }

        Floors = [.. pivots.Select(pivot => Math.Max(0, table.Derivatives[pivot.Derivative].Order)).Order()];
    }

    public List<int> Independent { get; } = [];

    public List<Relation<T>> Relations { get; } = [];

    /// <summary>
    /// The k-th exponent of any basis is at least Floors[k]. After the elimination at most k functionals
    /// have a derivative of lower order, and the others are zero on all lower degrees.
    /// </summary>
    public int[] Floors { get; }

    /// <summary>In characteristic q, derivatives of order q and above are zero on every polynomial.</summary>
    private static int FirstVanishingOrder(DerivativeTable<T> table)
    {
        if (table.Field is IRationalField<T> || table.Derivatives.Count == 0)
        {
            return None;
        }

        int highest = table.Derivatives.Max(derivative => derivative.Order);
        for (int order = 2; order <= highest; order++)
        {
            if (table.Field.IsZero(table.Field.FromInteger(order)))
            {
                return order;
            }
        }

        return None;
    }

    /// <summary>
    /// Takes the earliest pivot first: its row is free of the derivatives of earlier pivots, so none comes back.
    /// </summary>
    private void Eliminate(SparseVector rest, SparseVector origin, Dictionary<int, int> pivotOfDerivative, Work work)
    {
        while (rest.Entries.Count > 0)
        {
            int next = rest.Entries.Keys.Min(derivative => pivotOfDerivative.GetValueOrDefault(derivative, None));
            if (next == None)
            {
                return;
            }

            work.Checkpoint();
            Pivot pivot = pivots[next];
            T entry = rest.Entries[pivot.Derivative].Value;
            T factor = field.Negate(field.Divide(entry, pivot.Row.Entries[pivot.Derivative].Value));
            rest.AddMultiple(factor, pivot.Row);
            rest.Entries.Remove(pivot.Derivative);
            origin.AddMultiple(factor, pivot.Origin);
        }
    }

    private sealed record Pivot(int Derivative, SparseVector Row, SparseVector Origin);

    /// <summary>Non-zero entries, each with the size of the terms that were summed to get it.</summary>
    private sealed class SparseVector(IField<T> field)
    {
        public Dictionary<int, (T Value, double Size)> Entries { get; } = [];

        public void Add(int index, T value, double size)
        {
            if (Entries.Remove(index, out var earlier))
            {
                value = field.Add(earlier.Value, value);
                size += earlier.Size;
            }

            if (!field.IsNegligible(value, size))
            {
                Entries[index] = (value, size);
            }
        }

        public void AddMultiple(T factor, SparseVector other)
        {
            foreach (var (index, (value, _)) in other.Entries)
            {
                T product = field.Multiply(factor, value);
                Add(index, product, field.Size(product));
            }
        }
    }
}
