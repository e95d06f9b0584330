using System.Globalization;

namespace Birkhoff.Exact;

/// <summary>Bounds on input and memory. Passing one throws <see cref="LimitExceededException"/>.</summary>
/// <example>Raise one with <c>new Limits { MaxOrder = 50_000 }</c>.</example>
public sealed class Limits
{
    /// <summary>The limits that hold when none are given.</summary>
    public static Limits Default { get; } = new();

    /// <summary>The most conditions in a problem; 10,000 by default.</summary>
    public int MaxConditions { get; init; } = 10_000;

    /// <summary>The highest order of a derivative; 10,000 by default.</summary>
    public int MaxOrder { get; init; } = 10_000;

    /// <summary>The highest degree that is read or asked for; 100,000 by default.</summary>
    public int MaxDegree { get; init; } = 100_000;

    /// <summary>The most digits in a number that is read, counting its decimal exponent; 100,000 by default.</summary>
    public int MaxDigits { get; init; } = 100_000;

    /// <summary>How deep brackets may nest; 100 by default.</summary>
    public int MaxNesting { get; init; } = 100;

    /// <summary>The most input, in bytes of UTF-8; 64 MiB by default.</summary>
    public long MaxInputBytes { get; init; } = 64L << 20;

    /// <summary>The most working memory, in bytes, as estimated before it is allocated; 4 GiB by default.</summary>
    public long MaxMemoryBytes { get; init; } = 4L << 30;

    /// <summary>The most distinct symbols in a problem; 1,000 by default.</summary>
    public int MaxSymbols { get; init; } = 1_000;

    /// <summary>The highest power of a symbol, in the input or on the way to a result; 20,000 by default.</summary>
    public int MaxSymbolDegree { get; init; } = 20_000;

    /// <summary>The most terms of a polynomial in the symbols, once it is expanded; 2,000,000 by default.</summary>
    public int MaxTerms { get; init; } = 2_000_000;

    /// <summary>The highest degree over the rationals of a field of algebraic numbers; 256 by default.</summary>
    public int MaxFieldDegree { get; init; } = 256;

    internal void CheckConditions(long count) =>
        Check(count, MaxConditions, nameof(MaxConditions), "the number of conditions");

    internal void CheckOrder(double order) =>
        Check(order, MaxOrder, nameof(MaxOrder), "the order of a derivative");

    internal void CheckDegree(double degree) =>
        Check(degree, MaxDegree, nameof(MaxDegree), "the degree");

    internal void CheckDigits(double digits) =>
        Check(digits, MaxDigits, nameof(MaxDigits), "the number of digits in a number");

    internal void CheckNesting(int depth) =>
        Check(depth, MaxNesting, nameof(MaxNesting), "the depth of brackets");

    internal void CheckInput(long bytes) =>
        Check(bytes, MaxInputBytes, nameof(MaxInputBytes), "the size of the input in bytes");

    internal void CheckMemory(double bytes) =>
        Check(bytes, MaxMemoryBytes, nameof(MaxMemoryBytes), "the working memory in bytes");

    internal void CheckSymbols(int count) =>
        Check(count, MaxSymbols, nameof(MaxSymbols), "the number of symbols");

    internal void CheckSymbolDegree(double degree) =>
        Check(degree, MaxSymbolDegree, nameof(MaxSymbolDegree), "the degree in a symbol");

    internal void CheckTerms(double count) =>
        Check(count, MaxTerms, nameof(MaxTerms), "the number of terms in a formula");

    internal void CheckFieldDegree(double degree) =>
        Check(degree, MaxFieldDegree, nameof(MaxFieldDegree), "the degree of a number field");

    private static void Check(double amount, long limit, string name, string what)
    {
        if (amount > limit)
        {
            string reason = string.Create(CultureInfo.InvariantCulture, $"{what} would pass the limit of {limit:N0}");
            throw new LimitExceededException(name, reason);
        }
    }
}
