using Birkhoff.Exact.Cli.Output;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields.Symbols;

namespace Birkhoff.Exact.Cli.Commands;

/// <summary>Chooses the field for a request, and hands over to the command.</summary>
/// <remarks>What must not wait for the result goes to <paramref name="say"/>.</remarks>
internal sealed class Job(Request request, Inputs inputs, Action<string> say, Work work)
{
    /// <summary>The field that the user chose, here or for the saved result; null leaves the choice to us.</summary>
    private readonly string? chosen = (request.Field ?? inputs.Saved?.Field)?.ToLowerInvariant();

    public static Outcome Run(Request request, Stream standardInput, Action<string> say, Work work)
    {
        OutputFiles.Check([request.Output, request.Plot], [request.File, request.Result, request.ClaimFile]);
        return new Job(request, Inputs.Load(request, standardInput), say, work).Run();
    }

    private static bool IsWider(string? other, string field) =>
        (field, other) is ("rational", "gaussian" or "symbolic") or ("gaussian", "symbolic");

    /// <summary>Starts with the rationals and widens when the input asks, so that most runs read it once.</summary>
    private Outcome Run()
    {
        string field = chosen ?? "rational";
        while (true)
        {
            try
            {
                return RunIn(field);
            }
            catch (UsageException fault) when (chosen is null && IsWider(fault.WiderField, field))
            {
                field = fault.WiderField!;
            }
        }
    }

    private Outcome RunIn(string name) => name switch
    {
        "rational" => RunIn(Field.Rational),
        "gaussian" => RunIn(Field.Gaussian),
        "symbolic" => RunIn(Field.Symbolic),
        "double" => RunIn(Field.Double),
        "complex" => RunIn(Field.Complex),
        _ => RunIn(FiniteFields.Read(name, request, work)),
    };

    private Outcome RunIn<T>(IField<T> field)
    {
        if (inputs.Saved?.Field is { } savedField && savedField != field.ToString())
        {
            throw new UsageException(
                $"the saved result is over the field {UsageException.Quote(savedField)}, not {field}");
        }

        using SymbolBudget.Scope scope = SymbolBudget.Enter(field, work);
        var session = new Session<T>(request with { Field = chosen }, field, inputs, work);
        if (request.Verb == Verb.Solve && SizeNotice.For(session.Problem, request.Limits) is { } notice)
        {
            say(notice);
        }

        work.Report("starting", 0, null);
        Outcome outcome = request.Verb switch
        {
            Verb.Solve => new SolveCommand<T>(session).Run(),
            Verb.Analyze => AnalyzeCommand.Run(session),
            Verb.Verify when request.Rule is not null => new RuleCommand<T>(session).Run(),
            Verb.Verify when inputs.Saved is not null => new VerifyCommand<T>(session).Run(inputs.Saved),
            Verb.Verify => new VerifyCommand<T>(session).Run(),
            _ => WeightsCommand.Run(session),
        };
        outcome.Notes.InsertRange(0, [.. inputs.Problem?.Notes ?? [], .. session.NotesOnInput()]);
        return outcome;
    }
}
