using Birkhoff.Exact.Analysis;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Polynomials;
using Birkhoff.Exact.Text.Writing;
using Birkhoff.Exact.Text.Writing.Code;

namespace Birkhoff.Exact;

/// <summary>Writes polynomials and rules in a <see cref="Notation"/>.</summary>
public static class NotationExtensions
{
    /// <summary>The polynomial in the given notation.</summary>
    /// <remarks>
    /// Code is accurate to about 1e-12 of the polynomial's largest value between the nodes of the problem that it
    /// solves, or says in a comment that it is not. For any other polynomial, that holds around its roots; use
    /// <see cref="ToCode"/> to name the interval.
    /// </remarks>
    /// <typeparam name="T">The type of the field's elements.</typeparam>
    /// <param name="polynomial">The polynomial.</param>
    /// <param name="notation">The notation.</param>
    /// <param name="digits">
    /// Gives decimals, correctly rounded to this many significant digits. Residues stay as they are.
    /// </param>
    /// <exception cref="OverflowException">In code, a coefficient would be beyond the range of double.</exception>
    /// <exception cref="NotSupportedException">The programming language has no type for the field.</exception>
    public static string Format<T>(this Polynomial<T> polynomial, Notation notation, int? digits = null)
    {
        Formatter<T> formatter = For(polynomial, [], notation, digits);
        return formatter.Annotate(formatter.Write(polynomial), null);
    }

    /// <summary>The rule in a notation, with the arguments and exceptions of the overload for polynomials.</summary>
    /// <typeparam name="T">The type of the field's elements.</typeparam>
    public static string Format<T>(this Rule<T> rule, Notation notation, int? digits = null)
    {
        ArgumentNullException.ThrowIfNull(rule);
        IField<T> field = rule.Target.Field;
        var formatter = new Formatter<T>(field, notation, digits, Work.Default, Names.Of(field, rule.Numbers()));
        return formatter.Annotate(formatter.Write(rule), rule.Assumptions);
    }

    /// <summary>The polynomial in powers of (x − centre), with the other arguments of <c>Format</c>.</summary>
    /// <remarks>Code takes another form if these powers would not be accurate.</remarks>
    /// <typeparam name="T">The type of the field's elements.</typeparam>
    public static string FormatAbout<T>(
        this Polynomial<T> polynomial, T centre, Notation notation = Notation.Text, int? digits = null)
    {
        Formatter<T> formatter = For(polynomial, [centre], notation, digits);
        T admitted = polynomial.Field.Admit(centre);
        return formatter.WritesCode
            ? new PolynomialCode<T>(formatter, polynomial) { About = [admitted] }.Write().Text
            : formatter.Annotate(formatter.Write(polynomial.ExpandAbout(admitted), admitted), null);
    }

    /// <summary>The polynomial as a function in C#, Python or C that is accurate between two points.</summary>
    /// <typeparam name="T">The type of the field's elements.</typeparam>
    /// <exception cref="ArgumentException">The notation is no programming language.</exception>
    public static string ToCode<T>(this Polynomial<T> polynomial, Notation language, T from, T to)
    {
        Formatter<T> formatter = For(polynomial, [from, to], language, null);
        if (!formatter.WritesCode)
        {
            throw new ArgumentException("Code is written in CSharp, Python or C.", nameof(language));
        }

        T[] ends = [polynomial.Field.Admit(from), polynomial.Field.Admit(to)];
        return new PolynomialCode<T>(formatter, polynomial) { Nodes = ends }.Write().Text;
    }

    private static Formatter<T> For<T>(Polynomial<T> polynomial, T[] others, Notation notation, int? digits)
    {
        ArgumentNullException.ThrowIfNull(polynomial);
        IField<T> field = polynomial.Field;
        IEnumerable<T> shown = polynomial.Coefficients().Concat(others.Select(field.Admit));

        // Code may be centred at a node, whose symbols it must then take too.
        bool isCode = notation is Notation.CSharp or Notation.Python or Notation.C;
        Names names = Names.Of(field, isCode ? shown.Concat(polynomial.Nodes ?? []) : shown);
        return new(field, notation, digits, Work.Default, names);
    }
}
