using Birkhoff.Exact.Cli.Input;
using Birkhoff.Exact.Cli.Output;
using Birkhoff.Exact.Text.Writing;

namespace Birkhoff.Exact.Cli.Commands;

/// <summary>Runs <c>solve</c>, and writes what it found in the chosen format.</summary>
internal sealed class SolveCommand<T>(Session<T> session)
{
    private readonly Request request = session.Request;
    private readonly Formatter<T> formatter = session.Formatter;

    private IReadOnlyList<RecursionStep<T>>? steps;
    private IReadOnlyList<Polynomial<T>>? kernel;
    private (Functional<T> Functional, T Value)[] values = [];

    public Outcome Run()
    {
        Functional<T>[] points = [.. request.At.Select(ReadPoint)];
        var (answer, failure) = Solve();
        if (answer is null)
        {
            return request.IsJson ? new(session.Json(json => Write(json, failure!)), IsYes: false)
                : request.Format == "text" ? new(Explain(failure!), IsYes: false)
                : new(request.Format == "latex" && steps is { Count: > 0 } ? Begin() : null, IsYes: false) { Notes = [failure!.Message] };
        }

        if (request.Basis)
        {
            answer.GetNewtonBasis(session.Work.Cancellation);
        }

        values = Array.ConvertAll(points, point => (point, Evaluate(point, answer.Polynomial)));
        List<string> notes = session.Warnings(answer.AccuracyLost, answer.RelativeResidual);
        string? plot = request.Plot is null ? null : Plot.Draw(session.Problem, answer.Polynomial, session.InputName, notes, session.Work);
        session.Work.Report("printing", 0, null);
        Document result = request.IsJson ? session.Json(json => Write(json, answer)) : request.Format is "text" or "latex" ? Describe(answer) : Code(answer);
        return new(result) { Notes = notes, Plot = plot };
    }

    private (Interpolant<T>? Answer, NoSolutionException? Failure) Solve()
    {
        CancellationToken cancellation = session.Work.Cancellation;
        RecursionTrace<T>? trace = request.Steps ? session.Problem.Trace(session.Options, cancellation) : null;
        steps = trace?.Steps;
        if (request.MaxDegree is int maxDegree)
        {
            session.Problem.TrySolveUpTo(maxDegree, out SolutionSet<T>? solutions, out NoSolutionException? none, session.Options, cancellation);
            kernel = solutions?.Kernel;
            return (solutions?.Particular, none);
        }

        if (trace is not null)
        {
            return (trace.Answer, trace.Failure);
        }

        session.Problem.TrySolve(out Interpolant<T>? answer, out NoSolutionException? reason, session.Options, cancellation);
        return (answer, reason);
    }

    private Functional<T> ReadPoint(string text) => UsageException.At("--at", () => ProblemReader.HasFunctional(text)
        ? Functional.Parse(session.Field, text, request.Limits)
        : Unknown.Over(session.Field).At(session.Field.Parse(text, request.Limits)));

    private T Evaluate(Functional<T> point, Polynomial<T> polynomial)
    {
        point.CheckPowers(polynomial.Degree, request.Limits);
        return point.Apply(polynomial);
    }

    private void WriteHead(JsonResult<T> json, string status)
    {
        json.Text("status", status);
        json.Text("method", request.Method.ToString().ToLowerInvariant());
        if (request.MaxDegree is not null)
        {
            json.Integer("maxDegree", request.MaxDegree);
        }

        if (steps is not null)
        {
            json.Objects("steps", steps, step => StepsWriter<T>.Write(json, step));
        }
    }

    private void Write(JsonResult<T> json, Interpolant<T> answer)
    {
        WriteHead(json, "solved");
        json.Integer("degree", answer.Polynomial.Degree);
        json.Polynomial("coefficients", answer.Polynomial);
        json.Integers("exponents", answer.Exponents);
        json.Integers("redundant", answer.Redundant);
        json.Accuracy(answer.AccuracyLost, answer.RelativeResidual);
        if (request.Basis)
        {
            json.Integers("order", answer.Order);
            json.Numbers("pivots", answer.Pivots);
            json.Polynomials("newtonBasis", answer.NewtonBasis);
        }

        if (kernel is not null)
        {
            json.Polynomials("kernel", kernel);
        }

        if (values.Length > 0)
        {
            json.Objects("at", values, each =>
            {
                json.Text("functional", formatter.Write(each.Functional));
                json.Number("value", each.Value);
            });
        }
    }

