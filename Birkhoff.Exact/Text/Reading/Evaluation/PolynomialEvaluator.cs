using Birkhoff.Exact.Fields;

namespace Birkhoff.Exact.Text.Reading.Evaluation;

/// <summary>Evaluates a polynomial, expanding its products and powers.</summary>
internal sealed class PolynomialEvaluator<TNumber>(NumberSystem<TNumber> numbers, SourceText source)
    : Evaluator<TNumber>(numbers, source)
{
    protected override string DivisionByUnknown => "a polynomial cannot divide by its variable";

    private Limits Limits => Numbers.Work.Limits;

    /// <summary>Never empty: a constant that is zero is left out only beside other terms.</summary>
    public List<Multiple<TNumber>> TermsOf(Combination<TNumber> sum)
    {
        List<Multiple<TNumber>> terms = [.. sum.Terms ?? []];
        if (terms.Count == 0 || !Numbers.Field.IsZero(sum.Constant))
        {
            terms.Add(new(PowerPart(0), sum.Constant));
        }

        return terms;
    }

    protected override Combination<TNumber> MultiplyUnknowns(
        Combination<TNumber> left, Combination<TNumber> right, int at)
    {
        List<Multiple<TNumber>> first = TermsOf(left);
        List<Multiple<TNumber>> second = TermsOf(right);
        Limits.CheckDegree((double)Degree(first) + Degree(second));
        CheckExpansion((double)first.Count * second.Count, Math.Max(Bits(first), Bits(second)));
        Combination<TNumber> product = Constant(Numbers.Multiply(left.Constant, right.Constant));
        foreach (Multiple<TNumber> a in first)
        {
            foreach (Multiple<TNumber> b in second)
            {
                int exponent = a.Part.Order + b.Part.Order;
                if (exponent > 0)
                {
                    product.Add(PowerPart(exponent), Numbers.Multiply(a.Coefficient, b.Coefficient));
                }
            }
        }

        return product;
    }

    protected override Combination<TNumber> RaiseUnknown(Combination<TNumber> value, Rational exponent, int at)
    {
        if (!exponent.IsInteger)
        {
            throw Source.Error(at, "an exponent must be a whole number where the variable is raised to it");
        }

        if (exponent.Sign < 0)
        {
            throw Source.Error(at, "a polynomial has no negative powers");
        }

        Limits.CheckDegree((double)exponent.Numerator * Degree(TermsOf(value)));
        return exponent.IsZero ? Constant(Numbers.Field.One) : Expand(value, (int)exponent.Numerator, at);
    }

    private static int Degree(List<Multiple<TNumber>> terms) => terms.Max(term => term.Part.Order);

    private long Bits(List<Multiple<TNumber>> terms) => terms.Max(term => Numbers.Bits(term.Coefficient));

    private Combination<TNumber> Expand(Combination<TNumber> value, int exponent, int at)
    {
        if (exponent == 1)
        {
            return value;
        }

        List<Multiple<TNumber>> terms = TermsOf(value);
        if (terms is [var only] && Numbers.Field.AreEqual(only.Coefficient, Numbers.Field.One))
        {
            return Power(only.Part.Order * exponent);
        }

        CheckExpansion(terms.Count > 1 ? (double)exponent * exponent / 4 : 1, (double)exponent * Bits(terms));
        Combination<TNumber> root = Expand(value, exponent / 2, at);
        Combination<TNumber> square = MultiplyUnknowns(root, root, at);
        return exponent % 2 == 0 ? square : MultiplyUnknowns(square, value, at);
    }

    /// <summary>
    /// Counts every partial product of an expansion, which also keeps a short text from taking very long.
    /// </summary>
    private void CheckExpansion(double products, double bits) => Limits.CheckMemory(products * (1024 + (bits / 4)));
}
