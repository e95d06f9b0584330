using Birkhoff.Exact.Algebra.Formulas;
using Birkhoff.Exact.Algebra.Univariate;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Algebra.NumberFields;

/// <summary>Writes an element as a sum of products of radicals, cosines, exponentials and roots.</summary>
internal static class Formulation
{
    /// <summary>
    /// In a field up to this degree, the square roots of small integers are looked for behind other generators.
    /// </summary>
    private const int LargestDegreeSimplified = 16;

    public static Formula Of(Element element)
    {
        Formula plain = Write(element);
        if (element.Tower.Degree > LargestDegreeSimplified || element.Tower.Levels.All(IsSquareRootOfInteger))
        {
            return plain;
        }

        bool IsShort(Formula other) => other.ToText().Length <= plain.ToText().Length;
        return Alternatives(element).Select(Write).Where(IsShort).MinBy(other => other.ToText().Length) ?? plain;
    }

    /// <summary>A function of a multiple of π, or of iπ if it is exp.</summary>
    public static Formula Apply(string function, Rational multiple)
    {
        Formula.Factor pi = new(new Formula.Pi(), 1);
        Formula.Factor[] factors = function == "exp" ? [pi, new(new Formula.ImaginaryUnit(), 1)] : [pi];
        return new Formula.Application(function, Simplest(new(multiple, factors)));
    }

    /// <summary>The sum of the terms that are not zero, over their common denominator if that is shorter.</summary>
    public static Formula Sum(IEnumerable<Formula.Product> products)
    {
        List<Formula.Product> terms = [.. products.Where(term => !term.Coefficient.IsZero)];
        if (terms.Count < 2)
        {
            return terms.Count == 0 ? new Formula.Number(0) : Simplest(terms[0]);
        }

        BigInteger common = terms.Select(term => term.Coefficient.Denominator).Aggregate(Integers.Lcm);
        double apart = terms.Sum(term => Length(term.Coefficient));
        double together = terms.Sum(term => Length(term.Coefficient * common)) + Length(common);
        if (common.IsOne || together > apart + 1)
        {
            return new Formula.Sum(terms.ConvertAll(Simplest));
        }

        int sign = terms.TrueForAll(term => term.Coefficient.Sign < 0) ? -1 : 1;
        List<Formula> whole = terms.ConvertAll(term => Simplest(new(term.Coefficient * common * sign, term.Factors)));
        return new Formula.Product(new Rational(sign, common), [new(new Formula.Sum(whole), 1)]);
    }

    private static double Length(Rational value) =>
        BigInteger.Log10(BigInteger.Abs(value.Numerator))
        + (value.IsInteger ? 0 : BigInteger.Log10(value.Denominator) + 1);

    private static Formula Simplest(Formula.Product product) => product.Factors switch
    {
        [] => new Formula.Number(product.Coefficient),
        [{ Exponent: 1 } only] when product.Coefficient == Rational.One => only.Base,
        _ => product,
    };

    private static bool IsSquareRootOfInteger(Level level) => level.Generator is RadicalGenerator { Square: not null };

    /// <summary>
    /// The same number in square roots of integers, where it is quadratic or its roots of unity are such.
    /// </summary>
    private static IEnumerable<Element> Alternatives(Element element)
    {
        Work work = Work.Default;
        Rational mean = element.Mean(work);
        Element centered = element.Subtract(mean);
        if (centered.Multiply(centered, work) is { IsRational: true } square)
        {
            AlgebraicNumber root = new AlgebraicNumber(square).Root(2, work);
            bool isSame = root.Enclose(8, work).Overlaps(new AlgebraicNumber(centered).Enclose(8, work));
            yield return root.Transform(mean, isSame ? 1 : -1).Element;
        }

        static bool HasRadicals(Level level) =>
            level.Generator is CircleGenerator { IsReal: false, Order: 3 or 8 or 12 };
        Level[] levels = element.Tower.Levels;
        if (levels.Any(HasRadicals) && levels.All(level => HasRadicals(level) || IsSquareRootOfInteger(level)))
        {
            AlgebraicNumber InRadicals(Level level) => level.Generator is CircleGenerator circle
                ? AlgebraicNumber.CosPi(new(2, circle.Order), work)
                    + (AlgebraicNumber.I * AlgebraicNumber.SinPi(new(2, circle.Order), work))
                : new(level.Value);
            yield return AlgebraicNumber.Substitute(element, InRadicals, work).Element;
        }
    }

    private static Formula Write(Element element) => Sum(Terms(element).Select(term => term.ToProduct()));

