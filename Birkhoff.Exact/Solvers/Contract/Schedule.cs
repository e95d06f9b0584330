using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Solvers.Contract;

/// <summary>
/// Everything in which the three methods differ, for one set of functionals. Every solver follows it.
/// </summary>
internal sealed class Schedule<T>
{
    /// <param name="method">The method.</param>
    /// <param name="functionals">All functionals, by condition number.</param>
    /// <param name="table">Their derivatives.</param>
    /// <param name="dependence">
    /// Which of them to keep; null keeps all, for a solver that stops at the first raised degree.
    /// </param>
    public Schedule(
        Method method, IReadOnlyList<Functional<T>> functionals, DerivativeTable<T> table, Dependence<T>? dependence)
    {
        Method = method;
        Functionals = functionals;
        Table = table;
        Floors = dependence?.Floors;
        int[] rows = dependence is null ? [.. Enumerable.Range(0, functionals.Count)] : [.. dependence.Independent];
        Array.Sort(Array.ConvertAll(rows, SortKey), rows);
        Rows = rows;
        FirstExponent = method == Method.Minimal || rows.Length == 0 ? 0 : functionals[rows[0]].Order;
    }

    public Method Method { get; }

    public IField<T> Field => Table.Field;

    public IReadOnlyList<Functional<T>> Functionals { get; }

    public DerivativeTable<T> Table { get; }

    /// <summary>The condition numbers, sorted as the method asks.</summary>
    public IReadOnlyList<int> Rows { get; }

    public int FirstExponent { get; }

    public bool MaySwap => Method != Method.Algorithm1;

    /// <summary>
    /// The lowest exponent that can pass each step; the ones below are zero by structure. Null if dependence is
    /// unknown.
    /// </summary>
    public int[]? Floors { get; private set; }

    public Schedule<T> WithFloors(int[] floors)
    {
        var copy = (Schedule<T>)MemberwiseClone();
        copy.Floors = floors;
        return copy;
    }

    /// <summary>
    /// Whether Algorithm 2 never ends: it starts above 0, and the functionals are dependent on the powers that it may
    /// use.
    /// </summary>
    public bool StartsTooHigh(Work work)
    {
        if (Method != Method.Algorithm2 || FirstExponent == 0)
        {
            return false;
        }

        return new Dependence<T>(Table, work, FirstExponent).Independent.Count < Rows.Count;
    }

    /// <summary>
    /// Whether Algorithm 1 never gets past this row. As distinct derivatives are independent, that happens
    /// only to a derivative at 0, which sees one power of x, when that power was skipped.
    /// </summary>
    public bool IsStranded(int row, int candidate, List<int> accepted)
    {
        if (MaySwap)
        {
            return false;
        }

        Term<T> term = Functionals[row].TermSpan[0];
        bool wasSkipped = term.Order < candidate && accepted.BinarySearch(term.Order) < 0;
        return wasSkipped && Field.IsZero(term.Node);
    }

    /// <summary>By order; then by node in Algorithm 1, and as written in the others.</summary>
    private long SortKey(int row)
    {
        bool byNode = !MaySwap && Table.Rows[row].Length > 0;
        int place = byNode ? Table.Derivatives[Table.Rows[row][0].Derivative].Node : row;
        return ((long)Functionals[row].Order << 32) + place;
    }
}
