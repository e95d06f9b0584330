namespace Birkhoff.Exact.Tests;

/// <summary>Sharp bounds. The classical constants are those of DLMF §3.5; the comments derive the others.</summary>
public class ErrorBoundTests
{
    private static ErrorBound Bound(string terms, string target, int? order = null) =>
        Scheme.Parse(Field.Symbolic, terms).DeriveRule(target).GetErrorBound(order);

    [TestCase("p(0); p(1)", "integral(0, 1)", null, 2, 0, "1/12")]
    [TestCase("p(1/2)", "integral(0, 1)", null, 2, 0, "1/24")]
    [TestCase("p(0); p(1); p(2)", "integral(0, 2)", null, 4, 0, "1/90")]
    [TestCase("p(0); p(1); p(2); p(3); p(4)", "integral(0, 4)", null, 6, 0, "8/945")]
    [TestCase("p(0); p(1)", "integral(0, 1)", 1, 1, 1, "1/4")]
    [TestCase("p(0); p(1/2); p(1)", "integral(0, 1)", 1, 1, 3, "5/36")]
    [TestCase("p(0); p(1/2); p(1)", "integral(0, 1)", 2, 2, 2, "1/81")]
    [TestCase("p(0); p(1/2); p(1)", "integral(0, 1)", 3, 3, 1, "1/576")]
    [TestCase("p(0); p(1/2); p(1)", "p'(1/5)", null, 3, 1, "269/36300 + 2*sqrt(3)/605")]
    [TestCase("p(-sqrt(1/3)); p(sqrt(1/3))", "integral(-1, 1)", null, 4, 0, "1/135")]
    [TestCase("p(-sqrt(3/5)); p(0); p(sqrt(3/5))", "integral(-1, 1)", null, 6, 0, "1/15750")]
    [TestCase("p(-sqrt(1/3)); p(sqrt(1/3))", "integral(-1, 1)", 1, 1, 3, "(5 - 2*sqrt(3))/3")]
    [TestCase("p(-sqrt(1/3)); p(sqrt(1/3))", "integral(-1, 1)", 3, 3, 1, "(9 - 4*sqrt(3))/108")]
    [TestCase("p(-h); p(0); p(h)", "p''(0)", null, 4, 0, "h^2/12")]
    [TestCase("p(a); p(a + h); p(a + 2h)", "integral(a, a + 2h)", null, 4, 0, "h^5/90")]
    [TestCase("p(a); p((a + b)/2); p(b)", "integral(a, b)", 3, 3, 1, "(b - a)^4/576")]
    [TestCase("p(0); p(-h)", "p'(0)", null, 2, 0, "h/2")]
    [TestCase("p(0); p(pi)", "integral(0, pi)", null, 2, 0, "pi^3/12")]
    [TestCase("p(0); p(h/2); p(h)", "p'(h/5)", null, 3, 1, "(269/36300 + 2*sqrt(3)/605)*h^2")]
    [TestCase("p(0); p(1)", "p(1)", null, 1, 0, "0")]
    public void TheConstantIsSharp(string terms, string target, int? asked, int order, int changes, string constant)
    {
        ErrorBound bound = Bound(terms, target, asked);
        Assert.That((bound.Order, bound.SignChanges), Is.EqualTo((order, changes)));
        Assert.That(bound.Constant, Is.EqualTo(Symbolic.Parse(constant)));
    }

    /// <summary>Two trapezoids: the kernel touches zero at the middle node, where no ball can tell its sign.</summary>
    [TestCase("1", "1/6")]
    [TestCase("sqrt(2)", "sqrt(2)/3")]
    public void AKernelThatTouchesZeroKeepsItsSign(string step, string constant)
    {
        ErrorBound bound = Bound($"p(0) + 2p({step}) + p(2*{step})", $"integral(0, 2*{step})");
        Assert.That((bound.SignChanges, bound.Constant), Is.EqualTo((0, Symbolic.Parse(constant))));
    }

    /// <summary>The kernel is 1 on one interval and −1 or 1 on the other, and zero between them.</summary>
    [TestCase("p(1) - p(0) - p(3) + p(2)", 1)]
    [TestCase("p(1) - p(0) + p(3) - p(2)", 0)]
    public void AZeroPieceIsNoSign(string target, int changes)
    {
        ErrorBound bound = Bound("p(0)", target, 1);
        Assert.That((bound.SignChanges, bound.Constant), Is.EqualTo((changes, (Symbolic)2)));
    }

    [Test]
    public void TheDecimalIsRoundedUp()
    {
        Assert.That(Bound("p(0); p(1)", "integral(0, 1)").RoundUp(3), Is.EqualTo(Rational.Parse("0.0834")));
        Assert.That(Bound("p(0); p(1)", "integral(0, 1)", 1).RoundUp(), Is.EqualTo(Rational.Parse("0.25")));
        Assert.That(Bound("p(0); p(1/2); p(1)", "p'(1/5)").RoundUp(6), Is.EqualTo(Rational.Parse("0.0131363")));
    }

    [Test]
    public void ASmallLimitLeavesOnlyTheDecimal()
    {
        var options = new SolveOptions { Limits = new() { MaxFieldDegree = 8 } };
        ErrorBound bound = Scheme.Parse(Field.Rational, "p(0); p(1/2); p(1)", options)
            .DeriveRule("p'(1/5)")
            .GetErrorBound();
        Assert.That(bound.Constant, Is.Null);
        Assert.That(bound.RoundUp(60), Is.EqualTo(Bound("p(0); p(1/2); p(1)", "p'(1/5)").RoundUp(60)));
    }

    [Test]
    public void OtherFieldsGiveTheSameBound()
    {
        static string In<T>(IField<T> field) =>
            Scheme.Parse(field, "p(0.1); p(0.2); p(0.3)").DeriveRule("integral(0.1, 0.3)").GetErrorBound().ToString();

        Assert.That(
            new[] { In(Field.Rational), In(Field.Gaussian), In(Field.Double), In(Field.Complex) },
            Is.All.EqualTo("|error| ≤ 1/9000000*max|p^(4)|"));
    }

    [Test]
    public void AWrongOrderOrRuleThrows()
    {
        Assert.That(() => Bound("p(0); p(1)", "integral(0, 1)", 3), Throws.TypeOf<ArgumentOutOfRangeException>());
        Assert.That(() => Bound("p(0); p(i)", "p'(0)"), Throws.TypeOf<NotSupportedException>());
        Rule<Rational> rule = Scheme.Parse("p(0); p(1)").DeriveRule("p'(0)");
        Assert.That(
            () => rule.GetErrorBound(null, new(canceled: true)), Throws.InstanceOf<OperationCanceledException>());
    }
}
