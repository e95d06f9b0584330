using Birkhoff.Exact.Algebra.Multivariate.Terms;
using Birkhoff.Exact.Algebra.Univariate;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Algebra.Multivariate;

// Contents, coefficients in one variable, derivatives and substitution.
internal sealed partial class MultiPolynomial
{
    /// <summary>The highest sum of a term's exponents; 0 for every constant.</summary>
    public int TotalDegree => TotalDegrees().Highest;

    public bool IsHomogeneous => TotalDegrees() is var (lowest, highest) && lowest == highest;

    /// <summary>The sum of coefficients[k]·variable^k.</summary>
    public static MultiPolynomial FromCoefficients(
        string variable, IReadOnlyList<MultiPolynomial> coefficients, Work work)
    {
        MultiPolynomial[] terms =
        [
            .. coefficients.Select((coefficient, k) => coefficient.Multiply(Variable(variable, k), work)),
        ];
        return Sum(terms, work);
    }

    public static MultiPolynomial FromUnivariate(string variable, IntegerPolynomial polynomial)
    {
        var packing = new Packing([Math.Max(0, polynomial.Degree)]);
        var terms = new TermList<BigInteger>(1, polynomial.Degree + 1);
        ulong[] monomial = [0];
        for (int power = polynomial.Degree; power >= 0; power--)
        {
            if (!polynomial[power].IsZero)
            {
                packing.Pack([power], monomial);
                terms.Add(monomial, polynomial[power], Work.Default);
            }
        }

        return Normalise([variable], packing, terms);
    }

    /// <summary>The gcd of the coefficients, with the sign of the leading one; 0 for zero.</summary>
    public BigInteger Content()
    {
        BigInteger content = BigInteger.Zero;
        if (coefficients is long[] words)
        {
            ulong gcd = 0;
            for (int term = 0; term < words.Length && gcd != 1; term++)
            {
                gcd = Integers.Gcd(gcd, (ulong)Math.Abs(words[term]));
            }

            return Sign * (long)gcd;
        }

        for (int term = 0; term < TermCount && !content.IsOne; term++)
        {
            content = BigInteger.GreatestCommonDivisor(content, Coefficient(term));
        }

        return Sign * content;
    }

    /// <summary>This polynomial over its <see cref="Content"/>, so with a positive leading coefficient.</summary>
    public MultiPolynomial PrimitivePart(Work work) => IsZero ? this : Divide(Content(), work);

    /// <summary>The highest monomial that divides every term, with coefficient 1.</summary>
    public MultiPolynomial MonomialContent()
    {
        if (IsConstant)
        {
            return One;
        }

        int[] lowest = Exponents(TermCount - 1);
        for (int variable = 0; variable < lowest.Length; variable++)
        {
            lowest[variable] = lowest[variable] == 0 ? 0 : ExponentsOf(variable).Min();
        }

        ulong[] monomial = new ulong[packing.Words];
        packing.Pack(lowest, monomial);
        return Normalise(variables, packing, new TermList<long>(packing.Words, monomial, [1]));
    }

    /// <summary>The coefficients of variable⁰, variable¹, and so on up to its degree.</summary>
    public MultiPolynomial[] CoefficientsIn(string variable)
    {
        int index = IndexOf(variable);
        if (index < 0)
        {
            return [this];
        }

        return CoefficientBits <= WordBits ? CoefficientsIn<long>(index) : CoefficientsIn<BigInteger>(index);
    }

    public MultiPolynomial Derivative(string variable)
    {
        int index = IndexOf(variable);
        if (index < 0)
        {
            return Zero;
        }

        bool staysInWords = CoefficientBits + BitOperations.Log2((uint)degrees[index]) < WordBits;
        return staysInWords ? Derivative<long>(index) : Derivative<BigInteger>(index);
    }

    public MultiPolynomial Substitute(string variable, MultiPolynomial value, Work work) =>
        Substitute(variable, value, One, work);

    /// <summary>
    /// The value at variable = numerator/denominator, times the denominator to the variable's degree.
    /// </summary>
    public MultiPolynomial Substitute(
        string variable, MultiPolynomial numerator, MultiPolynomial denominator, Work work)
    {
        MultiPolynomial[] parts = CoefficientsIn(variable);
        numerator.CheckPower(parts.Length - 1, work.Limits);
        denominator.CheckPower(parts.Length - 1, work.Limits);
        MultiPolynomial value = parts[^1];
        MultiPolynomial scale = One;
        int reached = parts.Length - 1;
        for (int k = reached - 1; k >= 0; k--)
        {
            if (parts[k].IsZero && k > 0)
            {
                continue;
            }

            scale = scale.Multiply(denominator.Pow(reached - k, work), work);
            value = value.Multiply(numerator.Pow(reached - k, work), work).Add(parts[k].Multiply(scale, work), work);
            reached = k;
        }

        return value;
    }

    /// <summary>The polynomial in other names, which may be in another order or coincide.</summary>
    public MultiPolynomial Rename(Func<string, string> name, Work work) =>
        FromTerms([.. variables.Select(name)], Terms, work);

