using System.Runtime.CompilerServices;
using Birkhoff.Exact.Kernels.Words;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Solvers.Direct;

/// <summary>A small problem as equations in integers, each of whose factors is a machine word.</summary>
/// <remarks>
/// With Q the common denominator of the nodes, p(x) = q(Q·x) makes them integers, and p⁽ᵏ⁾ becomes Qᵏ·q⁽ᵏ⁾. An
/// integral is the order −1 at both ends. Each row is then scaled to integer weights, and all values are put over
/// one denominator.
/// </remarks>
internal sealed class WordSystem
{
    /// <summary>The inputs and their products stay within 2⁶², so they can be negated.</summary>
    private const int WordBits = 62;

    private readonly Row[] rows;
    private readonly Entry[] entries;
    private int entryCount;
    private bool hasDenominators;
    private bool overflowed;

    private WordSystem(int size, int mostEntries)
    {
        rows = new Row[size];
        entries = new Entry[mostEntries];
    }

    public int Size => rows.Length;

    /// <summary>Q. The coefficient of xᵉ is Qᵉ times that of q.</summary>
    public long NodeScale { get; private set; } = 1;

    /// <summary>With <see cref="ValueOrder"/> factors Q, the denominator of all values.</summary>
    public long ValueScale { get; private set; } = 1;

    public int ValueOrder { get; private set; }

    /// <summary>
    /// Null if there are too many conditions, if a number outgrows a word, or if a row is plainly zero.
    /// </summary>
    public static WordSystem? Read<T>(RationalView<T> problem)
    {
        if (problem.Conditions.Length > PowerFactors.Count)
        {
            return null;
        }

        int mostEntries = 0;
        foreach (Condition<T> condition in problem.Conditions)
        {
            foreach (Term<T> term in condition.Functional.TermSpan)
            {
                mostEntries += term.IsIntegral ? 2 : 1;
            }
        }

        var system = new WordSystem(problem.Conditions.Length, mostEntries);
        for (int row = 0; row < system.Size; row++)
        {
            if (!system.TryReadRow(problem, row))
            {
                return null;
            }
        }

        if (system.hasDenominators)
        {
            system.ClearDenominators();
        }

        return system.overflowed ? null : system;
    }

    /// <summary>
    /// A number of bits that holds the magnitudes of the denominator and of every numerator. It may be infinite.
    /// </summary>
    /// <remarks>
    /// Hadamard's bound, on the matrix whose column e is divided by Rᵉ, for the largest node R. The numerators are
    /// Cramer's, expanded along the values. Rounding errors are far below the bit that is added.
    /// </remarks>
    public double BoundBits()
    {
        long largest = 1;
        foreach (ref readonly Entry entry in entries.AsSpan(0, entryCount))
        {
            largest = Math.Max(largest, Math.Abs(entry.Node.Numerator));
        }

        double radius = largest;
        double scaleOverRadius = NodeScale / radius;
        int radiusExponent = Size * (Size - 1) / 2;
        double norms = 1;
        double valuesOverNorms = 0;
        foreach (ref readonly Row row in rows.AsSpan())
        {
            // This is the row's norm times R to its lowest order.
            double norm = Norm(row, scaleOverRadius);
            norms *= norm;
            radiusExponent -= row.LowestOrder;
            double value = Math.Abs(row.Value.Numerator) * Power(NodeScale, ValueOrder - row.LowestOrder);
            valuesOverNorms += value * Power(radius, Math.Max(0, row.LowestOrder)) / norm;
        }

        double numerators = valuesOverNorms * Power(Math.Max(1, scaleOverRadius), Size - 1);
        double denominator = ValueScale * Power(NodeScale, ValueOrder);
        return Math.Log2(norms * Math.Max(numerators, denominator)) + (radiusExponent * Math.Log2(radius)) + 1;
    }

    /// <summary>Adds the equations to a matrix of zeros, each row with its value last.</summary>
    public void Fill<TInteger>(Span<TInteger> matrix)
        where TInteger : unmanaged, IWrappingInteger<TInteger>
    {
        for (int i = 0; i < rows.Length; i++)
        {
            ref readonly Row row = ref rows[i];
            Span<TInteger> equation = matrix.Slice(i * (Size + 1), Size + 1);
            equation[Size] = TimesNodeScale<TInteger>(row.Value.Numerator, ValueOrder - row.LowestOrder);
            foreach (ref readonly Entry entry in EntriesOf(row))
            {
                TInteger power = TimesNodeScale<TInteger>(entry.Weight.Numerator, entry.Order - row.LowestOrder);
                long node = entry.Node.Numerator;
                if (entry.Order < 0)
                {
                    TInteger.Scale(ref power, node);
                }

                ReadOnlySpan<ulong> factors = PowerFactors.Of(entry.Order, Size);
                for (int e = Math.Max(0, entry.Order); e < factors.Length; e++)
                {
                    TInteger.AddProduct(ref equation[e], in power, factors[e]);
                    TInteger.Scale(ref power, node);
                }
            }
        }
    }

