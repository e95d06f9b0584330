using Birkhoff.Exact.Cli.Commands;
using Birkhoff.Exact.Cli.Output;

namespace Birkhoff.Exact.Cli.Results;

/// <summary>The JSON result of <c>solve</c>.</summary>
internal sealed class SolutionJson<T>(Session<T> session, RecursionTrace<T>? trace, JsonResult<T> json)
{
    private readonly Request request = session.Request;

    public void Write(Solution<T> solution)
    {
        Interpolant<T> answer = solution.Answer;
        WriteHead("solved");
        json.Integer("degree", answer.Polynomial.Degree);
        json.Polynomial("coefficients", answer.Polynomial);
        if (solution.Expanded is not null)
        {
            json.Text("about", json.Formatter.Number(session.Statement.About!, null));
            json.Polynomial("coefficientsAbout", solution.Expanded);
        }

        json.Integers("exponents", answer.Exponents);
        json.Integers("redundant", answer.Redundant);
        json.Assumptions(solution.Assumptions);
        json.Accuracy(answer.AccuracyLost, answer.RelativeResidual);
        if (request.Basis)
        {
            json.Integers("order", answer.Order);
            json.Numbers("pivots", answer.Pivots);
            json.Polynomials("newtonBasis", answer.NewtonBasis);
            json.Numbers("newtonCoefficients", answer.NewtonCoefficients);
            json.Assumptions(Provisos.OfBasis(session, solution), "basisAssumptions");
        }

        if (solution.Kernel is not null)
        {
            json.Polynomials("kernel", solution.Kernel);
        }

        if (solution.Values.Count > 0)
        {
            json.Objects("at", solution.Values, each =>
            {
                json.Text("functional", json.Formatter.Write(each.Functional));
                json.Number("value", each.Value);
            });
        }
    }

    public void Write(NoSolutionException failure)
    {
        WriteHead(failure switch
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

        if (Refusals.CertificateOf<T>(failure) is { } certificate)
        {
            json.Map("certificate", [.. certificate.Weights.Select(pair => (pair.Key, pair.Value))]);
        }

        json.Assumptions(failure.AssumptionsIn<T>());
    }

    private void WriteHead(string status)
    {
        json.Text("status", status);
        json.Text("method", request.Method.ToString().ToLowerInvariant());
        if (request.MaxDegree is not null)
        {
            json.Integer("maxDegree", request.MaxDegree);
        }

        if (trace is not null)
        {
            json.Objects("steps", trace.Steps, step => StepsWriter<T>.Write(json, step));
            json.Assumptions(trace.Assumptions, "stepAssumptions");
        }
    }
}