    /// <summary>The polynomial in the same variables, with each term's exponents changed in place.</summary>
    public MultiPolynomial MapExponents(Action<int[]> change, Work work)
    {
        List<(BigInteger Coefficient, int[] Exponents)> terms = [.. Terms];
        terms.ForEach(term => change(term.Exponents));
        return FromTerms(variables, terms, work);
    }

    /// <summary>The dense form of a polynomial in at most one variable.</summary>
    public IntegerPolynomial ToUnivariate()
    {
        if (variables.Length > 1)
        {
            throw new InvalidOperationException("the polynomial has more than one variable");
        }

        var dense = new BigInteger[TotalDegree + 1];
        for (int term = 0; term < TermCount; term++)
        {
            dense[packing.TotalDegree(Monomial(term))] = Coefficient(term);
        }

        return new IntegerPolynomial(dense);
    }

    /// <summary>The dense form in one variable, with integers for all the others.</summary>
    public IntegerPolynomial ToUnivariate(string variable, Func<string, BigInteger> valueOf, Work work) =>
        new(Array.ConvertAll(CoefficientsIn(variable), coefficient => coefficient.Evaluate(valueOf, work)));

    public BigInteger Evaluate(Func<string, BigInteger> valueOf, Work work) =>
        EvaluateRational(variable => valueOf(variable), work).Numerator;

    public Rational EvaluateRational(Func<string, Rational> valueOf, Work work)
    {
        Rational[] values = [.. variables.Select(valueOf)];
        BigInteger denominator = BigInteger.One;
        work.Limits.CheckMemory(values.Select((value, index) => value.Bits / 8.0 * degrees[index]).Sum());
        for (int variable = 0; variable < values.Length; variable++)
        {
            denominator *= BigInteger.Pow(values[variable].Denominator, degrees[variable]);
        }

        int[][] exponents = [.. Enumerable.Range(0, values.Length).Select(ExponentsOf)];
        return IsZero ? Rational.Zero : new Rational(Horner(0, 0, TermCount), denominator);

        // These terms agree in all earlier variables. Their value is scaled by the denominators of the others.
        BigInteger Horner(int variable, int start, int end)
        {
            if (variable == values.Length)
            {
                return Coefficient(start);
            }

            work.Checkpoint();
            Rational value = values[variable];
            BigInteger sum = BigInteger.Zero;
            BigInteger scale = BigInteger.One;
            int reached = degrees[variable];
            for (int next = start; start < end; start = next)
            {
                int exponent = exponents[variable][start];
                while (next < end && exponents[variable][next] == exponent)
                {
                    next++;
                }

                scale *= BigInteger.Pow(value.Denominator, reached - exponent);
                sum *= BigInteger.Pow(value.Numerator, reached - exponent);
                sum += scale * Horner(variable + 1, start, next);
                reached = exponent;
            }

            return sum * BigInteger.Pow(value.Numerator, reached);
        }
    }

    private (int Lowest, int Highest) TotalDegrees()
    {
        int lowest = IsZero ? 0 : int.MaxValue;
        int highest = 0;
        for (int term = 0; term < TermCount; term++)
        {
            int total = packing.TotalDegree(Monomial(term));
            lowest = Math.Min(lowest, total);
            highest = Math.Max(highest, total);
        }

        return (lowest, highest);
    }

    private MultiPolynomial[] CoefficientsIn<T>(int variable)
        where T : struct, IBinaryInteger<T>
    {
        TermList<T> terms = TermsIn<T>(variables, packing);
        int[] exponents = ExponentsOf(variable);
        int[] counts = new int[degrees[variable] + 1];
        foreach (int exponent in exponents)
        {
            counts[exponent]++;
        }

        TermList<T>[] parts = Array.ConvertAll(counts, count => new TermList<T>(packing.Words, count));
        (int word, int shift) = packing.Place(variable);
        ulong[] monomial = new ulong[packing.Words];
        for (int term = 0; term < TermCount; term++)
        {
            Monomial(term).CopyTo(monomial);
            monomial[word] &= ~(packing.Mask << shift);
            parts[exponents[term]].Add(monomial, terms.Coefficients[term], Work.Default);
        }

        return Array.ConvertAll(parts, part => Normalise(variables, packing, part));
    }

    private MultiPolynomial Derivative<T>(int variable)
        where T : struct, IBinaryInteger<T>
    {
        TermList<T> terms = TermsIn<T>(variables, packing);
        int[] exponents = ExponentsOf(variable);
        var derivative = new TermList<T>(packing.Words, TermCount);
        (int word, int shift) = packing.Place(variable);
        ulong[] monomial = new ulong[packing.Words];
        for (int term = 0; term < TermCount; term++)
        {
            if (exponents[term] > 0)
            {
                Monomial(term).CopyTo(monomial);
                monomial[word] -= 1UL << shift;
                derivative.Add(monomial, terms.Coefficients[term] * T.CreateTruncating(exponents[term]), Work.Default);
            }
        }

        return Normalise(variables, packing, derivative);
    }
}
