using Birkhoff.Exact.Algebra.Intervals;
using Birkhoff.Exact.Algebra.Univariate;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Algebra.NumberFields;

internal sealed partial class AlgebraicNumber
{
    private const int FirstPrecision = 96;

    private static readonly Ball FirstPi = Elementary.Pi(FirstPrecision, Work.Default);

    /// <summary>Zero until it is known.</summary>
    private int hash;

    private bool HasRealGenerators => Array.TrueForAll(Element.Tower.Levels, level => level.Generator.IsReal);

    /// <summary>A ball in which at least so many bits are sure, counted from the top of the larger part.</summary>
    public ComplexBall Enclose(int bits, Work work)
    {
        for (int precision = bits + 32 + (2 * FieldDegree); ; precision = checked(2 * precision))
        {
            ComplexBall ball = Element.Enclose(precision, work);
            if (ball.Accuracy >= bits)
            {
                return ball;
            }
        }
    }

    public bool IsReal(Work work)
    {
        if (HasRealGenerators)
        {
            return true;
        }

        if (Enclose(FirstPrecision, work).Imaginary.Sign != 0)
        {
            return false;
        }

        bool holdsConjugates = Element.Tower.Levels.All(
            level => level.Generator is { IsReal: true } or CircleGenerator or RadicalGenerator { Square: not null });
        return holdsConjugates
            ? Equals(Conjugate(work), work)
            : IsSameRoot(bits => Enclose(bits, work).Conjugate(), work);
    }

    /// <exception cref="InvalidOperationException">This is not real.</exception>
    public int Sign(Work work)
    {
        RequireReal(work);
        return Element.IsRational ? Element.Value.Sign : Enclose(8, work).Real.Sign;
    }

    /// <summary>The sign of this minus another real number.</summary>
    /// <exception cref="InvalidOperationException">One of them is not real.</exception>
    public int CompareTo(AlgebraicNumber other, Work work)
    {
        RequireReal(work);
        other.RequireReal(work);
        for (int bits = 32; ; bits = checked(2 * bits))
        {
            int sign = (Enclose(bits, work).Real - other.Enclose(bits, work).Real).Sign;
            if (sign != 0 || (bits == 32 && Equals(other, work)))
            {
                return sign;
            }
        }
    }

    /// <summary>The value if both of its parts are rational.</summary>
    public GaussianRational? AsGaussian(Work work)
    {
        if (Element.IsRational || HasRealGenerators)
        {
            return Element.IsRational ? (GaussianRational)Element.Value : null;
        }

        // The conjugates of a + b·i have the mean a.
        Rational real = Element.Mean(work);
        Element centered = Element.Subtract(real);
        if (centered.Enclose(FirstPrecision, work).Real.Sign != 0)
        {
            return null;
        }

        if (centered.Multiply(centered, work) is not { IsRational: true, Value: { Sign: < 0 } square })
        {
            return null;
        }

        if (RadicalGenerator.TryRoot(-square.Numerator * square.Denominator, 2, work) is not { } root)
        {
            return null;
        }

        int sign = new AlgebraicNumber(centered).Enclose(8, work).Imaginary.Sign;
        return new GaussianRational(real, new Rational(root * sign, square.Denominator));
    }

    /// <summary>Each part correctly rounded to so many significant digits, with ties to even.</summary>
    public GaussianRational Round(int digits, Work work) => Element.IsRational
        ? Ball.Round(Element.Value, digits)
        : new GaussianRational(RoundPart(imaginary: false, digits, work), RoundPart(imaginary: true, digits, work));

    public bool Equals(AlgebraicNumber other, Work work)
    {
        Tower own = Element.Tower;
        Tower others = other.Element.Tower;
        if (own.Contains(others) || others.Contains(own))
        {
            return Element.HasSameForm(other.Element);
        }

        if (GetHashCode() != other.GetHashCode() || !Enclose(256, work).Overlaps(other.Enclose(256, work)))
        {
            return false;
        }

        if ((long)own.Degree * others.Degree <= work.Limits.MaxFieldDegree)
        {
            return Subtract(other, work).IsZero;
        }

        return MinimalPolynomial(work).Equals(other.MinimalPolynomial(work))
            && IsSameRoot(bits => other.Enclose(bits, work), work);
    }

