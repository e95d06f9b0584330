using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields.Symbols;
using Birkhoff.Exact.Fields.Symbols.Irrational;

namespace Birkhoff.Exact.Solvers.Assumptions;

/// <summary>Gathers what must not be zero for a result to hold, and reduces it to irreducible factors.</summary>
internal sealed class AssumptionSet
{
    private readonly HashSet<Factor> factors = [];
    private readonly HashSet<string> symbols = [];

    /// <summary>The irrational numbers of the input, over whose field the factors are split.</summary>
    private readonly List<Scalar> numbers = [];

    public AssumptionSet(IEnumerable<Functional<Symbolic>> functionals)
    {
        foreach (Functional<Symbolic> functional in functionals)
        {
            foreach (Term<Symbolic> term in functional.TermSpan)
            {
                AddInput(term.Coefficient);
                AddInput(term.Node);
                AddInput(term.End);
            }

            AddNonZero(functional.Divisors);
        }
    }

    /// <summary>How many symbols the input so far has. Without any there is nothing to assume.</summary>
    public int SymbolCount => symbols.Count;

    public void AddInput(Symbolic value)
    {
        symbols.UnionWith(value.Symbols);
        AddDenominator(value);
        IEnumerable<ScalarTerm> terms = value.Powers.SelectMany(power => power.Base.Irrational?.Terms ?? []);
        numbers.AddRange(
            terms.Select(term => term.Coefficient).Append(value.Coefficient).Where(each => !each.IsRational));
    }

    public void AddDenominator(Symbolic value) =>
        factors.UnionWith(value.Powers.Where(power => power.Exponent < 0).Select(power => power.Base));

    public void AddNonZero(params IEnumerable<Symbolic> values) =>
        factors.UnionWith(values.SelectMany(value => value.Powers).Select(power => power.Base));

    /// <summary>The distinct factors, simplest first. One in π alone is never zero, and is left out.</summary>
    public IReadOnlyList<Symbolic> ToList()
    {
        Work work = SymbolBudget.Current;
        IEnumerable<Factor> PartsOver(Factor factor, IReadOnlyList<Scalar> further) => factor.IsLinear
            ? [factor]
            : IrrationalFactors.Split(factor, further, int.MaxValue, work).Powers.Select(power => power.Base);
        IEnumerable<Factor> Parts(Factor factor) =>
            factor.IsInteger ? factor.Split(work).Powers.Select(power => power.Base) : PartsOver(factor, []);
        IEnumerable<Factor> PartsOverNumbers(Factor factor) =>
            numbers.Count == 0 ? [factor] : PartsOver(factor, numbers);

        static bool CanVanish(Factor factor) => factor.Symbols is not [SymbolNames.Pi];
        IEnumerable<Factor> irreducible = factors.Where(CanVanish).SelectMany(Parts).Where(CanVanish).Distinct();
        IEnumerable<Factor> ordered = irreducible.SelectMany(PartsOverNumbers).Distinct().Order(Typesetter.Order);
        return [.. ordered.Select(factor => Symbolic.Of(factor).Scale(Typesetter.TidyScale(factor)))];
    }
}
