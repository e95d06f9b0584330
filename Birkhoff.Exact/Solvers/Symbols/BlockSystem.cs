using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields.Symbols;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Solvers.Symbols;

/// <summary>
/// Independent functionals as a block and a rest. Adding the block's kernel polynomials keeps the block's values,
/// so only the rest is eliminated: on those polynomials, from the lowest degree up, which gives the least basis.
/// </summary>
internal sealed class BlockSystem
{
    /// <summary>The most rows to expand in minors, of which there are 2^rows.</summary>
    private const int MostForMinors = 10;

    /// <summary>The most nodes whose differences are tried as factors of every minor.</summary>
    private const int MostNodesCompared = 16;

    private readonly Functional<Symbolic>[] functionals;
    private readonly int[] rest;
    private readonly List<int> degrees = [];
    private readonly ISquareSystem square;

    /// <summary>The value of each of the rest on each of the block's cardinal polynomials.</summary>
    private readonly Deferred<Symbolic[][]> coupling;

    public BlockSystem(Functional<Symbolic>[] functionals, Dependence<Symbolic> dependence, IBlock block, Work work)
    {
        int[] independent = [.. dependence.Independent];
        this.functionals = functionals;
        Block = block;
        rest = [.. independent.Except(block.Rows)];
        coupling = new(later => Array.ConvertAll(rest, row => block.Weigh(functionals[row], later)));
        square = ChooseSystem(independent);
        var taken = block.Exponents.ToHashSet();
        int found = 0;
        for (int degree = 0; degrees.Count < rest.Length; degree++)
        {
            work.Checkpoint();
            degree = Math.Max(degree, dependence.Floors[found]);
            if (taken.Contains(degree))
            {
                found++;
            }
            else if (square.TryAdd(Column(degree, work), work))
            {
                found++;
                degrees.Add(degree);
            }
        }

        Exponents = [.. block.Exponents.Concat(degrees).Order()];
    }

    public IBlock Block { get; }

    public int[] Exponents { get; }

    /// <summary>Whether the results use no skipped power of x. If not, only <see cref="Exponents"/> is right.</summary>
    public bool KeepsToExponents => Block.IsReduced || Exponents[^1] == Exponents.Length - 1;

    public IEnumerable<Symbolic> Divisors() => Block.Divisors().Append(square.Determinant);

    public Symbolic Determinant(Work work)
    {
        bool isOdd =
            Permutations.IsOdd([.. Block.Rows, .. rest]) != Permutations.IsOdd([.. Block.Exponents, .. degrees]);
        Symbolic product = Block.Determinant(work) * square.Determinant;
        return isOdd ? -product : product;
    }

    public Polynomial<Symbolic> Interpolate(IReadOnlyList<Symbolic> values, Work work)
    {
        Symbolic[] own = Array.ConvertAll(Block.Rows, row => values[row]);
        Symbolic[] polynomial = Block.Interpolate(own, work);
        if (rest.Length == 0)
        {
            return new(Field.Symbolic, polynomial);
        }

        Symbolic[] defects =
            [.. rest.Zip(coupling.Get(work), (row, weights) => values[row] - Series.Dot(weights, own))];
        Symbolic[][] parts = [polynomial, .. degrees.Select(degree => Block.Kernel(degree, work))];
        return new(Field.Symbolic, Series.Combination([Symbolic.One, .. square.Solve(defects, work)], parts));
    }

    /// <summary>The weights, by condition number, that match the target on the exponents.</summary>
    public Symbolic[] Weigh(Functional<Symbolic> target, Work work)
    {
        Symbolic[] weights = [.. Enumerable.Repeat(Symbolic.Zero, functionals.Length)];
        Symbolic[] ofRest = square.SolveTransposed([.. degrees.Select(degree => OnKernel(target, degree, work))], work);
        for (int i = 0; i < rest.Length; i++)
        {
            weights[rest[i]] = ofRest[i];
        }

        Symbolic[] ofBlock = Block.Weigh(target, work);
        for (int j = 0; j < ofBlock.Length; j++)
        {
            work.Report("weights", j, ofBlock.Length);
            weights[Block.Rows[j]] = Less(ofBlock[j], ofRest, coupling.Get(work).Select(row => row[j]));
        }

        return weights;
    }

    /// <summary>
    /// Up to its first failure a rule is exact on all lower powers, so it errs on a power as on the kernel polynomial
    /// of that degree, in which the block's weights play no part.
    /// </summary>
    public LeadingError<Symbolic>? FirstError(Functional<Symbolic> target, Symbolic[] weights, Work work)
    {
        var table = new DerivativeTable<Symbolic>(Field.Symbolic, [.. functionals, target]);
        if (!new Dependence<Symbolic>(table, work).Independent.Contains(functionals.Length))
        {
            return null;
        }

        int[] used = Array.FindAll(rest, row => !weights[row].IsZero);
        Symbolic[] usedWeights = Array.ConvertAll(used, row => weights[row]);
        for (int degree = 0; ; degree++)
        {
            work.Checkpoint();
            if (Array.BinarySearch(Exponents, degree) >= 0)
            {
                continue;
            }

            IEnumerable<Symbolic> values = used.Select(row => OnKernel(functionals[row], degree, work));
            Symbolic error = Less(OnKernel(target, degree, work), usedWeights, values);
            if (!error.IsZero)
            {
                return LeadingError<Symbolic>.FromValue(Field.Symbolic, degree, error);
            }
        }
    }

    private static Symbolic Less(Symbolic value, Symbolic[] weights, IEnumerable<Symbolic> others) =>
        Symbolic.Sum(weights.Zip(others, (weight, other) => -weight * other).Append(value));

    private Symbolic[] Column(int degree, Work work) =>
        Array.ConvertAll(rest, row => OnKernel(functionals[row], degree, work));

    private Symbolic OnKernel(Functional<Symbolic> functional, int degree, Work work) =>
        functional.Terms.All(term => term.Order > degree) ? Symbolic.Zero : Block.OnKernel(functional, degree, work);

    private ISquareSystem ChooseSystem(int[] independent)
    {
        Term<Symbolic>[] terms = rest.Length < 2 ? [] : [.. independent.SelectMany(row => functionals[row].Terms)];
        bool hasSymbols =
            terms.Any(term => term.Node.Names.Length + term.End.Names.Length + term.Coefficient.Names.Length > 0);
        if (rest.Length > MostForMinors || (rest.Length > 2 && !hasSymbols))
        {
            return new EliminationSystem(rest.Length);
        }

        // Two rows that agree when their nodes meet put the difference of those nodes into every minor with both.
        Symbolic[] nodes =
        [
            .. rest.SelectMany(row => functionals[row].Terms).Select(term => term.Node)
                .Where(node => node.IsOverRationals).Distinct().Take(MostNodesCompared),
        ];
        IEnumerable<Factor> differences = nodes
            .SelectMany((node, i) => nodes.Take(i).SelectMany(other => (node - other).Powers))
            .Select(power => power.Base)
            .Where(factor => factor.IsLinear && !factor.IsSymbol);
        return new MinorSystem(rest.Length, [.. differences.Distinct()]);
    }
}