    public bool Equals(AlgebraicNumber? other) => other is not null && Equals(other, Work.Default);

    public override bool Equals(object? obj) => Equals(obj as AlgebraicNumber);

    /// <summary>
    /// A rounding of the value, so that it is the same for every spelling. It multiplies by π first: no algebraic
    /// number then lies on the edge between two results, and some precision always decides.
    /// </summary>
    public override int GetHashCode()
    {
        if (Element.IsRational)
        {
            return Element.Value.GetHashCode();
        }

        for (int bits = FirstPrecision; hash == 0; bits *= 2)
        {
            ComplexBall ball = Element.Enclose(bits, Work.Default);
            Ball pi = bits == FirstPrecision ? FirstPi : Elementary.Pi(bits, Work.Default);
            Ball mixed = ((ball.Real * 1009) + (ball.Imaginary * 617)).Scale(16);
            hash = TryHashLeadingBits((mixed * pi) + ((Ball)1).Scale(-1));
        }

        return hash;
    }

    /// <summary>From the floor's length and its first bits, or zero if the ball does not decide them.</summary>
    private static int TryHashLeadingBits(Ball ball)
    {
        const int BitsKept = 48;
        long dropped = Math.Max(0, ball.Magnitude - BitsKept - 2);
        if (ball.Accuracy < 2 || ball.Abs().Scale(-dropped).TryFloor() is not { } floor)
        {
            return 0;
        }

        int surplus = (int)Math.Max(0, floor.GetBitLength() - BitsKept);
        return HashCode.Combine(floor >> surplus, dropped + surplus, floor.IsZero ? 0 : ball.Sign) | 1;
    }

    private void RequireReal(Work work)
    {
        if (!IsReal(work))
        {
            throw new InvalidOperationException($"The number {this} is not real.");
        }
    }

    /// <summary>
    /// Whether another root of the minimal polynomial is this one. A polynomial takes no value twice on a rectangle
    /// on which its slope stays within a rectangle that does not hold zero.
    /// </summary>
    private bool IsSameRoot(Func<int, ComplexBall> encloseOther, Work work)
    {
        IntegerPolynomial slope = MinimalPolynomial(work).Derivative();
        for (int bits = FirstPrecision; ; bits = checked(2 * bits))
        {
            ComplexBall own = Enclose(bits, work);
            ComplexBall gap = own - encloseOther(bits);
            if (!gap.HoldsZero || !own.Widen(gap.Size).Apply(slope).HoldsZero)
            {
                return gap.HoldsZero;
            }
        }
    }

    private Rational RoundPart(bool imaginary, int digits, Work work)
    {
        Rational? ruledOut = null;
        for (int bits = (int)(digits * Math.Log2(10)) + 32; ; bits = checked(2 * bits))
        {
            ComplexBall ball = Enclose(bits, work);
            Ball part = imaginary ? ball.Imaginary : ball.Real;
            if (part.TryRound(digits) is { } rounded)
            {
                return rounded;
            }

            // No precision decides a part that is exactly zero or a tie, and a real irrational number is neither.
            Rational edge = part.Sign == 0 ? 0 : Ball.Round(part.Middle, digits + 1);
            if (!HasRealGenerators && edge != ruledOut && HasPart(imaginary, edge, work))
            {
                return Ball.Round(edge, digits);
            }

            ruledOut = edge;
        }
    }

    private bool HasPart(bool imaginary, Rational value, Work work)
    {
        if (imaginary)
        {
            // The joint field with i has at most twice the degree, and is not kept.
            Work roomy = work with { Limits = new Limits { MaxFieldDegree = 2 * FieldDegree } };
            return Subtract(From(new(0, value)), roomy).IsReal(roomy);
        }

        AlgebraicNumber centered = Transform(-value, 1);
        AlgebraicNumber square = centered.Multiply(centered, work);
        return square.IsReal(work) && square.Sign(work) <= 0;
    }
}
