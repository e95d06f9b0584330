using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Algebra.NumberFields;

/// <summary>The joint field of two towers, and what each of their generators is in it.</summary>
internal sealed class Compositum
{
    private static readonly Memo<(string Left, string Right, int Limit), Compositum> Known = new(1024);

    private readonly Dictionary<string, Element> images = [];

    private Compositum(Tower left, Tower right, Work work)
    {
        IEnumerable<Level> all = left.Levels.Concat(right.Levels).Concat(MergedCircles(left, right, work))
            .OrderBy(level => level.Generator.Key, StringComparer.Ordinal)
            .ThenBy(level => level.Degree)
            .DistinctBy(level => level.Generator.Key);
        foreach (Level level in all)
        {
            Tower source = left.Levels.Contains(level) ? left : right;
            images[level.Generator.Key] = TryExpress(level.Generator) ?? Adjoin(level, source, work);
        }
    }

    public Tower Tower { get; private set; } = Tower.Rationals;

    /// <summary>Rewrites two elements, where that is needed, so that they lie in one tower.</summary>
    public static (Element Left, Element Right) Unite(Element left, Element right, Work work)
    {
        if (left.Tower.Contains(right.Tower) || right.Tower.Contains(left.Tower))
        {
            return (left, right);
        }

        Compositum joint = Of(left.Tower, right.Tower, work);
        return (joint.Embed(left, work), joint.Embed(right, work));
    }

    public static Compositum Of(Tower left, Tower right, Work work) =>
        Known.Get((left.Key, right.Key, work.Limits.MaxFieldDegree), () => new(left, right, work));

    /// <summary>An element of either tower as one of the joint field.</summary>
    public Element Embed(Element element, Work work)
    {
        if (Tower.Contains(element.Tower))
        {
            return element;
        }

        IEnumerable<Element> coefficients = element.Coefficients.Select(coefficient => Embed(coefficient, work));
        return ElementPolynomials.Evaluate(coefficients, images[element.Level!.Generator.Key], work);
    }

    /// <summary>Generators of finer angles, so that cosines combine to cosines and not to their products.</summary>
    private static IEnumerable<Level> MergedCircles(Tower left, Tower right, Work work) =>
        from first in left.Levels.Select(level => level.Generator).OfType<CircleGenerator>()
        from second in right.Levels.Select(level => level.Generator).OfType<CircleGenerator>()
        let merged = CircleGenerator.TryMerge(first, second, work)
        where merged is not null
        select merged.Level;

    /// <summary>Only the first level is sure to have kept its polynomial over the rationals.</summary>
    private Element? TryExpress(Generator generator) =>
        Tower.Levels is [{ Generator: CircleGenerator circle }, ..] ? circle.TryExpress(generator) : null;

    private Element Adjoin(Level level, Tower source, Work work)
    {
        Element[] polynomial = Array.ConvertAll(level.Polynomial, coefficient => Embed(coefficient, work));
        bool isFieldUnchanged = source.Levels.Contains(level)
            && Tower.Levels.All(earlier => source.Find(earlier.Generator) is not null);
        if (!isFieldUnchanged)
        {
            polynomial = Adjunction.MinimalPolynomial(Tower, polynomial, level.Generator, work);
        }

        Element image = Level.RootOf(level.Generator, polynomial);
        if (polynomial.Length > 2)
        {
            work.Limits.CheckFieldDegree((double)Tower.Degree * (polynomial.Length - 1));
            Tower = new([.. Tower.Levels, image.Level!]);
        }

        return image;
    }
}
