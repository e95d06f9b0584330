using System.Globalization;
using Birkhoff.Exact.Algebra.Formulas;
using Birkhoff.Exact.Algebra.Intervals;
using Birkhoff.Exact.Analysis.Bounds;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields.Symbols;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact;

/// <summary>
/// The least C for which |target − rule| ≤ C · max|f⁽ᵐ⁾| holds for every smooth f, with the maximum taken between the
/// outermost nodes. It is the integral of the absolute value of the rule's Peano kernel.
/// </summary>
public sealed class ErrorBound
{
    /// <summary>Enough to tell any two doubles apart.</summary>
    internal const int DefaultDigits = 17;

    /// <summary>
    /// How often the precision may double to show that a decimal is the least. It is a bound in any case.
    /// </summary>
    private const int MostRefinements = 2;

    private readonly Work budget;

    /// <summary>What the kernel's integral is multiplied by, apart from the power of a step that has symbols.</summary>
    private readonly Symbolic factor;

    /// <summary>The constant without that power; null if its field is too large.</summary>
    private readonly Symbolic? number;

    /// <param name="rule">Target minus rule.</param>
    /// <param name="order">The order m.</param>
    /// <param name="errorConstant">The rule's error constant, if it belongs to this order.</param>
    /// <param name="work">The budget.</param>
    internal ErrorBound(RealRule rule, int order, Symbolic? errorConstant, Work work)
    {
        budget = work;
        Rule = rule;
        Order = order;
        Kernel = new(rule, order, work);
        Step = rule.Step.IsConstant ? null : rule.Step;
        StepPower = Step is null ? 0 : rule.Power + order;
        Symbolic scale = rule.Step.Raise(StepPower);
        factor = Step is null ? rule.Factor * rule.Step.Raise(rule.Power + order) : rule.Factor;
        if (errorConstant is not null && SignChanges == 0)
        {
            // The error constant is the kernel's integral.
            number = Kernel.LastSign * errorConstant / scale;
        }
        else if (Kernel.TryGetArea(work) is { } area)
        {
            number = factor * Symbolic.Of(area);
        }

        ErrorConstant = errorConstant;
        Constant = number?.Multiply(scale);
    }

    /// <summary>The order m of the derivative.</summary>
    public int Order { get; }

    /// <summary>
    /// How often the kernel changes its sign. If it never does, target minus rule is the error constant times f⁽ᵐ⁾ at
    /// some point. Otherwise the error constant is no bound.
    /// </summary>
    public int SignChanges => Kernel.SignChanges;

    /// <summary>
    /// C, exactly, with its power of the step. It is null if finding it takes a number field of a degree above one
    /// eighth of
    /// <see cref="Limits.MaxFieldDegree"/>; <see cref="RoundUp"/> works even then.
    /// </summary>
    public Symbolic? Constant { get; }

    /// <summary>The step that scales all nodes, and is taken as positive; null if the nodes are numbers.</summary>
    public Symbolic? Step { get; }

    /// <summary>C is a number times the step to this power; 0 if there is no step.</summary>
    public int StepPower { get; }

    internal RealRule Rule { get; }

    internal PeanoKernel Kernel { get; }

    /// <summary>Null if the order is below the exact degree plus 1.</summary>
    internal Symbolic? ErrorConstant { get; }

    /// <summary>
    /// C without its power of the step, rounded up to this many significant digits, and so still a bound.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The number of digits is below 1.</exception>
    /// <exception cref="LimitExceededException">It is above the limit on digits.</exception>
    public Rational RoundUp(int digits = DefaultDigits, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(digits, 1);
        Work work = budget with { Cancellation = cancellationToken };
        work.Limits.CheckDigits(digits);
        using SymbolBudget.Scope scope = SymbolBudget.Enter(work);
        if (number is not null && number.TryGetRational(out Rational exact))
        {
            return Ceiling(exact, digits);
        }

        int refinements = 0;
        int needed = (4 * digits) + 32;
        for (int bits = needed; ; bits = checked(2 * bits))
        {
            Ball ball = number?.Enclose(bits, work).Real
                ?? Kernel.EncloseArea(bits, work) * factor.Enclose(bits, work).Real;
            if (ball.Accuracy < needed - 8)
            {
                continue;
            }

            Rational rounded = Ceiling(ball.Upper, digits);
            if (Ceiling(ball.Lower, digits) == rounded || refinements++ == MostRefinements)
            {
                return rounded;
            }
        }
    }

    /// <summary>The bound as a formula, such as <c>|error| ≤ 1/90*max|p^(4)|</c>.</summary>
    public override string ToString()
    {
        string constant = Constant?.ToString() ?? WriteRoundedUp(DefaultDigits, CancellationToken.None);
        bool isSum = Constant?.ToFormula() is Formula.Sum;
        return $"|error| ≤ {(isSum ? $"({constant})" : constant)}*max|p^({Order})|";
    }

    /// <summary>C as a decimal that is rounded up, times its power of the step.</summary>
    internal string WriteRoundedUp(int digits, CancellationToken cancellation)
    {
        string text = RoundUp(digits, cancellation).ToDecimalString(digits);
        if (StepPower == 0)
        {
            return text;
        }

        string step = Step!.Powers is [{ Exponent: 1, Base.IsSymbol: true }] ? $"{Step}" : $"({Step})";
        string power = Math.Abs(StepPower) == 1 ? step : $"{step}^{Math.Abs(StepPower)}";
        return $"{text}{(StepPower > 0 ? '*' : '/')}{power}";
    }

    /// <summary>The least decimal of so many digits that is not below a value, which is not negative.</summary>
    private static Rational Ceiling(Rational value, int digits)
    {
        if (value.IsZero)
        {
            return value;
        }

        var (text, leading) = DecimalText.Significant(value, digits, (top, bottom) => (top + bottom - 1) / bottom);
        return BigInteger.Parse(text, CultureInfo.InvariantCulture) * Rational.Pow(10, leading + 1 - text.Length);
    }
}
