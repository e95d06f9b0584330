using Birkhoff.Exact.Algebra.NumberFields;
using Birkhoff.Exact.Algebra.Univariate;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Solvers.Conjugates;

/// <summary>
/// The independent conditions in a frame, each a factor times a rational functional or a member of an orbit.
/// </summary>
internal sealed class RowGroups
{
    private RowGroups(int conditions) => Factors = new Symbolic[conditions];

    public List<(int Row, Functional<Rational> Functional)> Rationals { get; } = [];

    public List<Orbit> Orbits { get; } = [];

    /// <summary>By condition number. A redundant condition has none.</summary>
    public Symbolic[] Factors { get; }

    /// <summary>
    /// The condition numbers in the order of the rational system: the rational rows, and then each orbit.
    /// </summary>
    public IEnumerable<int> Rows => Rationals.Select(each => each.Row).Concat(Orbits.SelectMany(orbit => orbit.Rows));

    /// <summary>Null if some condition is of neither kind, or if some conjugate is missing.</summary>
    public static RowGroups? TryCreate(Functional<Symbolic>[] functionals, List<int> rows, NodeFrame frame, Work work)
    {
        var groups = new RowGroups(functionals.Length);
        foreach (int row in rows)
        {
            work.Checkpoint();
            if (!groups.TryAdd(row, functionals[row], frame, work))
            {
                return null;
            }
        }

        return groups.Orbits.Count > 0 && groups.Orbits.TrueForAll(orbit => orbit.IsWhole) ? groups : null;
    }

    private bool TryAdd(int row, Functional<Symbolic> functional, NodeFrame frame, Work work)
    {
        Term<Symbolic>[] terms = [.. functional.Terms.OrderBy(term => term.Order)];
        Factors[row] = frame.CoefficientOf(terms[0]);
        var coefficients = new Rational[terms.Length];
        coefficients[0] = 1;
        for (int i = 1; i < terms.Length; i++)
        {
            if (!(frame.CoefficientOf(terms[i]) / Factors[row]).TryGetRational(out coefficients[i]))
            {
                return false;
            }
        }

        bool IsRational(Symbolic node) => frame.PointOf(node).AsRational is not null;
        if (Array.TrueForAll(terms, term => IsRational(term.Node) && IsRational(term.End)))
        {
            Rational At(Symbolic node) => frame.PointOf(node).AsRational!.Value;
            Term<Rational> Move(Term<Symbolic> term, int i) =>
                new(coefficients[i], At(term.Node), term.Order, At(term.End), term.IsIntegral);
            Rationals.Add((row, new(Field.Rational, [.. terms.Select(Move)])));
            return true;
        }

        if (Array.Exists(terms, term => term.IsIntegral || term.Node != terms[0].Node))
        {
            return false;
        }

        AlgebraicNumber point = frame.PointOf(terms[0].Node);
        OrbitOf(point.MinimalPolynomial(work), [.. terms.Select(term => term.Order).Zip(coefficients)]).Add(row, point);
        return true;
    }

    private Orbit OrbitOf(IntegerPolynomial polynomial, (int Order, Rational Coefficient)[] terms)
    {
        Orbit? orbit = Orbits.Find(each => each.Polynomial.Equals(polynomial) && each.Terms.SequenceEqual(terms));
        if (orbit is null)
        {
            orbit = new(polynomial, terms);
            Orbits.Add(orbit);
        }

        return orbit;
    }
}
