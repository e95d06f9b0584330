namespace Birkhoff.Exact.Text.Writing.Rounding;

/// <summary>Points whose parts are doubles, held exactly.</summary>
internal static class Doubles
{
    /// <summary>Null if it is infinite.</summary>
    public static GaussianRational? Nearest(GaussianRational point)
    {
        var near = point.ToComplex();
        return Complex.IsFinite(near) ? new GaussianRational((Rational)near.Real, (Rational)near.Imaginary) : null;
    }

    /// <summary>The one with the fewest digits within a tolerance, or else the nearest.</summary>
    public static GaussianRational? Shortest(GaussianRational point, double log10Tolerance)
    {
        Rational Shorten(Rational part)
        {
            IEnumerable<Rational> shorter = Enumerable.Range(1, 17).Select(digits => Decimals.Round(part, digits).Real);
            return shorter.Prepend(0).FirstOrDefault(each => Wide.Difference(each, part).Log10 <= log10Tolerance, part);
        }

        return Nearest(new(Shorten(point.Real), Shorten(point.Imaginary)));
    }
}
