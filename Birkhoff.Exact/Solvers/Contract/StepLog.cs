using Birkhoff.Exact.Polynomials;

namespace Birkhoff.Exact.Solvers.Contract;

/// <summary>Records a run of the recursion, with the partial interpolants of the given values.</summary>
internal sealed class StepLog<T>(IField<T> field, IReadOnlyList<T> values, Limits limits)
{
    private Polynomial<T> interpolant = Polynomial<T>.Zero(field);
    private double storedBytes;

    public List<RecursionStep<T>> Steps { get; } = [];

    public void Auxiliary(int j, int k, Polynomial<T> g, T factor)
    {
        limits.CheckMemory(storedBytes += Footprint.Of(g));
        Steps.Add(new RecursionStep<T>.Auxiliary(j, k, g, factor));
    }

    public void Judgment(int k, int row, T value) => Steps.Add(new RecursionStep<T>.Judgment(k, row, value));

    public void Swap(int k, int postponed, int advanced) => Steps.Add(new RecursionStep<T>.Swap(k, postponed, advanced));

    public void Raise(int k, int from, int to) => Steps.Add(new RecursionStep<T>.Raise(k, from, to));

    public void Accept(NewtonForm<T> form)
    {
        int k = form.Order.Length - 1;
        interpolant = form.Update(interpolant, k, values[form.Order[k]]);
        Steps.Add(new RecursionStep<T>.Accept(k, form.Order[k], interpolant));
    }

    public void Restart()
    {
        Steps.Clear();
        (interpolant, storedBytes) = (Polynomial<T>.Zero(field), 0);
    }
}
