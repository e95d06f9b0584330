using Birkhoff.Exact.Cli.Output;
using Birkhoff.Exact.Text.Writing;
using Birkhoff.Exact.Text.Writing.Code;
using Birkhoff.Exact.Text.Writing.Rounding;

namespace Birkhoff.Exact.Cli.Commands;

/// <summary>Runs <c>weights</c>, and writes the rule in the chosen format.</summary>
internal static class WeightsCommand
{
    public static Outcome Run<T>(Session<T> session)
    {
        Scheme<T> scheme = session.Problem.ToScheme(session.Options);
        Rule<T> rule = scheme.DeriveRule(session.Statement.Target!, session.Work.Cancellation);
        List<string> notes = session.Warnings(rule.AccuracyLost, rule.RelativeResidual);
        BoundReport? bound = session.Request.Bound ? BoundReport.For(session, rule) : null;
        session.Work.Report("printing", 0, null);
        Document result = session.Formatter.WritesCode
            ? WriteCode(session, rule, notes)
            : Write(session, rule, bound, notes);
        if (!session.Request.IsJson)
        {
            bound?.AddTo(result, session.Formatter, notes);
        }

        return new(result) { Notes = notes, Plot = bound?.Draw() };
    }

    private static Document WriteCode<T>(Session<T> session, Rule<T> rule, List<string> notes)
    {
        Listing listing = new RuleCode<T>(session.Formatter, rule, session.Formatter.Remarks(rule.Assumptions)).Write();
        notes.AddRange(listing.Warnings.Select(warning => $"warning: {warning}"));
        return new Document().Line(listing.Text);
    }

    private static Document Write<T>(Session<T> session, Rule<T> rule, BoundReport? bound, List<string> notes)
    {
        Formatter<T> formatter = session.Formatter;
        if (formatter.Digits is not null && RoundedRule<T>.Warning(formatter, rule) is { } warning)
        {
            notes.Add($"warning: {warning}");
        }

        if (session.Request.IsJson)
        {
            return session.Json(json => Write(json, rule, bound));
        }

        var document = new Document(isLatex: formatter.Notation == Notation.Latex);
        document.Line(formatter.Annotate(formatter.Write(rule), rule.Assumptions));
        if (formatter.Notation == Notation.Text)
        {
            Describe(document, rule, session);
        }

        if (formatter.Notation is Notation.Text or Notation.Latex)
        {
            session.Assume(document, rule.Assumptions);
        }

        if (formatter.Notation == Notation.Csv)
        {
            notes.AddRange(session.ScopeNote(rule.Assumptions));
        }

        return document;
    }

    private static void Write<T>(JsonResult<T> json, Rule<T> rule, BoundReport? bound)
    {
        json.Numbers("weights", rule.Weights);
        json.Integer("exactDegree", rule.ExactDegree);
        json.Text("errorConstant", rule.HasErrorConstant ? json.Formatter.Number(rule.ErrorConstant) : null);
        bound?.Write(json);
        json.Assumptions(rule.Assumptions);
        json.Accuracy(rule.AccuracyLost, rule.RelativeResidual);
    }

    private static void Describe<T>(Document document, Rule<T> rule, Session<T> session)
    {
        document.Line(Exactness(rule, session.Formatter));
        if (session.IsFloating)
        {
            document.Line($"largest relative residual {rule.RelativeResidual:0.0e0}");
        }
    }

    private static string Exactness<T>(Rule<T> rule, Formatter<T> formatter)
    {
        if (rule.ExactDegree is not int degree)
        {
            return "exact for every degree";
        }

        string reach = degree < 0 ? "not exact even for constants" : $"exact up to degree {degree}";
        return rule.HasErrorConstant
            ? $"{reach}; leading error term (target minus rule) {formatter.Term(rule.ErrorConstant, degree + 1)}"
            : $"{reach}; no error constant, as {degree + 1}! is zero in this field";
    }
}
