using Birkhoff.Exact.Text.Reading;

namespace Birkhoff.Exact;

/// <summary>Makes schemes from text or functionals.</summary>
public static class Scheme
{
    /// <summary>
    /// Reads functionals over the rationals, such as <c>p(-1); p(0); p(1)</c>. Values may stand, and are ignored.
    /// </summary>
    /// <exception cref="ParseException">The text is not a list of functionals.</exception>
    public static Scheme<Rational> Parse(string text) => Parse(Field.Rational, text);

    /// <summary>Reads functionals over any field, within the limits of the options.</summary>
    /// <typeparam name="T">The type of the field's elements.</typeparam>
    /// <exception cref="ParseException">
    /// The text is not a list of functionals, or has a number that the field lacks.
    /// </exception>
    public static Scheme<T> Parse<T>(
        IField<T> field, string text, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        var reader = new Reader<T>(field, options?.Limits, cancellationToken);
        return new Problem<T>(field, reader.ReadConditions(text, valuesOptional: true)).ToScheme(options);
    }

    /// <summary>The scheme of these functionals, over their field.</summary>
    /// <typeparam name="T">The type of the field's elements.</typeparam>
    /// <exception cref="ArgumentException">There is no functional.</exception>
    public static Scheme<T> Of<T>(params Functional<T>[] functionals)
    {
        if (functionals is not [var first, ..])
        {
            throw new ArgumentException("At least one functional is needed, to tell the field.", nameof(functionals));
        }

        return new(first.Field, functionals);
    }

    /// <inheritdoc cref="Of{T}(Functional{T}[])"/>
    public static Scheme<T> Of<T>(IEnumerable<Functional<T>> functionals) => Of(functionals.ToArray());
}
