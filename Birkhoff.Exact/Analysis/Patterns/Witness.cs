using System.Diagnostics;
using Birkhoff.Exact.Algebra.NumberFields;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields.Symbols;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Analysis.Patterns;

/// <summary>Turns the singular nodes of a block into those of its pattern, and has the solver confirm them.</summary>
internal static class Witness
{
    /// <summary>A larger pattern is solved on its singular block alone, whose determinant divides its own.</summary>
    private const int MostConditionsSolved = 32;

    /// <summary>Null if the nodes are beyond the budget or the limits.</summary>
    public static Symbolic[]? Of(Pattern pattern, Block block, Work work)
    {
        using SymbolBudget.Scope scope = SymbolBudget.Enter(work);
        try
        {
            AlgebraicNumber[]? onLine = SingularNodeSearch.OnLines(block.Pattern, work);
            if ((onLine ?? SingularNodeSearch.ByAlgebra(block.Pattern, work)) is not { } found)
            {
                return null;
            }

            // The rational solver has confirmed a line already.
            AlgebraicNumber[] nodes = Tidy(Complete(found, block.Rows, pattern.Rows.Length, work));
            if (onLine is null || Array.TrueForAll(found, node => node.FieldDegree <= PatternBudget.MostDegreeSolved))
            {
                Confirm(pattern, block, nodes, work);
            }

            return Array.ConvertAll(nodes, Symbolic.Of);
        }
        catch (LimitExceededException)
        {
            // The verdict stands without them.
            return null;
        }
    }

    private static void Confirm(Pattern pattern, Block block, AlgebraicNumber[] nodes, Work work)
    {
        bool isPoised = pattern.Ones <= MostConditionsSolved
            ? IsPoised(pattern, nodes, work)
            : IsPoised(block.Pattern, Array.ConvertAll(block.Rows, row => nodes[row]), work);
        if (isPoised || nodes.Zip(nodes[1..]).Any(pair => pair.First.CompareTo(pair.Second, work) >= 0))
        {
            throw new UnreachableException($"The solver rejects the singular nodes found for {pattern}.");
        }
    }

    private static bool IsPoised(Pattern pattern, AlgebraicNumber[] nodes, Work work)
    {
        if (!AreRational(nodes))
        {
            return PatternSolver.IsPoised(pattern, Field.Symbolic, Array.ConvertAll(nodes, Symbolic.Of), work.Quiet);
        }

        Rational[] fractions = Array.ConvertAll(nodes, node => node.AsRational!.Value);
        return PatternSolver.IsPoised(pattern, Field.Rational, fractions, work.Quiet);
    }

    private static bool AreRational(AlgebraicNumber[] nodes) =>
        Array.TrueForAll(nodes, node => node.AsRational is not null);

    /// <summary>Gives each row outside the block a rational node in its place.</summary>
    private static AlgebraicNumber[] Complete(AlgebraicNumber[] found, int[] rows, int count, Work work)
    {
        Rational below = Floor(Bounds(found[0], 8, work).Lower) - rows[0];
        List<AlgebraicNumber> nodes = [.. Steps(below, 1, rows[0]), found[0]];
        for (int i = 1; i < found.Length; i++)
        {
            nodes.AddRange(Between(found[i - 1], found[i], rows[i] - rows[i - 1] - 1, work));
            nodes.Add(found[i]);
        }

        Rational above = Floor(Bounds(found[^1], 8, work).Upper) + 1;
        return [.. nodes, .. Steps(above, 1, count - nodes.Count)];
    }

    /// <summary>
    /// So many multiples of the largest power of 1/2 for which they fit strictly between two numbers.
    /// </summary>
    private static IEnumerable<AlgebraicNumber> Between(
        AlgebraicNumber lower, AlgebraicNumber upper, int count, Work work)
    {
        for (int bits = 0; count > 0; bits++)
        {
            work.Checkpoint();
            Rational step = Rational.Pow(2, -bits);
            Rational first = (Floor(Bounds(lower, bits + 32, work).Upper / step) + 1) * step;
            if (first + ((count - 1) * step) < Bounds(upper, bits + 32, work).Lower)
            {
                return Steps(first, step, count);
            }
        }

        return [];
    }

    private static IEnumerable<AlgebraicNumber> Steps(Rational first, Rational step, int count) =>
        Enumerable.Range(0, count).Select(k => (AlgebraicNumber)(first + (k * step)));

    private static Rational Floor(Rational value) => value - (((value % 1) + 1) % 1);

    private static (Rational Lower, Rational Upper) Bounds(AlgebraicNumber number, int bits, Work work)
    {
        if (number.AsRational is { } exact)
        {
            return (exact, exact);
        }

        var ball = number.Enclose(bits, work).Real;
        return (ball.Lower, ball.Upper);
    }

    /// <summary>Shifts and scales rational nodes, which keeps them singular, to the least integers from 0.</summary>
    private static AlgebraicNumber[] Tidy(AlgebraicNumber[] nodes)
    {
        if (!AreRational(nodes))
        {
            return nodes;
        }

        Rational[] offsets = Array.ConvertAll(nodes, node => node.AsRational!.Value - nodes[0].AsRational!.Value);
        var unit = new Rational(
            offsets.Select(offset => offset.Numerator).Aggregate(BigInteger.GreatestCommonDivisor),
            offsets.Select(offset => offset.Denominator).Aggregate(Integers.Lcm));
        return Array.ConvertAll(offsets, offset => (AlgebraicNumber)(offset / unit));
    }
}
