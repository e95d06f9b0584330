using Birkhoff.Exact.Cli.Input;

namespace Birkhoff.Exact.Cli.Commands;

/// <summary>The texts that a request names. They are loaded once, and may be read in several fields.</summary>
/// <param name="Problem">Null if nodes or a rule stand in its place.</param>
/// <param name="Claim">A claimed polynomial.</param>
/// <param name="Saved">A saved result.</param>
internal sealed record Inputs(InputText? Problem, InputText? Claim, SavedResult? Saved)
{
    public static Inputs Load(Request request, Stream standardInput)
    {
        InputText? FromFile(string? path) => path is null ? null : InputText.Load(path, standardInput, request.Limits);
        InputText? FromOption(string name, string? text) => text is null ? null : new(name, text);

        InputText? problem = FromOption("-e", request.Expression) ?? FromFile(request.File);
        InputText? claim = FromFile(request.ClaimFile) ?? FromOption("--claim", request.Claim);
        return new(problem, claim, FromFile(request.Result) is { } saved ? new SavedResult(saved) : null);
    }
}