    private void Write(JsonResult<T> json, NoSolutionException failure)
    {
        WriteHead(json, failure switch
        {
            InconsistentProblemException<T> => "inconsistent",
            DegreeTooLowException<T> => "degree-too-low",
            _ => "no-termination",
        });
        json.Text("message", failure.Message);
        if (failure is DegreeTooLowException<T> tooLow)
        {
            json.Integer("leastDegree", tooLow.LeastDegree);
        }

        if (CertificateOf(failure) is { } certificate)
        {
            json.Map("certificate", [.. certificate.Weights.Select(pair => (pair.Key, pair.Value))]);
        }
    }

    private static Certificate<T>? CertificateOf(NoSolutionException failure) =>
        (failure as InconsistentProblemException<T>)?.Certificate ?? (failure as DegreeTooLowException<T>)?.Certificate;

    private Document Begin()
    {
        var document = new Document(isLatex: request.Format == "latex");
        if (steps is { Count: > 0 })
        {
            new StepsWriter<T>(session, document).Write(steps);
        }

        return document;
    }

    private Document Explain(NoSolutionException failure)
    {
        Document document = Begin().Line(failure.Message);
        if (failure is NoTerminationException endless && steps is not null)
        {
            document.Line($"Proof: {endless.StoppingBound} failed judgments in a row, the sum over the nodes of one more than their highest order, imply that all later ones fail.");
        }

        if (CertificateOf(failure) is { } certificate)
        {
            formatter.Prepare([.. certificate.Weights.Values]);
            document.Line($"Proof: with these weights the left sides cancel on every polynomial{(certificate.MaxDegree is int degree ? $" of degree at most {degree}" : "")}, but the values do not.");
            document.Table(["where", "condition", "weight"], certificate.Weights.Select(pair => new[] { session.Name(pair.Key), $"{session.Problem.Conditions[pair.Key]}", formatter.Number(pair.Value) }));
        }

        return document;
    }

    private Document Describe(Interpolant<T> answer)
    {
        Document document = Begin();
        string polynomial = formatter.Write(answer.Polynomial);
        string free = string.Concat(kernel?.Select((each, i) => document.IsLatex ? $@" + c_{{{i + 1}}} \left({formatter.Write(each)}\right)" : "") ?? []);
        document.Line($"p(x) = {polynomial}{free}");
        foreach (var (functional, value) in values)
        {
            document.Line($"{formatter.Write(functional)} = {formatter.Number(value)}");
        }

        if (!document.IsLatex)
        {
            document.Line($"degree {answer.Polynomial.Degree}; exponents {Session<T>.Exponents(answer.Exponents)}{(session.IsFloating ? $"; largest relative residual {answer.RelativeResidual:0.0e0}" : "")}");
            document.Lines(answer.Redundant.Select(row => $"redundant: {session.Name(row)} follows from earlier conditions"));
            if (kernel is not null)
            {
                document.Line(kernel.Count == 0 ? $"This is the only solution of degree at most {request.MaxDegree}." : $"The solutions of degree at most {request.MaxDegree} are p plus any combination of:");
                document.Lines(kernel.Select(each => "  " + formatter.Write(each)));
            }
        }

        return !request.Basis ? document : document.Line("").Table(
            ["k", "condition", "pivot", "Newton polynomial"],
            answer.Order.Select((row, k) => new[] { $"{k}", session.Left(row), formatter.Number(answer.Pivots[k]), formatter.Write(answer.NewtonBasis[k]) }));
    }

    /// <summary>A format that a program reads. Values from --at are comments there; in CSV they are the table.</summary>
    private Document Code(Interpolant<T> answer)
    {
        if (request.Notation == Notation.Csv && values.Length > 0)
        {
            return new Document().Line(new CsvWriter<T>(formatter).Table("value", values));
        }

        var (open, close) = request.Notation switch
        {
            Notation.Mathematica => ("(* ", " *)"),
            Notation.SymPy => ("# ", ""),
            _ => ("// ", ""),
        };
        return new Document().Line(formatter.Write(answer.Polynomial)).Lines(values.Select(each => $"{open}{formatter.Write(each.Functional)} = {formatter.Number(each.Value)}{close}"));
    }
}
