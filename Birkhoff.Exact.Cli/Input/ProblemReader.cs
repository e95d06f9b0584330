using Birkhoff.Exact.Text.Reading;

namespace Birkhoff.Exact.Cli.Input;

/// <summary>Tells the three input formats apart, and reads the problem.</summary>
internal static class ProblemReader
{
    public static Problem<T> Read<T>(Reader<T> reader, InputText input, Request request, CancellationToken cancellation) => UsageException.At(input.Name, () =>
    {
        var context = new ReadContext<T>(reader, request.Limits, request.Verb is Verb.Analyze or Verb.Weights, cancellation);
        var headerSeparator = new Lazy<char?>(() => Table.FindHeaderSeparator(input.Text));
        List<Condition<T>> conditions = (request.InputFormat ?? Detect(input, headerSeparator)) switch
        {
            "json" => JsonProblemReader.Read(input.Text, context),
            "table" => new TableReader<T>(context, request.DecimalMark).Read(Table.Read(input.Text, headerSeparator.Value, request.Limits, cancellation)),
            _ => reader.ReadConditions(input.Text, context.ValuesOptional),
        };
        return conditions.Count > 0 ? new Problem<T>(reader.Field, conditions) : throw new UsageException("it holds no condition");
    });

    /// <summary>Whether the text has a name and a bracket before a number, as <c>p'(1)</c> has and <c>f(x)</c> has not.</summary>
    public static bool HasFunctional(ReadOnlySpan<char> text)
    {
        (bool afterName, bool inBracket) = (false, false);
        foreach (char raw in text)
        {
            char c = Scanner.Plain(raw);
            if (inBracket && (char.IsAsciiDigit(c) || c is '-' or '+' or '.' or '(' or 'i'))
            {
                return true;
            }

            if (c != ' ')
            {
                inBracket = afterName && c is '(' or '[' or '{';
                afterName = (Scanner.IsLetter(c) && c != 'i') || (afterName && (Scanner.Primes(c) > 0 || c is '^' or '_' or 'i' || char.IsNumber(c) || c is '⁽' or '⁾'));
            }
        }

        return false;
    }

    private static string Detect(InputText input, Lazy<char?> headerSeparator)
    {
        ReadOnlySpan<char> start = JsonInput.AfterComments(input.Text);
        if (start.IsEmpty)
        {
            throw new UsageException("it holds no condition");
        }

        if (start is ['{' or '[', .. var rest] && rest.TrimStart() is ['"' or '{' or '}' or ']' or '/', ..])
        {
            return "json";
        }

        // Content comes before the name, since files are often saved under the wrong one.
        var (withFunctionals, others) = CountLines(input.Text);
        string extension = Path.GetExtension(input.Name).ToLowerInvariant();
        return input.Name == "-e" || others == 0 ? "text"
            : headerSeparator.Value is not null ? "table"
            : extension is ".csv" or ".tsv" or ".tab" && others > withFunctionals ? "table"
            : withFunctionals > 0 ? "text"
            : extension == ".json" ? "json"
            : start.ContainsAnyInRange('0', '9') && !start.ContainsAny("=(") || start.StartsWith("sep=") ? "table" : "text";
    }

    private static (int WithFunctionals, int Others) CountLines(ReadOnlySpan<char> text)
    {
        (int withFunctionals, int others) = (0, 0);
        foreach (ReadOnlySpan<char> line in text.EnumerateLines())
        {
            if (line.TrimStart() is not ([] or ['#', ..]))
            {
                _ = HasFunctional(line) ? withFunctionals++ : others++;
            }
        }

        return (withFunctionals, others);
    }
}
