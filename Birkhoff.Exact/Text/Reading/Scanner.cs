using System.Globalization;

namespace Birkhoff.Exact.Text.Reading;

/// <summary>Walks through text, seeing typographic characters as the plain ones that they stand for, and locates errors.</summary>
internal sealed class Scanner(string text)
{
    /// <summary>What <see cref="Peek"/> gives at the end. A character of this value in the text is seen as an unknown one.</summary>
    public const char End = '\uffff';

    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private const int ExcerptReach = 60;

    private int countedTo;
    private int line = 1;
    private int lineStart;

    public int Position { get; set; }

    public ReadOnlySpan<char> Rest => text.AsSpan(Position);

    /// <summary>Whether a line end is a blank like any other, as within a polynomial.</summary>
    public bool SkipsLineEnds { get; set; }

    /// <summary>Whether the next character is a comma between two digits, which may be meant as part of a number.</summary>
    public bool AtCommaInNumber => Position > 0 && text.AsSpan(Position - 1) is [>= '0' and <= '9', ',', >= '0' and <= '9', ..];

    public static char Plain(char c) => c switch
    {
        '−' or '–' or '‐' or '‑' or '‒' or '－' => '-',
        '′' or '’' or '‘' or '´' or '`' or 'ʹ' or 'ʼ' => '\'',
        '″' or '”' or '“' or 'ʺ' => '"',
        '×' or '·' or '⋅' or '∗' or '∙' => '*',
        '÷' or '⁄' or '∕' => '/',
        '（' => '(',
        '）' => ')',
        '＝' => '=',
        '＋' => '+',
        '；' => ';',
        '，' => ',',
        '\r' or '\u0085' or '\u2028' or '\u2029' => '\n',
        '\ufeff' or '\u200b' or '\u200e' or '\u200f' or '\u2060' or '\u2061' or '\u2062' => ' ',
        End => '\ufffd',
        _ => c != '\n' && char.IsWhiteSpace(c) ? ' ' : c,
    };

    /// <summary>How many derivatives a character marks.</summary>
    public static int Primes(char plain) => plain switch
    {
        '\'' => 1,
        '"' => 2,
        '‴' => 3,
        '⁗' => 4,
        _ => 0,
    };

    public static bool IsLetter(char plain) => plain == '∫' || (char.IsLetter(plain) && char.GetUnicodeCategory(plain) != UnicodeCategory.ModifierLetter);

    /// <summary>The next character after blanks and comments.</summary>
    public char Peek()
    {
        for (bool inComment = false; Position < text.Length; Position++)
        {
            char c = Plain(text[Position]);
            inComment = c == '#' || (inComment && c != '\n');
            if (!inComment && c != ' ' && !(c == '\n' && SkipsLineEnds))
            {
                return c;
            }
        }

        return End;
    }

    public bool Take(char plain)
    {
        bool found = Peek() == plain;
        Position += found ? 1 : 0;
        return found;
    }

    public string TakeName()
    {
        int start = Position;
        while (Position < text.Length && Plain(text[Position]) is var c && (IsLetter(c) || char.IsAsciiDigit(c) || c == '_'))
        {
            Position++;
        }

        return text[start..Position];
    }

    /// <summary>A number in superscript digits, or null.</summary>
    public double? TakeSuperscript()
    {
        double? value = null;
        for (; Position < text.Length && Superscripts.IndexOf(text[Position], StringComparison.Ordinal) is >= 0 and int digit; Position++)
        {
            value = ((value ?? 0) * 10) + digit;
        }

        return value;
    }

    /// <summary>Counts on from the last place that was asked for, so that locating every condition takes linear time.</summary>
    public (int Line, int Column) Locate(int position)
    {
        if (position < countedTo)
        {
            (countedTo, line, lineStart) = (0, 1, 0);
        }

        for (; countedTo < position; countedTo++)
        {
            if (Plain(text[countedTo]) == '\n' && text.AsSpan(countedTo) is not ['\r', '\n', ..])
            {
                (line, lineStart) = (line + 1, countedTo + 1);
            }
        }

        return (line, position - lineStart + 1);
    }

    public ParseException Error(int position, string reason)
    {
        var (row, column) = Locate(position);
        int start = Math.Max(lineStart, position - ExcerptReach);
        string shown = string.Concat(text[start..Math.Min(text.Length, position + ExcerptReach)]
            .TakeWhile(c => Plain(c) != '\n')
            .Select(c => Plain(c) == ' ' ? ' ' : IsVisible(c) ? c : '?'));
        return new ParseException(row, column, reason, $"{shown}\n{new string(' ', position - start)}^");
    }

    public ParseException Expected(string what)
    {
        string found = Peek() switch
        {
            End => "the end of the text",
            '\n' => "the end of the line",
            _ when IsVisible(text[Position]) => $"'{text[Position]}'",
            _ => $"the character U+{(int)text[Position]:X4}",
        };
        return Error(Position, $"expected {what}, but found {found}" + (AtCommaInNumber ? "; write numbers with a decimal point and no other separator" : ""));
    }

    private static bool IsVisible(char c) => char.GetUnicodeCategory(c) is not (UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.Surrogate or UnicodeCategory.OtherNotAssigned);
}
