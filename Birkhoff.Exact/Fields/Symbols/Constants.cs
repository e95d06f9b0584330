using Birkhoff.Exact.Algebra.Intervals;
using Birkhoff.Exact.Algebra.NumberFields;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields.Symbols.Irrational;

namespace Birkhoff.Exact.Fields.Symbols;

/// <summary>Signs and decimals of values without symbols.</summary>
/// <remarks>
/// A rational function of π that is not constant has a transcendental value. That is neither zero nor a tie of any
/// rounding, so some precision decides it. The real and imaginary parts are such functions, or algebraic numbers.
/// </remarks>
internal static class Constants
{
    /// <summary>A ball in which at least so many bits are sure, counted from the top of the larger part.</summary>
    public static ComplexBall Enclose(Symbolic constant, int bits, Work work)
    {
        if (constant.Powers.Length == 0)
        {
            return constant.Coefficient.Number.Enclose(bits, work);
        }

        for (int precision = bits + 32; ; precision = checked(2 * precision))
        {
            ComplexBall ball = Evaluate(constant, precision, work);
            if (ball.Accuracy >= bits)
            {
                return ball;
            }
        }
    }

    public static bool IsReal(Symbolic constant, Work work)
    {
        if (constant.IsOverRationals || constant.Powers.Length == 0)
        {
            return constant.Coefficient.IsRational || constant.Coefficient.Number.IsReal(work);
        }

        return HasRealNumbers(constant, work) || constant == Conjugate(constant, work);
    }

    /// <summary>The sign of the difference of two real constants.</summary>
    public static int Compare(Symbolic left, Symbolic right, Work work)
    {
        if (left.TryGetRational(out Rational first) && right.TryGetRational(out Rational second))
        {
            return Math.Sign(first.CompareTo(second));
        }

        // The balls come first, since the difference may lie in a field that is too large.
        for (int bits = 32; ; bits = checked(2 * bits))
        {
            int sign = (Enclose(left, bits, work).Real - Enclose(right, bits, work).Real).Sign;
            if (sign != 0 || (bits == 32 && left == right))
            {
                return sign;
            }
        }
    }

    /// <summary>Each part correctly rounded to so many significant digits, with ties to even.</summary>
    public static GaussianRational Round(Symbolic constant, int digits, Work work)
    {
        if (constant.Powers.Length == 0)
        {
            return constant.Coefficient.Number.Round(digits, work);
        }

        if (IsReal(constant, work))
        {
            return Refine(constant, (int)(digits * Math.Log2(10)) + 16, ball => ball.TryRound(digits), work);
        }

        Symbolic conjugate = Conjugate(constant, work);
        Symbolic imaginary = (constant - conjugate) * new GaussianRational(0, new Rational(-1, 2));
        return new(Round((constant + conjugate) / 2, digits, work).Real, Round(imaginary, digits, work).Real);
    }

    /// <summary>The double nearest to a real constant.</summary>
    public static double ToDouble(Symbolic constant, Work work) => constant.TryGetRational(out Rational value)
        ? value.ToDouble()
        : Refine(constant, 64, ball => ball.TryToDouble(), work);

    private static TResult Refine<TResult>(Symbolic irrational, int bits, Func<Ball, TResult?> decide, Work work)
        where TResult : struct
    {
        for (; ; bits = checked(2 * bits))
        {
            if (decide(Enclose(irrational, bits, work).Real) is { } result)
            {
                return result;
            }
        }
    }

    private static bool HasRealNumbers(Symbolic constant, Work work) => constant.Powers
        .SelectMany(power => power.Base.Irrational?.Terms ?? [])
        .Select(term => term.Coefficient)
        .Append(constant.Coefficient)
        .All(number => number.Number.IsReal(work));

    private static Symbolic Conjugate(Symbolic constant, Work work)
    {
        Scalar Mirror(Scalar number) => Scalar.Of(number.Number.Conjugate(work));
        Symbolic PartsOf(Power power)
        {
            var terms = power.Base.Terms.Select(term => term with { Coefficient = Mirror(term.Coefficient) });
            return Expansion.Of(power.Base.Symbols, ScalarPolynomial.Of(1, terms, work), work);
        }

        return Products.Replace(new(Mirror(constant.Coefficient), constant.Powers), PartsOf, work.Limits);
    }

    private static ComplexBall Evaluate(Symbolic constant, int precision, Work work)
    {
        Ball pi = Elementary.Pi(precision, work);
        ComplexBall Of(AlgebraicNumber number) => number.Enclose(precision, work).WithPrecision(precision);
        ComplexBall product = Of(constant.Coefficient.Number);
        foreach (var (factor, exponent) in constant.Powers)
        {
            ComplexBall sum = 0;
            foreach (ScalarTerm term in factor.Terms)
            {
                work.Checkpoint();
                sum += Of(term.Coefficient.Number) * pi.Pow(term.Exponents[0]);
            }

            product = exponent > 0 ? product * sum.Pow(exponent) : product / sum.Pow(-exponent);
        }

        return product;
    }
}
