using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields.Symbols.Irrational;

namespace Birkhoff.Exact.Fields.Symbols;

/// <summary>Products in lowest terms, with nothing multiplied out.</summary>
internal static class Products
{
    /// <summary>The product of two values that are not zero.</summary>
    /// <param name="left">The first.</param>
    /// <param name="right">The second.</param>
    /// <param name="work">The budget.</param>
    /// <param name="areCoprime">Whether it is known that only equal factors can cancel.</param>
    public static Symbolic Of(Symbolic left, Symbolic right, Work work, bool areCoprime = false)
    {
        work.Checkpoint();
        var product = new Symbolic(left.Coefficient * right.Coefficient, Merge(left.Powers, right.Powers, work.Limits));
        if (areCoprime || !(MayCancel(left.Powers, right.Powers) || MayCancel(right.Powers, left.Powers)))
        {
            return product;
        }

        // Two factors that stood on opposite sides of the line in one operand are coprime already.
        bool AreKnownCoprime(Factor above, Factor below) =>
            AreOpposite(left.Powers, above, below) || AreOpposite(right.Powers, above, below);

        return Cancel(product, AreKnownCoprime, work);
    }

    /// <summary>A number times powers in any order, among which only equal factors can cancel.</summary>
    public static Symbolic Collect(Scalar coefficient, List<Power> powers, Limits limits)
    {
        powers.Sort((left, right) => left.Base.CompareTo(right.Base));
        var collected = new List<Power>(powers.Count);
        foreach (Power power in powers)
        {
            if (collected.Count > 0 && collected[^1].Base.Equals(power.Base))
            {
                collected[^1] = Join(collected[^1], power, limits);
            }
            else
            {
                collected.Add(power);
            }
        }

        collected.RemoveAll(power => power.Exponent == 0);
        return new(coefficient, [.. collected]);
    }

    /// <summary>
    /// The same value with irreducible factors; if asked, those with irrational coefficients stay whole.
    /// </summary>
    public static Symbolic Split(Symbolic value, Work work, bool integersOnly = false)
    {
        bool Stays(Power power) => power.Base.IsIrreducible || (integersOnly && !power.Base.IsInteger);
        return Array.TrueForAll(value.Powers, Stays)
            ? value
            : Replace(value, power => Stays(power) ? Symbolic.Of(power.Base) : power.Base.Split(work), work.Limits);
    }

    /// <summary>The same value with a product in the place of each factor.</summary>
    public static Symbolic Replace(Symbolic value, Func<Power, Symbolic> partsOf, Limits limits)
    {
        Scalar coefficient = value.Coefficient;
        var powers = new List<Power>();
        foreach (Power power in value.Powers)
        {
            Symbolic parts = partsOf(power);
            coefficient *= parts.Coefficient.Pow(power.Exponent);
            powers.AddRange(parts.Powers.Select(part => part.Times(power.Exponent, limits)));
        }

        return Collect(coefficient, powers, limits);
    }

    /// <summary>
    /// The same value with these irreducible factors taken out of those above the line, wherever they divide.
    /// </summary>
    public static Symbolic Extract(Symbolic value, IReadOnlyList<Factor> likely, Work work)
    {
        Symbolic PartsOf(Power power)
        {
            var parts = new List<Power>();
            Factor? rest = power.Base;
            foreach (Factor divisor in likely)
            {
                while (rest is { IsIrreducible: false } && rest.TryDivide(divisor, work, out Factor? quotient))
                {
                    parts.Add(new(divisor, 1));
                    rest = quotient;
                }
            }

            return new(Scalar.One, rest is null ? [.. parts] : [.. parts, new(rest, 1)]);
        }

        return Array.TrueForAll(value.Powers, power => power.Base.IsIrreducible)
            ? value
            : Replace(value, PartsOf, work.Limits);
    }

