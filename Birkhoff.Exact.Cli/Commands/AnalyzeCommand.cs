using Birkhoff.Exact.Cli.Output;

namespace Birkhoff.Exact.Cli.Commands;

/// <summary>Runs <c>analyze</c>, and says in plain sentences or JSON what it found.</summary>
internal static class AnalyzeCommand
{
    public static Outcome Run<T>(Session<T> session)
    {
        Analysis<T> analysis = session.Problem.Analyze(session.Options, session.Work.Cancellation);
        string? determinant = Determinant(session, analysis);
        var incidence = new IncidenceReport<T>(analysis.Incidence, session.Formatter, session.Work.Cancellation);
        Document result = session.Request.IsJson
            ? session.Json(json => Write(json, analysis, determinant, incidence))
            : incidence.Describe(Describe(session, analysis, determinant));
        return new(result) { Notes = session.Warnings(analysis.AccuracyLost) };
    }

    /// <summary>
    /// Null if it overflows. The rest of the analysis stands, and both formats say that it is missing.
    /// </summary>
    private static string? Determinant<T>(Session<T> session, Analysis<T> analysis)
    {
        try
        {
            return session.Formatter.Number(analysis.GetDeterminant(session.Work.Cancellation));
        }
        catch (OverflowException) when (session.IsFloating)
        {
            return null;
        }
    }

    private static void Write<T>(
        JsonResult<T> json, Analysis<T> analysis, string? determinant, IncidenceReport<T> incidence)
    {
        json.Flag("poised", analysis.IsPoised);
        json.Integer("rank", analysis.Rank);
        json.Text("determinant", determinant);
        json.Polynomials("kernel", analysis.Kernel);
        json.Integers("exponents", analysis.Exponents);
        json.Integers("redundant", analysis.Redundant);
        json.Accuracy(analysis.AccuracyLost, null);
        json.Assumptions(analysis.Assumptions);
        incidence.Write(json);
    }

    private static Document Describe<T>(Session<T> session, Analysis<T> analysis, string? determinant)
    {
        int n = session.Problem.Conditions.Count;
        string meets = $"polynomial of degree below {n} meets the conditions";
        var document = new Document();
        document.Line(analysis.IsPoised
            ? $"The problem is poised: whatever the values, exactly one {meets}."
            : $"The problem is not poised: depending on the values, no {meets}, or many do.");
        determinant ??= "beyond the range of floating point";
        document.Line($"On those degrees the rank is {analysis.Rank} of {n}, and the determinant is {determinant}.");
        document.Line($"The least basis has the exponents {Session<T>.Exponents(analysis.Exponents)}.");
        foreach (int row in analysis.Redundant)
        {
            document.Line($"The left side of {session.Name(row)} is a combination of earlier ones.");
        }

        if (!analysis.IsPoised)
        {
            document.Line("Every left side is zero on:");
            document.Lines(analysis.Kernel.Select(each => "  " + session.Formatter.Write(each)));
        }

        return session.Assume(document, analysis.Assumptions);
    }
}
