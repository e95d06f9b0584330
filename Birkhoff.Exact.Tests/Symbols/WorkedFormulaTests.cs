namespace Birkhoff.Exact.Tests;

/// <summary>Formulas that people have published or use in their code. The expected values are SymPy's.</summary>
public class WorkedFormulaTests
{
    [TestCase(
        "variable-step BDF2", "p(0); p(-h); p(-h-h/w)", "p'(0)",
        "(1+2*w)/((1+w)*h); -(1+w)/h; w^2/((1+w)*h)", 2, "h^2*(w+1)/(6*w)", "-h^3*(w+1)/w^2", "h, w, w + 1")]
    [TestCase(
        "variable-step Adams-Bashforth", "p(0); p'(0); p'(-h0)", "p(h1)",
        "1; h1*(1+h1/(2*h0)); -h1^2/(2*h0)", 2, "h1^2*(3*h0+2*h1)/12", "-2*h0", "h0")]
    [TestCase(
        "numpy.gradient", "p(-hs); p(0); p(hd)", "p'(0)",
        "-hd/(hs*(hd+hs)); (hd-hs)/(hs*hd); hs/(hd*(hd+hs))", 2, "-hd*hs/6", "hd*hs*(hd+hs)", "hd, hs, hd + hs")]
    [TestCase(
        "a moving slope", "p(0); p'(c); p(1)", "p(t)",
        "(1-t)*(1+t-2*c)/(1-2*c); t*(1-t)/(1-2*c); t*(t-2*c)/(1-2*c)", 2,
        "-t*(t-1)*(3*c^2-2*c*t-2*c+t)/(6*(2*c-1))", "1-2*c", "2*c - 1")]
    public void Rule(
        string name,
        string terms,
        string target,
        string weights,
        int degree,
        string error,
        string determinant,
        string assumed)
    {
        var scheme = Scheme.Parse(Field.Symbolic, terms);
        var rule = scheme.DeriveRule(target);
        Assert.That(rule.Weights, Is.EqualTo(weights.Split(';').Select(Symbolic.Parse)), name);
        Assert.That((rule.ExactDegree, rule.ErrorConstant), Is.EqualTo((degree, Symbolic.Parse(error))));
        Assert.That(scheme.Analyze().Determinant, Is.EqualTo(Symbolic.Parse(determinant)));
        Assert.That(string.Join(", ", rule.Assumptions), Is.EqualTo(assumed));
    }

    [TestCase(
        "the quintic of ros2_controllers", "p(0)=p0; p'(0)=v0; p''(0)=a0; p(T)=p1; p'(T)=v1; p''(T)=a1",
        "p0; v0; a0/2; (20*(p1-p0)-(12*v0+8*v1)*T-(3*a0-a1)*T^2)/(2*T^3);"
        + "(30*(p0-p1)+(16*v0+14*v1)*T+(3*a0-2*a1)*T^2)/(2*T^4); (12*(p1-p0)-6*(v0+v1)*T+(a1-a0)*T^2)/(2*T^5)",
        "4*T^9")]
    [TestCase(
        "least jerk to a position", "p(0)=0; p'(0)=0; p''(0)=0; p(T)=d; p'''(T)=0; p^(4)(T)=0",
        "0; 0; 0; 5*d/(3*T^3); -5*d/(6*T^4); d/(6*T^5)", "1728*T^5")]
    public void Trajectory(string name, string conditions, string coefficients, string determinant)
    {
        var problem = Problem.Parse(Field.Symbolic, conditions);
        foreach (Method method in Enum.GetValues<Method>())
        {
            var answer = problem.Solve(new() { Method = method });
            Assert.That(answer.Polynomial.ToArray(), Is.EqualTo(coefficients.Split(';').Select(Symbolic.Parse)), name);
            Assert.That(string.Join(", ", answer.Assumptions), Is.EqualTo("T"));
        }

        Assert.That(problem.Analyze().Determinant, Is.EqualTo(Symbolic.Parse(determinant)));
    }

    [Test]
    public void SecondDifferenceInCode()
    {
        Symbolic h = Symbolic.Symbol("h");
        var p = Unknown.Over(Field.Symbolic);
        Rule<Symbolic> rule = Scheme.Of(p.At(-h), p.At(0), p.At(h)).DeriveRule(p.Derivative(2).At(0));
        Assert.That(
            $"{rule.Weights[0]} {rule.Assumptions[0]} {rule.Weights[0].Substitute(h, 0.5m)}", Is.EqualTo("1/h^2 h 4"));
    }
}
