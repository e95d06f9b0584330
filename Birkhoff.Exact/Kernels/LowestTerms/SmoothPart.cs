using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Kernels.LowestTerms;

/// <summary>
/// The small primes of a denominator. Most of what cancels consists of them, and dividing by them is far cheaper than a
/// gcd.
/// </summary>
internal sealed class SmoothPart
{
    private const int PrimesBelow = 1 << 12;

    /// <summary>
    /// A numerator is first tested against a power of each prime of about this size, which few are multiples of.
    /// </summary>
    private const ulong FirstTest = 100;

    private static readonly ushort[] OddPrimes = Sieve();

    private readonly List<PrimePower> powers = [];

    /// <summary>Consecutive primes, whose first tests share one word.</summary>
    private readonly List<(WordDivisor Word, int End)> packs = [];
    private readonly long twos;
    private readonly int length;

    /// <summary>Divides by ever larger primes, until a whole word of them has no factor.</summary>
    public SmoothPart(BigInteger denominator, Work work)
    {
        length = Limbs.Count(denominator);
        twos = (long)BigInteger.TrailingZeroCount(denominator);
        Span<ulong> rest = Limbs.ShiftRight(Limbs.Of(denominator, length), (int)twos);
        ReadOnlySpan<ushort> untried = OddPrimes;
        int foundBefore;
        do
        {
            foundBefore = powers.Count;
            ReadOnlySpan<ushort> candidates = TakeWord(ref untried, out ulong word);
            ulong remainder = new WordDivisor(word).ScaledRemainder(rest);
            foreach (ushort prime in candidates)
            {
                if (remainder % prime == 0)
                {
                    powers.Add(PrimePower.Remove(ref rest, prime, work));
                }
            }
        }
        while (powers.Count > foundBefore);

        Rest = Limbs.ToInteger(rest);
        Pack();
    }

    /// <summary>The denominator without this part. It is odd, and prime to this part.</summary>
    public BigInteger Rest { get; }

    /// <summary>The gcd of this part and an integer that is not zero.</summary>
    public BigInteger Gcd(BigInteger value, Work work)
    {
        BigInteger magnitude = BigInteger.Abs(value);
        int count = Limbs.Count(magnitude);
        int total = count + length;
        Span<ulong> room = total <= Limbs.MostOnStack ? stackalloc ulong[total] : new ulong[total];
        Span<ulong> rest = room[..count];
        Limbs.Write(magnitude, rest);
        var common = new WordProduct(room[count..]);
        for (long left = Math.Min(twos, (long)BigInteger.TrailingZeroCount(magnitude)); left > 0; left -= 63)
        {
            common.Multiply(1UL << (int)Math.Min(left, 63));
        }

        for (int pack = 0, next = 0; pack < packs.Count; pack += 2)
        {
            var (first, second) = WordDivisor.ScaledRemainders(rest, packs[pack].Word, packs[pack + 1].Word);
            for (; next < packs[pack + 1].End; next++)
            {
                powers[next].Collect(next < packs[pack].End ? first : second, ref rest, ref common, work);
            }
        }

        return common.Finish();
    }

    private static ushort[] Sieve()
    {
        var isComposite = new bool[PrimesBelow];
        var primes = new ushort[PrimesBelow / 2];
        int count = 0;
        for (int candidate = 3; candidate < PrimesBelow; candidate += 2)
        {
            if (isComposite[candidate])
            {
                continue;
            }

            primes[count++] = (ushort)candidate;
            for (int multiple = candidate * candidate; multiple < PrimesBelow; multiple += candidate)
            {
                isComposite[multiple] = true;
            }
        }

        return primes[..count];
    }

    /// <summary>Takes as many primes as have a product that fits in a word.</summary>
    private static ReadOnlySpan<ushort> TakeWord(ref ReadOnlySpan<ushort> primes, out ulong word)
    {
        word = 1;
        int count = 0;
        while (count < primes.Length && Limbs.High(word, primes[count]) == 0)
        {
            word *= primes[count++];
        }

        ReadOnlySpan<ushort> taken = primes[..count];
        primes = primes[count..];
        return taken;
    }

    /// <summary>Makes an even number of packs, as they are tested in pairs.</summary>
    private void Pack()
    {
        for (int next = 0; next < powers.Count || packs.Count % 2 == 1;)
        {
            ulong word = 1;
            while (next < powers.Count && Limbs.High(word, powers[next].Tested) == 0)
            {
                word *= powers[next++].Tested;
            }

            packs.Add((new WordDivisor(word), next));
        }
    }

    /// <summary>The highest power of one prime that divides the denominator.</summary>
    private sealed class PrimePower
    {
        private readonly WordDivisor prime;

        /// <summary>The highest power of the prime that fits in a word, and its exponent.</summary>
        private readonly WordDivisor fullWord;
        private readonly int fullWordExponent;
        private int exponent;
        private int testedExponent;

        private PrimePower(ulong prime)
        {
            this.prime = new(prime);
            ulong word = 1;
            for (; Limbs.High(word, prime) == 0; word *= prime)
            {
                fullWordExponent++;
            }

            fullWord = new(word);
        }

        /// <summary>The power that every numerator is tested against.</summary>
        public ulong Tested { get; private set; } = 1;

        /// <summary>Divides a number by the prime as often as that is possible.</summary>
        public static PrimePower Remove(ref Span<ulong> number, ulong prime, Work work)
        {
            var power = new PrimePower(prime);
            int inLastWord;
            while ((inLastWord = power.CountInWord(number)) == power.fullWordExponent)
            {
                work.Checkpoint();
                number = power.fullWord.DivideExactly(number);
                power.exponent += inLastWord;
            }

            number = new WordDivisor(power.Raise(inLastWord)).DivideExactly(number);
            power.exponent += inLastWord;
            for (; power.Tested < FirstTest && power.testedExponent < power.exponent; power.testedExponent++)
            {
                power.Tested *= prime;
            }

            return power;
        }

        /// <summary>
        /// Multiplies the product by what a number shares with this power. The number may lose factors of this prime.
        /// </summary>
        /// <param name="remainder">The number's scaled remainder modulo a multiple of <see cref="Tested"/>.</param>
        /// <param name="number">The number.</param>
        /// <param name="common">The product.</param>
        /// <param name="work">The budget.</param>
        public void Collect(ulong remainder, ref Span<ulong> number, ref WordProduct common, Work work)
        {
            int found = Count(remainder, testedExponent);
            if (found < testedExponent || found == exponent)
            {
                common.Multiply(Raise(found));
                return;
            }

            int left = exponent;
            while ((found = CountInWord(number)) == fullWordExponent && found < left)
            {
                work.Checkpoint();
                number = fullWord.DivideExactly(number);
                common.Multiply(fullWord.Value);
                left -= found;
            }

            common.Multiply(Raise(Math.Min(found, left)));
        }

        private int CountInWord(ReadOnlySpan<ulong> number) =>
            Count(fullWord.ScaledRemainder(number), fullWordExponent);

        private int Count(ulong word, int most)
        {
            int count = 0;
            while (count < most && prime.TryDivide(ref word))
            {
                count++;
            }

            return count;
        }

        private ulong Raise(int count)
        {
            ulong power = 1;
            for (int i = 0; i < count; i++)
            {
                power *= prime.Value;
            }

            return power;
        }
    }
}
