using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Solvers.Floating;

/// <summary>
/// The verdicts for the numbers that short inputs stand for, in exact arithmetic modulo one large prime.
/// </summary>
/// <remarks>
/// No estimate can tell a zero from a value below the rounding errors. Residues can, at a cost that does not grow with
/// the numbers. They miss a value only if the prime divides it.
/// </remarks>
internal sealed class SecondOpinion<T>
{
    /// <summary>2⁶² − 87. It is 1 modulo 4, so that −1 has a square root to stand for i.</summary>
    private static readonly BigInteger Prime = (BigInteger.One << 62) - 87;
    private static readonly IField<BigInteger> Residues = Field.Modulo(Prime);
    private static readonly BigInteger ImaginaryUnit = Enumerable.Range(2, 100)
        .Select(number => BigInteger.ModPow(number, (Prime - 1) / 4, Prime))
        .First(root => root * root % Prime == Prime - 1);

    private readonly Functional<BigInteger>[] functionals;
    private readonly IBasis<BigInteger>? basis;

    private SecondOpinion(Functional<BigInteger>[] functionals, Factorization<BigInteger> factorization, Work work)
    {
        this.functionals = functionals;
        basis = factorization.Basis.Get(work);
        Redundant = factorization.Redundant;
    }

    /// <summary>Null if the method never ends.</summary>
    public IReadOnlyList<int>? Exponents => basis?.Exponents;

    public IReadOnlyList<int> Redundant { get; }

    /// <summary>Null unless every number in the functionals is short.</summary>
    public static SecondOpinion<T>? Ask(ISolver<BigInteger> solver, Schedule<T> schedule, Work work)
    {
        if (!schedule.Functionals.All(IsShort))
        {
            return null;
        }

        Functional<BigInteger>[] functionals = [.. schedule.Functionals.Select(ToResidues)];
        Factorization<BigInteger>? factorization =
            solver.TryFactor(new(Residues, functionals, schedule.Method), work.Quiet);
        return factorization is null ? null : new(functionals, factorization, work.Quiet);
    }

    /// <summary>
    /// The lowest degree on which the best rule fails, or null if none; false if the target is not short.
    /// </summary>
    public bool TryFindFailure(Functional<T> target, Work work, out int? degree)
    {
        degree = null;
        if (basis is null || !IsShort(target))
        {
            return false;
        }

        Functional<BigInteger> residues = ToResidues(target);
        DerivedRule<BigInteger> rule = basis.TryDeriveRule(residues, work.Quiet)
            ?? MomentRules.Derive(basis, functionals, residues, work.Quiet);
        degree = rule.Error?.Degree;
        return true;
    }

    private static bool IsShort(Functional<T> functional) => functional.Terms
        .SelectMany(term => new[] { term.Coefficient, term.Node, term.End })
        .All(number => IntendedNumbers.Recover(number) is not null);

    private static Functional<BigInteger> ToResidues(Functional<T> functional) => functional.Map(Residues, ToResidue);

    private static BigInteger ToResidue(T number)
    {
        GaussianRational exact = IntendedNumbers.Recover(number)!.Value;
        BigInteger imaginary = Residues.Multiply(ImaginaryUnit, Residues.FromExact(exact.Imaginary));
        return Residues.Add(Residues.FromExact(exact.Real), imaginary);
    }
}