    /// <summary>Brings to lowest terms a value whose integer factors below the line are irreducible.</summary>
    public static Symbolic Cancel(Symbolic value, Func<Factor, Factor, bool> areKnownCoprime, Work work)
    {
        Power[] powers = value.Powers;
        bool changed = false;
        for (int i = 0; i < powers.Length; i++)
        {
            var (above, count) = powers[i];
            if (count < 0 || above.IsIrreducible || !above.IsInteger)
            {
                continue;
            }

            Factor? rest = above;
            for (int j = 0; j < powers.Length && rest is not null; j++)
            {
                Factor below = powers[j].Base;
                if (powers[j].Exponent >= 0 || below.IsSymbol || areKnownCoprime(above, below))
                {
                    continue;
                }

                while (powers[j].Exponent < 0 && rest is not null && rest.TryDivide(below, work, out Factor? quotient))
                {
                    powers = changed ? powers : [.. powers];
                    changed = true;
                    rest = quotient;
                    powers[j] = Power.Checked(below, (long)powers[j].Exponent + count, work.Limits);
                    powers[i] = rest is null ? new(above, 0) : new(rest, count);
                }
            }
        }

        Symbolic reduced = changed ? Collect(value.Coefficient, [.. powers], work.Limits) : value;
        return Array.TrueForAll(reduced.Powers, power => power.Base.IsInteger)
            ? reduced
            : CancelIrrational(reduced, areKnownCoprime, work);
    }

    /// <summary>
    /// A factor that is irreducible over the rationals can split over a number field, so here it takes gcds.
    /// </summary>
    private static Symbolic CancelIrrational(Symbolic value, Func<Factor, Factor, bool> areKnownCoprime, Work work)
    {
        foreach (var (above, _) in value.Powers.Where(power => power.Exponent > 0))
        {
            foreach (var (below, _) in value.Powers.Where(power => power.Exponent < 0))
            {
                bool isSettled = (above.IsInteger && below.IsInteger) || areKnownCoprime(above, below);
                if (isSettled || IrrationalFactors.Common(above, below, work) is not { } common)
                {
                    continue;
                }

                Symbolic PartsOf(Power power) => power.Base.Equals(above) || power.Base.Equals(below)
                    ? Split(IrrationalFactors.Separate(power.Base, common, work), work, integersOnly: true)
                    : Symbolic.Of(power.Base);

                return Cancel(Replace(value, PartsOf, work.Limits), (_, _) => false, work);
            }
        }

        return value;
    }

    /// <summary>Whether a factor above the line in one list can have a proper divisor below it in the other.</summary>
    private static bool MayCancel(Power[] top, Power[] bottom)
    {
        bool irrationalBelow = false;
        bool anyBelow = false;
        foreach (var (factor, exponent) in bottom)
        {
            anyBelow |= exponent < 0 && !factor.IsSymbol;
            irrationalBelow |= exponent < 0 && !factor.IsInteger;
        }

        if (!anyBelow)
        {
            return false;
        }

        foreach (var (factor, exponent) in top)
        {
            if (exponent > 0 && (irrationalBelow || !factor.IsInteger || !factor.IsIrreducible))
            {
                return true;
            }
        }

        return false;
    }

    private static bool AreOpposite(Power[] powers, Factor above, Factor below) =>
        Factor.ExponentIn(powers, above) > 0 && Factor.ExponentIn(powers, below) < 0;

    private static Power[] Merge(Power[] left, Power[] right, Limits limits)
    {
        var merged = new Power[left.Length + right.Length];
        int count = 0;
        int next = 0;
        foreach (Power power in left)
        {
            int order = -1;
            while (next < right.Length && (order = right[next].Base.CompareTo(power.Base)) < 0)
            {
                merged[count++] = right[next++];
            }

            Power joined = order == 0 ? Join(power, right[next++], limits) : power;
            if (joined.Exponent != 0)
            {
                merged[count++] = joined;
            }
        }

        right.AsSpan(next).CopyTo(merged.AsSpan(count));
        Array.Resize(ref merged, count + right.Length - next);
        return merged;
    }

    /// <summary>Of two equal factors, keeps the one of which more is known.</summary>
    private static Power Join(Power left, Power right, Limits limits) =>
        Power.Checked(left.Base.IsIrreducible ? left.Base : right.Base, (long)left.Exponent + right.Exponent, limits);
}
