using Birkhoff.Exact.Text.Reading.Parsing;

namespace Birkhoff.Exact.Text.Reading.Evaluation;

/// <summary>Turns the trees of one text into objects over a field, whatever numbers it evaluates them in.</summary>
internal interface IInterpreter<T>
{
    T ToNumber(Syntax syntax);

    Polynomial<T> ToPolynomial(Syntax syntax);

    Functional<T> ToFunctional(Syntax syntax);

    /// <summary>
    /// The single terms of a functional as they first appear, each with its weight, which may be zero.
    /// </summary>
    List<(Functional<T> Term, T Weight)> ToWeightedTerms(Syntax syntax);

    /// <summary>A value that was left out is zero.</summary>
    Condition<T> ToCondition(EquationSyntax equation, string place);
}