    /// <summary>word · Q^exponent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TInteger TimesNodeScale<TInteger>(long word, int exponent)
        where TInteger : unmanaged, IWrappingInteger<TInteger>
    {
        TInteger product = TInteger.From(word);
        for (int i = 0; NodeScale != 1 && i < exponent; i++)
        {
            TInteger.Scale(ref product, NodeScale);
        }

        return product;
    }

    private static double Power(double value, int exponent)
    {
        double power = 1;
        for (int i = 0; i < exponent; i++)
        {
            power *= value;
        }

        return power;
    }

    private Span<Entry> EntriesOf(in Row row) => entries.AsSpan(row.Start, row.Count);

    private bool TryReadRow<T>(RationalView<T> problem, int index)
    {
        Condition<T> condition = problem.Conditions[index];
        ref Row row = ref rows[index];
        row.Start = entryCount;
        row.LowestOrder = int.MaxValue;
        row.Value = ReadFraction(problem.Value(condition.Value));
        foreach (Term<T> term in condition.Functional.TermSpan)
        {
            // A higher derivative is zero on every power.
            if (term.Order >= Size)
            {
                continue;
            }

            Fraction weight = ReadFraction(problem.Number(term.Coefficient));
            if (term.IsIntegral)
            {
                hasDenominators = true;
                AddEntry(-1, ReadFraction(problem.Number(term.Node)), new(-weight.Numerator, weight.Denominator));
            }

            int order = term.IsIntegral ? -1 : term.Order;
            AddEntry(order, ReadFraction(problem.Number(term.End)), weight);
            row.LowestOrder = Math.Min(row.LowestOrder, order);
        }

        row.Count = entryCount - row.Start;
        ValueScale = Lcm(ValueScale, row.Value.Denominator);
        ValueOrder = Math.Max(ValueOrder, row.LowestOrder);
        return row.Count > 0 && !overflowed;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddEntry(int order, Fraction node, Fraction weight)
    {
        NodeScale = Lcm(NodeScale, node.Denominator);
        ref Entry entry = ref entries[entryCount++];
        entry.Order = order;
        entry.Node = node;
        entry.Weight = weight;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Fraction ReadFraction(Rational value)
    {
        BigInteger numerator = value.Numerator;
        bool isShort = value.IsInteger && numerator <= int.MaxValue && numerator >= int.MinValue;
        return isShort ? new((int)numerator, 1) : ReadLongFraction(value);
    }

    private Fraction ReadLongFraction(Rational value)
    {
        hasDenominators |= !value.IsInteger;
        overflowed |= value.Bits >= WordBits;
        return overflowed ? new(1, 1) : new((long)value.Numerator, (long)value.Denominator);
    }

    private void ClearDenominators()
    {
        foreach (ref Row row in rows.AsSpan())
        {
            long weightScale = 1;
            foreach (ref readonly Entry entry in EntriesOf(row))
            {
                weightScale = Lcm(weightScale, entry.Weight.Denominator);
            }

            // The factors of an integral hold its scale already.
            long rowScale = row.LowestOrder < 0 ? Multiply(weightScale, PowerFactors.IntegralScale) : weightScale;
            foreach (ref Entry entry in EntriesOf(row))
            {
                entry.Node = Times(entry.Node, NodeScale);
                entry.Weight = Times(entry.Weight, entry.Order < 0 ? weightScale : rowScale);
            }

            row.Value = Times(Times(row.Value, ValueScale), rowScale);
        }
    }

    /// <summary>The sum of the terms' norms, with each node taken to be as large as R.</summary>
    private double Norm(in Row row, double scaleOverRadius)
    {
        double norm = 0;
        foreach (ref readonly Entry entry in EntriesOf(row))
        {
            double scale = Power(scaleOverRadius, entry.Order - row.LowestOrder);
            norm += Math.Abs(entry.Weight.Numerator) * scale * PowerFactors.Norm(entry.Order, Size);
        }

        return norm;
    }

    /// <summary>The product with a multiple of the denominator.</summary>
    private Fraction Times(Fraction fraction, long multiple) =>
        multiple == 1 ? fraction : new(Multiply(fraction.Numerator, multiple / fraction.Denominator), 1);

    private long Lcm(long a, long b) => b == 1 || a == b ? a : Multiply(a, b / (long)Integers.Gcd((ulong)a, (ulong)b));

    /// <summary>Gives 1 on overflow, so that the rest can run on to the one check of that.</summary>
    private long Multiply(long a, long b)
    {
        overflowed |= Math.Abs((double)a * b) >= 1L << WordBits;
        return overflowed ? 1 : a * b;
    }

    private readonly record struct Fraction(long Numerator, long Denominator);

    /// <summary>A weighted derivative at a node.</summary>
    private struct Entry
    {
        public int Order;
        public Fraction Node;
        public Fraction Weight;
    }

    /// <summary>A stretch of the entries, with its value. It is divided by Q to its lowest order.</summary>
    private struct Row
    {
        public int Start;
        public int Count;
        public int LowestOrder;
        public Fraction Value;
    }
}
