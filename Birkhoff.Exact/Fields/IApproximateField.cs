namespace Birkhoff.Exact;

/// <summary>A field with rounding errors, in which a sum counts as zero when it is tiny beside its terms.</summary>
/// <typeparam name="T">The type of the elements.</typeparam>
public interface IApproximateField<T> : IField<T>
{
    /// <summary>
    /// A sum counts as zero if its magnitude is at most this times the summed magnitudes of its terms.
    /// </summary>
    double Tolerance { get; }

    /// <summary>The absolute value.</summary>
    double Magnitude(T value);
}
