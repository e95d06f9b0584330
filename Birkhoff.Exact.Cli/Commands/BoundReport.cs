using Birkhoff.Exact.Algebra.Formulas;
using Birkhoff.Exact.Cli.Output;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Polynomials;
using Birkhoff.Exact.Text.Writing;

namespace Birkhoff.Exact.Cli.Commands;

/// <summary>What <c>weights --bound</c> adds to a rule, in each format.</summary>
internal sealed class BoundReport
{
    /// <summary>A longer exact constant is left to the JSON result.</summary>
    private const int LongestConstant = 200;

    private readonly ErrorBound bound;
    private readonly Request request;
    private readonly Work work;

    /// <summary>The constant belongs to <see cref="Field.Symbolic"/>, whatever the field of the rule.</summary>
    private readonly Formatter<Symbolic> text;
    private readonly string roundedUp;

    private BoundReport(ErrorBound bound, Request request, Names names, Work work)
    {
        this.bound = bound;
        this.request = request;
        this.work = work;
        text = new(Field.Symbolic, Notation.Text, digits: null, work, names);
        roundedUp = bound.WriteRoundedUp(request.Digits ?? ErrorBound.DefaultDigits, work.Cancellation);
    }

    /// <exception cref="UsageException">The rule has no bound, or none of the order that is asked for.</exception>
    public static BoundReport For<T>(Session<T> session, Rule<T> rule)
    {
        try
        {
            ErrorBound bound = RuleBounds.TryGetErrorBound(rule, session.Request.BoundOrder, session.Work, out var why)
                ?? throw new UsageException($"--bound-order: {why}");
            return new(bound, session.Request, session.Formatter.Names, session.Work);
        }
        catch (NotSupportedException fault)
        {
            throw new UsageException(fault.Message);
        }
    }

    /// <summary>The SVG of the kernel, if the request asks for it.</summary>
    public string? Draw() => request.Plot is null ? null : KernelPlot.Draw(bound, work);

    public void Write<T>(JsonResult<T> json) => json.Object("bound", () =>
    {
        json.Integer("order", bound.Order);
        json.Integer("signChanges", bound.SignChanges);
        json.Text("constant", bound.Constant?.ToString());
        json.Text("decimal", roundedUp);
        if (bound.Step is not null)
        {
            json.Text("step", bound.Step.ToString());
            json.Integer("stepPower", bound.StepPower);
        }
    });

    /// <summary>For every format but JSON. CSV has no place for the bound, which goes to the notes.</summary>
    public void AddTo<T>(Document document, Formatter<T> formatter, List<string> notes)
    {
        switch (formatter.Notation)
        {
            case Notation.Text:
                document.Lines(Sentences());
                break;
            case Notation.Latex:
                document.Line(Latex());
                break;
            case Notation.Csv:
                notes.AddRange(Sentences().Select(sentence => $"note: {sentence}"));
                break;
            default:
                document.Lines(Sentences().Select(formatter.Comment));
                break;
        }
    }

    private static string Factor(Symbolic value, string written, string open, string close) =>
        value.ToFormula() is Formula.Sum ? $"{open}{written}{close}" : written;

    private IEnumerable<string> Sentences()
    {
        if (bound.Rule.Knots is not [var first, .., var last])
        {
            yield return "the error is zero for every function, and so is the Peano kernel";
            yield break;
        }

        string derivative = text.Term(1, bound.Order);
        string interval = $"[{text.Number(first.Written)}, {text.Number(last.Written)}]";
        string provided = bound.Step is null ? "" : $", if {text.Number(bound.Step)} > 0";
        Symbolic? exact = ShownConstant();
        string constant = exact is null ? roundedUp : Factor(exact, text.Number(exact), "(", ")");
        yield return $"|target minus rule| ≤ {constant}*max|{derivative}| on {interval}{provided}";
        yield return exact is null
            ? "that is the least such constant, rounded up"
            : $"no smaller constant holds; rounded up, it is {roundedUp}";
        yield return SignSentence();
    }

    private string SignSentence()
    {
        if (bound.SignChanges == 0)
        {
            string error = text.Term(bound.ErrorConstant!, bound.Order);
            return $"the Peano kernel keeps its sign, so target minus rule is {error} at some point of that interval";
        }

        string often = bound.SignChanges switch
        {
            1 => "once",
            2 => "twice",
            _ => $"{bound.SignChanges} times",
        };
        string moral = bound.ErrorConstant is null ? "" : ", so the error constant is no bound";
        return $"the Peano kernel changes sign {often}{moral}";
    }

    /// <summary>Null where the decimal stands in its place.</summary>
    private Symbolic? ShownConstant() =>
        request.Digits is null && bound.Constant?.ToString().Length <= LongestConstant ? bound.Constant : null;

    private string Latex()
    {
        const string Error = @"\left|\mbox{target} - \mbox{rule}\right|";
        if (bound.Rule.Knots is not [var first, .., var last])
        {
            return $"{Error} = 0";
        }

        var latex = new Formatter<Symbolic>(Field.Symbolic, Notation.Latex, digits: null, work, text.Names);
        string constant = ShownConstant() is { } exact
            ? Factor(exact, latex.Number(exact), @"\left(", @"\right)")
            : RoundedLatex(latex);
        string interval = $"[{latex.Number(first.Written)}, {latex.Number(last.Written)}]";
        string provided = bound.Step is null ? "" : $@" \quad ({latex.Number(bound.Step)} > 0)";
        return $@"{Error} \le {constant} \max_{{{interval}}} \left|{latex.Term(1, bound.Order)}\right|{provided}";
    }

    private string RoundedLatex(Formatter<Symbolic> latex)
    {
        int digits = request.Digits ?? ErrorBound.DefaultDigits;
        string number = latex.Part(bound.RoundUp(digits, work.Cancellation), digits);
        if (bound.StepPower == 0)
        {
            return number;
        }

        Symbolic power = Symbolic.Pow(bound.Step!, bound.StepPower);
        return $@"{number} \cdot {Factor(power, latex.Number(power), @"\left(", @"\right)")}";
    }
}
