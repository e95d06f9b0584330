using System.Runtime.CompilerServices;

namespace Birkhoff.Exact.Kernels.Residues;

/// <summary>Room for a residue of up to 128 bits, the lowest word first.</summary>
[InlineArray(2)]
internal struct Words2
{
    private ulong first;
}

/// <summary>Room for 256 bits, the size of most elliptic curves' fields.</summary>
[InlineArray(4)]
internal struct Words4
{
    private ulong first;
}

/// <summary>Room for 576 bits, which holds 2⁵²¹ − 1.</summary>
[InlineArray(9)]
internal struct Words9
{
    private ulong first;
}

/// <summary>Room for 2,048 bits.</summary>
[InlineArray(32)]
internal struct Words32
{
    private ulong first;
}
