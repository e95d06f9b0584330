using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Solvers.Converting;

/// <summary>Problems over a user's rational type, by a solver over <see cref="Rational"/>.</summary>
internal sealed class FractionSolver<T>(ISolver<Rational> rationals) : ISolver<T>
{
    public Factorization<T>? TryFactor(FactorRequest<T> request, Work work)
    {
        if (request.Field is not IRationalField<T> fractions || request.Field is RationalField
            || request.Log is not null)
        {
            return null;
        }

        var converted =
            Array.ConvertAll(request.Functionals, functional => functional.Map(Field.Rational, fractions.ToRational));
        if (rationals.TryFactor(new(Field.Rational, converted, request.Method), work) is not { } inner)
        {
            return null;
        }

        Relation<T> Convert(Relation<Rational> relation) =>
            new(
                relation.Row,
                new(relation.Weights.ToDictionary(pair => pair.Key, pair => fractions.FromRational(pair.Value))));

        IBasis<T>? FindBasis(Work budget) =>
            inner.Basis.Get(budget) is { } basis ? new ConvertedBasis<T>(fractions, request.Functionals, basis) : null;

        return new([.. inner.Relations.Select(Convert)], new(FindBasis));
    }
}
