using Birkhoff.Exact.Polynomials;

namespace Birkhoff.Exact.Solvers.Contract;

/// <summary>Records a run of the recursion, with the partial interpolants of the given values.</summary>
internal sealed class StepLog<T>(IField<T> field, IReadOnlyList<T> values, Limits limits)
{
    private Polynomial<T> interpolant = Polynomial<T>.Zero(field);
    private double storedBytes;

    public List<RecursionStep<T>> Steps { get; } = [];

    /// <summary>The recursion for p, for a solver whose own differs from <see cref="NewtonForm{T}.Update"/>.</summary>
    public Func<NewtonForm<T>, Polynomial<T>, int, T, Polynomial<T>> Update { get; set; } =
        (form, p, k, value) => form.Update(p, k, value);

    public void Auxiliary(int j, int k, Polynomial<T> g, T factor)
    {
        storedBytes += Footprint.Of(g);
        limits.CheckMemory(storedBytes);
        Steps.Add(new RecursionStep<T>.Auxiliary(j, k, g, factor));
    }

    public void Judgment(int k, int row, T value) => Steps.Add(new RecursionStep<T>.Judgment(k, row, value));

    public void Swap(int k, int postponed, int advanced) =>
        Steps.Add(new RecursionStep<T>.Swap(k, postponed, advanced));

    public void Raise(int k, int from, int to) => Steps.Add(new RecursionStep<T>.Raise(k, from, to));

    public void Accept(NewtonForm<T> form)
    {
        int k = form.Order.Length - 1;
        interpolant = Update(form, interpolant, k, values[form.Order[k]]);
        Steps.Add(new RecursionStep<T>.Accept(k, form.Order[k], interpolant));
    }
}
