using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Fields.Symbols;

/// <summary>
/// The budget of arithmetic on <see cref="Symbolic"/>. One sum can run for minutes, but neither an operator nor a
/// field takes a <see cref="Work"/>, so each call into the library lends its own for as long as it runs.
/// </summary>
internal static class SymbolBudget
{
    /// <summary>The budget of the innermost scope, which flows to the threads that the scope starts.</summary>
    public static Work Current => Slot.Work.Value ?? Work.Default;

    /// <summary>Lends a budget until the scope is disposed. Over any other field this costs nothing.</summary>
    public static Scope Enter<T>(IField<T> field, Work work) => field is IFormulaField<T> ? Enter(work) : default;

    /// <summary>
    /// Lends a budget until the scope is disposed. One that cannot be cancelled keeps the outer token.
    /// </summary>
    public static Scope Enter(Work work)
    {
        Work outer = Current;
        bool inherits = !work.Cancellation.CanBeCanceled && outer.Cancellation.CanBeCanceled;
        Slot.Work.Value = inherits ? work with { Cancellation = outer.Cancellation } : work;
        return new Scope(outer);
    }

    /// <summary>Puts back the budget that held before.</summary>
    public readonly struct Scope(Work? outer) : IDisposable
    {
        public void Dispose()
        {
            if (outer is not null)
            {
                Slot.Work.Value = outer;
            }
        }
    }

    /// <summary>A class of its own, so that a problem without symbols never initialises it.</summary>
    private static class Slot
    {
        public static readonly AsyncLocal<Work?> Work = new();
    }
}
