using Birkhoff.Exact.Algebra.Multivariate;
using Birkhoff.Exact.Algebra.NumberFields;
using Birkhoff.Exact.Algebra.Univariate;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Analysis.Patterns.Zeros;

/// <summary>
/// Decides whether an irreducible f(x, y) has a zero with x, y &gt; 0, by a cylindrical decomposition.
/// </summary>
/// <remarks>
/// Between two critical values of y, no root in x is born, meets another or passes 0 or ∞, so one y speaks for the
/// strip. If no strip has a zero, any zero is isolated. It is then an extremum, and so a singular point of the curve.
/// </remarks>
internal sealed class QuadrantSearch
{
    private readonly MultiPolynomial f;
    private readonly string x;
    private readonly string y;
    private readonly Work work;

    private QuadrantSearch(MultiPolynomial form, Work work)
    {
        f = form.Dehomogenise(form.Variables.MaxBy(form.Degree)!, work);
        this.work = work;
        x = f.Variables.MinBy(f.Degree)!;
        y = f.Variables.First(name => name != x);
    }

    /// <summary>For an irreducible homogeneous polynomial in three variables, one of which is taken as 1.</summary>
    public static ZeroReport Find(MultiPolynomial form, Work work)
    {
        var search = new QuadrantSearch(form, work);
        IntegerPolynomial critical = search.Critical(search.x);
        return search.InStrips(critical) ?? search.AtSingularPoints(critical) ?? ZeroReport.None;
    }

    /// <summary>Whether such a polynomial has at most isolated zeros.</summary>
    public static bool KeepsItsSign(MultiPolynomial form, Work work)
    {
        var search = new QuadrantSearch(form, work);
        return search.InStrips(search.Critical(search.x)) is null;
    }

    /// <summary>The resultant of f and its derivative in one variable. The leading coefficient divides it.</summary>
    private IntegerPolynomial Critical(string variable) =>
        Elimination.Resultant(f, f.Derivative(variable), variable, work).ToUnivariate();

    private ZeroReport? InStrips(IntegerPolynomial critical)
    {
        IntegerPolynomial onAxis = f.CoefficientsIn(x)[0].ToUnivariate();
        List<RealRoot> borders = RealRoots.Isolate(critical.Multiply(onAxis, work), 0, null, work);
        for (int strip = 0; strip <= borders.Count; strip++)
        {
            work.Report("decomposing the plane", strip, borders.Count + 1);
            Rational lower = strip == 0 ? 0 : borders[strip - 1].Upper;
            Rational sample = strip == borders.Count ? lower + 1 : (lower + AboveZero(borders[strip]).Lower) / 2;
            IntegerPolynomial section = f.Substitute(y, sample.Numerator, sample.Denominator, work).ToUnivariate();
            if (RealRoots.Isolate(section, 0, null, work) is [var root, ..])
            {
                return At(() => AlgebraicNumber.From(root, work), () => sample);
            }
        }

        return null;
    }

    /// <summary>Each coordinate of a singular point is a multiple root of its resultant.</summary>
    private ZeroReport? AtSingularPoints(IntegerPolynomial critical)
    {
        List<RealRoot> heights = PositiveMultipleRoots(critical);
        List<RealRoot> widths = heights.Count == 0 ? [] : PositiveMultipleRoots(Critical(y));
        foreach (RealRoot height in heights)
        {
            foreach (RealRoot width in widths.Where(width => MayVanish(width, height)))
            {
                AlgebraicNumber a = AlgebraicNumber.From(width, work);
                AlgebraicNumber b = AlgebraicNumber.From(height, work);
                if (ValueAt(a, b).IsZero)
                {
                    return At(() => a, () => b);
                }
            }
        }

        return null;
    }

    private List<RealRoot> PositiveMultipleRoots(IntegerPolynomial polynomial) =>
        RealRoots.Isolate(IntegerPolynomial.Gcd(polynomial, polynomial.Derivative(), work), 0, null, work);

    /// <summary>
    /// False if a box about the point shows that f is not 0, which spares building the point's field.
    /// </summary>
    private bool MayVanish(RealRoot width, RealRoot height)
    {
        // f is the difference of two polynomials that rise with x and y.
        MultiPolynomial gains =
            MultiPolynomial.FromTerms(f.Variables, f.Terms.Where(term => term.Coefficient > 0), work);
        MultiPolynomial losses = gains.Subtract(f, work);
        for (int bits = 16; bits <= 1024; bits *= 4)
        {
            width = width.Refine(bits, work);
            height = height.Refine(bits, work);
            if (Least(gains) > Most(losses) || Least(losses) > Most(gains))
            {
                return false;
            }
        }

        return true;

        Rational Least(MultiPolynomial g) => g.EvaluateRational(name => (name == x ? width : height).Lower, work);

        Rational Most(MultiPolynomial g) => g.EvaluateRational(name => (name == x ? width : height).Upper, work);
    }

    private RealRoot AboveZero(RealRoot root)
    {
        while (root.Lower.IsZero)
        {
            work.Checkpoint();
            root = root.Bisect();
        }

        return root;
    }

    private AlgebraicNumber ValueAt(AlgebraicNumber width, AlgebraicNumber height)
    {
        AlgebraicNumber sum = AlgebraicNumber.Zero;
        foreach (MultiPolynomial coefficient in Enumerable.Reverse(f.CoefficientsIn(x)))
        {
            sum = sum.Multiply(width, work).Add(height.Apply(coefficient.ToUnivariate(), work), work);
        }

        return sum;
    }

    private ZeroReport At(Func<AlgebraicNumber> width, Func<AlgebraicNumber> height) => ZeroReport.At(name =>
    {
        if (name == x)
        {
            return width();
        }

        return name == y ? height() : AlgebraicNumber.One;
    });
}
