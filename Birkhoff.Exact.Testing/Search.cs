using FsCheck;
using FsCheck.Fluent;

namespace Birkhoff.Exact.Testing;

/// <summary>A seeded FsCheck run that prints nothing and throws the smallest counterexample.</summary>
internal static class Search
{
    /// <param name="inputs">The inputs.</param>
    /// <param name="findFault">Null if the input passes.</param>
    /// <param name="describe">The start of the message, for a failing input.</param>
    /// <param name="cases">How many inputs to try.</param>
    /// <param name="seed">The same seed tries the same inputs.</param>
    public static void Run<T>(
        Arbitrary<T> inputs, Func<T, string?> findFault, Func<T, string> describe, int cases, ulong seed)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(cases, 1);

        // FsCheck moves on to each smaller input that fails, so the last failure is the smallest.
        CheckFailedException? smallest = null;
        bool Passes(T input)
        {
            (string? fault, Exception? thrown) = (null, null);
            try
            {
                fault = findFault(input);
            }
            catch (Exception exception)
            {
                (fault, thrown) = ($"it threw {exception.GetType().Name}: {exception.Message}", exception);
            }

            smallest = fault is null
                ? smallest
                : new($"{describe(input)}: {fault} (seed {seed})", input as Problem<Rational>, thrown);
            return fault is null;
        }

        try
        {
            Check.One(
                Config.QuickThrowOnFailure.WithQuietOnSuccess(true).WithMaxTest(cases)
                    .WithReplay(seed, 0x9E3779B97F4A7C15), Prop.ForAll(inputs, Passes));
        }
        catch (Exception) when (smallest is not null)
        {
            throw smallest;
        }
    }
}
