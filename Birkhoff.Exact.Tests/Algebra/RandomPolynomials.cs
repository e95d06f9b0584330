using Birkhoff.Exact.Algebra.Multivariate;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Tests;

internal static class RandomPolynomials
{
    /// <summary>Up to this many terms, each a product of up to four powers of x0, x1, …</summary>
    public static MultiPolynomial Polynomial(this Random random, int variables, int degree, int terms, int bits)
    {
        string[] names = [.. Enumerable.Range(0, variables).Select(i => $"x{i}")];
        var all = Enumerable.Range(0, random.Next(1 + (terms / 2), terms + 1)).Select(_ =>
        {
            int[] exponents = new int[variables];
            for (int i = 0; i < 4; i++)
            {
                exponents[random.Next(variables)] = random.Next(degree + 1);
            }

            byte[] bytes = new byte[(bits / 8) + 1];
            random.NextBytes(bytes);
            BigInteger size = 1 + (new BigInteger(bytes, isUnsigned: true) % ((BigInteger.One << bits) - 1));
            return (random.Next(2) == 0 ? size : -size, exponents);
        });
        return MultiPolynomial.FromTerms(names, all, Work.Default);
    }
}
