using Birkhoff.Exact.Cli.Input.Tables;
using Birkhoff.Exact.Text.Reading;

namespace Birkhoff.Exact.Cli.Input;

/// <summary>Reads a problem in whichever of the three formats it has.</summary>
internal static class ProblemReader
{
    public static Problem<T> Read<T>(Reader<T> reader, InputText input, Request request, CancellationToken cancellation)
    {
        bool valuesOptional = request.Verb is Verb.Analyze or Verb.Weights;
        var context = new ReadContext<T>(reader, request.Limits, valuesOptional, cancellation);
        return UsageException.At(input.Name, () => Read(input, request, context));
    }

    public static bool HasFunctional(string text) => FormatDetector.HasFunctional(text);

    private static Problem<T> Read<T>(InputText input, Request request, ReadContext<T> context)
    {
        var options = TableOptions.Of(request, context.Reader.Vocabulary);
        var detector = new FormatDetector(input, request, options);
        List<Condition<T>> conditions = detector.Detect() switch
        {
            "json" => new JsonProblemReader<T>(context).Read(input),
            "table" => TableReader<T>.Read(input, options, detector.Separator.Mark, context),
            _ => context.Reader.ReadConditions(input.Text, context.ValuesOptional),
        };
        if (conditions.Count == 0)
        {
            throw new UsageException("it holds no condition");
        }

        return new Problem<T>(context.Field, conditions);
    }
}
