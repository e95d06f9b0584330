namespace Birkhoff.Exact.Kernels.Registers;

/// <summary>One vector register of doubles. A kernel that is generic in it is written once for every width.</summary>
internal interface IRegister<TSelf>
    where TSelf : unmanaged, IRegister<TSelf>
{
    /// <summary>The lanes, a multiple of those of <see cref="Lanes"/>.</summary>
    static abstract int Count { get; }

    static abstract TSelf operator +(TSelf left, TSelf right);

    static abstract TSelf operator -(TSelf left, TSelf right);

    static abstract TSelf operator *(TSelf left, TSelf right);

    /// <summary>a · b + addend, fused or not.</summary>
    static abstract TSelf MultiplyAdd(TSelf a, TSelf b, TSelf addend);

    static abstract TSelf Broadcast(double value);

    /// <summary>As many copies of a vector as fill the register.</summary>
    static abstract TSelf Repeat(ref Lanes lanes);

    /// <summary>Converts <see cref="Count"/> floats. It may read twice as many, which must exist.</summary>
    static abstract TSelf Widen(ref float first);

    double Sum();
}
