namespace Birkhoff.Exact.Text.Writing.Code;

/// <summary>Generated code, and what its user must be told.</summary>
/// <param name="Text">The code. Each warning stands in it as a comment too.</param>
/// <param name="Warnings">Without the word "warning".</param>
internal sealed record Listing(string Text, IReadOnlyList<string> Warnings)
{
    /// <summary>Whether the code holds the polynomial's own coefficients, and no warning covers their digits.</summary>
    public bool ShowsCoefficients { get; init; }

    /// <summary>Puts the preamble, the comments and the routines together.</summary>
    public static Listing Of(
        Language language,
        IEnumerable<string> remarks,
        IReadOnlyList<string> warnings,
        params IEnumerable<Routine> routines)
    {
        IEnumerable<string> comments = remarks
            .Concat(language.Renamed.Select(pair => $"{pair.Value} stands for {pair.Key}"))
            .Concat(warnings.Select(warning => $"Warning: {warning}."));
        string code = string.Join("\n\n", routines.Select(routine => string.Join('\n', language.Define(routine))));
        return new(string.Join('\n', [.. language.Preamble, .. comments.Select(language.Comment), code]), warnings);
    }
}
