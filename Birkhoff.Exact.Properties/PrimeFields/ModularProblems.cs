namespace Birkhoff.Exact.Properties.PrimeFields;

/// <summary>Seeded problems modulo a prime, in the shapes that take different paths.</summary>
internal static class ModularProblems
{
    public enum Shape
    {
        Hermite,
        Gaps,
        Symmetric,
        NearlySymmetric,
        HighOrders,
        Combinations,
        Integrals,
    }

    /// <summary>Most have values that some polynomial takes, so that dependent conditions agree.</summary>
    public static Problem<BigInteger> Make(BigInteger prime, Shape shape, int count, int seed)
    {
        var random = new Random(seed);
        IField<BigInteger> field = Field.Modulo(prime);
        Unknown<BigInteger> p = Unknown.Over(field);
        BigInteger[] pool = [0, .. Enumerable.Range(0, random.Next(1, 2 * count)).Select(_ => random.Residue(prime))];
        BigInteger Node() => pool[random.Next(pool.Length)];
        BigInteger Weight() => random.Next(2) == 0 ? 1 : random.Residue(prime);
        int lowest = random.Next(4) == 0 ? 1 : 0;
        Functional<BigInteger> Single() => Weight() * p.Derivative(lowest + (random.Next(7) / 2)).At(Node());

        IEnumerable<Functional<BigInteger>> Some(BigInteger node) => shape switch
        {
            Shape.Hermite =>
                Enumerable.Range(0, random.Next(1, 5)).Select(order => Weight() * p.Derivative(order).At(node)),
            Shape.Symmetric when random.Next(3) > 0 => [p.At(node), p.At(-node)],
            Shape.Symmetric => [p.Derivative((2 * random.Next(count)) + 1).At(0)],
            Shape.NearlySymmetric when random.Next(2) == 0 => [p.At(node), p.At(-node)],
            Shape.NearlySymmetric => [p.Derivative(random.Next(count)).At(0)],
            Shape.HighOrders when random.Next(2) == 0 => [p.Derivative(random.Next(30, 120)).At(node)],
            Shape.Combinations when random.Next(2) == 0 => [Single() + Single() + (Weight() * p.At(node))],
            Shape.Integrals when random.Next(3) == 0 => [Weight() * p.Integral(node, Node())],
            Shape.Integrals when random.Next(3) == 0 => [p.Integral(-node, node) + Single()],
            _ => [Single()],
        };

        var functionals = new List<Functional<BigInteger>>();
        bool mayRepeat = random.Next(3) == 0;
        for (int i = 0; i < 2 * count && functionals.Count < count; i++)
        {
            functionals.AddRange(Some(mayRepeat ? Node() : random.Residue(prime)));
        }

        Functional<BigInteger>[] shuffled = [.. functionals];
        random.Shuffle(shuffled);
        int terms = (int)BigInteger.Min(shape == Shape.Integrals ? prime - 1 : int.MaxValue, count + 130);
        var planted = new Polynomial<BigInteger>(field, Enumerable.Range(0, terms).Select(_ => random.Residue(prime)));
        bool agrees = random.Next(4) > 0;
        return new(field, shuffled.Select(functional => functional.Is(agrees ? functional.Apply(planted) : Weight())));
    }
}
