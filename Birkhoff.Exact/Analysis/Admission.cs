using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;

namespace Birkhoff.Exact.Analysis;

/// <summary>The checks that conditions pass before they are solved.</summary>
internal static class Admission
{
    /// <summary>Refuses what is past a limit, or outside the method's reach.</summary>
    public static void Check<T>(ReadOnlySpan<Condition<T>> conditions, Method method, Work work)
    {
        work.Checkpoint();
        work.Limits.CheckConditions(conditions.Length);
        for (int i = 0; i < conditions.Length; i++)
        {
            Functional<T> functional = conditions[i].Functional;
            work.Limits.CheckOrder(functional.Order);
            if (method == Method.Algorithm1 && !functional.IsPlain && functional.TermSpan.Length > 0)
            {
                throw new ArgumentException(
                    $"{conditions[i].Name(i)}: algorithm1 takes only single derivatives, such as p'(2); "
                    + "use algorithm2 or minimal");
            }
        }
    }

    /// <summary>The proof from the first relation that the values break, or null if they keep all.</summary>
    public static InconsistentProblemException<T>? Contradiction<T>(
        IField<T> field, Condition<T>[] conditions, IReadOnlyList<Relation<T>> relations)
    {
        foreach (Relation<T> relation in relations)
        {
            T[] terms = [.. relation.Weights.Select(pair => field.Multiply(pair.Value, conditions[pair.Key].Value))];
            if (!field.IsNegligible(terms.Aggregate(field.Add), terms.Sum(field.Size)))
            {
                return new(new(relation.Weights), row => conditions[row].Name(row));
            }
        }

        return null;
    }
}
