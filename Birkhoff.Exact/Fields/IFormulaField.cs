using Birkhoff.Exact.Algebra.Formulas;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Fields;

/// <summary>A field whose elements are shown as formulas. This is all that the writers know of it.</summary>
internal interface IFormulaField<T> : IField<T>
{
    /// <summary>The value as a textbook prints it.</summary>
    Formula ToFormula(T value, Work work);

    /// <summary>The names that the value depends on, without π.</summary>
    IEnumerable<string> SymbolsOf(T value);

    /// <summary>A value without symbols, each part correctly rounded to this many significant digits.</summary>
    GaussianRational Round(T constant, int digits, Work work);

    /// <summary>The value of a formula that <see cref="ToFormula"/> gave, or of a part of one.</summary>
    T FromFormula(Formula formula, Work work);
}
