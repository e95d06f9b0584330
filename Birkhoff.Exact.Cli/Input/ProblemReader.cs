namespace Birkhoff.Exact.Cli;

/// <summary>Tells the three input formats apart, and reads the problem.</summary>
internal static class ProblemReader
{
    public static Problem<T> Read<T>(IField<T> field, InputText input, Request request, CancellationToken cancellation) => UsageException.At(input.Name, () =>
    {
        var context = new ReadContext<T>(field, request.Limits, request.Verb is Verb.Analyze or Verb.Weights, cancellation);
        List<Condition<T>> conditions = (request.InputFormat ?? Detect(input)) switch
        {
            "json" => JsonProblemReader.Read(input.Text, context),
            "table" => new TableReader<T>(context, request.DecimalMark).Read(input.Text),
            _ => new ConditionParser(input.Text, request.Limits, cancellation).ReadAll(field, context.ValuesOptional),
        };
        return conditions.Count > 0 ? new Problem<T>(field, conditions) : throw new UsageException("it holds no condition");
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

    private static string Detect(InputText input)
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
            : Table.HasHeader(input.Text) ? "table"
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

/// <summary>What the readers of tables and JSON share: the way from cells to a condition.</summary>
internal sealed record ReadContext<T>(IField<T> Field, Limits Limits, bool ValuesOptional, CancellationToken Cancellation)
{
    private double bytesOfNumbers;

    /// <summary>A number whose decimal mark is a point.</summary>
    public TElement Number<TElement>(IField<TElement> field, string text)
    {
        Cancellation.ThrowIfCancellationRequested();
        if (!CellNumbers.IsPlain(text))
        {
            throw new UsageException($"expected a number such as 0.5, 1/2 or 5e-1, but found {UsageException.Quote(text)}");
        }

        TElement value = field.Parse(text, Limits);
        Limits.CheckMemory(bytesOfNumbers += field.GrowthBits(value) / 4);
        return value;
    }

    public int Order(string text)
    {
        Rational order = Number(Exact.Field.Rational, text);
        Limits.CheckOrder(order.ToDouble());
        return order is { IsInteger: true, Sign: >= 0 } ? (int)order.Numerator : throw new UsageException($"an order must be a whole number from 0, not {UsageException.Quote(text)}");
    }

    public void Add(List<Condition<T>> conditions, T node, int order, T value, string source)
    {
        Limits.CheckConditions(conditions.Count + 1);
        Limits.CheckOrder(order);
        conditions.Add(new(Unknown.Over(Field).Derivative(order).At(node), value, source));
    }
}
