using Birkhoff.Exact.Algebra.Intervals;
using Birkhoff.Exact.Algebra.Univariate;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Algebra.NumberFields;

/// <summary>The roots of integer polynomials as algebraic numbers, in radicals where those are short.</summary>
internal static class PolynomialRoots
{
    /// <summary>Distances that agree to so many bits are compared exactly.</summary>
    private const int BitsOfSuspectedTie = 512;

    private static readonly Memo<IntegerPolynomial, IntegerPolynomial[]> KnownFactors = new(64);
    private static readonly Memo<IntegerPolynomial, AlgebraicNumber[]> KnownReal = new(64);
    private static readonly Memo<IntegerPolynomial, AlgebraicNumber[]> KnownOthers = new(64);
    private static readonly Memo<(IntegerPolynomial, GaussianRational, int), AlgebraicNumber> KnownNearest = new(256);

    /// <summary>The distinct real roots, ascending.</summary>
    public static List<AlgebraicNumber> Real(IntegerPolynomial polynomial, Work work)
    {
        IntegerPolynomial[] factors = Factors(polynomial, work);
        work.Limits.CheckFieldDegree(factors.Length == 0 ? 0 : factors[^1].Degree);
        IEnumerable<AlgebraicNumber> roots = factors.SelectMany(factor => RealOfIrreducible(factor, work));
        return factors.Length == 1 ? [.. roots] : Sorted(roots, work);
    }

    public static AlgebraicNumber Identify(RealRoot root, Work work)
    {
        if (root.IsExact)
        {
            return root.Lower;
        }

        IntegerPolynomial factor =
            Factors(root.Polynomial, work).First(each => each.SignAt(root.Lower) != each.SignAt(root.Upper));
        work.Limits.CheckFieldDegree(factor.Degree);
        return RealOfIrreducible(factor, work).First(each => each.CompareTo(root.Lower, work) > 0);
    }

    public static AlgebraicNumber Nearest(IntegerPolynomial polynomial, GaussianRational near, Work work)
    {
        if (polynomial.Degree < 1)
        {
            throw new ArithmeticException("a constant has no root to choose");
        }

        Adjunction.CheckSearchDegree(polynomial.Degree, work);
        return KnownNearest.Get((polynomial, near, work.Limits.MaxFieldDegree), () =>
        {
            IntegerPolynomial[] factors = Factors(polynomial, work);
            work.Limits.CheckFieldDegree(factors[0].Degree);
            AlgebraicNumber root = Choose(Candidates(factors, near, work), near, work);
            work.Limits.CheckFieldDegree(root.FieldDegree);
            return root;
        });
    }

    private static IntegerPolynomial[] Factors(IntegerPolynomial polynomial, Work work) =>
        KnownFactors.Get(polynomial, () => [.. polynomial.Factor(work).Select(each => each.Factor)]);

    /// <summary>The roots that may be nearest. A root that is alone in a disc about a real point is real.</summary>
    private static AlgebraicNumber[] Candidates(IntegerPolynomial[] factors, GaussianRational near, Work work)
    {
        List<AlgebraicNumber> roots = [];
        foreach (IntegerPolynomial factor in factors)
        {
            roots.AddRange(RealOfIrreducible(factor, work));
            if (!near.Imaginary.IsZero || ComplexRoots.TryIsolateNear(factor, near, work) is null)
            {
                roots.AddRange(KnownOthers.Get(factor, () => FindOthers(factor, Unlimited(work))));
            }
        }

        return [.. roots];
    }

    private static AlgebraicNumber Choose(AlgebraicNumber[] roots, GaussianRational near, Work work)
    {
        for (int bits = 32; roots.Length > 1; bits = checked(2 * bits))
        {
            ComplexBall point = ComplexBall.From(near, bits);
            Ball[] distances = Array.ConvertAll(roots, root => (root.Enclose(bits, work) - point).SquaredModulus);
            Rational least = distances.Min(distance => distance.Upper);
            roots = [.. roots.Where((_, i) => distances[i].Lower <= least)];
            if (roots.Length > 1 && bits >= BitsOfSuspectedTie && AreEquidistant(roots, near, work))
            {
                throw new ArithmeticException($"{roots.Length} roots are equally near to {near}; give a nearer number");
            }
        }

        return roots[0];
    }

