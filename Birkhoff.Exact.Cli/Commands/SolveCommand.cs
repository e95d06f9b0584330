using Birkhoff.Exact.Cli.Output;
using Birkhoff.Exact.Cli.Results;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Polynomials;
using Birkhoff.Exact.Text.Writing;
using Birkhoff.Exact.Text.Writing.Code;
using Birkhoff.Exact.Text.Writing.Rounding;

namespace Birkhoff.Exact.Cli.Commands;

/// <summary>Runs <c>solve</c>, and hands what it found to the writer of the chosen format.</summary>
internal sealed class SolveCommand<T>(Session<T> session)
{
    private readonly Request request = session.Request;
    private readonly Formatter<T> formatter = session.Formatter;
    private readonly List<string> notes = [];

    private RecursionTrace<T>? trace;

    public Outcome Run()
    {
        if (request.Plot is not null && formatter.Names.Symbols.Count > 0)
        {
            RequireNumbersToPlot();
        }

        var (found, failure) = Solve();
        if (found is null)
        {
            return new(Refuse(failure!), IsYes: false) { Notes = notes };
        }

        Solution<T> solution = Complete(found);
        notes.AddRange(session.Warnings(solution.Answer.AccuracyLost, solution.Answer.RelativeResidual));
        string? plot = request.Plot is null ? null : Draw(solution.Polynomial);
        session.Work.Report("printing", 0, null);
        return new(formatter.WritesCode ? WriteCode(solution) : Write(solution)) { Notes = notes, Plot = plot };
    }

    private (Solution<T>? Solution, NoSolutionException? Failure) Solve()
    {
        Problem<T> problem = session.Problem;
        CancellationToken cancellation = session.Work.Cancellation;
        trace = request.Steps ? problem.Trace(session.Options, cancellation) : null;
        if (request.MaxDegree is int maxDegree)
        {
            return problem.TrySolveUpTo(maxDegree, out var all, out var none, session.Options, cancellation)
                ? (new(all.Particular) { Kernel = all.Kernel }, null)
                : (null, none);
        }

        if (trace is not null)
        {
            return (trace.Answer is null ? null : new(trace.Answer), trace.Failure);
        }

        return problem.TrySolve(out var answer, out var reason, session.Options, cancellation)
            ? (new(answer), null)
            : (null, reason);
    }

    /// <summary>Computes what the options ask for besides the polynomial.</summary>
    private Solution<T> Complete(Solution<T> solution)
    {
        if (request.Basis)
        {
            solution.Answer.GetNewtonCoefficients(session.Work.Cancellation);
        }

        Polynomial<T> polynomial = solution.Polynomial;
        var values = new List<PointValue<T>>();
        foreach (Functional<T> point in session.Statement.Points)
        {
            point.CheckPowers(polynomial.Degree, request.Limits);
            values.Add(new(point, point.Apply(polynomial)));
        }

        Polynomial<T>? expanded = request.About is null || formatter.WritesCode
            ? null
            : BasisChange.About(polynomial, session.Statement.About!, session.Work);
        IReadOnlyList<T> assumptions = Provisos.OfSolution(session, solution.Answer);
        return solution with { Values = values, Expanded = expanded, Assumptions = assumptions };
    }

    /// <summary>Null where the format cannot say no; the reason then goes to standard error.</summary>
    private Document? Refuse(NoSolutionException failure)
    {
        if (request.IsJson)
        {
            return session.Json(json => new SolutionJson<T>(session, trace, json).Write(failure));
        }

        if (formatter.Notation == Notation.Text)
        {
            return new SolutionText<T>(session, trace).Explain(failure);
        }

        notes.Add(failure.Message);
        notes.AddRange(session.ScopeNote(failure.AssumptionsIn<T>()));
        return trace is { Steps.Count: > 0 } ? new SolutionText<T>(session, trace).Document : null;
    }

    private Document Write(Solution<T> solution)
    {
        bool showsPolynomial = formatter.Notation != Notation.Csv || solution.Values.Count == 0;
        if (request.Digits is not null && showsPolynomial)
        {
            CheckDigits(solution);
        }

        if (request.IsJson)
        {
            return session.Json(json => new SolutionJson<T>(session, trace, json).Write(solution));
        }

        switch (formatter.Notation)
        {
            case Notation.Text or Notation.Latex:
                return new SolutionText<T>(session, trace).Describe(solution);
            case Notation.Csv:
                notes.AddRange(session.ScopeNote(solution.Assumptions));
                return new SolutionProgram<T>(session, solution).Table();
            default:
                return new SolutionProgram<T>(session, solution).Expression();
        }
    }

    private Document WriteCode(Solution<T> solution)
    {
        var program = new SolutionProgram<T>(session, solution);
        Listing listing = program.Code();
        notes.AddRange(listing.Warnings.Select(warning => $"warning: {warning}"));
        if (listing.ShowsCoefficients)
        {
            CheckDigits(solution);
        }

        return program.WithValues(listing.Text);
    }

    /// <summary>Warns of each form that is shown, and once rounded no longer meets the conditions.</summary>
    private void CheckDigits(Solution<T> solution)
    {
        void Check(Polynomial<T> shown, T centre, string subject)
        {
            if (RoundedPolynomial<T>.Warning(formatter, shown, centre, session.Problem.Conditions, subject) is { } text)
            {
                notes.Add($"warning: {text}");
            }
        }

        if (solution.Expanded is null)
        {
            Check(solution.Polynomial, session.Field.Zero, "the polynomial");
            return;
        }

        Check(solution.Expanded, session.Statement.About!, request.IsJson ? "coefficientsAbout" : "the polynomial");
        if (request.IsJson)
        {
            Check(solution.Polynomial, session.Field.Zero, "the polynomial in coefficients");
        }
    }

    /// <summary>Symbols that only <c>--at</c> or <c>--about</c> has leave the curve alone.</summary>
    private void RequireNumbersToPlot()
    {
        IEnumerable<T> numbers = session.Problem.Conditions.SelectMany(Conditions.FunctionalText.Numbers);
        if (Names.Of(session.Field, numbers).Symbols is [var first, ..] symbols)
        {
            throw new UsageException(
                $"--plot needs numbers: give {string.Join(", ", symbols)} a value with --let, as in --let {first}=1");
        }
    }

    private string Draw(Polynomial<T> polynomial)
    {
        if (session.Field is not IFormulaField<T>)
        {
            return Plot.Draw(session.Problem, polynomial, session.InputName, notes, session.Work, formatter.Names);
        }

        var (problem, curve) = Approximation.Of(formatter, session.Problem, polynomial);
        return Plot.Draw(problem, curve, session.InputName, notes, session.Work, formatter.Names);
    }
}
