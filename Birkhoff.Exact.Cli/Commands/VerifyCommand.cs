using Birkhoff.Exact.Analysis;
using Birkhoff.Exact.Cli.Input;
using Birkhoff.Exact.Cli.Output;

namespace Birkhoff.Exact.Cli.Commands;

/// <summary>Runs <c>verify</c> on a claimed polynomial or a saved result.</summary>
internal static class VerifyCommand
{
    public static Outcome Run<T>(Session<T> session) => Check(session, session.Statement.Claim!, null);

    public static Outcome Run<T>(Session<T> session, SavedResult saved)
    {
        var (field, limits, cancellation) = (session.Field, session.Request.Limits, session.Work.Cancellation);
        if (saved.Status == "solved")
        {
            Polynomial<T> polynomial = saved.Polynomial(session.Statement.Reader);
            var homogeneous = new Problem<T>(field, session.Problem.Conditions.Select(condition => condition.Functional.Is(field.Zero)));
            bool Vanishes(Polynomial<T> addend) => session.IsFloating
                ? session.Problem.Verify(polynomial + addend, session.Options, cancellation).Holds
                : PlainCheck.Residuals(field, homogeneous.Conditions, addend, session.Work).All(field.IsZero);
            string? flaw = saved.Integer("degree") is int degree && degree != polynomial.Degree ? $"its degree is {polynomial.Degree}, not {degree} as saved"
                : polynomial.Degree > saved.Integer("maxDegree") ? "its degree is above the saved bound"
                : !saved.Kernel(session.Statement.Reader).All(Vanishes) ? "a polynomial of its kernel is not zero under every left side"
                : null;
            return Check(session, polynomial, flaw);
        }

        if (saved.Status == "no-termination")
        {
            var options = new SolveOptions { Method = saved.Method, Threads = session.Options.Threads, Limits = limits };
            bool endless = !session.Problem.TrySolve(out _, out NoSolutionException? reason, options, cancellation) && reason is NoTerminationException;
            return Verdict(session, endless, endless ? "The result holds: the method never ends on this problem." : "The result is false: the method ends on this problem.");
        }

        Certificate<T> certificate = saved.Certificate(session.Statement.Reader);
        string reach = certificate.MaxDegree is int bound ? $" of degree at most {bound}" : "";
        bool proves = session.Problem.IsRefutedBy(certificate, session.Options, cancellation);
        return Verdict(session, proves, proves
            ? $"The certificate holds: no polynomial{reach} meets the conditions."
            : $"The certificate is false: its weights must cancel the left sides on every polynomial{reach}, and must not cancel the values.");
    }

    private static Outcome Check<T>(Session<T> session, Polynomial<T> claim, string? flaw)
    {
        Verification<T> verification = session.Problem.Verify(claim, session.Options, session.Work.Cancellation);
        bool holds = verification.Holds && flaw is null;
        if (session.Request.IsJson)
        {
            return new(session.Json(json => Write(json, holds, verification)), holds);
        }

        session.Formatter.Prepare([.. verification.Residuals]);
        string verdict = !verification.Holds ? "The claim is false: not every residual is zero."
            : flaw is not null ? $"The result is false: {flaw}."
            : verification.IsMinimal ? $"The claim holds, and its degree {claim.Degree} is the least possible."
            : $"The claim holds, but its degree {claim.Degree} is not the least: {verification.LeastDegree} is enough.";
        var rows = verification.Residuals.Select((residual, row) => new[] { session.Name(row), $"{session.Problem.Conditions[row]}", session.Formatter.Number(residual) });
        return new(new Document().Line(verdict).Table(["where", "condition", "residual"], rows), holds);
    }

    private static Outcome Verdict<T>(Session<T> session, bool holds, string sentence) =>
        new(session.Request.IsJson ? session.Json(json => Write(json, holds, null)) : new Document().Line(sentence), holds);

    private static void Write<T>(JsonResult<T> json, bool holds, Verification<T>? verification)
    {
        json.Flag("holds", holds);
        json.Numbers("residuals", verification?.Residuals);
        json.Flag("minimal", verification is null ? null : holds && verification.IsMinimal);
        json.Integer("leastDegree", verification?.LeastDegree);
    }
}
