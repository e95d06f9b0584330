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
    public static T[] Residuals<T>(IField<T> field, IReadOnlyList<Condition<T>> conditions, Polynomial<T> claim, Work work)
    {
        CheckSize(conditions, claim.Degree, work);
        var (scale, times) = field.CommonDenominator(claim.Terms.Select(term => term.Coefficient));
        var descending = claim.Terms.Reverse().Select(term => (term.Exponent, Coefficient: times(term.Coefficient))).ToArray();

        T Evaluate(T node, int order)
        {
            (T sum, int power) = (field.Zero, -1);
            foreach (var (exponent, coefficient) in descending.TakeWhile(term => term.Exponent >= order))
            {
                work.Checkpoint();
                sum = field.Add(power < 0 ? sum : field.Multiply(sum, field.Power(node, power - (exponent - order))), Derive(field, coefficient, exponent, order));
                power = exponent - order;
            }

            return power < 0 ? sum : field.Multiply(sum, field.Power(node, power));
        }

        var residuals = new T[conditions.Count];
        for (int i = 0; i < residuals.Length; i++)
        {
            work.Report("checking", i, residuals.Length);
            T left = Pieces(field, conditions[i].Functional, field.One).Aggregate(field.Zero, (sum, piece) => field.Add(sum, field.Multiply(piece.Weight, Evaluate(piece.Node, piece.Order))));
            residuals[i] = field.Divide(field.Subtract(left, field.Multiply(conditions[i].Value, scale)), scale);
        }

        return residuals;
    }

    /// <summary>Whether the weighted left sides cancel on the degrees that the certificate names, and the weighted values do not.</summary>
    public static bool Proves<T>(IField<T> field, IReadOnlyList<Condition<T>> conditions, Certificate<T> certificate, Work work)
    {
        if (certificate.Weights.Keys.Any(row => row >= conditions.Count))
        {
            return false;
        }

        var (_, times) = field.CommonDenominator(certificate.Weights.Values.Select(field.Admit));
        var weighted = certificate.Weights.Select(pair => (Condition: conditions[pair.Key], Weight: times(pair.Value))).ToArray();
        if (Cancel(field, weighted.Select(pair => field.Multiply(pair.Weight, pair.Condition.Value))))
        {
            return false;
        }

        // What cancels term by term needs no evaluation. The rest vanishes on a multiple of degree M, so the powers below M decide.
        var nodes = new NodeTable<T>(field);
        var pieces = weighted.SelectMany(pair => Pieces(field, pair.Condition.Functional, pair.Weight))
            .GroupBy(piece => (Node: nodes.IndexOf(piece.Node), piece.Order))
            .Where(like => !Cancel(field, like.Select(piece => piece.Weight)))
            .Select(like => (Weight: like.Select(piece => piece.Weight).Aggregate(field.Add), like.Key.Node, like.Key.Order))
            .ToArray();
        long lowest = pieces.Any(piece => piece.Order < 0) ? -1 : 0;
        long last = Math.Min(certificate.MaxDegree ?? int.MaxValue, pieces.GroupBy(piece => piece.Node).Sum(node => node.Max(piece => piece.Order) - lowest + 1) - 1);
        CheckSize(weighted.Select(pair => pair.Condition), last, work);
        T[] products = [.. pieces.Select(piece => piece.Order < 0 ? field.Multiply(piece.Weight, nodes.Nodes[piece.Node]) : piece.Weight)];
        for (int exponent = 0; exponent <= last; exponent++)
        {
            work.Report("checking", exponent, (int)last + 1);
            var values = new List<T>();
            for (int i = 0; i < pieces.Length; i++)
            {
                if (exponent >= pieces[i].Order)
                {
                    products[i] = exponent > Math.Max(0, pieces[i].Order) ? field.Multiply(products[i], nodes.Nodes[pieces[i].Node]) : products[i];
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

    /// <summary>The terms times a weight, with an integral as the antiderivative, of order −1, at both ends.</summary>
    private static IEnumerable<(T Weight, T Node, int Order)> Pieces<T>(IField<T> field, Functional<T> functional, T weight)
    {
        foreach (Term<T> term in functional.Terms)
        {
            T product = field.Multiply(weight, term.Coefficient);
            yield return (product, term.End, term.IsIntegral ? -1 : term.Order);
            if (term.IsIntegral)
            {
                yield return (field.Negate(product), term.Node, -1);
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
        var (sum, size) = terms.Aggregate((Sum: field.Zero, Size: 0.0), (total, term) => (field.Add(total.Sum, term), total.Size + field.Size(term)));
        return field.IsNegligible(sum, size);
    }

    private static void CheckSize<T>(IEnumerable<Condition<T>> conditions, long degree, Work work)
    {
        foreach (Condition<T> condition in conditions)
        {
            condition.Functional.CheckPowers(degree, work.Limits);
        }
    }
}
