using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Solvers.Conjugates;

/// <summary>Translates between the conditions as they were given and their rational system.</summary>
internal sealed class ConjugateBasis(
    Functional<Symbolic>[] functionals,
    NodeFrame frame,
    RowGroups groups,
    RationalSystem system,
    Deferred<NewtonForm<Symbolic>> newtonForm) : IBasis<Symbolic>
{
    private readonly FramedSystem framed = new(frame, system);

    public IReadOnlyList<int> Exponents => system.Exponents;

    public Polynomial<Symbolic> Interpolate(IReadOnlyList<Symbolic> values, Work work)
    {
        Symbolic ValueOf(int row) => values[row] / groups.Factors[row];
        Symbolic[] right =
        [
            .. groups.Rationals.Select(each => ValueOf(each.Row)),
            .. groups.Orbits.SelectMany(orbit => orbit.ToRemainder([.. orbit.Rows.Select(ValueOf)], work)),
        ];
        return framed.Interpolate(right, work);
    }

    public Symbolic[] Combine(IReadOnlyList<Symbolic> moments, Work work) =>
        ToWeights(framed.Combine(moments, work), 1, work);

    public DerivedRule<Symbolic>? TryDeriveRule(Functional<Symbolic> target, Work work)
    {
        (Symbolic factor, Functional<Symbolic> moved) = frame.Enter(target);
        Symbolic[] combination = framed.KeepsSpan
            ? system.Combine(Moments.On(moved, Exponents), work)
            : framed.Combine(Moments.On(target.Divide(factor), Exponents), work);
        long bound = new DerivativeTable<Symbolic>(Field.Symbolic, [.. functionals, target]).StoppingBound();
        LeadingError<Symbolic>? error = null;
        if (FirstFailure(moved, combination, (int)Math.Min(bound, int.MaxValue), work) is var (degree, value))
        {
            Symbolic onPowerOfX = value * factor * frame.Scale.Raise(degree);
            error = LeadingError<Symbolic>.FromValue(Field.Symbolic, degree, onPowerOfX);
        }

        return new(ToWeights(combination, factor, work), error);
    }

    public Polynomial<Symbolic>? TryGetKernelPolynomial(int degree, Work work) => framed.Kernel(degree, work);

    /// <summary>The matrix is that of the rational system, with each orbit's rows times a Vandermonde matrix.</summary>
    public Symbolic GetDeterminant(Work work)
    {
        Symbolic product = system.GetDeterminant(work) * (Permutations.IsOdd(groups.Rows) ? -1 : 1);

        // Orbits on the same nodes come together, so that their square roots cancel at once.
        foreach (Orbit orbit in groups.Orbits.GroupBy(orbit => orbit.Polynomial).SelectMany(same => same))
        {
            product *= Symbolic.Of(orbit.Vandermonde(work));
        }

        product *= frame.Scale.Raise(Exponents.Sum());
        return groups.Rows.Aggregate(product, (all, row) => all * groups.Factors[row]);
    }

    public IReadOnlyList<Symbolic> GetAssumptions(Work work) =>
    [
        .. groups.Rows.SelectMany(row => functionals[row].Terms.Take(1)).Select(term => term.Coefficient)
            .Prepend(frame.Scale)
            .Where(value => !value.IsConstant),
    ];

    public NewtonForm<Symbolic> GetNewtonForm(Work work) => newtonForm.Get(work);

    /// <summary>The lowest power of t on which a combination of the rational system differs from a target.</summary>
    private (int Degree, Symbolic Value)? FirstFailure(
        Functional<Symbolic> target, Symbolic[] combination, int bound, Work work)
    {
        int[] used = [.. Enumerable.Range(0, combination.Length).Where(i => !combination[i].IsZero)];
        IEnumerable<Rational[]> columns =
            used.Length == 0 ? Enumerable.Repeat<Rational[]>([], bound) : system.Columns(work);
        HashSet<int> exponents = [.. Exponents];
        foreach (((int degree, Symbolic moment), Rational[] column) in
            Moments.Ascending(target, Enumerable.Range(0, bound)).Zip(columns))
        {
            work.Report("exact degree", degree, bound);
            if (exponents.Contains(degree))
            {
                continue;
            }

            Symbolic value = moment - Symbolic.Sum(used.Select(i => combination[i] * column[i]));
            if (!value.IsZero)
            {
                return (degree, value);
            }
        }

        return null;
    }

    private Symbolic[] ToWeights(Symbolic[] combination, Symbolic factor, Work work)
    {
        List<Symbolic> arranged = [.. combination.Take(groups.Rationals.Count)];
        foreach (Orbit orbit in groups.Orbits)
        {
            work.Report("weights", arranged.Count, combination.Length);
            arranged.AddRange([.. orbit.ToWeights(combination[arranged.Count..(arranged.Count + orbit.Degree)], work)]);
        }

        Symbolic[] weights = [.. functionals.Select(_ => Symbolic.Zero)];
        foreach ((int row, Symbolic weight) in groups.Rows.Zip(arranged))
        {
            weights[row] = weight * (factor / groups.Factors[row]);
        }

        return weights;
    }
}
