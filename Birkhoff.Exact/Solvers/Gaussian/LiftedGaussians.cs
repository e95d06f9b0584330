using Birkhoff.Exact.Solvers.Lifting;

namespace Birkhoff.Exact.Solvers.Gaussian;

/// <summary>The Gaussian rationals, as their real and imaginary parts.</summary>
internal sealed class LiftedGaussians() : LiftedField<GaussianRational>(Field.Gaussian, 2)
{
    public static readonly LiftedGaussians Instance = new();

    public override GaussianRational Embed(GaussianRational value) => value;

    public override Rational[] Split(GaussianRational[] values)
    {
        var split = new Rational[2 * values.Length];
        for (int i = 0; i < values.Length; i++)
        {
            split[i] = values[i].Real;
            split[values.Length + i] = values[i].Imaginary;
        }

        return split;
    }

    public override GaussianRational[] Join(Rational[] split)
    {
        var values = new GaussianRational[split.Length / 2];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = new(split[i], split[values.Length + i]);
        }

        return values;
    }
}
