using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Algebra.Intervals;

/// <summary>π and the principal values of the elementary functions, on balls.</summary>
/// <remarks>A ball that holds a pole or straddles a branch cut gives an unknown ball: retry with more bits.</remarks>
internal static class Elementary
{
    private const int GuardBits = 32;

    /// <summary>The exponential of a number beyond 2 to this power has an exponent that a ball cannot hold.</summary>
    private const int LargestExponentBits = 56;

    /// <summary>Machin's formula, 16·atan(1/5) − 4·atan(1/239).</summary>
    public static Ball Pi(int precision, Work work)
    {
        int bits = precision + GuardBits;
        return (ArcCotangent(5, bits, work).Scale(4) - ArcCotangent(239, bits, work).Scale(2)).WithPrecision(precision);
    }

    public static Ball Exp(Ball x, Work work)
    {
        if (x.IsFinite && x.Magnitude <= LargestExponentBits)
        {
            return ExpBySquaring(x, work).Real;
        }

        bool isTiny = (x + ((Ball)1).Scale(LargestExponentBits - 1)).Sign < 0;
        return isTiny ? default(Ball).Widen(((Ball)1).Scale(-1L << (LargestExponentBits - 1))) : Ball.Unknown;
    }

    public static Ball Cos(Ball x, Work work) => Turn(x, work).Real;

    public static Ball Sin(Ball x, Work work) => Turn(x, work).Imaginary;

    public static Ball Tan(Ball x, Work work)
    {
        ComplexBall point = Turn(x, work);
        return point.Imaginary / point.Real;
    }

    public static Ball Log(Ball x, Work work) => x.Sign > 0 ? Log((ComplexBall)x, work).Real : Ball.Unknown;

    public static Ball Root(Ball x, int index, Work work) =>
        x.Sign > 0 || x.IsZero ? Root((ComplexBall)x, index, work).Real : Ball.Unknown;

    public static ComplexBall Exp(ComplexBall z, Work work) => Turn(z.Imaginary, work) * Exp(z.Real, work);

    public static ComplexBall Cos(ComplexBall z, Work work)
    {
        ComplexBall point = Turn(z.Real, work);
        (Ball cosh, Ball sinh) = Hyperbolic(z.Imaginary, work);
        return new(point.Real * cosh, -point.Imaginary * sinh);
    }

    public static ComplexBall Sin(ComplexBall z, Work work)
    {
        ComplexBall point = Turn(z.Real, work);
        (Ball cosh, Ball sinh) = Hyperbolic(z.Imaginary, work);
        return new(point.Imaginary * cosh, point.Real * sinh);
    }

    public static ComplexBall Tan(ComplexBall z, Work work) => Sin(z, work) / Cos(z, work);

    public static ComplexBall Log(ComplexBall z, Work work)
    {
        if (z.Imaginary.IsZero && z.Real.Sign < 0)
        {
            return new(Log(-z.Real, work), Pi(z.Precision, work));
        }

        if (!IsOffTheCut(z))
        {
            return ComplexBall.Unknown;
        }

        ComplexBall guess = EstimateLog(z);
        ComplexBall Defect(int bits) => (z.WithPrecision(bits) * Exp(-guess.WithPrecision(bits), work)) - 1;
        foreach (int bits in NewtonPrecisions(z.Precision))
        {
            guess = (guess + Defect(bits)).Center;
        }

        // For |w| ≤ 1/2, log(1 + w) is within |w|² of w.
        ComplexBall defect = Defect(z.Precision + GuardBits);
        return IsSmall(defect) ? Widen(guess + defect, defect.SquaredModulus, z) : ComplexBall.Unknown;
    }

    public static ComplexBall Root(ComplexBall z, int index, Work work)
    {
        if (z.IsZero || index == 1)
        {
            return z;
        }

        if (z.Imaginary.IsZero && z.Real.Sign < 0)
        {
            ComplexBall turn = index == 2 ? new(0, 1) : Turn(Pi(z.Precision, work) / index, work);
            return turn * Root(-z, index, work);
        }

        if (!IsOffTheCut(z))
        {
            return ComplexBall.Unknown;
        }

        ComplexBall guess = Exp(EstimateLog(z) / index, work).Center;
        ComplexBall Defect(int bits) => (z / guess.WithPrecision(bits + GuardBits).Pow(index)) - 1;
        foreach (int bits in NewtonPrecisions(z.Precision))
        {
            work.Checkpoint();
            guess = (guess + (guess * Defect(bits) / index)).WithPrecision(bits).Center;
        }

        // For |w| ≤ 1/2, the root of 1 + w is within |w| of 1.
        ComplexBall defect = Defect(z.Precision);
        return IsSmall(defect) ? Widen(guess, guess.Size * defect.Size, z) : ComplexBall.Unknown;
    }

