using System.Text.RegularExpressions;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Cli.Commands;

/// <summary>Reads <c>mod:P</c>, and says what to do about the other ways in which people name a finite field.</summary>
internal static partial class FiniteFields
{
    private const string Names = "rational, gaussian, symbolic, double, complex or mod:P";

    /// <summary>The moduli that are tried as powers of a small prime.</summary>
    private const int LargestSmallPrime = 1000;

    /// <summary>The field of a name that is none of the others.</summary>
    public static IField<BigInteger> Read(string name, Request request, Work work)
    {
        if (!name.StartsWith("mod:", StringComparison.Ordinal))
        {
            throw Unknown(name, request, work);
        }

        if (request.Digits is not null)
        {
            throw new UsageException("--digits does not apply to residues");
        }

        string text = name["mod:".Length..];
        BigInteger modulus = ReadSize(text, work);
        try
        {
            return Field.Modulo(modulus, work.Cancellation);
        }
        catch (ArgumentException)
        {
            throw new UsageException(
                $"--field mod:P needs a prime, and {UsageException.Quote(text)} is not one{WhyNot(modulus)}");
        }
    }

    private static UsageException Unknown(string name, Request request, Work work)
    {
        if (request.Field is null)
        {
            return new($"the field of a saved result is {Names}; not {UsageException.Quote(name)}");
        }

        if (OtherSpelling().Match(name) is not { Success: true } match)
        {
            return new($"--field takes {Names}; not {UsageException.Quote(name)}");
        }

        string text = match.Groups["size"].Value;
        BigInteger size = ReadSize(text, work);
        return Primality.IsPrime(size, work.Cancellation)
            ? new($"write the field {UsageException.Quote(request.Field)} as --field mod:{text}")
            : new($"--field {UsageException.Quote(request.Field)} is not supported: a finite field must have a prime "
                + $"number of elements, as in mod:251{WhyNot(size)}");
    }

    private static BigInteger ReadSize(string text, Work work)
    {
        try
        {
            Rational size = Field.Rational.Parse(text, work.Limits);
            return size.IsInteger ? size.Numerator : 0;
        }
        catch (ParseException fault)
        {
            throw new UsageException(fault.WiderField is null
                ? $"--field mod:P: {fault.Reason}"
                : $"--field mod:P needs a prime in the place of P, such as mod:251; not {UsageException.Quote(text)}");
        }
        catch (LimitExceededException limit)
        {
            throw limit.At("--field mod:P");
        }
    }

    /// <summary>For a power of a prime, the warning that no modulus stands in for its field.</summary>
    private static string WhyNot(BigInteger size)
    {
        int prime =
            Enumerable.Range(2, LargestSmallPrime).FirstOrDefault(divisor => size > 1 && (size % divisor).IsZero);
        int exponent = prime == 0 ? 0 : (int)Math.Round(BigInteger.Log(size, prime));
        if (exponent < 2 || BigInteger.Pow(prime, exponent) != size)
        {
            return "";
        }

        return $". GF({prime}^{exponent}) is an extension field, whose arithmetic is not that of any modulus, so data "
            + "from it would give a wrong answer under every mod:P. The library solves over it if you "
            + "implement IField<T>";
    }

    /// <summary>GF(256), F_7, Z/7Z, Z7, mod 7 and their like.</summary>
    [GeneratedRegex(@"^(?:gf|f|z|zmod|mod|finitefield)[ _:/=]?[(\[{]?(?<size>[0-9][0-9a-fx^*+-]*)[)\]}]?z?\z")]
    private static partial Regex OtherSpelling();
}
