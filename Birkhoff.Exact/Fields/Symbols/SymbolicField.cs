using Birkhoff.Exact.Algebra.Formulas;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Fields.Symbols;

internal sealed class SymbolicField : IBuiltInField<Symbolic>, IFormulaField<Symbolic>
{
    public static readonly SymbolicField Instance = new();

    public Symbolic Zero => Symbolic.Zero;

    public Symbolic One => Symbolic.One;

    public Symbolic FromInteger(BigInteger value) => value;

    public Symbolic Add(Symbolic left, Symbolic right) => left + right;

    public Symbolic Subtract(Symbolic left, Symbolic right) => left - right;

    public Symbolic Multiply(Symbolic left, Symbolic right) => left * right;

    public Symbolic Divide(Symbolic left, Symbolic right) => left / right;

    public Symbolic Negate(Symbolic value) => -value;

    public bool IsZero(Symbolic value) => Canonical(value).IsZero;

    public Symbolic Canonical(Symbolic value) => value ?? throw new ArgumentNullException(nameof(value));

    public Symbolic FromExact(GaussianRational value) => value;

    public GaussianRational? ToExact(Symbolic value) => value.ToGaussian();

    public IEnumerable<string> SymbolsOf(Symbolic value) => value.Symbols;

    public Formula ToFormula(Symbolic value, Work work)
    {
        using SymbolBudget.Scope scope = SymbolBudget.Enter(work);
        return value.ToFormula();
    }

    public GaussianRational Round(Symbolic constant, int digits, Work work)
    {
        using SymbolBudget.Scope scope = SymbolBudget.Enter(work);
        return Constants.Round(constant, digits, work);
    }

    public Symbolic FromFormula(Formula formula, Work work)
    {
        using SymbolBudget.Scope scope = SymbolBudget.Enter(work);
        return Evaluate(formula);
    }

    public override string ToString() => "symbolic";

    private static Symbolic Evaluate(Formula formula) => formula switch
    {
        Formula.Number number => number.Value,
        Formula.Symbol symbol => Symbolic.Symbol(symbol.Name),
        Formula.Pi => Symbolic.Pi,
        Formula.ImaginaryUnit => GaussianRational.I,
        Formula.Sum sum => Symbolic.Sum(sum.Terms.Select(Evaluate)),
        Formula.Product product => product.Factors.Aggregate(
            (Symbolic)product.Coefficient, (value, factor) => value * Evaluate(factor.Base).Raise(factor.Exponent)),
        Formula.Radical radical => Symbolic.Root(Evaluate(radical.Radicand), radical.Index),
        Formula.Application { Function: "cos" } call => Symbolic.Cos(Evaluate(call.Argument)),
        Formula.Application { Function: "sin" } call => Symbolic.Sin(Evaluate(call.Argument)),
        Formula.Application { Function: "tan" } call => Symbolic.Tan(Evaluate(call.Argument)),
        Formula.Application { Function: "exp" } call => Symbolic.Exp(Evaluate(call.Argument)),
        Formula.NearestRoot root => Symbolic.RootOf([.. root.Coefficients.Select(each => (Rational)each)], root.Near),
        _ => throw new ArgumentOutOfRangeException(nameof(formula)),
    };
}
