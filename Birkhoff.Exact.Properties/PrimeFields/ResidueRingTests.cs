using Birkhoff.Exact.Kernels.Residues;

namespace Birkhoff.Exact.Properties.PrimeFields;

/// <summary>Each operation of each ring gives what BigInteger does, on seeded residues and at its bounds.</summary>
[Category("Vectors")]
public class ResidueRingTests
{
    private static readonly BigInteger[] WordPrimes = [.. Moduli.Tiny, .. Moduli.Words];

    [TestCaseSource(nameof(WordPrimes))]
    public void InOneWordAtEachWidth(BigInteger prime)
    {
        Check(new WordRing((ulong)prime));
        Check(new VectorRing<NarrowWords>((ulong)prime));
        Check(new VectorRing<WideWords>((ulong)prime));
    }

    [Test]
    public void InSeveralWords([Range(0, 15)] int index)
    {
        switch (ResidueRing.For(Moduli.Long[index]))
        {
            case ResidueRing<Words2> ring:
                Check(ring);
                break;
            case ResidueRing<Words4> ring:
                Check(ring);
                break;
            case ResidueRing<Words9> ring:
                Check(ring);
                break;
            case ResidueRing<Words32> ring:
                Check(ring);
                break;
            case var ring:
                Check((HugeRing)ring);
                break;
        }
    }

    [Test]
    public void TheFieldTakesAnyIntegerForItsResidue()
    {
        var random = new Random(1);
        foreach (BigInteger prime in WordPrimes.Concat(Moduli.Long[..12]))
        {
            var (ours, plain) = (Field.Modulo(prime), new PlainResidues(prime));
            for (int i = 0; i < 40; i++)
            {
                BigInteger a = random.Residue(prime) + (prime * random.Next(-2, 3));
                BigInteger b = random.Residue(prime) + (prime * random.Next(-2, 3));
                BigInteger[] Results(IField<BigInteger> field) =>
                [
                    field.Add(a, b), field.Subtract(a, b), field.Negate(a), field.Multiply(a, b),
                    field.IsZero(b) ? -1 : field.Divide(a, b),
                ];
                Assert.That(Results(ours), Is.EqualTo(Results(plain)), $"{a} and {b} modulo {prime}");
            }
        }
    }

    private static void Check<T>(ResidueRing<T> ring)
        where T : struct
    {
        var random = new Random(1);
        BigInteger[] Draw(int count) => [.. Enumerable.Range(0, count).Select(_ => random.Residue(ring.Modulus))];
        var check = new RingCheck<T>(ring, Draw);
        check.Singly(ring.Bytes > 100 ? 12 : 200);
        foreach (int length in new[] { 1, 2, 3, 4, 5, 7, 8, 9, 16, 17, 21 })
        {
            check.InBulk(length);
            check.Combination(length, terms: length + 2);
        }

        check.Combination(9, terms: 0);
        check.Combination(9, terms: ring.Bytes > 100 ? 70 : 1100);

        // The largest residues give the largest quotients, and all ones the largest partial products.
        BigInteger ones = Moduli.TwoTo((int)ring.Modulus.GetBitLength() - 1) - 1;
        foreach (BigInteger extreme in new[] { ring.Modulus - 1, ones })
        {
            check = new RingCheck<T>(ring, count => [.. Enumerable.Repeat(extreme, count)]);
            check.InBulk(17);
            check.Combination(9, terms: ring.Bytes > 100 ? 70 : 2100);
        }
    }

    private sealed class RingCheck<T>(ResidueRing<T> ring, Func<int, BigInteger[]> draw)
        where T : struct
    {
        private readonly PlainResidues plain = new(ring.Modulus);

        public void Singly(int count)
        {
            var (a, b) = (draw(count), draw(count));
            Expect([.. In(a).Zip(In(b), ring.Add)], i => a[i] + b[i]);
            Expect([.. In(a).Zip(In(b), ring.Subtract)], i => a[i] - b[i]);
            Expect([.. In(a).Zip(In(b), ring.Multiply)], i => a[i] * b[i]);
            Expect([.. In(a).Select(ring.Power)], i => BigInteger.ModPow(a[i], i, ring.Modulus));
            BigInteger[] units = [1, .. a.Where(value => !value.IsZero)];
            Expect([.. In(units).Select(ring.Invert)], i => plain.Divide(1, units[i]));
            T[] all = In(units);
            ring.InvertAll(all);
            Expect(all, i => plain.Divide(1, units[i]));
        }

        public void InBulk(int length)
        {
            var (a, b, factor) = (draw(length + 1), draw(length + 1), draw(1)[0]);
            T scalar = ring.FromInteger(factor);
            long[] links = [.. Enumerable.Range(0, length + 1).Select(i => i % 3 == 2 ? 0L : -1)];

            // The entry after the span must stay as it is.
            void Changes(Action<T[]> kernel, Func<int, BigInteger> expected)
            {
                T[] target = In(a);
                kernel(target);
                Expect(target, i => i == length ? a[i] : expected(i));
            }

            Changes(x => ring.Scale(x.AsSpan(..^1), scalar), i => a[i] * factor);
            Changes(x => ring.MultiplyEach(x.AsSpan(..^1), In(b)), i => a[i] * b[i]);
            Changes(x => ring.SubtractMultiple(x.AsSpan(..^1), scalar, In(b)), i => a[i] - (factor * b[i]));
            Changes(x => ring.SubtractMultiple(x.AsSpan(..^1), scalar, x.AsSpan(1)), i => a[i] - (factor * a[i + 1]));
            foreach (BigInteger root in new[] { factor, 0 })
            {
                Changes(
                    x => ring.MultiplySeries(x.AsSpan(..^1), In(b), links, ring.FromInteger(root)),
                    i => i == 0 ? a[0] : ((b[i] - root) * a[i]) - (links[i] * a[i - 1]));
            }

            var sums = new T[3];
            ring.Apply(new([0, 0, 1, length + 1], [.. Enumerable.Range(0, length + 1).Reverse()], In(a)), In(b), sums);
            Expect(sums, row => Sum(new[] { 0, 1, length }[row], i => a[i + row - 1] * b[length - (i + row - 1)]));
        }

        public void Combination(int length, int terms)
        {
            int stride = length + 1;
            var (a, factors, rows) = (draw(length), draw(terms), draw(terms * stride));
            T[] target = In(a);
            ring.SubtractCombination(target, In(factors), In(rows), stride);
            Expect(target, i => a[i] - Sum(terms, j => factors[j] * rows[(j * stride) + i]));
            Expect([ring.Dot(In(factors), In(rows))], _ => Sum(terms, j => factors[j] * rows[j]));
        }

        private static BigInteger Sum(int count, Func<int, BigInteger> term) =>
            Enumerable.Range(0, count).Aggregate(BigInteger.Zero, (sum, i) => sum + term(i));

        private T[] In(BigInteger[] values) => Array.ConvertAll(values, ring.FromInteger);

        /// <summary>Equal residues must also have equal representations.</summary>
        private void Expect(T[] actual, Func<int, BigInteger> expected)
        {
            BigInteger[] residues = [.. actual.Select((_, i) => plain.FromInteger(expected(i)))];
            Assert.That(Array.ConvertAll(actual, ring.ToInteger), Is.EqualTo(residues), ring.GetType().ToString());
            Assert.That(actual.SequenceEqual(In(residues), ring));
        }
    }
}
