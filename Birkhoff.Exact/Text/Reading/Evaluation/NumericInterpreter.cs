using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;

namespace Birkhoff.Exact.Text.Reading.Evaluation;

/// <summary>For every field whose elements are numbers.</summary>
internal sealed class NumericInterpreter<T>(IField<T> field, SourceText source, Work work)
    : Interpreter<GaussianRational, T>(field, new GaussianNumbers(field, field is IApproximateField<T>, work), source)
{
    protected override T Convert(GaussianRational value, int at)
    {
        try
        {
            return Target.FromExact(value);
        }
        catch (ArithmeticException fault)
        {
            throw Source.Error(at, fault.Message, value.Imaginary.IsZero ? null : "gaussian");
        }
    }
}
