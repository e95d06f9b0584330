using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Solvers.Contract;
using Birkhoff.Exact.Solvers.Recursion;

namespace Birkhoff.Exact.Solvers.Symbols;

/// <summary>
/// Problems with symbols. It finds the largest block of conditions that needs no elimination with symbols, either
/// Hermite data or numbers in disguise, and leaves only the rest to <see cref="BlockSystem"/>.
/// </summary>
internal sealed class SymbolicSolver(ISolver<Rational> rationals, ISolver<GaussianRational> gaussians)
    : ISolver<Symbolic>
{
    public Factorization<Symbolic>? TryFactor(FactorRequest<Symbolic> request, Work work)
    {
        if (request.Field != Field.Symbolic || request.Log is not null)
        {
            return null;
        }

        Functional<Symbolic>[] functionals = request.Functionals;
        var table = new DerivativeTable<Symbolic>(Field.Symbolic, functionals);
        var dependence = new Dependence<Symbolic>(table, work);
        if (dependence.Independent.Count == 0)
        {
            return null;
        }

        var layout = new Layout(request, dependence, table.Nodes);
        return new(dependence.Relations, new(budget => FindBasis(layout, budget)));
    }

    private static IBasis<Symbolic>? Recur(FactorRequest<Symbolic> request, Work work) =>
        new RecursionSolver<Symbolic>().TryFactor(request, work).Basis.Get(work);

    private IBasis<Symbolic>? FindBasis(Layout layout, Work work)
    {
        // On Hermite data all methods agree. Elsewhere the paper's depend on their steps, which only a scale keeps.
        FactorRequest<Symbolic> request = layout.Request;
        int[] rows = layout.Rows;
        bool followsSteps = request.Method != Method.Minimal && !layout.IsHermite;
        FramedRows framed = layout.Framed(reduced: followsSteps);
        if (followsSteps && framed.Rows.Length < rows.Length)
        {
            return Recur(request, work);
        }

        if (FindSystem(layout, framed, reduced: false, work) is not { } system)
        {
            return null;
        }

        if (!system.KeepsToExponents)
        {
            system = FindSystem(layout, layout.Framed(reduced: true), reduced: true, work)!;
        }

        NewtonForm<Symbolic> FindNewtonForm(Work budget) =>
            system.Block is FramedBlock { IsReduced: true } block && block.Rows.Length == rows.Length
                ? block.GetNewtonForm(request.Functionals, budget)
                : Recur(request, budget)!.GetNewtonForm(budget);

        Deferred<BlockSystem>? closedForm = layout.IsHermite && system.Block is FramedBlock
            ? new(budget => layout.ByHermite(reduced: false, budget))
            : null;
        return new SymbolicBasis(system, closedForm, FindNewtonForm);
    }

    /// <summary>Null if the method never ends.</summary>
    private BlockSystem? FindSystem(Layout layout, FramedRows framed, bool reduced, Work work)
    {
        // Hermite's kernel is in factors, so it is the better block of two that leave the same rest.
        bool isWhole = framed.Rows.Length == layout.Rows.Length;
        if (!isWhole && framed.Rows.Length <= layout.Hermite.Count)
        {
            return layout.ByHermite(reduced, work);
        }

        Method method = layout.Request.Method;
        bool isReal = framed.Numeric.SelectMany(functional => functional.Terms).All(term =>
            term.Node.Coefficient.IsRational && term.End.Coefficient.IsRational
                && term.Coefficient.Coefficient.IsRational);
        IBasis<Symbolic>? numeric = isReal
            ? NumericBasis<Rational>.Create(rationals, Field.Rational, framed.Numeric, method, work)
            : NumericBasis<GaussianRational>.Create(gaussians, Field.Gaussian, framed.Numeric, method, work);
        return numeric is null ? null : layout.With(new FramedBlock(framed, numeric), work);
    }

    /// <summary>A request with its independent rows, its distinct nodes, and its Hermite data.</summary>
    private sealed record Layout(
        FactorRequest<Symbolic> Request, Dependence<Symbolic> Dependence, IReadOnlyList<Symbolic> Nodes)
    {
        public int[] Rows { get; } = [.. Dependence.Independent];

        public HermitePattern Hermite { get; } = HermitePattern.Largest(Request.Functionals, Dependence.Independent);

        public bool IsHermite => Hermite.Shift == 0 && Hermite.Count == Rows.Length;

        public FramedRows Framed(bool reduced) => FramedRows.Largest(
            Request.Functionals, Rows, Frame.Candidates(Nodes).TakeWhile(frame => !reduced || frame.Origin.IsZero));

        public BlockSystem With(IBlock block, Work work) => new(Request.Functionals, Dependence, block, work);

        public BlockSystem ByHermite(bool reduced, Work work)
        {
            var block = new HermiteBlock(Request.Functionals, Hermite, reduced ? Symbolic.Zero : Origin());
            return With(reduced ? new ReducedBlock(Request.Functionals, block) : block, work);
        }

        /// <summary>
        /// The first node if all others are measured from it, as t − h is from t; then its symbols drop out.
        /// </summary>
        private Symbolic Origin()
        {
            Symbolic first = Nodes.MinBy(node => node.Names.Length)!;
            bool dropsOut = first.Names.Length > 0
                && Nodes.All(node => !(node - first).Names.Intersect(first.Names).Any());
            return dropsOut ? first : Symbolic.Zero;
        }
    }
}
