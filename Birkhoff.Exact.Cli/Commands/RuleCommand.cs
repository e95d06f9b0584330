using Birkhoff.Exact.Cli.Output;
using Birkhoff.Exact.Text.Writing;

namespace Birkhoff.Exact.Cli.Commands;

/// <summary>Runs <c>verify --rule</c>.</summary>
internal sealed class RuleCommand<T>
{
    private readonly Session<T> session;
    private readonly Formatter<T> formatter;
    private readonly ClaimedRule<T> claim;
    private readonly RuleVerification<T> result;

    public RuleCommand(Session<T> session)
    {
        this.session = session;
        formatter = session.Formatter;
        var (target, terms, weights) = session.Statement.Rule!;
        claim = new(target, terms, weights);
        result = claim.Verify(session.Request.Degree, session.Options, session.Work.Cancellation);
    }

    public Outcome Run()
    {
        Document document = session.Request.IsJson ? session.Json(Write) : Describe();
        return new(document, result.Holds) { Notes = session.Warnings(result.AccuracyLost) };
    }

    private static string Power(int exponent, string variable) => exponent switch
    {
        0 => "the constant 1",
        1 => variable,
        _ => $"{variable}^{exponent}",
    };

    private static string Reach(int? exactDegree) => exactDegree switch
    {
        null => "exact for every degree",
        < 0 => "not exact even for constants",
        _ => $"exact up to degree {exactDegree}",
    };

    private void Write(JsonResult<T> json)
    {
        json.Flag("holds", result.Holds);
        json.Integer("claimedDegree", result.ClaimedDegree);
        json.Integer("exactDegree", result.ExactDegree);
        json.Text("errorConstant", result.HasErrorConstant ? formatter.Number(result.ErrorConstant) : null);
        json.Texts("terms", claim.Functionals.Select(term => formatter.Write(term)));
        json.Numbers("weights", claim.Weights);
        json.Flag("best", result.IsBest);
        json.Numbers("bestWeights", result.Best.Weights);
        json.Integer("bestDegree", result.Best.ExactDegree);
        json.Integers("differingTerms", result.DifferingTerms);
        json.Assumptions(result.Assumptions);
        json.Accuracy(result.AccuracyLost, null);
    }

    private Document Describe()
    {
        var document = new Document();
        string reach = Reach(result.ExactDegree);
        document.Line(result.Holds
            ? $"The rule holds: it is {reach}."
            : $"The rule is false: it should be exact up to degree {result.ClaimedDegree}, but is {reach}.");
        if (result.ExactDegree is int degree)
        {
            if (!result.Holds)
            {
                document.Line(FirstFailure(degree + 1));
            }

            document.Line(result.HasErrorConstant
                ? $"leading error term (target minus rule) {formatter.Term(result.ErrorConstant, degree + 1)}"
                : $"no error constant, as {degree + 1}! is zero in this field");
        }

        if (!result.IsBest)
        {
            document.Line($"Better weights on the same terms are {Reach(result.Best.ExactDegree)}:");
            document.Line(formatter.Write(result.Best));
            document.Table(["term", "claimed", "best"], result.DifferingTerms.Select(Difference));
        }
        else if (result.ExactDegree is not null)
        {
            document.Line("No weights on these terms are exact to a higher degree.");
        }

        return session.Assume(document, result.Assumptions);
    }

    private string FirstFailure(int exponent)
    {
        IField<T> field = session.Field;
        T target = claim.Target.Moment(exponent);
        T sum = field.Zero;
        foreach (var (weight, term) in claim.Weights.Zip(claim.Functionals))
        {
            session.Work.Checkpoint();
            sum = field.Add(sum, field.Multiply(weight, term.Moment(exponent)));
        }

        var (wanted, given) = TellApart(target, sum);
        return $"on {Power(exponent, formatter.Names.Variable)} the target is {wanted}, but the rule gives {given}";
    }

    private string[] Difference(int term)
    {
        var (claimed, best) = TellApart(claim.Weights[term], result.Best.Weights[term]);
        return [formatter.Write(claim.Functionals[term]), claimed, best];
    }

    /// <summary>Two values that differ, in full if <c>--digits</c> would round them to the same.</summary>
    private (string First, string Second) TellApart(T first, T second)
    {
        int? digits = formatter.Number(first) == formatter.Number(second) ? null : formatter.Digits;
        return (formatter.Number(first, digits), formatter.Number(second, digits));
    }
}
