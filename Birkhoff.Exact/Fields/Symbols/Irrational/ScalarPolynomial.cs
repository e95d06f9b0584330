using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Fields.Symbols.Irrational;

/// <summary>A coefficient and the exponent of each variable.</summary>
internal readonly record struct ScalarTerm(int[] Exponents, Scalar Coefficient);

/// <summary>
/// A polynomial in several variables with algebraic coefficients. It is plain and far slower than a polynomial
/// over the integers, and serves only where an irrational number meets a symbol in a sum.
/// </summary>
internal sealed class ScalarPolynomial
{
    private static readonly Comparer<int[]> Descending =
        Comparer<int[]>.Create((left, right) => right.AsSpan().SequenceCompareTo(left));

    private ScalarPolynomial(int variables, ScalarTerm[] terms)
    {
        Variables = variables;
        Terms = terms;
    }

    public int Variables { get; }

    /// <summary>In descending lexicographic order, none of them zero.</summary>
    public ScalarTerm[] Terms { get; }

    public bool IsZero => Terms.Length == 0;

    public bool IsConstant => IsZero || !Terms[0].Exponents.AsSpan().ContainsAnyExcept(0);

    /// <summary>Adds up terms that come in any order.</summary>
    public static ScalarPolynomial Of(int variables, IEnumerable<ScalarTerm> terms, Work work)
    {
        var sums = new SortedDictionary<int[], Scalar>(Descending);
        foreach (ScalarTerm term in terms)
        {
            Accumulate(sums, term, work);
        }

        return new(variables, [.. sums.Select(sum => new ScalarTerm(sum.Key, sum.Value))]);
    }

    public static ScalarPolynomial Constant(int variables, Scalar value) =>
        new(variables, value.IsZero ? [] : [new(new int[variables], value)]);

    public static ScalarPolynomial Monomial(int variables, int variable, int exponent) =>
        new(variables, [new(With(new int[variables], variable, exponent), Scalar.One)]);

    public int Degree(int variable) => IsZero ? -1 : Terms.Max(term => term.Exponents[variable]);

    public ScalarPolynomial Add(ScalarPolynomial other, Work work) => Of(Variables, Terms.Concat(other.Terms), work);

    public ScalarPolynomial Scale(Scalar factor) => factor.IsZero
        ? new(Variables, [])
        : new(Variables, Array.ConvertAll(Terms, term => term with { Coefficient = term.Coefficient * factor }));

    public ScalarPolynomial Monic() => IsZero ? this : Scale(Terms[0].Coefficient.Reciprocal());

    public ScalarPolynomial Multiply(ScalarPolynomial other, Work work) =>
        Of(Variables, Terms.SelectMany(_ => other.Terms, Product), work);

    public ScalarPolynomial Pow(int exponent, Work work)
    {
        ScalarPolynomial power = Constant(Variables, Scalar.One);
        for (int i = 0; i < exponent; i++)
        {
            power = power.Multiply(this, work);
        }

        return power;
    }

    /// <summary>The quotient, or null if the division leaves a remainder.</summary>
    public ScalarPolynomial? Divide(ScalarPolynomial divisor, Work work)
    {
        var rest = new SortedDictionary<int[], Scalar>(Descending);
        Array.ForEach(Terms, term => rest.Add(term.Exponents, term.Coefficient));
        ScalarTerm lead = divisor.Terms[0];
        Scalar reciprocal = lead.Coefficient.Reciprocal();
        int[] room = [.. Enumerable.Range(0, Variables).Select(v => Degree(v) - divisor.Degree(v))];
        var quotient = new List<ScalarTerm>();
        while (rest.Count > 0)
        {
            var (top, coefficient) = rest.First();
            int[] shift = [.. top.Select((exponent, v) => exponent - lead.Exponents[v])];
            if (shift.Where((exponent, v) => exponent < 0 || exponent > room[v]).Any())
            {
                return null;
            }

            quotient.Add(new(shift, coefficient * reciprocal));
            rest.Remove(top);
            var negative = new ScalarTerm(shift, -quotient[^1].Coefficient);
            foreach (ScalarTerm term in divisor.Terms.AsSpan(1))
            {
                Accumulate(rest, Product(term, negative), work);
            }
        }

        return new(Variables, [.. quotient]);
    }

    /// <summary>The factor of this power of a variable.</summary>
    public ScalarPolynomial Coefficient(int variable, int exponent)
    {
        IEnumerable<ScalarTerm> terms = Terms.Where(term => term.Exponents[variable] == exponent);
        return new(Variables, [.. terms.Select(term => term with { Exponents = With(term.Exponents, variable, 0) })]);
    }

    public ScalarPolynomial Derivative(int variable)
    {
        ScalarTerm Lower(ScalarTerm term)
        {
            int exponent = term.Exponents[variable];
            return new(With(term.Exponents, variable, exponent - 1), term.Coefficient * (Rational)exponent);
        }

        return new(Variables, [.. Terms.Where(term => term.Exponents[variable] > 0).Select(Lower)]);
    }

    /// <summary>Puts a polynomial in the place of a variable.</summary>
    public ScalarPolynomial Substitute(int variable, ScalarPolynomial value, Work work)
    {
        ScalarPolynomial sum = Constant(Variables, default);
        for (int exponent = Degree(variable); exponent >= 0; exponent--)
        {
            sum = sum.Multiply(value, work).Add(Coefficient(variable, exponent), work);
        }

        return sum;
    }

    /// <summary>With fixed numbers for all variables but one; this itself if no other occurs.</summary>
    public ScalarPolynomial Image(int variable, Work work)
    {
        if (Enumerable.Range(0, Variables).All(v => v == variable || Degree(v) <= 0))
        {
            return this;
        }

        ScalarTerm Evaluate(ScalarTerm term)
        {
            BigInteger value = BigInteger.One;
            for (int v = 0; v < Variables; v++)
            {
                value *= v == variable ? 1 : BigInteger.Pow(17 + (14 * v) + (6 * v * v), term.Exponents[v]);
            }

            return new(
                With(new int[Variables], variable, term.Exponents[variable]), term.Coefficient * (Rational)value);
        }

        return Of(Variables, Terms.Select(Evaluate), work);
    }

    private static void Accumulate(SortedDictionary<int[], Scalar> sums, ScalarTerm term, Work work)
    {
        work.Checkpoint();
        Scalar sum = sums.GetValueOrDefault(term.Exponents) + term.Coefficient;
        if (sum.IsZero)
        {
            sums.Remove(term.Exponents);
            return;
        }

        sums[term.Exponents] = sum;
        work.Limits.CheckTerms(sums.Count);
    }

    private static ScalarTerm Product(ScalarTerm left, ScalarTerm right)
    {
        int[] exponents = [.. left.Exponents];
        for (int v = 0; v < exponents.Length; v++)
        {
            exponents[v] += right.Exponents[v];
        }

        return new(exponents, left.Coefficient * right.Coefficient);
    }

    private static int[] With(int[] exponents, int variable, int exponent)
    {
        int[] copy = [.. exponents];
        copy[variable] = exponent;
        return copy;
    }
}
