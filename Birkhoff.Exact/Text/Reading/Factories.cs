using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Text.Reading;

namespace Birkhoff.Exact;

/// <summary>Makes polynomials from text or terms.</summary>
public static class Polynomial
{
    /// <summary>Reads a polynomial over the rationals, such as <c>1/2*x^3 - (x - 1)^2</c>.</summary>
    /// <exception cref="ParseException">The text is not a polynomial.</exception>
    public static Polynomial<Rational> Parse(string text) => Parse(Field.Rational, text);

    /// <summary>Reads a polynomial over any field.</summary>
    /// <remarks>
    /// Over <see cref="Field.Symbolic"/> the variable is x, and every other name is a symbol. A left side can name
    /// another variable, as in <c>p(X) = x*X + 1</c>.
    /// </remarks>
    /// <typeparam name="T">The type of the field's elements.</typeparam>
    /// <exception cref="ParseException">The text is not a polynomial, or has a number that the field lacks.</exception>
    /// <exception cref="LimitExceededException">The text passes a limit.</exception>
    public static Polynomial<T> Parse<T>(
        IField<T> field, string text, Limits? limits = null, CancellationToken cancellationToken = default) =>
        new Reader<T>(field, limits, cancellationToken).ReadPolynomial(text);

    /// <summary>The sum of these terms, which may come in any order and repeat an exponent.</summary>
    /// <typeparam name="T">The type of the field's elements.</typeparam>
    /// <exception cref="ArgumentOutOfRangeException">An exponent is negative.</exception>
    public static Polynomial<T> FromTerms<T>(IField<T> field, params IEnumerable<(int Exponent, T Coefficient)> terms)
    {
        ArgumentNullException.ThrowIfNull(field);
        var admitted = new List<(int Exponent, T Coefficient)>();
        foreach (var (exponent, coefficient) in terms)
        {
            if (exponent < 0)
            {
                throw new ArgumentOutOfRangeException(nameof(terms), "An exponent is negative.");
            }

            admitted.Add((exponent, field.Admit(coefficient)));
        }

        return Polynomial<T>.FromTerms(field, admitted);
    }
}

/// <summary>Makes functionals from text.</summary>
public static class Functional
{
    /// <summary>Reads a functional over the rationals, such as <c>2*p(0) + p'(0)</c>.</summary>
    /// <exception cref="ParseException">The text is not one functional.</exception>
    public static Functional<Rational> Parse(string text) => Parse(Field.Rational, text);

    /// <summary>Reads a functional over any field.</summary>
    /// <typeparam name="T">The type of the field's elements.</typeparam>
    /// <exception cref="ParseException">
    /// The text is not one functional, or has a number that the field lacks.
    /// </exception>
    /// <exception cref="LimitExceededException">The text passes a limit.</exception>
    public static Functional<T> Parse<T>(IField<T> field, string text, Limits? limits = null) =>
        new Reader<T>(field, limits).ReadFunctional(text);
}

/// <summary>Reads the elements of a field.</summary>
public static class FieldExtensions
{
    /// <summary>
    /// Reads a number such as <c>-7/2</c>, <c>1e-3</c> or <c>1+2i</c> exactly, and maps it into the field.
    /// </summary>
    /// <typeparam name="T">The type of the field's elements.</typeparam>
    /// <exception cref="ParseException">The text is not a number of this field.</exception>
    /// <exception cref="LimitExceededException">The text passes a limit.</exception>
    public static T Parse<T>(this IField<T> field, string text, Limits? limits = null) =>
        new Reader<T>(field, limits).ReadNumber(text);
}
