using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Polynomials;
using Birkhoff.Exact.Text.Writing.Rounding;

namespace Birkhoff.Exact.Cli.Results;

/// <summary>Replaces the irrational numbers of a solved problem by fractions, closely enough to draw it.</summary>
internal static class Approximation
{
    private const int GuardDigits = 30;

    /// <summary>The problem has no symbols.</summary>
    public static (Problem<GaussianRational> Problem, Polynomial<GaussianRational> Polynomial) Of<T>(
        Scribe<T> scribe, Problem<T> problem, Polynomial<T> polynomial)
    {
        var view = new NumericView<T>(scribe);
        Condition<GaussianRational>[] conditions =
            [.. problem.Conditions.Select(condition => view.Of(condition.Functional).Is(view.Value(condition.Value)))];
        Polynomial<GaussianRational> rough = polynomial.Map(Field.Gaussian, each => view.Value(each));
        var region = new Region(FunctionalText.Nodes(conditions).DefaultIfEmpty());
        Wide reach = Wide.Of(region.Farthest(0)).Magnitude * 2;
        int digits = GuardDigits + (rough.IsZero ? 0 : region.Cancellation(rough, reach).Digits);
        return (new(Field.Gaussian, conditions), polynomial.Map(Field.Gaussian, each => view.Value(each, digits)));
    }
}
