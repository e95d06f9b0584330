namespace Birkhoff.Exact.Control;

/// <summary>
/// A value computed on first use. Unlike <see cref="Lazy{T}"/>, each caller brings its own budget, and a cancelled
/// attempt is forgotten.
/// </summary>
internal sealed class Deferred<T>(Func<Work, T> compute)
{
    private Tuple<T>? result;

    public T Get(Work work)
    {
        if (Volatile.Read(ref result) is null)
        {
            Interlocked.CompareExchange(ref result, Tuple.Create(compute(work)), null);
        }

        return result!.Item1;
    }
}
