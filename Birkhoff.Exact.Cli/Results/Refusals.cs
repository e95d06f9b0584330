namespace Birkhoff.Exact.Cli.Results;

/// <summary>What the different kinds of "no" carry.</summary>
internal static class Refusals
{
    public static Certificate<T>? CertificateOf<T>(NoSolutionException failure) => failure switch
    {
        InconsistentProblemException<T> inconsistent => inconsistent.Certificate,
        DegreeTooLowException<T> tooLow => tooLow.Certificate,
        _ => null,
    };
}
