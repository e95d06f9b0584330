using System.Buffers;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Kernels;
using Birkhoff.Exact.Numbers;
using Birkhoff.Exact.Solvers.Lifting.Expanding;

namespace Birkhoff.Exact.Solvers.Lifting.Recovering;

/// <summary>A product M of prime powers P, and the Chinese remainder theorem that turns digits modulo each P into integers modulo M.</summary>
/// <remarks>The integer is Σ (x · (M/P)⁻¹ mod P) · M/P. A multiplier for x joins the inverse, and so costs nothing more.</remarks>
internal sealed class JointModulus
{
    private readonly Share[] shares;
    private readonly Work work;

    /// <summary>The binary digits for the sum, each of whose terms is about M/2 at most.</summary>
    private readonly int length;

    /// <summary>One digit more than any prime power has.</summary>
    private readonly int room;

    /// <summary>Takes at least this many digits in all from the expansions, in proportion to what they have.</summary>
    public JointModulus(List<Expansion> expansions, int digits, Work work)
    {
        (this.work, shares) = (work, new Share[expansions.Count]);
        long available = expansions.Sum(expansion => expansion.Count);
        work.For(shares.Length, Cost(digits), i => shares[i] = new(expansions[i], (int)((((long)expansions[i].Count * digits) + available - 1) / available), work));
        Value = shares[0].Power;
        if (shares.Length > 1)
        {
            BigInteger Others(int i) => shares.Where(share => share != shares[i]).Aggregate(BigInteger.One, (product, share) => product * share.Power);
            work.For(shares.Length, Cost(digits), i => shares[i].Complete(Others(i)));
            Value *= Others(0);
        }

        (length, room) = (Radix.Binary.DigitsFor(Integers.Bits(Value) + shares.Length), shares.Max(share => share.Digits) + 1);
    }

    public BigInteger Value { get; }

    /// <summary>The residue of least magnitude.</summary>
    public BigInteger Balance(BigInteger value) => Integers.Bits(value) + 3 <= Integers.Bits(Value) ? value : Integers.Mod(value + (Value >> 1), Value) - (Value >> 1);

    /// <summary>The mixture of the unknowns, modulo M. It fills one batch only, so the threads share out its terms.</summary>
    public BigInteger Mixture()
    {
        var terms = new BigInteger[shares.Length];
        work.For(shares.Length, Cost(length), i =>
            Sum(shares.AsSpan(i, 1), (expansion, batch) => expansion.ReadMixture(batch), [shares[i].Factor(BigInteger.One)], sum => terms[i] = IntegerBatch.ToInteger(sum, 0)));
        return Balance(terms.Aggregate(BigInteger.Add));
    }

    /// <summary>multiplier · unknown modulo M, for each unknown.</summary>
    public BigInteger[] Scale(BigInteger multiplier, int unknowns)
    {
        var (factors, values) = (new Lanes[shares.Length][], new BigInteger[unknowns]);
        work.For(shares.Length, Cost(length), i => factors[i] = shares[i].Factor(multiplier));
        work.For(Padded.Vectors(unknowns), Padded.Vectors(unknowns) * Cost(length), number =>
            Sum(shares, (expansion, batch) => expansion.ReadUnknowns(number, batch), factors, sum => IntegerBatch.ToIntegers(sum, values, number)));
        return Array.ConvertAll(values, Balance);
    }

    /// <summary>The operations in a product of batches of this many digits, with its change of base.</summary>
    private static double Cost(double digits) => Lanes.Count * digits * digits;

    /// <summary>Adds up the terms of these shares in a batch that is only lent.</summary>
    private void Sum(ReadOnlySpan<Share> some, Action<Expansion, Span<Lanes>> read, ReadOnlySpan<Lanes[]> factors, Action<Span<Lanes>> use)
    {
        Lanes[] rented = ArrayPool<Lanes>.Shared.Rent(length + (2 * room));
        Span<Lanes> sum = rented.AsSpan(0, length), digits = rented.AsSpan(length, room), scratch = rented.AsSpan(length + room, room);
        sum.Clear();
        for (int i = 0; i < some.Length; i++)
        {
            read(some[i].Expansion, digits[..some[i].Digits]);
            some[i].AddTerm(sum, digits, factors[i], scratch);
        }

        use(sum);
        ArrayPool<Lanes>.Shared.Return(rented);
    }

    /// <summary>One prime power P, and its term of the sum.</summary>
    private sealed class Share
    {
        private readonly RadixConverter converter;
        private readonly Work work;

        /// <summary>M/P in binary and its inverse in the prime's base; null if P is all of M.</summary>
        private (Lanes[] Value, Lanes[] Inverse)? cofactor;

        public Share(Expansion expansion, int digits, Work work)
        {
            (Expansion, Digits, this.work) = (expansion, digits, work);
            converter = new RadixConverter(expansion.Radix, Radix.Binary, digits + 1, work);
            Power = IntegerBatch.ToInteger(converter.Power(digits), 0);
        }

        public Expansion Expansion { get; }

        public int Digits { get; }

        public BigInteger Power { get; }

        public void Complete(BigInteger others) =>
            cofactor = (IntegerBatch.Broadcast(IntegerBatch.FromIntegers([others])), BatchProduct.NegatedInverse(InBase(-others), Digits, Expansion.Radix, work));

        /// <summary>multiplier · (M/P)⁻¹ in the prime's base.</summary>
        public Lanes[] Factor(BigInteger multiplier)
        {
            if (cofactor is not var (_, inverse))
            {
                return InBase(multiplier);
            }

            var factor = new Lanes[Digits];
            BatchProduct.AddTo(factor, inverse, InBase(multiplier), Expansion.Radix, work);
            return factor;
        }

        /// <summary>Overwrites the digits and the scratch, which each have room for one digit more than P.</summary>
        public void AddTerm(Span<Lanes> sum, Span<Lanes> digits, Lanes[] factor, Span<Lanes> scratch)
        {
            Span<Lanes> product = scratch[..Digits];
            product.Clear();
            BatchProduct.AddTo(product, digits[..Digits], factor, Expansion.Radix, work);
            if (cofactor is var (others, _))
            {
                BatchProduct.AddTo(sum, converter.Convert(product, digits), others, Radix.Binary, work);
            }
            else
            {
                converter.Convert(product, sum);
            }
        }

        private Lanes[] InBase(BigInteger value) => IntegerBatch.Broadcast(RadixConverter.ToBatches([value], Expansion.Radix, work)[0]);
    }
}
