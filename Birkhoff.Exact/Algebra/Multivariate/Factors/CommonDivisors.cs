using Birkhoff.Exact.Algebra.Multivariate.Images;
using Birkhoff.Exact.Algebra.Univariate;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Algebra.Multivariate.Factors;

/// <summary>The gcd. A division proves each common factor, and images prove that what is left has none.</summary>
internal static class CommonDivisors
{
    public static MultiPolynomial Greatest(MultiPolynomial left, MultiPolynomial right, Work work)
    {
        if (left.IsZero || right.IsZero)
        {
            MultiPolynomial other = left.IsZero ? right : left;
            return other.Sign < 0 ? -other : other;
        }

        BigInteger leftContent = left.Content();
        BigInteger rightContent = right.Content();
        MultiPolynomial gcd = BigInteger.GreatestCommonDivisor(leftContent, rightContent);
        if (left.IsConstant || right.IsConstant)
        {
            return gcd;
        }

        MultiPolynomial leftMonomial = left.MonomialContent();
        MultiPolynomial rightMonomial = right.MonomialContent();
        foreach (string variable in leftMonomial.Variables.Intersect(rightMonomial.Variables))
        {
            int degree = Math.Min(leftMonomial.Degree(variable), rightMonomial.Degree(variable));
            gcd = gcd.Multiply(MultiPolynomial.Variable(variable, degree), work);
        }

        if (left.TermCount == 1 || right.TermCount == 1)
        {
            return gcd;
        }

        left = left.Divide(leftMonomial.Multiply(leftContent, work), work);
        right = right.Divide(rightMonomial.Multiply(rightContent, work), work);
        return gcd.Multiply(OfPrimitive(left, right, new FactorRecovery(work), work), work);
    }

    /// <summary>For polynomials with positive leading terms, and with no number or variable as a factor.</summary>
    private static MultiPolynomial OfPrimitive(
        MultiPolynomial left, MultiPolynomial right, FactorRecovery recovery, Work work)
    {
        if (left.TermCount > right.TermCount)
        {
            (left, right) = (right, left);
        }

        if (left.IsConstant || left.Equals(right))
        {
            return left;
        }

        if (left.TotalDegree == 1)
        {
            return right.TryDivide(left, work, out _) ? left : MultiPolynomial.One;
        }

        if (OfDeflated(left, right, recovery, work) is { } inflated)
        {
            return inflated;
        }

        Dictionary<string, int> bounds = AxisImages.GcdDegrees(left, right, work);
        if (bounds.Count == 0)
        {
            return MultiPolynomial.One;
        }

        if (MayBeGcd(left) && right.TryDivide(left, work, out _))
        {
            return left;
        }

        if (MayBeGcd(right) && left.TryDivide(right, work, out _))
        {
            return right;
        }

        if (left.Variables.Count == 1 && right.Variables.Count == 1)
        {
            IntegerPolynomial gcd = IntegerPolynomial.Gcd(left.ToUnivariate(), right.ToUnivariate(), work);
            return MultiPolynomial.FromUnivariate(left.Variables[0], gcd);
        }

        if (left.IsHomogeneous && right.IsHomogeneous)
        {
            string scale = bounds.MaxBy(bound => bound.Value).Key;
            MultiPolynomial gcd = Greatest(left.Dehomogenise(scale, work), right.Dehomogenise(scale, work), work);
            return gcd.Homogenise(scale, work).PrimitivePart(work);
        }

        return ByLifting(left, right, [.. bounds.Keys], recovery, work);

        bool MayBeGcd(MultiPolynomial operand) =>
            operand.Variables.All(variable => bounds.GetValueOrDefault(variable) == operand.Degree(variable));
    }

    /// <summary>
    /// The gcd by way of y = xᵏ, if both are polynomials in such a power of a variable of high degree.
    /// </summary>
    private static MultiPolynomial? OfDeflated(
        MultiPolynomial left, MultiPolynomial right, FactorRecovery recovery, Work work)
    {
        const int LeastDegree = 16;
        foreach (string variable in left.Variables.Where(name => left.Degree(name) >= LeastDegree))
        {
            int step = (int)Integers.Gcd(Step(left), Step(right));
            if (step > 1)
            {
                MultiPolynomial gcd = OfPrimitive(Map(left, k => k / step), Map(right, k => k / step), recovery, work);
                return Map(gcd, k => k * step);
            }

            ulong Step(MultiPolynomial f) => f.IndexOf(variable) is >= 0 and int index
                ? f.ExponentsOf(index).Aggregate(0UL, (gcd, exponent) => Integers.Gcd(gcd, (ulong)exponent))
                : 0;

            MultiPolynomial Map(MultiPolynomial f, Func<int, int> map) => f.IndexOf(variable) is >= 0 and int index
                ? f.MapExponents(exponents => exponents[index] = map(exponents[index]), work)
                : f;
        }

        return null;
    }

    private static MultiPolynomial ByLifting(
        MultiPolynomial left, MultiPolynomial right, List<string> variables, FactorRecovery recovery, Work work)
    {
        for (int attempt = 0; variables.Count > 0; attempt++)
        {
            work.Report("finding a common factor", attempt, null);
            string main = variables.MinBy(left.Degree)!;
            Dictionary<string, ulong> point = recovery.Draws.Point(left.Variables.Concat(right.Variables), main);
            ImageRing ring = recovery.NextRing();
            if (Image(left, ring).Length > left.Degree(main) && CommonImage(ring).Length == 1)
            {
                // The first bound was unlucky: the gcd does not have this variable.
                variables.Remove(main);
                continue;
            }

            // Where the gcd shares a factor with each cofactor, it shares none with most of their combinations.
            MultiPolynomial multiple = Array.Find([left, right], IsLiftable)
                ?? left.Add(right.Multiply(attempt + 1, work), work);
            if (multiple.IndexOf(main) < 0)
            {
                continue;
            }

            foreach (MultiPolynomial guess in recovery.Guesses(multiple, main, point, variables, CommonImage))
            {
                if (left.TryDivide(guess, work, out var leftRest) && right.TryDivide(guess, work, out var rightRest))
                {
                    return guess.Multiply(OfPrimitive(leftRest, rightRest, recovery, work), work);
                }
            }

            ulong[] Image(MultiPolynomial f, ImageRing modulo) => modulo.Collect(
                modulo.TermValues(f, name => point[name]), f.ExponentsOf(f.IndexOf(main)), f.Degree(main));

            ulong[] CommonImage(ImageRing modulo) => modulo.Gcd(Image(left, modulo), Image(right, modulo));

            bool IsLiftable(MultiPolynomial f) => CommonImage(ring) is { Length: > 0 } common
                && ring.Gcd(common, ring.Divide(Image(f, ring), common).Quotient).Length == 1;
        }

        return MultiPolynomial.One;
    }
}