    private static IEnumerable<Monomial> Terms(Element element)
    {
        if (element.Level is null)
        {
            return element.IsZero ? [] : [new(element.Value, 1, [])];
        }

        IEnumerable<(Element Coefficient, Monomial Unit)> parts = element.Level.Generator switch
        {
            CircleGenerator circle => Waves(element, circle),
            var generator => element.Coefficients.Select((coefficient, k) => (coefficient, Power(generator, k))),
        };
        return parts.SelectMany(part => Terms(part.Coefficient).Select(term => term.Times(part.Unit)));
    }

    private static Monomial Power(Generator generator, int power)
    {
        if (power == 0)
        {
            return Monomial.One;
        }

        if (generator is not RadicalGenerator radical)
        {
            return new(1, 1, [new(((RootGenerator)generator).ToFormula(), power)]);
        }

        int common = (int)BigInteger.GreatestCommonDivisor(power, radical.Index);
        if (radical.Radicand is { IsRational: true, Value.IsInteger: true } && radical.Index == 2 * common)
        {
            return new(1, radical.Radicand.Value.Numerator, []);
        }

        return new(1, 1, [new(new Formula.Radical(radical.RadicandFormula, radical.Index / common), power / common)]);
    }

    /// <summary>An element as one wave if it is one, and otherwise as a sum of the first few.</summary>
    private static IEnumerable<(Element, Monomial)> Waves(Element element, CircleGenerator circle)
    {
        if (circle.TryMatchWave(element) is (var offset, var scale, var multiple))
        {
            return [(offset, Monomial.One), (scale, Wave(circle, multiple))];
        }

        if (!circle.IsReal && element.HasRationalCoefficients && TryAsCosines(element, circle) is { } cosines)
        {
            return [(cosines, Monomial.One)];
        }

        Element[] weights = [.. element.Coefficients];
        for (int k = weights.Length - 1; k >= 2 && circle.IsReal; k--)
        {
            IntegerPolynomial wave = ClassicalPolynomials.DoubledChebyshev(k);
            for (int i = k - 2; i >= 0; i -= 2)
            {
                weights[i] = weights[i].Subtract(weights[k].Scale(wave[i]));
            }
        }

        return weights.Select((weight, k) => (weight, k == 0 ? Monomial.One : Wave(circle, k)));
    }

    /// <summary>A real sum of roots of unity is the same sum of cosines.</summary>
    private static Element? TryAsCosines(Element element, CircleGenerator circle)
    {
        Work work = Work.Default with { Limits = new Limits { MaxFieldDegree = circle.Level.Degree } };
        if (circle.Level.Degree == 2 || !new AlgebraicNumber(element).IsReal(work))
        {
            return null;
        }

        CircleGenerator cosine = CircleGenerator.Of(circle.Order, true, work);
        return element.Coefficients
            .Select((weight, k) => cosine.TryWave(new(k, circle.Order), true)!.Scale(weight.Value / 2))
            .Aggregate((sum, term) => sum.Add(term));
    }

    private static Monomial Wave(CircleGenerator circle, int multiple)
    {
        var angle = new Rational(2 * multiple, circle.Order);
        if (!circle.IsReal)
        {
            return angle.Denominator == 2 ? new(2 - angle.Numerator, -1, []) : new(1, 1, [new(Apply("exp", angle), 1)]);
        }

        bool isRadical = angle.Numerator.IsOne && (angle.Denominator == 4 || angle.Denominator == 6);
        return isRadical ? new(1, angle.Denominator / 2, []) : new(2, 1, [new(Apply("cos", angle), 1)]);
    }

    /// <summary>Coefficient·√Square·Factors, so that the square roots of integers, and i, merge into one.</summary>
    private sealed record Monomial(Rational Coefficient, BigInteger Square, Formula.Factor[] Factors)
    {
        public static Monomial One { get; } = new(1, 1, []);

        public Monomial Times(Monomial other)
        {
            BigInteger common = BigInteger.GreatestCommonDivisor(Square, other.Square);
            int sign = Square.Sign < 0 && other.Square.Sign < 0 ? -1 : 1;
            Rational coefficient = Coefficient * other.Coefficient * (common * sign);
            return new(coefficient, Square / common * (other.Square / common), [.. Factors, .. other.Factors]);
        }

        public Formula.Product ToProduct()
        {
            BigInteger size = BigInteger.Abs(Square);
            Formula.Factor[] root = size.IsOne ? [] : [new(new Formula.Radical(new Formula.Number(size), 2), 1)];
            Formula.Factor[] unit = Square.Sign > 0 ? [] : [new(new Formula.ImaginaryUnit(), 1)];
            return new(Coefficient, [.. root, .. Factors, .. unit]);
        }
    }
}
