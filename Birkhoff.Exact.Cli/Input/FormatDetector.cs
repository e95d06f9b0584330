using Birkhoff.Exact.Cli.Input.Tables;
using Birkhoff.Exact.Text.Reading;

namespace Birkhoff.Exact.Cli.Input;

/// <summary>Tells text, tables and JSON apart: by content first, since files often have a wrong name.</summary>
internal sealed class FormatDetector(InputText input, Request request, TableOptions options)
{
    /// <summary>Found only when it is needed, since plain conditions must not wait for the table's patterns.</summary>
    public Separator Separator => field ??= Separators.Find(input.Verbatim, options);

    /// <summary>Whether the text has a name and a bracket before a number, as p'(1) has and f(x) has not.</summary>
    public static bool HasFunctional(ReadOnlySpan<char> text)
    {
        bool afterName = false, inBracket = false;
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
                afterName = (Scanner.IsLetter(c) && c != 'i') || (afterName && ContinuesName(c));
            }
        }

        return false;
    }

    /// <summary>The format, by the name that --input-format has for it.</summary>
    public string Detect()
    {
        string format = request.InputFormat ?? ByContent();
        if (format != "table" && request.Columns is not null)
        {
            string kind = format == "json" ? "JSON" : "conditions or points";
            throw new UsageException($"--columns describes a table, but this holds {kind}; leave the option out");
        }

        return format;
    }

    private static bool ContinuesName(char plain) =>
        Scanner.Primes(plain) > 0 || char.IsNumber(plain) || plain is '^' or '_' or 'i' or '⁽' or '⁾';

    /// <summary>Lists of points begin as JSON does: {{0, 2}}, [(0, 2)], and [[0, 2]], which is both.</summary>
    private static bool IsJson(ReadOnlySpan<char> start)
    {
        if (start is not ['{' or '[', .. var rest])
        {
            return false;
        }

        rest = rest.TrimStart();
        if (start[0] == '[' && rest is ['{', .. var members])
        {
            return members.TrimStart() is ['"' or '\'' or '}' or '/', ..];
        }

        if (start[0] == '[' && rest is ['[', ..])
        {
            return start.Contains('"') || JsonInput.IsValid(start.ToString());
        }

        return rest is ['"' or '\'' or '}' or ']' or '/', ..];
    }

    /// <summary>A spreadsheet's ="1" and sep=; are no equations.</summary>
    private static bool IsCondition(ReadOnlySpan<char> line)
    {
        int equals = line.IndexOf('=');
        bool isEquation = equals > 0 && line[..equals].ContainsAny(')', ']') && line[equals..] is not ['=', '"', ..];
        return isEquation || HasFunctional(line);
    }

    private string ByContent()
    {
        ReadOnlySpan<char> start = JsonInput.AfterComments(input.Text);
        if (start.IsEmpty && request.Columns is null)
        {
            throw new UsageException("it holds no condition");
        }

        if (IsJson(start))
        {
            return "json";
        }

        var (conditions, others) = CountLines();
        bool mayBeData = !start.IsEmpty && !char.IsLetter(start[0]) && !start.Contains('=');
        if (others == 0 && conditions > 0 && !mayBeData && request.Columns is null)
        {
            return "text";
        }

        if (request.Columns is not null)
        {
            bool isText = (others == 0 && start.Contains('=')) || start is ['{' or '[' or '(', ..];
            return isText && Separator.Evidence < Evidence.Numbers ? "text" : "table";
        }

        if (conditions == 0)
        {
            BareList.Refuse(start, valuesOptional: request.Verb is Verb.Analyze or Verb.Weights);
        }

        bool isOneLine = conditions + others == 1;
        return input.Name == "-e" && (isOneLine || conditions > 0) ? "text" : TableOrText(start, conditions, others);
    }

    private string TableOrText(ReadOnlySpan<char> start, int conditions, int others)
    {
        Evidence evidence = Separator.Evidence;
        if ((evidence != Evidence.Header || Separator.Mark == ' ') && IsProgram())
        {
            return "text";
        }

        if (evidence == Evidence.Header || (evidence == Evidence.NamesAlone && others > conditions))
        {
            return "table";
        }

        // A cell such as sqrt(2) looks like a condition, and a list of points like rows in brackets.
        if (evidence == Evidence.Numbers && !start.Contains('=') && HasRowOfNumbers())
        {
            return "table";
        }

        if (others == 0 || (start[0] is '{' or '[' or '(' && evidence != Evidence.Numbers))
        {
            return "text";
        }

        string extension = Path.GetExtension(input.Name).ToLowerInvariant();
        if (extension is ".csv" or ".tsv" or ".tab" && others > conditions)
        {
            return "table";
        }

        if (conditions > 0)
        {
            return "text";
        }

        if (extension == ".json")
        {
            return "json";
        }

        bool hasBareNumbers = start.ContainsAnyInRange('0', '9') && !start.ContainsAny("=({");
        return (hasBareNumbers && start[0] != '[') || start.StartsWith("sep=") ? "table" : "text";
    }

    /// <summary>Whether every line has an assignment or a list, whatever the file is called.</summary>
    private bool IsProgram()
    {
        foreach (ReadOnlySpan<char> line in input.Text.AsSpan().EnumerateLines())
        {
            ReadOnlySpan<char> code = line.TrimStart();
            bool isCode = code is [] or ['#' or '(', ..] || code.StartsWith("import ")
                || ((code.ContainsAny("=[]{}") || code.Contains('>')) && !code.Contains('"'));
            if (!isCode)
            {
                return false;
            }
        }

        return !HasRowOfNumbers();
    }

    /// <summary>Whether some row begins with two numbers, and no cell is a condition.</summary>
    private bool HasRowOfNumbers()
    {
        IEnumerable<Row> all = RowSplitter.Split(input.Verbatim, Separator.Mark, strict: false);
        List<Row> rows = [.. all.Where(row => !row.IsComment).Take(Separators.RowsToSearch)];
        bool IsNumbers(Row row) => options.IsValue(row[0]) && options.IsValue(row[1]);
        bool IsTerm(string cell) => HasFunctional(cell) && !CellNumbers.IsNumeric(cell);

        bool isList = rows is [{ Cells: [['{' or '[' or '(', .. var inner] first, ..] }, ..]
            && !CellNumbers.IsNumeric(first)
            && !inner.Any(char.IsLetter);
        bool hasTerms = rows.Exists(row => !CellNumbers.IsNumeric(row[0]) && Array.Exists(row.Cells, IsTerm));
        return !isList && !hasTerms && rows.Exists(IsNumbers);
    }

    private (int Conditions, int Others) CountLines()
    {
        int conditions = 0, others = 0;
        foreach (ReadOnlySpan<char> line in input.Text.AsSpan().EnumerateLines())
        {
            if (line.TrimStart() is [] or ['#', ..])
            {
                continue;
            }

            if (IsCondition(line))
            {
                conditions++;
            }
            else
            {
                others++;
            }
        }

        return (conditions, others);
    }
}
