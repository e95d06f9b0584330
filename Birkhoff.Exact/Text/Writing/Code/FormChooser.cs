using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Numbers;
using Birkhoff.Exact.Polynomials;
using Birkhoff.Exact.Text.Writing.Rounding;

namespace Birkhoff.Exact.Text.Writing.Code;

/// <summary>Finds the simplest form of a polynomial that is proved accurate in doubles, or else the best one.</summary>
internal sealed class FormChooser<T>
{
    /// <summary>The error that is aimed for, over the polynomial's largest value.</summary>
    public const double Goal = 1e-12;

    /// <summary>A new basis takes the square of this in long operations, and fills every coefficient.</summary>
    private const int HighestConvertedDegree = 2000;

    /// <summary>The errors of approximated coefficients stay this many digits below the polynomial's size.</summary>
    private const int GuardDigits = 30;

    /// <summary>So fine that rounding a converted coefficient again gives what rounding the exact one would.</summary>
    private const int KeptBits = 160;

    private readonly Polynomial<T> polynomial;
    private readonly IReadOnlyList<T> nodes;
    private readonly NumericView<T> view;
    private readonly Polynomial<GaussianRational> plain;
    private readonly ErrorAnalysis analysis;
    private readonly Work work;

    /// <param name="scribe">Gives the field and the budget.</param>
    /// <param name="polynomial">The polynomial.</param>
    /// <param name="nodes">They span the region; if there are none, it is guessed.</param>
    public FormChooser(Scribe<T> scribe, Polynomial<T> polynomial, IReadOnlyList<T> nodes)
    {
        this.polynomial = polynomial;
        this.nodes = nodes;
        work = scribe.Work;
        view = new(scribe);
        plain = polynomial.Map(Field.Gaussian, coefficient => view.Value(coefficient));
        Region = nodes.Count > 0
            ? new(nodes.Select(node => view.Value(node)))
            : Region.AroundRoots(Shortened(plain, 2 * GuardDigits));
        IsComplex = scribe.Field is GaussianField or ComplexField
            || !Region.IsReal
            || plain.Terms.Any(term => !term.Coefficient.Imaginary.IsZero);
        analysis = new(Region, IsComplex, work);
    }

    public Region Region { get; }

    public bool IsComplex { get; }

    /// <param name="wish">A layout to try before the others.</param>
    /// <exception cref="OverflowException">Every form has a coefficient beyond the range of double.</exception>
    public Form Choose(Layout? wish)
    {
        Form? best = null;
        foreach (Layout layout in Layouts(wish))
        {
            Polynomial<GaussianRational> coefficients = layout == Layout.Plain ? plain : Convert(layout);
            if (!FitsDoubles(coefficients, mayUnderflow: layout != Layout.Plain && !Region.IsPoint))
            {
                continue;
            }

            var form = new Form(layout, coefficients, analysis.Of(layout, coefficients));
            if (form.Bounds.RelativeError <= Goal)
            {
                return WithValuesAtNodes(form);
            }

            best = best is null || form.Bounds.Error < best.Bounds.Error ? form : best;
        }

        return WithValuesAtNodes(best ?? throw Language.OutOfRange());
    }

    private static bool FitsDoubles(Polynomial<GaussianRational> coefficients, bool mayUnderflow)
    {
        Complex[] values = [.. coefficients.Terms.Select(term => term.Coefficient.ToComplex())];
        return values.All(Complex.IsFinite) && (mayUnderflow || !values.Contains(Complex.Zero));
    }

    private static Polynomial<GaussianRational> Shortened(Polynomial<GaussianRational> exact, int digits) =>
        exact.Map(Field.Gaussian, coefficient => Decimals.Round(coefficient, digits));

    private static Rational Quotient(BigInteger top, BigInteger bottom)
    {
        int shift = (int)(Integers.Bits(bottom) - Integers.Bits(top)) + KeptBits;
        return shift >= 0
            ? new Rational((top << shift) / bottom, BigInteger.One << shift)
            : (top / (bottom << -shift)) << -shift;
    }

