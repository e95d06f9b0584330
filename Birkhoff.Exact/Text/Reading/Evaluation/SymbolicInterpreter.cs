namespace Birkhoff.Exact.Text.Reading.Evaluation;

/// <summary>For a field whose elements are <see cref="Symbolic"/>.</summary>
internal sealed class SymbolicInterpreter(IField<Symbolic> field, SymbolicNumbers numbers, SourceText source)
    : Interpreter<Symbolic, Symbolic>(field, numbers, source)
{
    private readonly SymbolicNumbers symbolic = numbers;

    protected override Symbolic Convert(Symbolic value, int at) => value;

    protected override Functional<Symbolic> Build(Term<Symbolic>[] terms) =>
        base.Build(terms).Assuming(symbolic.TakeDivisors());
}
