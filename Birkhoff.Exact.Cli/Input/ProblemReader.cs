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

    private static Problem<T> Read<T>(InputText input, Request request, ReadContext<T> context)
    {
        var options = TableOptions.Of(request, context.Reader.Vocabulary);
        var detector = new FormatDetector(input, request, options);
        string format = detector.Detect();
        List<Condition<T>> conditions = format switch
        {
            "json" => new JsonProblemReader<T>(context).Read(input),
            "table" => TableReader<T>.Read(input, options, detector.Separator.Mark, context),
            _ => context.Reader.ReadConditions(input.Text, context.ValuesOptional),
        };
        if (conditions.Count == 0)
        {
            string cause = format == "table" ? ": no row of the table has both a node and a value" : "";
            throw new UsageException($"it holds no condition{cause}");
        }

        return new Problem<T>(context.Field, conditions);
    }
}