    /// <summary>
    /// If the values at the nodes drown in the rounding errors, they are zeros, or the polynomial swings far beyond
    /// them, which takes many nodes. A few exact values tell which.
    /// </summary>
    private Form WithValuesAtNodes(Form form)
    {
        const int ManyNodes = 10;
        bool isExact = polynomial.Field is not IApproximateField<T>;
        if (form.Bounds.LargestAtNodes > 0 || Region.Nodes.Count < ManyNodes || !isExact)
        {
            return form;
        }

        double largest = 0;
        for (int k = 0; k < ManyNodes; k++)
        {
            work.Checkpoint();
            T value = polynomial.Evaluate(nodes[k * nodes.Count / ManyNodes]);
            largest = Math.Max(largest, view.Value(value).ToComplex().Magnitude);
        }

        return form with { Bounds = form.Bounds with { LargestAtNodes = largest } };
    }

    private IEnumerable<Layout> Layouts(Layout? wish)
    {
        bool canConvert = plain.Degree is > 0 and <= HighestConvertedDegree;
        if (wish is not null && canConvert)
        {
            yield return wish;
        }

        yield return Layout.Plain;
        if (!canConvert || Centred() is not { } centred)
        {
            yield break;
        }

        yield return centred;
        if (!Region.IsPoint)
        {
            yield return centred with { IsChebyshev = true };
        }
    }

    /// <summary>The layout that maps the region to about [−1, 1], with short numbers.</summary>
    private Layout? Centred()
    {
        if (Region.IsPoint)
        {
            return Doubles.Nearest(Region.Middle) is { } point ? new(point, 1) : null;
        }

        // Within this share of the radius beyond an interval, no polynomial of this degree grows even fourfold.
        double slack = Math.Min(1e-3, 0.5 / Math.Pow(plain.Degree, 2));
        double tolerance = Wide.Difference(Region.End, Region.Middle).Log10 + Math.Log10(slack);
        if (Doubles.Shortest(Region.Middle, tolerance) is not { } centre)
        {
            return null;
        }

        GaussianRational radius = Region.Farthest(centre) - centre;
        bool pointsBack = radius.Real.Sign < 0 || (radius.Real.IsZero && radius.Imaginary.Sign < 0);
        GaussianRational? shortRadius = Doubles.Shortest(pointsBack ? -radius : radius, tolerance);
        return shortRadius is { IsZero: false } found ? new(centre, found) : null;
    }

    /// <summary>The coefficients in a layout, from arithmetic on integers.</summary>
    private Polynomial<GaussianRational> Convert(Layout layout)
    {
        var (source, noise) = Source(layout);
        BigInteger common = GaussianField.CommonDenominator(source.Coefficients());
        GaussianRational unit = (Rational)GaussianField.CommonDenominator([layout.Centre, layout.Radius]);
        var expansion =
            new BasisChange<GaussianRational>(Field.Gaussian, layout.Centre * unit, layout.Radius * unit, unit, work);
        Rational Cleared(Rational part) => part.Numerator * (common / part.Denominator);
        Polynomial<GaussianRational> integers = source.Map(
            Field.Gaussian, each => new GaussianRational(Cleared(each.Real), Cleared(each.Imaginary)));
        var (coefficients, scale) = layout.IsChebyshev ? expansion.InChebyshev(integers) : expansion.InPowers(integers);

        BigInteger divisor = scale.Real.Numerator * common;
        Rational Part(Rational multiple)
        {
            Rational part = Quotient(multiple.Numerator, divisor);
            return Wide.Of(part).Log10 < noise ? 0 : part;
        }

        GaussianRational Divided(GaussianRational multiple) => new(Part(multiple.Real), Part(multiple.Imaginary));
        return new(Field.Gaussian, coefficients.Select(Divided));
    }

    /// <summary>
    /// The coefficients to convert: exact, unless they are irrational or needlessly long. Results below the noise, a
    /// decimal logarithm, are zeros that the approximation disturbed.
    /// </summary>
    private (Polynomial<GaussianRational> Source, double Noise) Source(Layout layout)
    {
        Wide reach = Wide.Of(layout.Centre).Magnitude + Wide.Of(layout.Radius).Magnitude;
        var (least, cancelled) = Region.Cancellation(plain, reach);
        int digits = GuardDigits + cancelled;
        bool isRational = polynomial.Terms.All(term => polynomial.Field.ToExact(term.Coefficient) is not null);
        bool isShort = Region.IsPoint || plain.Terms.All(term => term.Coefficient.Bits < 4000 + (10L * digits));
        if (isRational && isShort)
        {
            return (plain, double.NegativeInfinity);
        }

        Polynomial<GaussianRational> finer = polynomial.Map(Field.Gaussian, each => view.Value(each, digits));
        return (Shortened(finer, digits), least - GuardDigits + 3);
    }
}
