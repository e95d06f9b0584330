using Birkhoff.Exact.Control;
using Birkhoff.Exact.Text.Reading.Parsing;

namespace Birkhoff.Exact.Text.Reading.Evaluation;

/// <summary>
/// The exact numbers in which a tree is evaluated before its results enter a field, so that 0.1 + 0.2 is rounded
/// once. An operation that has no result throws an <see cref="ArithmeticException"/>; the evaluator adds the place.
/// </summary>
internal abstract class NumberSystem<TNumber>(IField<TNumber> arithmetic, Work work)
{
    public IField<TNumber> Field => arithmetic;

    public Work Work => work;

    /// <summary>The values of the bound names, so that each is evaluated once.</summary>
    public Dictionary<string, Combination<TNumber>>? BoundValues { get; set; }

    public TNumber Add(TNumber left, TNumber right) => Checked(arithmetic.Add(left, right));

    public TNumber Multiply(TNumber left, TNumber right) => Checked(arithmetic.Multiply(left, right));

    public TNumber Divide(TNumber left, TNumber right) => Checked(arithmetic.Divide(left, right));

    /// <summary>Holds a computed number to the limit on digits.</summary>
    public TNumber Checked(TNumber value)
    {
        work.Checkpoint();
        work.Limits.CheckDigits((Bits(value) - 1) * Math.Log10(2));
        return value;
    }

    /// <summary>Notes that the text divides by this value, which is not zero.</summary>
    public virtual void NoteDivisor(TNumber divisor)
    {
    }

    public abstract TNumber FromExact(GaussianRational value);

    /// <summary>Null unless the value is a complex number with rational parts.</summary>
    public abstract GaussianRational? ToExact(TNumber value);

    /// <summary>The bits of the longest integer in a value, where that is cheap to tell, and otherwise 0.</summary>
    public abstract long Bits(TNumber value);

    /// <summary>
    /// A power that is refused before it is computed if it is too large. Its base is not zero if it is negative.
    /// </summary>
    public abstract TNumber Raise(TNumber value, BigInteger exponent);

    public abstract TNumber Symbol(SymbolSyntax symbol, SourceText source);

    /// <summary>
    /// The value of a constant that has a root, a function or π in it; false leaves it to the evaluator.
    /// </summary>
    public abstract bool TryEvaluateIrrational(Syntax constant, Evaluator<TNumber> evaluator, out TNumber value);
}
