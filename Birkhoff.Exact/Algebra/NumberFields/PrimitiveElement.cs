using Birkhoff.Exact.Algebra.Univariate;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Algebra.NumberFields;

/// <summary>One generator for a field that holds some numbers, and each number as a polynomial in it.</summary>
/// <param name="Generator">The primitive element.</param>
/// <param name="MinimalPolynomial">Its minimal polynomial.</param>
/// <param name="Coordinates">For each number, as many coefficients as the degree, the constant first.</param>
internal sealed record PrimitiveElement(
    AlgebraicNumber Generator, IntegerPolynomial MinimalPolynomial, Rational[][] Coordinates)
{
    public static PrimitiveElement Of(IReadOnlyList<AlgebraicNumber> numbers, Work work)
    {
        Tower tower = Tower.Rationals;
        List<Element> elements = [];
        foreach (Element element in numbers.Select(number => number.Element))
        {
            if (tower.Contains(element.Tower))
            {
                elements.Add(element);
                continue;
            }

            Compositum joint = Compositum.Of(tower, element.Tower, work);
            elements = [.. elements.Append(element).Select(each => joint.Embed(each, work))];
            tower = joint.Tower;
        }

        for (int weight = 1; ; weight++)
        {
            var generator = new AlgebraicNumber(tower.Mix(weight));
            IntegerPolynomial polynomial = generator.MinimalPolynomial(work);
            if (polynomial.Degree == tower.Degree)
            {
                return new(generator, polynomial, Express(elements, generator.Element, polynomial, work));
            }
        }
    }

    /// <summary>By Euler's dual basis, a·f′(θ) has the coefficient Σⱼ fᵢ₊ⱼ₊₁·Tr(a·θʲ) at θⁱ.</summary>
    private static Rational[][] Express(List<Element> elements, Element theta, IntegerPolynomial polynomial, Work work)
    {
        int degree = polynomial.Degree;
        var inverse = new Lazy<(IntegerPolynomial, BigInteger)>(
            () => (polynomial.Derivative().InvertModulo(polynomial, out BigInteger divisor, work), divisor));
        return [.. elements.Select(Coordinates)];

        Rational[] Coordinates(Element element)
        {
            var sums = new Rational[degree];
            if (element.IsRational || theta.Tower.Levels.Length == 1)
            {
                Element[] coefficients = element.IsRational ? [element] : element.Coefficients;
                Array.ConvertAll(coefficients, each => each.Value).CopyTo(sums, 0);
                return sums;
            }

            for (int j = 0; j < degree; j++)
            {
                Rational trace = element.Mean(work) * degree;
                for (int i = 0; i + j < degree; i++)
                {
                    sums[i] += trace * polynomial[i + j + 1];
                }

                element = element.Multiply(theta, work);
            }

            (IntegerPolynomial factor, BigInteger divisor) = inverse.Value;
            IntegerPolynomial product = IntegerPolynomial.ClearDenominators(sums, out BigInteger denominator)
                .Multiply(factor, work)
                .PseudoRemainder(polynomial, out BigInteger scale, work);
            BigInteger below = denominator * divisor * scale;
            return [.. Enumerable.Range(0, degree).Select(i => new Rational(product[i], below))];
        }
    }
}
