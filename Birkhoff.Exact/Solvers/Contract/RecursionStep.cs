namespace Birkhoff.Exact;

/// <summary>One thing that the recursion did. The nested classes are the kinds; match on them.</summary>
/// <typeparam name="T">The type of the field's elements.</typeparam>
public abstract class RecursionStep<T>
{
    private RecursionStep(int k) => K = k;

    /// <summary>
    /// The place, from 0, of the Newton polynomial that is being sought: the column in the paper's tables.
    /// </summary>
    public int K { get; }

    /// <summary>The auxiliary polynomial g(j,k) = g(j−1,k) − factor · g(j−1,j) was computed.</summary>
    public sealed class Auxiliary : RecursionStep<T>
    {
        internal Auxiliary(int j, int k, Polynomial<T> polynomial, T factor)
            : base(k)
        {
            J = j;
            Polynomial = polynomial;
            Factor = factor;
        }

        /// <summary>The row in the paper's tables; −1 for the candidate power of x.</summary>
        public int J { get; }

        /// <summary>g(j,k), on which the first j + 1 conditions are zero.</summary>
        public Polynomial<T> Polynomial { get; }

        /// <summary>The multiple of the j-th Newton polynomial that was subtracted; zero in the row −1.</summary>
        public T Factor { get; }
    }

    /// <summary>A condition's functional was applied to the last auxiliary polynomial.</summary>
    public sealed class Judgment : RecursionStep<T>
    {
        internal Judgment(int k, int condition, T value)
            : base(k) => (Condition, Value) = (condition, value);

        /// <summary>The number of the condition.</summary>
        public int Condition { get; }

        /// <summary>The value; exactly zero if it was judged zero.</summary>
        public T Value { get; }
    }

    /// <summary>The k-th condition changed places with a later one.</summary>
    public sealed class Swap : RecursionStep<T>
    {
        internal Swap(int k, int postponed, int advanced)
            : base(k) => (Postponed, Advanced) = (postponed, advanced);

        /// <summary>The number of the condition that moved back.</summary>
        public int Postponed { get; }

        /// <summary>The number of the condition that took its place.</summary>
        public int Advanced { get; }
    }

    /// <summary>
    /// The candidate's degree was raised: by one after a failed judgment, or past powers that are zero by structure.
    /// </summary>
    public sealed class Raise : RecursionStep<T>
    {
        internal Raise(int k, int from, int to)
            : base(k) => (From, To) = (from, to);

        /// <summary>The degree that was given up.</summary>
        public int From { get; }

        /// <summary>The next degree to try.</summary>
        public int To { get; }
    }

    /// <summary>
    /// The last auxiliary polynomial became the k-th Newton polynomial, and the interpolant was updated.
    /// </summary>
    public sealed class Accept : RecursionStep<T>
    {
        internal Accept(int k, int condition, Polynomial<T> interpolant)
            : base(k) => (Condition, Interpolant) = (condition, interpolant);

        /// <summary>The number of the condition that is now met.</summary>
        public int Condition { get; }

        /// <summary>pₖ, which meets the first k + 1 conditions as arranged.</summary>
        public Polynomial<T> Interpolant { get; }
    }
}
