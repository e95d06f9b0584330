using Birkhoff.Exact.Algebra.NumberFields;
using Birkhoff.Exact.Algebra.Univariate;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields.Symbols;

namespace Birkhoff.Exact.Solvers.Conjugates;

/// <summary>A change of variable x = shift + scale·t that takes the symbols out of the nodes.</summary>
internal sealed class NodeFrame
{
    /// <summary>The value of t at each node.</summary>
    private readonly Dictionary<Symbolic, AlgebraicNumber> points;

    private readonly Symbolic shift;

    private NodeFrame(Symbolic shift, Symbolic scale, Dictionary<Symbolic, AlgebraicNumber> points)
    {
        this.shift = shift;
        this.points = points;
        Scale = scale;
    }

    public Symbolic Scale { get; }

    public bool IsShifted => !shift.IsZero;

    /// <summary>The frames that are worth a try, of which there are none if no node is irrational.</summary>
    public static IEnumerable<NodeFrame> Candidates(Functional<Symbolic>[] functionals, Work work)
    {
        IEnumerable<Symbolic> all =
            functionals.SelectMany(each => each.Terms).SelectMany(term => new[] { term.Node, term.End });
        if (all.All(node => node.IsOverRationals))
        {
            yield break;
        }

        // If the nodes fit a frame, so does what they become for any one choice of the symbols.
        Symbolic[] nodes = [.. all.Distinct()];
        Dictionary<string, Symbolic> sample = Sample(nodes.SelectMany(node => node.Names))
            .ToDictionary(pair => pair.Key, pair => (Symbolic)pair.Value);
        if (TrySample(nodes, sample, work) is not { } points)
        {
            yield break;
        }

        if ((sample.Count == 0 ? new(0, 1, points) : TryFit(nodes, points)) is { } frame)
        {
            yield return frame;
        }

        if (TrySampleRadicals(points, work) is { } bare && TryFit(nodes, bare) is { } irrational)
        {
            yield return irrational;
        }
    }

    public AlgebraicNumber PointOf(Symbolic node) => points[node];

    /// <summary>The coefficient that a term has as a functional of P(t) = p(shift + scale·t).</summary>
    public Symbolic CoefficientOf(Term<Symbolic> term) =>
        term.Coefficient * Scale.Raise(term.IsIntegral ? 1 : -term.Order);

    /// <summary>Any functional of p as a factor times a functional of P, whose first coefficient is 1.</summary>
    public (Symbolic Factor, Functional<Symbolic> Functional) Enter(Functional<Symbolic> functional)
    {
        Symbolic factor = functional.Terms is [var first, ..] ? CoefficientOf(first) : 1;
        Term<Symbolic> Move(Term<Symbolic> term) => new(
            CoefficientOf(term) / factor,
            (term.Node - shift) / Scale,
            term.Order,
            (term.End - shift) / Scale,
            term.IsIntegral);
        return (factor, new(Field.Symbolic, [.. functional.Terms.Select(Move)]));
    }

    /// <summary>A functional's values on the powers of t, from those on the same powers of x.</summary>
    /// <remarks>Under a shift, no power may be skipped.</remarks>
    public Symbolic[] Enter(IReadOnlyList<int> exponents, IReadOnlyList<Symbolic> moments, Work work)
    {
        Symbolic[] shifted = [.. moments];
        for (int done = 1; done < shifted.Length && IsShifted; done++)
        {
            work.Checkpoint();
            for (int i = shifted.Length - 1; i >= done; i--)
            {
                shifted[i] -= shift * shifted[i - 1];
            }
        }

        return [.. shifted.Select((moment, i) => moment * Scale.Raise(-exponents[i]))];
    }

