using Birkhoff.Exact.Algebra.NumberFields;
using Birkhoff.Exact.Algebra.Univariate;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields.Symbols;

namespace Birkhoff.Exact.Solvers.Conjugates;

/// <summary>A change of variable x = shift + scale·t that takes all symbols out of the nodes.</summary>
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

    /// <summary>Null if there is no such frame, or if no node is irrational.</summary>
    public static NodeFrame? TryFind(Functional<Symbolic>[] functionals, Work work)
    {
        IEnumerable<Symbolic> all =
            functionals.SelectMany(each => each.Terms).SelectMany(term => new[] { term.Node, term.End });
        if (all.All(node => node.IsOverRationals))
        {
            return null;
        }

        // If the nodes fit a frame, so does what they become for any one choice of the symbols.
        Symbolic[] nodes = [.. all.Distinct()];
        Dictionary<string, Symbolic> sample = nodes.SelectMany(node => node.Names)
            .Distinct()
            .Order(StringComparer.Ordinal)
            .Zip(SmallPrimeRing.PrimesFrom(3), (name, prime) => (name, (Symbolic)(prime * prime)))
            .ToDictionary();
        if (TrySample(nodes, sample, work) is not { } points)
        {
            return null;
        }

        return sample.Count == 0 ? new(0, 1, points) : TryFit(nodes, points);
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
    public Polynomial<Symbolic> Leave(IReadOnlyList<int> exponents, IReadOnlyList<Symbolic> coefficients, Work work)
    {
        Symbolic[] scaled = [.. coefficients.Select((coefficient, i) => coefficient * Scale.Raise(-exponents[i]))];
        for (int done = 0; done < scaled.Length && IsShifted; done++)
        {
            work.Checkpoint();
            for (int i = scaled.Length - 2; i >= done; i--)
            {
                scaled[i] -= shift * scaled[i + 1];
            }
        }

        return Polynomial<Symbolic>.FromTerms(Field.Symbolic, exponents.Zip(scaled));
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

        Symbolic scale = (first - second) / (Symbolic.Of(points[first]) - Symbolic.Of(points[second]));
        Symbolic shift = second - (scale * Symbolic.Of(points[second]));
        bool fits = scale.IsOverRationals && shift.IsOverRationals
            && Array.TrueForAll(nodes, node => node == shift + (scale * Symbolic.Of(points[node])));
        return fits ? new(shift, scale, points) : null;
    }
}
