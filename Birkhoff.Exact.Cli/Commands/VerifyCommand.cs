using Birkhoff.Exact.Analysis;
using Birkhoff.Exact.Cli.Input;
using Birkhoff.Exact.Cli.Output;
using Birkhoff.Exact.Solvers.Assumptions;
using Birkhoff.Exact.Text.Reading;
using Birkhoff.Exact.Text.Writing;

namespace Birkhoff.Exact.Cli.Commands;

/// <summary>Runs <c>verify</c> on a claimed polynomial or a saved result.</summary>
internal sealed class VerifyCommand<T>(Session<T> session)
{
    private readonly Problem<T> problem = session.Problem;
    private readonly Reader<T> reader = session.Statement.Reader;
    private readonly CancellationToken cancellation = session.Work.Cancellation;

    public Outcome Run() => Check(session.Statement.Claim!, flaw: null);

    public Outcome Run(SavedResult saved)
    {
        if (saved.Status == "no-termination")
        {
            return CheckNoTermination(saved);
        }

        if (saved.Status != "solved")
        {
            return Check(session.Statement.Certificate!);
        }

        Polynomial<T> polynomial = session.Statement.Claim!;
        return Check(polynomial, FindFlaw(saved, polynomial));
    }

    private static string Describe(Verification<T> verification, int degree, string? flaw)
    {
        if (!verification.Holds)
        {
            return "The claim is false: not every residual is zero.";
        }

        if (flaw is not null)
        {
            return $"The result is false: {flaw}.";
        }

        return verification.IsMinimal
            ? $"The claim holds, and its degree {degree} is the least possible."
            : $"The claim holds, but its degree {degree} is not the least: {verification.LeastDegree} is enough.";
    }

    /// <summary>What is wrong with a saved solution, apart from its residuals; or null.</summary>
    private string? FindFlaw(SavedResult saved, Polynomial<T> polynomial)
    {
        if (saved.Integer("degree") is int degree && degree != polynomial.Degree)
        {
            return $"its degree is {polynomial.Degree}, not {degree} as saved";
        }

        if (polynomial.Degree > saved.Integer("maxDegree"))
        {
            return "its degree is above the saved bound";
        }

        if (!saved.Kernel(reader).All(addend => Vanishes(addend, polynomial)))
        {
            return "a polynomial of its kernel is not zero under every left side";
        }

        return FindMissingAssumption(saved);
    }

    private bool Vanishes(Polynomial<T> addend, Polynomial<T> solution)
    {
        // A rounded residual means something only beside the values.
        if (session.IsFloating)
        {
            return problem.Verify(solution + addend, session.Options, cancellation).Holds;
        }

        Condition<T>[] homogeneous =
            [.. problem.Conditions.Select(condition => condition.Functional.Is(problem.Field.Zero))];
        return PlainCheck.Residuals(problem.Field, homogeneous, addend, session.Work).All(problem.Field.IsZero);
    }

    /// <summary>
    /// Solves again, and looks for each factor that this needs. Values from --let change the factors.
    /// </summary>
    private string? FindMissingAssumption(SavedResult saved)
    {
        if (session.Request.Let.Count > 0 || saved.Assumptions(reader) is not List<Symbolic> stated)
        {
            return null;
        }

        problem.TrySolve(out Interpolant<T>? answer, out _, OptionsOf(saved), cancellation);
        Symbolic? missing = answer?.Assumptions.OfType<Symbolic>()
            .FirstOrDefault(needed => !stated.Exists(factor => !factor.IsZero && (factor / needed).IsConstant));
        return missing is null ? null : $"it does not say that {missing} must not be zero";
    }

    private SolveOptions OptionsOf(SavedResult saved) => new()
    {
        Method = saved.Method,
        Threads = session.Options.Threads,
        Limits = session.Options.Limits,
    };

    private Outcome CheckNoTermination(SavedResult saved)
    {
        problem.TrySolve(out Interpolant<T>? answer, out NoSolutionException? reason, OptionsOf(saved), cancellation);
        IReadOnlyList<T> assumptions = answer?.Assumptions ?? reason!.AssumptionsIn<T>();
        return reason is NoTerminationException
            ? Verdict(true, "The result holds: the method never ends on this problem.", assumptions)
            : Verdict(false, "The result is false: the method ends on this problem.", assumptions);
    }

    private Outcome Check(Certificate<T> certificate)
    {
        string reach = certificate.MaxDegree is int bound ? $" of degree at most {bound}" : "";
        if (!problem.IsRefutedBy(certificate, session.Options, cancellation))
        {
            string reason =
                $"its weights must cancel the left sides on every polynomial{reach}, and must not cancel the values";
            return Verdict(false, $"The certificate is false: {reason}.", []);
        }

        IReadOnlyList<T> assumptions =
            [.. Assumer<T>.Instance.OfCertificate([.. problem.Conditions], certificate.Weights, []).OfType<T>()];
        return Verdict(true, $"The certificate holds: no polynomial{reach} meets the conditions.", assumptions);
    }

    private Outcome Check(Polynomial<T> claim, string? flaw)
    {
        Verification<T> verification = problem.Verify(claim, session.Options, cancellation);
        bool holds = verification.Holds && flaw is null;
        if (session.Request.IsJson)
        {
            return Json(holds, verification, verification.Assumptions);
        }

        Formatter<T> formatter = session.Formatter;
        formatter.Prepare([.. verification.Residuals]);
        IEnumerable<string[]> rows = verification.Residuals.Select((residual, row) =>
            new[] { session.Name(row), formatter.Write(problem.Conditions[row]), formatter.Number(residual) });
        Document document = new Document()
            .Line(Describe(verification, claim.Degree, flaw))
            .Table(["where", "condition", "residual"], rows);
        return new(session.Assume(document, verification.Assumptions), holds);
    }

    private Outcome Verdict(bool holds, string sentence, IReadOnlyList<T> assumptions) => session.Request.IsJson
        ? Json(holds, null, assumptions)
        : new(session.Assume(new Document().Line(sentence), assumptions), holds);

    private Outcome Json(bool holds, Verification<T>? verification, IReadOnlyList<T> assumptions)
    {
        Document result = session.Json(json =>
        {
            json.Flag("holds", holds);
            json.Numbers("residuals", verification?.Residuals);
            json.Flag("minimal", verification is null ? null : holds && verification.IsMinimal);
            json.Integer("leastDegree", verification?.LeastDegree);
            json.Assumptions(assumptions);
        });
        return new(result, holds);
    }
}