    /// <summary>The polynomial in x that has these coefficients in t.</summary>
    public Polynomial<Symbolic> Leave(IEnumerable<(int Exponent, Symbolic Coefficient)> terms, Work work)
    {
        Symbolic[] scaled = Polynomial<Symbolic>
            .FromTerms(
                Field.Symbolic, terms.Select(term => (term.Exponent, term.Coefficient * Scale.Raise(-term.Exponent))))
            .ToArray();
        for (int done = 0; done < scaled.Length && IsShifted; done++)
        {
            work.Checkpoint();
            for (int i = scaled.Length - 2; i >= done; i--)
            {
                scaled[i] -= shift * scaled[i + 1];
            }
        }

        return new(Field.Symbolic, scaled);
    }

    /// <summary>A different number for each name, among which no simple relation holds.</summary>
    private static Dictionary<string, Rational> Sample(IEnumerable<string> names) => names.Distinct()
        .Order(StringComparer.Ordinal)
        .Zip(SmallPrimeRing.PrimesFrom(3), (name, prime) => (name, (Rational)prime * prime))
        .ToDictionary();

    /// <summary>
    /// Beside the roots of a polynomial, a radical or a cosine may come from the interval, as in Gauss's rule on
    /// [0, √2]. So it is sampled like a symbol; <see cref="TryFit"/> finds out whether that was right.
    /// </summary>
    private static Dictionary<Symbolic, AlgebraicNumber>? TrySampleRadicals(
        Dictionary<Symbolic, AlgebraicNumber> points, Work work)
    {
        Generator[] generators =
            [.. points.Values.SelectMany(point => point.Element.Tower.Levels).Select(level => level.Generator)];
        Dictionary<string, Rational> sample =
            Sample(generators.Where(generator => generator is not RootGenerator).Select(generator => generator.Key));
        bool IsSimple(AlgebraicNumber point) => point.Element.Tower.Levels.Count(l => l.Generator is RootGenerator) < 2;
        if (sample.Count == 0 || !generators.OfType<RootGenerator>().Any() || !points.Values.All(IsSimple))
        {
            return null;
        }

        AlgebraicNumber Image(Level level) =>
            new(level.Generator is RootGenerator root ? root.Value : sample[level.Generator.Key]);
        return points.ToDictionary(
            pair => pair.Key, pair => AlgebraicNumber.Substitute(pair.Value.Element, Image, work));
    }

    private static Dictionary<Symbolic, AlgebraicNumber>? TrySample(
        Symbolic[] nodes, Dictionary<string, Symbolic> sample, Work work)
    {
        try
        {
            return nodes.ToDictionary(
                node => node, node => node.ToAlgebraic() ?? Substitution.Apply(node, sample, work).ToAlgebraic()!);
        }
        catch (DivideByZeroException)
        {
            return null;
        }
    }

    /// <summary>
    /// Two nodes fix the frame. They are chosen from one field, as opposite nodes or a rational one are.
    /// </summary>
    private static NodeFrame? TryFit(Symbolic[] nodes, Dictionary<Symbolic, AlgebraicNumber> points)
    {
        Symbolic first = nodes.MaxBy(node => points[node].FieldDegree)!;
        Tower tower = points[first].Element.Tower;
        Symbolic? second = nodes
            .Where(node => !points[node].Equals(points[first]) && tower.Contains(points[node].Element.Tower))
            .MinBy(node => points[node].FieldDegree);
        if (second is null)
        {
            return null;
        }

        try
        {
            Symbolic scale = (first - second) / (Symbolic.Of(points[first]) - Symbolic.Of(points[second]));
            Symbolic shift = second - (scale * Symbolic.Of(points[second]));
            bool fits = Array.TrueForAll(nodes, node => node == shift + (scale * Symbolic.Of(points[node])));
            return fits ? new(shift, scale, points) : null;
        }
        catch (LimitExceededException refusal) when (refusal.Limit == nameof(Limits.MaxFieldDegree))
        {
            // Only a wrong guess makes different nodes meet, and another solver may not need them to.
            return null;
        }
    }
}
