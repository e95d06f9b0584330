namespace Birkhoff.Exact.Algebra.NumberFields;

/// <summary>
/// Remembers the values of a pure function, so that only the time of a call can depend on earlier ones.
/// </summary>
internal sealed class Memo<TKey, TValue>(int capacity)
    where TKey : notnull
{
    private readonly Dictionary<TKey, TValue> values = [];

    public TValue Get(TKey key, Func<TValue> compute)
    {
        lock (values)
        {
            if (values.TryGetValue(key, out TValue? known))
            {
                return known;
            }
        }

        TValue value = compute();
        lock (values)
        {
            if (values.Count >= capacity)
            {
                values.Clear();
            }

            values[key] = value;
        }

        return value;
    }
}
