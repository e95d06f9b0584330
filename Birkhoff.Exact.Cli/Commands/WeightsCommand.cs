using Birkhoff.Exact.Cli.Output;
using Birkhoff.Exact.Polynomials;

namespace Birkhoff.Exact.Cli.Commands;

/// <summary>Runs <c>weights</c>, and writes the rule in the chosen format.</summary>
internal static class WeightsCommand
{
    public static Outcome Run<T>(Session<T> session)
    {
        Functional<T> target = UsageException.At("--target", () => Functional.Parse(session.Field, session.Request.Target!, session.Request.Limits));
        Rule<T> rule = session.Problem.ToScheme(session.Options).DeriveRule(target, session.Work.Cancellation);
        Document result = session.Request.IsJson ? session.Json(json => Write(json, rule)) : new Document().Line(session.Formatter.Write(rule));
        if (session.Request.Format == "text")
        {
            Describe(result, rule, session);
        }

        return new(result) { Notes = session.Warnings(rule.AccuracyLost, rule.RelativeResidual) };
    }

    private static void Write<T>(JsonResult<T> json, Rule<T> rule)
    {
        json.Numbers("weights", rule.Weights);
        json.Integer("exactDegree", rule.ExactDegree);
        json.Text("errorConstant", rule.HasErrorConstant ? json.Formatter.Number(rule.ErrorConstant) : null);
        json.Accuracy(rule.AccuracyLost, rule.RelativeResidual);
    }

    private static void Describe<T>(Document document, Rule<T> rule, Session<T> session)
    {
        if (rule.ExactDegree is not int degree)
        {
            document.Line("exact for every degree");
        }
        else
        {
            string error = rule.HasErrorConstant
                ? $"leading error term (target minus rule) {SumText.Join([(session.Formatter.Number(rule.ErrorConstant), $"p{Dialect.Primes(degree + 1)}")])}"
                : $"no error constant, as {degree + 1}! is zero in this field";
            document.Line($"{(degree < 0 ? "not exact even for constants" : $"exact up to degree {degree}")}; {error}");
        }

        if (session.IsFloating)
        {
            document.Line($"largest relative residual {rule.RelativeResidual:0.0e0}");
        }
    }
}
