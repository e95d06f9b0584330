using Birkhoff.Exact.Algebra.Univariate;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Algebra.NumberFields;

/// <summary>A number field, as a chain of levels in the order of their generators' keys.</summary>
/// <remarks>The generators determine the polynomials, so towers with equal keys stand in for each other.</remarks>
internal sealed class Tower(Level[] levels)
{
    private string? key;

    public static Tower Rationals { get; } = new([]);

    public Level[] Levels => levels;

    public int Degree => levels.Aggregate(1, (degree, level) => degree * level.Degree);

    public string Key => key ??= string.Concat(levels.Select(level => $"<{level.Generator.Key}>"));

    /// <summary>The least tower that holds some elements of one field.</summary>
    public static Tower Union(IEnumerable<Element> elements) =>
        elements.Aggregate(Rationals, (tower, element) => tower.Union(element.Tower));

    /// <summary>The least tower that holds two parts of one field.</summary>
    public Tower Union(Tower other)
    {
        if (Contains(other))
        {
            return this;
        }

        if (other.Contains(this))
        {
            return other;
        }

        Level[] all = [.. levels, .. other.Levels.Where(level => Find(level.Generator) is null)];
        Array.Sort(all, Level.Compare);
        return new(all);
    }

    /// <summary>Whether the other's elements are elements of this tower just as they are written.</summary>
    public bool Contains(Tower other)
    {
        foreach (Level level in other.Levels)
        {
            if (Find(level.Generator)?.Degree != level.Degree)
            {
                return false;
            }
        }

        return true;
    }

    public Level? Find(Generator generator)
    {
        foreach (Level level in levels)
        {
            if (level.Generator.Key == generator.Key)
            {
                return level;
            }
        }

        return null;
    }

    /// <summary>
    /// The sum of the generators times the powers of a weight. For all but a few weights it generates the field.
    /// </summary>
    public Element Mix(int weight) =>
        Enumerable.Reverse(levels).Aggregate(Element.Zero, (sum, level) => sum.Scale(weight).Add(level.Value));

    /// <summary>
    /// The primitive polynomial whose roots are an element's images under all embeddings of the tower.
    /// </summary>
    public IntegerPolynomial CharacteristicPolynomial(Element element, Work work)
    {
        int degree = Degree;
        var powerSums = new Rational[degree + 1];
        var falling = new Rational[degree + 1];
        falling[0] = 1;
        Element power = Element.One;
        for (int k = 1; k <= degree; k++)
        {
            work.Checkpoint();
            power = power.Multiply(element, work);
            powerSums[k] = power.Mean(work) * degree;
            Rational sum = Rational.Zero;
            for (int i = 1; i <= k; i++)
            {
                sum += powerSums[i] * falling[k - i];
            }

            falling[k] = -sum / k;
        }

        Array.Reverse(falling);
        return IntegerPolynomial.WithRootsOf(falling);
    }
}
