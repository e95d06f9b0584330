using System.Buffers;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Kernels;
using Birkhoff.Exact.Numbers;
using Birkhoff.Exact.Solvers.Lifting.Expanding;

namespace Birkhoff.Exact.Solvers.Lifting.Recovering;

/// <summary>
/// A product M of prime powers P, and the Chinese remainder theorem that turns digits modulo each P into integers
/// modulo M.
/// </summary>
/// <remarks>
/// The integer is Σ (x · (M/P)⁻¹ mod P) · M/P. A multiplier for x joins the inverse, and so costs nothing more.
/// </remarks>
internal sealed class JointModulus
{
    private readonly PrimePower[] powers;
    private readonly Work work;
    private readonly BigInteger half;

    /// <summary>The binary digits for the sum, each of whose terms is about M/2 at most.</summary>
    private readonly int length;

    /// <summary>One digit more than any prime power has.</summary>
    private readonly int room;

    /// <summary>Takes at least this many digits in all from the expansions, in proportion to what they have.</summary>
    public JointModulus(List<PadicExpansion> expansions, int digits, Work work)
    {
        this.work = work;
        powers = new PrimePower[expansions.Count];
        long available = expansions.Sum(expansion => expansion.Count);
        work.For(powers.Length, Cost(digits), i =>
        {
            long share = (((long)expansions[i].Count * digits) + available - 1) / available;
            powers[i] = new(expansions[i], (int)share, work);
        });
        Value = powers[0].Value;
        if (powers.Length > 1)
        {
            var cofactors = new BigInteger[powers.Length];
            work.For(powers.Length, Cost(digits), i =>
            {
                cofactors[i] = ProductWithout(powers[i]);
                powers[i].SetCofactor(cofactors[i]);
            });
            Value *= cofactors[0];
        }

        half = Value >> 1;
        length = Radix.Binary.DigitsFor(Integers.Bits(Value) + powers.Length);
        room = powers.Max(power => power.Digits) + 1;
    }

    public BigInteger Value { get; }

    /// <summary>The residue of least magnitude.</summary>
    public BigInteger Balance(BigInteger value)
    {
        if (BigInteger.Abs(value) > Value)
        {
            value %= Value;
        }

        if (BigInteger.Abs(value) <= half)
        {
            return value;
        }

        return value.Sign < 0 ? value + Value : value - Value;
    }

    /// <summary>
    /// The mixture of the unknowns, modulo M. It fills one batch only, so the threads share out its terms.
    /// </summary>
    public BigInteger Mixture()
    {
        var terms = new BigInteger[powers.Length];
        work.For(powers.Length, Cost(length), i =>
        {
            using var batches = new Batches(length, room);
            powers[i].Expansion.ReadMixture(batches.Digits[..powers[i].Digits]);
            powers[i].AddTerm(batches, powers[i].CofactorInverse);
            terms[i] = IntegerBatch.ToInteger(batches.Sum, 0);
        });
        return Balance(terms.Aggregate(BigInteger.Add));
    }

    /// <summary>multiplier · unknown modulo M, for each unknown.</summary>
    public BigInteger[] Scale(BigInteger multiplier, int unknowns)
    {
        var factors = new Lanes[powers.Length][];
        work.For(powers.Length, Cost(length), i => factors[i] = powers[i].Factor(multiplier));
        var values = new BigInteger[unknowns];
        work.For(Padded.Vectors(unknowns), Padded.Vectors(unknowns) * Cost(length), number =>
        {
            using var batches = new Batches(length, room);
            for (int i = 0; i < powers.Length; i++)
            {
                powers[i].Expansion.ReadUnknowns(number, batches.Digits[..powers[i].Digits]);
                powers[i].AddTerm(batches, factors[i]);
            }

            IntegerBatch.ToIntegers(batches.Sum, values, number);
        });
        return Array.ConvertAll(values, Balance);
    }

    /// <summary>The operations in a product of batches of this many digits, with its change of base.</summary>
    private static double Cost(double digits) => Lanes.Count * digits * digits;

    private BigInteger ProductWithout(PrimePower left) =>
        powers.Where(power => power != left).Select(power => power.Value).Aggregate(BigInteger.Multiply);

    /// <summary>The rented space for one sum, which starts at zero.</summary>
    private readonly ref struct Batches
    {
        private readonly Lanes[] rented;

        public Batches(int length, int room)
        {
            rented = ArrayPool<Lanes>.Shared.Rent(length + (2 * room));
            Sum = rented.AsSpan(0, length);
            Digits = rented.AsSpan(length, room);
            Scratch = rented.AsSpan(length + room, room);
            Sum.Clear();
        }

        public Span<Lanes> Sum { get; }

        public Span<Lanes> Digits { get; }

        public Span<Lanes> Scratch { get; }

        public void Dispose() => ArrayPool<Lanes>.Shared.Return(rented);
    }

    /// <summary>One prime power P, and its term of the sum.</summary>
    private sealed class PrimePower
    {
        private readonly RadixConverter converter;
        private readonly Work work;

        /// <summary>M/P in binary; null if P is all of M.</summary>
        private Lanes[]? cofactor;

        public PrimePower(PadicExpansion expansion, int digits, Work work)
        {
            Expansion = expansion;
            Digits = digits;
            this.work = work;
            converter = new RadixConverter(expansion.Radix, Radix.Binary, digits + 1, work);
            Value = IntegerBatch.ToInteger(converter.Power(digits), 0);
        }

        public PadicExpansion Expansion { get; }

        public int Digits { get; }

        public BigInteger Value { get; }

        /// <summary>(M/P)⁻¹ in the prime's base; null if P is all of M.</summary>
        public Lanes[]? CofactorInverse { get; private set; }

        public void SetCofactor(BigInteger value)
        {
            cofactor = IntegerBatch.Broadcast(IntegerBatch.FromIntegers([value]));
            CofactorInverse = BatchProduct.NegatedInverse(InBase(-value), Digits, Expansion.Radix, work);
        }

        /// <summary>multiplier · (M/P)⁻¹ in the prime's base.</summary>
        public Lanes[] Factor(BigInteger multiplier)
        {
            if (CofactorInverse is null)
            {
                return InBase(multiplier);
            }

            var factor = new Lanes[Digits];
            BatchProduct.AddTo(factor, CofactorInverse, InBase(multiplier), Expansion.Radix, work);
            return factor;
        }

        /// <summary>
        /// Adds (digits · factor mod P) · M/P to the sum, and overwrites the other batches. No factor stands for 1.
        /// </summary>
        public void AddTerm(Batches batches, Lanes[]? factor)
        {
            Span<Lanes> product = batches.Scratch[..Digits];
            if (factor is null)
            {
                batches.Digits[..Digits].CopyTo(product);
            }
            else
            {
                product.Clear();
                BatchProduct.AddTo(product, batches.Digits[..Digits], factor, Expansion.Radix, work);
            }

            if (cofactor is null)
            {
                converter.Convert(product, batches.Sum);
                return;
            }

            BatchProduct.AddTo(batches.Sum, converter.Convert(product, batches.Digits), cofactor, Radix.Binary, work);
        }

        private Lanes[] InBase(BigInteger value) =>
            IntegerBatch.Broadcast(RadixConverter.ToBatches([value], Expansion.Radix, work)[0]);
    }
}
