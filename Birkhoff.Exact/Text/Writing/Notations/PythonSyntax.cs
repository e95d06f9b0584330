using System.Globalization;

namespace Birkhoff.Exact.Text.Writing.Notations;

/// <summary>What SymPy's notation and generated Python share.</summary>
internal static class PythonSyntax
{
    /// <summary>Python refuses to convert more decimal digits than this to an integer.</summary>
    public const int MostDigits = 4300;

    /// <summary>An integer of at most this many bits has fewer than <see cref="MostDigits"/> digits.</summary>
    private const int MostBits = 14_280;

    /// <summary>A literal for an integer that is too long for decimal digits; null for a shorter one.</summary>
    public static string? Hexadecimal(BigInteger magnitude) => magnitude.GetBitLength() <= MostBits
        ? null
        : "0x" + magnitude.ToString("x", CultureInfo.InvariantCulture).TrimStart('0');
}
