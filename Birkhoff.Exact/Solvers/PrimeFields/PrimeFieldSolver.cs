using System.Diagnostics;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Kernels.Residues;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Solvers.PrimeFields;

/// <summary>Any problem modulo any prime, in machine words.</summary>
internal sealed class PrimeFieldSolver : ISolver<BigInteger>
{
    public Polynomial<BigInteger>? TrySolve(IField<BigInteger> field, Condition<BigInteger>[] conditions, Work work) =>
        field is PrimeField { Ring: WordRing ring } ? SmallSystem.TrySolve(ring, field, conditions) : null;

    public Factorization<BigInteger>? TryFactor(FactorRequest<BigInteger> request, Work work)
    {
        if (request is not { Field: PrimeField field, Log: null })
        {
            return null;
        }

        return field.Ring switch
        {
            WordRing ring => new ResidueProblem<ulong>(ring, request).TryFactor(work),
            LongRing<Words2> ring => new ResidueProblem<Words2>(ring, request).TryFactor(work),
            LongRing<Words4> ring => new ResidueProblem<Words4>(ring, request).TryFactor(work),
            LongRing<Words9> ring => new ResidueProblem<Words9>(ring, request).TryFactor(work),
            LongRing<Words32> ring => new ResidueProblem<Words32>(ring, request).TryFactor(work),
            HugeRing ring => new ResidueProblem<BigInteger>(ring, request).TryFactor(work),
            _ => throw new UnreachableException("Each kind of ring is listed."),
        };
    }
}
