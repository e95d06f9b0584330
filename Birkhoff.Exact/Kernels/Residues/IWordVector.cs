namespace Birkhoff.Exact.Kernels.Residues;

/// <summary>
/// A vector of signed words, whose arithmetic wraps around. The members that speak of reals take or give the bits of
/// doubles. It lets one kernel serve 512 bits, which <see cref="Vector{T}"/> does not reach by default.
/// </summary>
internal interface IWordVector<TSelf>
    where TSelf : struct, IWordVector<TSelf>
{
    static abstract int Count { get; }

    static abstract TSelf operator +(TSelf left, TSelf right);

    static abstract TSelf operator -(TSelf left, TSelf right);

    static abstract TSelf operator *(TSelf left, TSelf right);

    static abstract TSelf operator &(TSelf left, TSelf right);

    static abstract TSelf operator <<(TSelf value, int bits);

    static abstract TSelf operator >>>(TSelf value, int bits);

    static abstract TSelf Broadcast(ulong word);

    /// <summary>Reads without a check of bounds.</summary>
    static abstract TSelf Load(in ulong start, nint offset);

    /// <summary>Writes without a check of bounds.</summary>
    static abstract void Store(TSelf value, ref ulong start, nint offset);

    /// <summary>The full products of the low 32 bits of each side.</summary>
    static abstract TSelf MultiplyHalves(TSelf left, TSelf right);

    /// <summary>The product, for a right side below 2³².</summary>
    static abstract TSelf MultiplyByHalf(TSelf left, TSelf half);

    /// <summary>The residues of words in [−p, p), for p below 2⁶³.</summary>
    static abstract TSelf Lift(TSelf value, TSelf prime);

    static abstract TSelf ToReals(TSelf value);

    /// <summary>The same for words below 2⁵¹ in magnitude.</summary>
    static abstract TSelf SmallToReals(TSelf value);

    static abstract TSelf MultiplyReals(TSelf left, TSelf right);

    /// <summary>left · right + addend, rounded once or twice.</summary>
    static abstract TSelf MultiplyAddReals(TSelf left, TSelf right, TSelf addend);
}
