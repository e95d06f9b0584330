using Birkhoff.Exact.Fields.Symbols;

namespace Birkhoff.Exact.Text.Reading;

/// <summary>Walks through text, seeing typographic characters as the plain ones that they stand for.</summary>
internal sealed class Scanner(SourceText source)
{
    /// <summary>What <see cref="Peek"/> gives at the end. This character in a text is seen as an unknown one.</summary>
    public const char End = '\uffff';

    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private readonly string text = source.Text;

    public int Position { get; set; }

    public ReadOnlySpan<char> Rest => text.AsSpan(Position);

    /// <summary>Whether a line end is a blank like any other, as within a polynomial or a list.</summary>
    public bool SkipsLineEnds { get; set; }

    /// <summary>Whether a blank stands just before the position.</summary>
    public bool IsAfterBlank => Position > 0 && Plain(text[Position - 1]) is ' ' or '\n';

    public static char Plain(char c) => c switch
    {
        '−' or '–' or '‐' or '‑' or '‒' or '－' => '-',
        '′' or '’' or '‘' or '´' or '`' or 'ʹ' or 'ʼ' or 'ʻ' or 'ˊ' or '΄' or '‵' or '＇' => '\'',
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

    /// <summary>Whether a name can begin with this character.</summary>
    public static bool IsLetter(char plain) => plain is '∫' or '∂' || SymbolNames.IsStart(plain);

    public static bool IsOpener(char plain) => plain is '(' or '[' or '{';

    public static bool IsCloser(char plain) => plain is ')' or ']' or '}';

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

    /// <summary>The position of the next character after blanks and comments.</summary>
    public int SkipBlanks()
    {
        Peek();
        return Position;
    }

    public bool Take(char plain)
    {
        bool found = Peek() == plain;
        Position += found ? 1 : 0;
        return found;
    }

    /// <summary>Whether this word is next, between blanks as in a sentence.</summary>
    public bool IsAtWord(string word) =>
        Peek() == word[0] && IsAfterBlank && Rest.StartsWith(word, StringComparison.Ordinal)
        && Rest[word.Length..] is [' ' or '\n' or '\r', ..];

    /// <summary>Letters, digits, underscores and subscripts. ∫ and π stand alone, so that 2πi is a product.</summary>
    public string TakeName()
    {
        int start = Position++;
        bool standsAlone = text[start] == '∫' || (text[start] == 'π' && Rest is not [(>= '0' and <= '9') or '_', ..]);
        while (!standsAlone && Position < text.Length && ContinuesName(Plain(text[Position])))
        {
            Position++;
        }

        return text[start..Position];
    }

    /// <summary>The plain digits of a number in superscript; empty if there is none.</summary>
    public string TakeSuperscript()
    {
        int start = Position;
        while (Position < text.Length && Superscripts.Contains(text[Position], StringComparison.Ordinal))
        {
            Position++;
        }

        return Position == start ? "" : string.Concat(text[start..Position].Select(PlainDigit));
    }

    /// <summary>Moves past the bracket at the position and all within it, or to the end of the text.</summary>
    public void SkipBrackets()
    {
        int depth = 0;
        while (Peek() is not (End or '\n') and var next)
        {
            Position++;
            depth += IsOpener(next) ? 1 : 0;
            depth -= IsCloser(next) ? 1 : 0;
            if (depth == 0)
            {
                return;
            }
        }
    }

    /// <summary>Whether the rest of the text has this name. It moves the position.</summary>
    public bool Mentions(string name)
    {
        while (Peek() is not End and var next)
        {
            if (!IsLetter(next))
            {
                Position++;
            }
            else if (TakeName() == name)
            {
                return true;
            }
        }

        return false;
    }

    public ParseException Expected(string what) => source.Expected(SkipBlanks(), what);

    /// <summary>The digit that a superscript stands for; any other character stays.</summary>
    public static char PlainDigit(char c) =>
        Superscripts.IndexOf(c, StringComparison.Ordinal) is >= 0 and int digit ? (char)('0' + digit) : c;

    private static bool ContinuesName(char plain) => plain != 'π' && SymbolNames.IsPart(plain);
}
