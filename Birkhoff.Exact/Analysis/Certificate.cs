using System.Collections.ObjectModel;

namespace Birkhoff.Exact;

/// <summary>
/// The proof of a "no": weights under which the conditions' left sides cancel on every polynomial, or on every
/// one up to <see cref="MaxDegree"/>, while their values do not. <c>Problem.IsRefutedBy</c> checks one.
/// </summary>
/// <typeparam name="T">The type of the field's elements.</typeparam>
public sealed class Certificate<T>
{
    /// <summary>Creates a certificate from weights by condition number.</summary>
    /// <exception cref="ArgumentException">A number stands twice or is negative, or the degree is below −1.</exception>
    public Certificate(IEnumerable<KeyValuePair<int, T>> weights, int? maxDegree = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(maxDegree ?? 0, -1, nameof(maxDegree));
        Weights = new ReadOnlyDictionary<int, T>(new SortedDictionary<int, T>(weights.ToDictionary()));
        ArgumentOutOfRangeException.ThrowIfNegative(Weights.Keys.FirstOrDefault(), nameof(weights));
        MaxDegree = maxDegree;
    }

    /// <summary>
    /// The weights by ascending condition number. A condition that is not listed has the weight zero.
    /// </summary>
    public IReadOnlyDictionary<int, T> Weights { get; }

    /// <summary>The highest degree that the certificate rules out, or null if it rules out every polynomial.</summary>
    public int? MaxDegree { get; }
}