    /// <summary>exp(i·angle).</summary>
    public static ComplexBall Turn(Ball angle, Work work)
    {
        if (!angle.IsFinite)
        {
            return ComplexBall.Unknown;
        }

        // Reducing the angle takes π to as many bits as it has before the point.
        if (angle.ErrorMagnitude > 0 || angle.Magnitude > 2L * angle.Precision)
        {
            return default(ComplexBall).Widen(Ball.From(1, angle.Precision));
        }

        Ball reduced = angle;
        if (angle.Magnitude > 3)
        {
            Ball circle = Pi(angle.Precision + (int)angle.Magnitude + GuardBits, work).Scale(1);
            reduced -= circle * Ball.From((BigInteger)(angle / circle).Middle, circle.Precision);
        }

        return ExpBySquaring(new(default, reduced), work).WithPrecision(angle.Precision);
    }

    private static bool IsOffTheCut(ComplexBall z) => z.IsFinite && (z.Real.Sign > 0 || z.Imaginary.Sign != 0);

    private static bool IsSmall(ComplexBall w) => w.IsFinite && w.Magnitude <= -2;

    /// <summary>Widens a function's value, which stays real if the argument is.</summary>
    private static ComplexBall Widen(ComplexBall value, Ball error, ComplexBall argument) =>
        (argument.Imaginary.IsZero ? value.Real.Widen(error) : value.Widen(error)).WithPrecision(argument.Precision);

    /// <summary>The logarithm of the middle, to about the accuracy of a double.</summary>
    private static ComplexBall EstimateLog(ComplexBall z)
    {
        long power = z.Magnitude - 1;
        double imaginary = Math.CopySign(z.Imaginary.Estimate(power), z.Imaginary.Sign < 0 ? -1 : 1);
        Complex estimate = Complex.Log(new(z.Real.Estimate(power), imaginary));
        if (!Complex.IsFinite(estimate))
        {
            return default;
        }

        return (ComplexBall.From(estimate) + (Ball.From((Rational)Math.Log(2), 128) * Ball.From(power, 128))).Center;
    }

    private static IEnumerable<int> NewtonPrecisions(int precision) =>
        precision <= GuardBits ? [3 * GuardBits] : [.. NewtonPrecisions(precision / 2), precision + (2 * GuardBits)];

    private static (Ball Cosh, Ball Sinh) Hyperbolic(Ball x, Work work)
    {
        Ball rising = Exp(x, work);
        Ball falling = 1 / rising;
        return ((rising + falling).Scale(-1), (rising - falling).Scale(-1));
    }

    /// <summary>Taylor's series at z/2ᵏ, squared k times.</summary>
    private static ComplexBall ExpBySquaring(ComplexBall z, Work work)
    {
        if (z.IsZero)
        {
            return Ball.From(1, z.Precision);
        }

        int halvings = (int)Math.Max(0, z.Magnitude + 2 + (long)Math.Sqrt(z.Precision));
        int bits = z.Precision + (2 * halvings) + GuardBits;
        ComplexBall small = z.WithPrecision(bits).Scale(-halvings);
        ComplexBall sum = small + 1;
        ComplexBall term = small;
        for (int k = 2; term.Magnitude > small.Magnitude - bits && term.IsFinite; k++)
        {
            work.Checkpoint();
            term = term * small / k;
            sum += term;
        }

        // Each later term is below half of the one before it.
        sum = Widen(sum, term.Size, small);
        for (int i = 0; i < halvings; i++)
        {
            work.Checkpoint();
            sum *= sum;
        }

        return sum.WithPrecision(z.Precision);
    }

    /// <summary>
    /// The alternating series in fixed point. Each term is off by less than a unit, and so is the tail.
    /// </summary>
    private static Ball ArcCotangent(int x, int bits, Work work)
    {
        BigInteger sum = BigInteger.Zero;
        int terms = 0;
        for (BigInteger power = (BigInteger.One << bits) / x; !power.IsZero; power /= -x * x)
        {
            work.Checkpoint();
            sum += power / ((2 * terms) + 1);
            terms++;
        }

        return Ball.From(sum, bits).Widen(terms + 1).Scale(-bits);
    }
}
