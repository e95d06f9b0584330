using Birkhoff.Exact.Cli.Input;
using Birkhoff.Exact.Cli.Output;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Cli.Commands;

/// <summary>Reads the inputs of a request, chooses the field, and hands over to the command.</summary>
internal static class Job
{
    public static Outcome Run(Request request, Stream standardInput, Work work)
    {
        string? claimFile = request.Claim is ['@', .. var path] ? path : null;
        OutputFiles.Check([request.Output, request.Plot], [request.File, request.Result, claimFile]);
        InputText Load(string file) => InputText.Load(file, standardInput, request.Limits);

        InputText problem = request.Expression is { } text ? new("-e", text) : Load(request.File!);
        InputText? claim = claimFile is not null ? Load(claimFile) : request.Claim is { } typed ? new("--claim", typed) : null;
        SavedResult? saved = request.Result is null ? null : new SavedResult(Load(request.Result));

        Outcome In<T>(IField<T> field)
        {
            if (saved?.Field is { } savedField && savedField != field.ToString())
            {
                throw new UsageException($"the saved result is over the field {UsageException.Quote(savedField)}, not {field}");
            }

            var session = new Session<T>(request, field, problem, work);
            return request.Verb switch
            {
                Verb.Solve => new SolveCommand<T>(session).Run(),
                Verb.Analyze => AnalyzeCommand.Run(session),
                Verb.Verify => saved is null ? VerifyCommand.Run(session, claim!) : VerifyCommand.Run(session, saved),
                _ => WeightsCommand.Run(session),
            };
        }

        return (request.Field ?? saved?.Field ?? "rational").ToLowerInvariant() switch
        {
            "rational" => In(Field.Rational),
            "double" => In(Field.Double),
            "complex" => In(Field.Complex),
            "gaussian" => In(Field.Gaussian),
            ['m', 'o', 'd', ':', .. var modulus] => request.Digits is null ? In(Modulo(modulus, work)) : throw new UsageException("--digits does not apply to residues"),
            var other => throw new UsageException($"{(request.Field is null ? "the field of a saved result is" : "--field takes")} rational, double, complex, gaussian or mod:P; not {UsageException.Quote(other)}"),
        };
    }

    private static IField<BigInteger> Modulo(string text, Work work)
    {
        Rational modulus = UsageException.At("--field mod:P", () => Field.Rational.Parse(text, work.Limits), showColumn: false);
        try
        {
            return Field.Modulo(modulus.IsInteger ? modulus.Numerator : 0, work.Cancellation);
        }
        catch (ArgumentException)
        {
            throw new UsageException($"--field mod:P needs a prime, and {UsageException.Quote(text)} is not one");
        }
    }
}
