using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Solvers.Conjugates;

/// <summary>
/// Problems whose irrational nodes come in whole sets of conjugates, by one system over the rationals.
/// </summary>
/// <remarks>
/// To know p⁽ᵏ⁾ at all roots of an irreducible q is to know its remainder modulo q, whose coefficients are rational
/// functionals. Each weight is then a polynomial in its own node, and the joint field of the nodes is never built.
/// </remarks>
/// <param name="rationals">Solves the rational system.</param>
/// <param name="general">Finds the Newton polynomials if they are asked for, which do need the joint field.</param>
internal sealed class ConjugateSolver(ISolver<Rational> rationals, ISolver<Symbolic> general) : ISolver<Symbolic>
{
    public Factorization<Symbolic>? TryFactor(FactorRequest<Symbolic> request, Work work)
    {
        if (request.Field != Field.Symbolic || request.Log is not null || !AgreesWithMinimal(request))
        {
            return null;
        }

        return NodeFrame.Candidates(request.Functionals, work)
            .Select(frame => TryFactor(request, frame, work))
            .FirstOrDefault(factorization => factorization is not null);
    }

    private Factorization<Symbolic>? TryFactor(FactorRequest<Symbolic> request, NodeFrame frame, Work work)
    {
        var dependence = new Dependence<Symbolic>(new(request.Field, request.Functionals), work);
        if (RowGroups.TryCreate(request.Functionals, dependence.Independent, frame, work) is not { } groups)
        {
            return null;
        }

        if (RationalSystem.TryCreate(groups, rationals, work) is not { } system)
        {
            return null;
        }

        var newtonForm = new Deferred<NewtonForm<Symbolic>>(
            budget => general.TryFactor(request, budget)!.Basis.Get(budget)!.GetNewtonForm(budget));
        var basis = new ConjugateBasis(request.Functionals, frame, groups, system, newtonForm);
        return new(dependence.Relations, new(_ => basis));
    }

    /// <summary>
    /// Whether the method is sure to choose the exponents, and to need the assumptions, of the minimal one.
    /// </summary>
    private static bool AgreesWithMinimal(FactorRequest<Symbolic> request)
    {
        bool Agrees(Functional<Symbolic> functional) =>
            functional.Terms is [{ IsIntegral: false, Node.IsConstant: true, Coefficient.IsConstant: true } term]
            && (term.Order == 0 || request.Method == Method.Algorithm2);

        return request.Method == Method.Minimal || Array.TrueForAll(request.Functionals, Agrees);
    }
}
