using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Analysis;

/// <summary>
/// Checks claims and certificates from the definitions, in plain field arithmetic. It calls none of the evaluation
/// code that the solvers use, so that a fault there cannot vouch for itself.
/// </summary>
internal static class PlainCheck
{
    /// <summary>Left side minus value, for each condition.</summary>
    public static T[] Residuals<T>(
        IField<T> field, IReadOnlyList<Condition<T>> conditions, Polynomial<T> claim, Work work)
    {
        CheckSize(conditions, claim.Degree, work);
        var (scale, times) = field.CommonDenominator(claim.Terms.Select(term => term.Coefficient));
        (int, T)[] descending = [.. claim.Terms.Reverse().Select(term => (term.Exponent, times(term.Coefficient)))];
        var residuals = new T[conditions.Count];
        for (int i = 0; i < residuals.Length; i++)
        {
            work.Report("checking", i, residuals.Length);
            T left = field.Zero;
            foreach (Piece<T> piece in Pieces(field, conditions[i].Functional, field.One))
            {
                left = field.Add(left, field.Multiply(piece.Weight, Evaluate(field, descending, piece, work)));
            }

            residuals[i] = field.Divide(field.Subtract(left, field.Multiply(conditions[i].Value, scale)), scale);
        }

        return residuals;
    }

    /// <summary>
    /// Whether the weighted left sides cancel on the degrees that the certificate names, and the weighted values do
    /// not.
    /// </summary>
    public static bool Proves<T>(
        IField<T> field, IReadOnlyList<Condition<T>> conditions, Certificate<T> certificate, Work work)
    {
        if (certificate.Weights.Keys.Any(row => row >= conditions.Count))
        {
            return false;
        }

        var (_, times) = field.CommonDenominator(certificate.Weights.Values.Select(field.Admit));
        (Condition<T> Condition, T Weight)[] weighted =
            [.. certificate.Weights.Select(pair => (conditions[pair.Key], times(pair.Value)))];
        if (Cancel(field, weighted.Select(pair => field.Multiply(pair.Weight, pair.Condition.Value))))
        {
            return false;
        }

        // What cancels term by term needs no evaluation.
        var nodes = new NodeTable<T>(field);
        Piece<T>[] pieces = [.. weighted
            .SelectMany(pair => Pieces(field, pair.Condition.Functional, pair.Weight))
            .GroupBy(piece => (nodes.IndexOf(piece.Node), piece.Order))
            .Where(like => !Cancel(field, like.Select(piece => piece.Weight)))
            .Select(like => like.First() with { Weight = like.Select(piece => piece.Weight).Aggregate(field.Add) })];

        // The rest vanishes on the multiples of a polynomial of degree M, so the powers below M decide.
        long lowest = pieces.Any(piece => piece.Order < 0) ? -1 : 0;
        long bound = pieces
            .GroupBy(piece => nodes.IndexOf(piece.Node))
            .Sum(node => node.Max(piece => piece.Order) - lowest + 1);
        long last = Math.Min(certificate.MaxDegree ?? int.MaxValue, bound - 1);
        CheckSize(weighted.Select(pair => pair.Condition), last, work);
        return CancelOnPowers(field, pieces, last, work);
    }

    private static bool CancelOnPowers<T>(IField<T> field, Piece<T>[] pieces, long last, Work work)
    {
        // Each weight times the power of its node that the exponent in hand leaves.
        T[] products = Array.ConvertAll(
            pieces, piece => piece.Order < 0 ? field.Multiply(piece.Weight, piece.Node) : piece.Weight);
        for (int exponent = 0; exponent <= last; exponent++)
        {
            work.Report("checking", exponent, (int)last + 1);
            var values = new List<T>();
            for (int i = 0; i < pieces.Length; i++)
            {
                if (exponent > Math.Max(0, pieces[i].Order))
                {
                    products[i] = field.Multiply(products[i], pieces[i].Node);
                }

                if (exponent >= pieces[i].Order)
                {
                    values.Add(Derive(field, products[i], exponent, pieces[i].Order));
                }
            }

            if (!Cancel(field, values))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The piece's derivative at its node, by Horner's rule on terms that descend.</summary>
    private static T Evaluate<T>(IField<T> field, (int Exponent, T Coefficient)[] terms, Piece<T> piece, Work work)
    {
        T sum = field.Zero;
        int power = -1;
        foreach (var (exponent, coefficient) in terms.TakeWhile(term => term.Exponent >= piece.Order))
        {
            work.Checkpoint();
            int next = exponent - piece.Order;
            if (power >= 0)
            {
                sum = field.Multiply(sum, field.Power(piece.Node, power - next));
            }

            sum = field.Add(sum, Derive(field, coefficient, exponent, piece.Order));
            power = next;
        }

        return power < 0 ? sum : field.Multiply(sum, field.Power(piece.Node, power));
    }

    /// <summary>The terms times a weight, with an integral as the antiderivative, of order −1, at both ends.</summary>
    private static IEnumerable<Piece<T>> Pieces<T>(IField<T> field, Functional<T> functional, T weight)
    {
        foreach (Term<T> term in functional.Terms)
        {
            T product = field.Multiply(weight, term.Coefficient);
            yield return new(product, term.End, term.IsIntegral ? -1 : term.Order);
            if (term.IsIntegral)
            {
                yield return new(field.Negate(product), term.Node, -1);
            }
        }
    }

    /// <summary>The coefficient of x^exponent after differentiating this often.</summary>
    private static T Derive<T>(IField<T> field, T coefficient, int exponent, int order) => order switch
    {
        < 0 => field.DivideByInteger(coefficient, exponent + 1, $"the integral of x^{exponent}"),
        _ when order == 0 || field.IsZero(coefficient) => coefficient,
        _ => field.Multiply(coefficient, field.FromInteger(Integers.FallingFactorial(exponent, order))),
    };

    private static bool Cancel<T>(IField<T> field, IEnumerable<T> terms)
    {
        T sum = field.Zero;
        double size = 0;
        foreach (T term in terms)
        {
            sum = field.Add(sum, term);
            size += field.Size(term);
        }

        return field.IsNegligible(sum, size);
    }

    private static void CheckSize<T>(IEnumerable<Condition<T>> conditions, long degree, Work work)
    {
        foreach (Condition<T> condition in conditions)
        {
            condition.Functional.CheckPowers(degree, work.Limits);
        }
    }

    private readonly record struct Piece<T>(T Weight, T Node, int Order);
}
