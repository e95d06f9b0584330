using Birkhoff.Exact.Algebra.Univariate;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Algebra.NumberFields;

/// <summary>One step of a tower: a generator, and its minimal polynomial over the generators before it.</summary>
internal sealed class Level
{
    private Element[]? meanPowers;

    /// <param name="generator">The number that is adjoined.</param>
    /// <param name="polynomial">Monic and of degree at least 2, the constant first.</param>
    public Level(Generator generator, Element[] polynomial)
    {
        Generator = generator;
        Polynomial = polynomial;
        Tower = Tower.Union(polynomial).Union(new Tower([this]));
        if (Tower.Levels.Length == 1)
        {
            OverIntegers = IntegerPolynomial.WithRootsOf([.. polynomial.Select(coefficient => coefficient.Value)]);
        }
    }

    public Generator Generator { get; }

    public Element[] Polynomial { get; }

    public int Degree => Polynomial.Length - 1;

    /// <summary>This level and those that its polynomial needs.</summary>
    public Tower Tower { get; }

    /// <summary>The polynomial made primitive, if its coefficients are rational.</summary>
    public IntegerPolynomial? OverIntegers { get; }

    /// <summary>The generator as an element.</summary>
    public Element Value => Element.Of(this, [Element.Zero, Element.One]);

    /// <summary>The order within a tower, in which null stands for the rationals.</summary>
    public static int Compare(Level? left, Level? right)
    {
        if (left is null || right is null)
        {
            return (left is null ? 0 : 1) - (right is null ? 0 : 1);
        }

        return left == right ? 0 : Generator.Compare(left.Generator, right.Generator);
    }

    /// <summary>A generator as an element, given its minimal polynomial, which may be linear.</summary>
    public static Element RootOf(Generator generator, Element[] polynomial) =>
        polynomial.Length == 2 ? polynomial[0].Negate() : new Level(generator, polynomial).Value;

    /// <summary>
    /// For each power below the degree, its mean over the polynomial's roots, by Newton's identities.
    /// </summary>
    public Element[] MeanPowers(Work work)
    {
        if (meanPowers is not null)
        {
            return meanPowers;
        }

        var means = new Element[Degree];
        means[0] = Element.One;
        for (int k = 1; k < Degree; k++)
        {
            Element sum = Polynomial[Degree - k].Scale(new(k, Degree));
            for (int i = 1; i < k; i++)
            {
                sum = sum.Add(Polynomial[Degree - i].Multiply(means[k - i], work));
            }

            means[k] = sum.Negate();
        }

        return meanPowers = means;
    }
}