    private static bool AreEquidistant(AlgebraicNumber[] roots, GaussianRational near, Work work)
    {
        AlgebraicNumber[] offsets = Array.ConvertAll(roots, root => root.Subtract(AlgebraicNumber.From(near), work));
        AlgebraicNumber first = offsets[0];

        // Most ties come from a rotation or a reflection, which shows without the joint field of two roots.
        IntegerPolynomial polynomial = first.MinimalPolynomial(work);
        int symmetry = Enumerable.Range(1, polynomial.Degree)
            .Where(power => !polynomial[power].IsZero)
            .Aggregate((common, power) => (int)Integers.Gcd((ulong)common, (ulong)power));
        AlgebraicNumber turned = first.Pow(symmetry, work);
        bool IsSymmetric(AlgebraicNumber offset) =>
            offset.Pow(symmetry, work).Equals(turned, work)
            || offset.Conjugate(work).Pow(symmetry, work).Equals(turned, work);

        AlgebraicNumber SquaredModulus(AlgebraicNumber offset) => offset.Multiply(offset.Conjugate(work), work);
        return offsets.Skip(1).All(
            offset => IsSymmetric(offset) || SquaredModulus(offset).Equals(SquaredModulus(first), work));
    }

    /// <summary>What is remembered must not depend on a limit, so the callers check the degrees themselves.</summary>
    private static Work Unlimited(Work work) => work with { Limits = new Limits { MaxFieldDegree = int.MaxValue } };

    private static AlgebraicNumber[] RealOfIrreducible(IntegerPolynomial factor, Work work) =>
        KnownReal.Get(factor, () => FindReal(factor, Unlimited(work)));

    private static AlgebraicNumber[] FindReal(IntegerPolynomial factor, Work work)
    {
        if (TryRadicals(factor, work) is { } radicals)
        {
            return [.. Sorted(radicals.Where(root => root.IsReal(work)), work)];
        }

        List<RealRoot> roots = RealRoots.Isolate(factor, work);
        bool isBinomial = factor.Coefficients.Count(value => !value.IsZero) == 2;
        AlgebraicNumber size = Rational.Abs(new(factor[0], factor.Leading));
        var numbers = new AlgebraicNumber[roots.Count];
        for (int i = roots.Count - 1; i >= 0; i--)
        {
            if (isBinomial)
            {
                numbers[i] = size.Root(factor.Degree, work).Transform(0, roots[i].CompareTo(0));
            }
            else
            {
                // Opposite roots share a generator, so that they meet at no cost.
                numbers[i] = factor.IsEven && 2 * i < roots.Count
                    ? numbers[^(i + 1)].Negate()
                    : new(RootGenerator.Real(roots[i], i));
            }
        }

        return numbers;
    }

    private static AlgebraicNumber[] FindOthers(IntegerPolynomial factor, Work work)
    {
        if (TryRadicals(factor, work) is { } radicals)
        {
            return [.. radicals.Where(root => !root.IsReal(work))];
        }

        if (ClassicalPolynomials.TryCyclotomicOrder(factor, work) is { } order)
        {
            IEnumerable<int> coprime = Enumerable.Range(1, order).Where(k => Integers.Gcd((ulong)k, (ulong)order) == 1);
            return [.. coprime.Select(k => AlgebraicNumber.ExpPiI(new(2 * k, order), work))];
        }

        var roots = new ComplexRoots(factor, RealOfIrreducible(factor, work).Length, work);
        IEnumerable<Element> all =
            Enumerable.Range(0, roots.Count).SelectMany(i => RootGenerator.Pair(factor, roots, i));
        return [.. all.Select(root => new AlgebraicNumber(root))];
    }

    /// <summary>All roots of a linear, quadratic or biquadratic polynomial.</summary>
    private static AlgebraicNumber[]? TryRadicals(IntegerPolynomial factor, Work work)
    {
        if (factor.Degree == 1)
        {
            return [new Rational(-factor[0], factor[1])];
        }

        if (factor.Degree == 2)
        {
            var middle = new Rational(-factor[1], 2 * factor[2]);
            AlgebraicNumber square = (middle * middle) - new Rational(factor[0], factor[2]);
            AlgebraicNumber offset = square.Root(2, work);
            return [offset.Transform(middle, -1), offset.Transform(middle, 1)];
        }

        if (factor.Degree != 4 || !factor.IsEven || factor[2].IsZero)
        {
            return null;
        }

        IEnumerable<AlgebraicNumber> roots =
            TryRadicals(factor.Deflate(2), work)!.Select(square => square.Root(2, work));
        return [.. roots.SelectMany(root => new[] { root.Negate(), root })];
    }

    /// <summary>Sorts distinct real numbers by balls, since the BCL's sort would wrap a cancellation.</summary>
    private static List<AlgebraicNumber> Sorted(IEnumerable<AlgebraicNumber> roots, Work work)
    {
        List<AlgebraicNumber> numbers = [.. roots];
        for (int bits = 32; ; bits = checked(2 * bits))
        {
            List<(AlgebraicNumber Number, Ball Ball)> all =
                numbers.ConvertAll(each => (each, each.Enclose(bits, work).Real));
            all = [.. all.OrderBy(each => each.Ball.Middle)];
            if (all.Zip(all.Skip(1)).All(pair => (pair.Second.Ball - pair.First.Ball).Sign > 0))
            {
                return all.ConvertAll(each => each.Number);
            }
        }
    }
}
