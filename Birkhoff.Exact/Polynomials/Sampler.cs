using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Polynomials;

/// <summary>
/// Values for drawing. Each is computed exactly and rounded once, since in floating point a high degree cancels away
/// every digit.
/// </summary>
internal static class Sampler
{
    public static double[] Sample(Polynomial<Rational> polynomial, int order, IReadOnlyList<Rational> points, Work work)
    {
        var (multiple, scale) = polynomial.ClearDenominators();
        Polynomial<Rational> derivative = multiple.Differentiate(order);
        var values = new double[points.Count];
        work.For(values.Length, Footprint.Of(derivative) * values.Length, i =>
        {
            Rational value = derivative.Horner(points[i], 0);
            values[i] = Rational.RoundToBinary(value.Numerator, value.Denominator * scale.Numerator);
        });
        return values;
    }
}
