using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Polynomials;

namespace Birkhoff.Exact.Text.Writing.Rounding;

/// <summary>Finds how far errors in a rule's weights can move its estimate, relative to the target's size.</summary>
internal sealed class RoundedRule<T>
{
    private readonly Rule<T> rule;
    private readonly NumericView<T> view;
    private readonly Wide[] sizes;
    private readonly Wide targetSize;

    public RoundedRule(Scribe<T> scribe, Rule<T> rule)
    {
        this.rule = rule;
        view = new(scribe);
        Functional<GaussianRational>[] functionals = [.. rule.Functionals.Select(view.Of)];
        Functional<GaussianRational> target = view.Of(rule.Target);

        // One node gives no unit of length, so then the way to the target does.
        bool hasOneNode = functionals.SelectMany(FunctionalText.Nodes).Distinct().Count() == 1;
        var yardstick = new Yardstick(hasOneNode ? [.. functionals, target] : functionals);
        sizes = Array.ConvertAll(functionals, yardstick.Size);
        targetSize = yardstick.Size(target);
    }

    /// <summary>The decimal logarithm of the factor by which the rule magnifies relative errors in its terms.</summary>
    public double Magnification => Relative(weight => Wide.Of(view.Value(weight)));

    /// <summary>A warning if the rule, as the scribe rounds it, is no longer right to about those digits.</summary>
    public static string? Warning(Scribe<T> scribe, Rule<T> rule)
    {
        if (scribe.Digits is not int digits || !new NumericView<T>(scribe).Exists)
        {
            return null;
        }

        var rounded = new RoundedRule<T>(scribe, rule);
        double Error(int count) => rounded.Relative(weight => rounded.view.RoundingError(weight, count));
        if (DigitsAdvice.Needed(digits, Error) is not int needed)
        {
            return null;
        }

        return $"rounded to {DigitsAdvice.Count(digits)}, the weights no longer give the target that closely, since "
            + $"large terms cancel; {DigitsAdvice.Remedy(needed)}";
    }

    private double Relative(Func<T, Wide> amount)
    {
        Wide sum = 0;
        foreach (var (weight, size) in rule.Weights.Zip(sizes))
        {
            sum += (amount(weight) * size).Magnitude;
        }

        return targetSize.IsZero ? double.NegativeInfinity : (sum / targetSize).Log10;
    }
}
