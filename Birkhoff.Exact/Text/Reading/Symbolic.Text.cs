namespace Birkhoff.Exact;

public sealed partial class Symbolic
{
    /// <summary>
    /// Reads a formula such as <c>(2h + k)/(h*(h + k))</c> or <c>sqrt(3/5)</c>, as <see cref="ToString"/> writes it.
    /// </summary>
    /// <remarks><c>Field.Symbolic.Parse</c> does the same within other limits.</remarks>
    /// <exception cref="ParseException">The text is no such formula, or it divides by zero.</exception>
    /// <exception cref="LimitExceededException">The text passes one of <see cref="Limits.Default"/>.</exception>
    public static Symbolic Parse(string text) => Field.Symbolic.Parse(text);
}
