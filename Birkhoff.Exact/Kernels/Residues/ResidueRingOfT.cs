namespace Birkhoff.Exact.Kernels.Residues;

/// <summary>
/// Arithmetic on residues of one type, singly and in bulk. Each residue has one representation, and the default is
/// zero. The bulk operations here are the definitions; a subclass overrides those that it can do faster.
/// </summary>
internal abstract class ResidueRing<T>(BigInteger modulus) : ResidueRing(modulus), IEqualityComparer<T>
    where T : struct
{
    public abstract T One { get; }

    public abstract T FromInteger(BigInteger value);

    public abstract BigInteger ToInteger(T value);

    public abstract T Add(T left, T right);

    public abstract T Subtract(T left, T right);

    public abstract T Multiply(T left, T right);

    /// <summary>The inverse of a residue that is not zero.</summary>
    public abstract T Invert(T value);

    public abstract bool Equals(T left, T right);

    public abstract int GetHashCode(T value);

    /// <summary>The sum of left[i] · right[i · stride] over all of left.</summary>
    public abstract T Dot(ReadOnlySpan<T> left, ReadOnlySpan<T> right, int stride = 1);

    public bool IsZero(T value) => Equals(value, default);

    public T Negate(T value) => Subtract(default, value);

    public T Power(T value, int exponent)
    {
        T power = One;
        for (int bit = 31 - int.LeadingZeroCount(exponent); bit >= 0; bit--)
        {
            power = Multiply(power, power);
            if (((exponent >> bit) & 1) != 0)
            {
                power = Multiply(power, value);
            }
        }

        return power;
    }

    public override BigInteger MultiplyIntegers(BigInteger left, BigInteger right) => Canonical(left * right);

    public override BigInteger DivideIntegers(BigInteger left, BigInteger right) =>
        ToInteger(Multiply(FromInteger(left), Invert(FromInteger(right))));

    /// <summary>
    /// Inverts residues that are not zero, for one inversion and three products each (Montgomery's trick).
    /// </summary>
    public void InvertAll(Span<T> values)
    {
        var before = new T[values.Length];
        T one = One;
        T product = one;
        for (int i = 0; i < values.Length; i++)
        {
            if (!Equals(values[i], one))
            {
                before[i] = product;
                product = Multiply(product, values[i]);
            }
        }

        T inverse = Equals(product, one) ? one : Invert(product);
        for (int i = values.Length - 1; i >= 0; i--)
        {
            T value = values[i];
            if (!Equals(value, one))
            {
                values[i] = Multiply(inverse, before[i]);
                inverse = Multiply(inverse, value);
            }
        }
    }

    /// <summary>target[i] ·= factor.</summary>
    public virtual void Scale(Span<T> target, T factor)
    {
        foreach (ref T value in target)
        {
            value = Multiply(value, factor);
        }
    }

    /// <summary>target[i] ·= factors[i].</summary>
    public virtual void MultiplyEach(Span<T> target, ReadOnlySpan<T> factors)
    {
        for (int i = 0; i < target.Length; i++)
        {
            target[i] = Multiply(target[i], factors[i]);
        }
    }

    /// <summary>
    /// target[i] −= factor · source[i]. The source may overlap the target if it does not start before it.
    /// </summary>
    public virtual void SubtractMultiple(Span<T> target, T factor, ReadOnlySpan<T> source)
    {
        for (int i = 0; i < target.Length; i++)
        {
            target[i] = Subtract(target[i], Multiply(factor, source[i]));
        }
    }

    /// <summary>
    /// target[i] −= the sum of factors[j] · rows[j · stride + i]. The target overlaps nothing that is read.
    /// </summary>
    public virtual void SubtractCombination(Span<T> target, ReadOnlySpan<T> factors, ReadOnlySpan<T> rows, int stride)
    {
        for (int i = 0; i < target.Length && !factors.IsEmpty; i++)
        {
            target[i] = Subtract(target[i], Dot(factors, rows[i..], stride));
        }
    }

    /// <summary>
    /// Multiplies truncated Taylor series by x − root. Each entry but the first, which is only read, becomes
    /// (points[i] − root) · itself, plus its old neighbour below where links[i] is −1 rather than 0.
    /// </summary>
    public virtual void MultiplySeries(Span<T> series, ReadOnlySpan<T> points, ReadOnlySpan<long> links, T root)
    {
        for (int i = series.Length - 1; i > 0; i--)
        {
            T product = Multiply(Subtract(points[i], root), series[i]);
            series[i] = links[i] == 0 ? product : Add(product, series[i - 1]);
        }
    }

    /// <summary>target = matrix · source.</summary>
    public virtual void Apply(SparseMatrix<T> matrix, ReadOnlySpan<T> source, Span<T> target)
    {
        T one = One;
        for (int row = 0; row < target.Length; row++)
        {
            T sum = default;
            for (int i = matrix.Starts[row]; i < matrix.Starts[row + 1]; i++)
            {
                T value = source[matrix.Columns[i]];
                sum = Add(sum, Equals(matrix.Entries[i], one) ? value : Multiply(matrix.Entries[i], value));
            }

            target[row] = sum;
        }
    }
}
