using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Text.Reading.Parsing;

/// <summary>The grammar that all texts share: sums, products, powers and brackets. It computes nothing.</summary>
internal abstract partial class ExpressionParser
{
    /// <summary>It separates conditions, and so is no factor.</summary>
    protected const string And = "and";

    private int depth;
    private double bytesOfNumbers;

    protected ExpressionParser(SourceText source, Vocabulary vocabulary, Work work)
    {
        Source = source;
        Scanner = new Scanner(source);
        Vocabulary = vocabulary;
        Work = work;
        string text = source.Text;
        work.Limits.CheckInput(
            text.Length > work.Limits.MaxInputBytes ? text.Length : Encoding.UTF8.GetByteCount(text));
    }

    protected SourceText Source { get; }

    protected Scanner Scanner { get; }

    protected Vocabulary Vocabulary { get; }

    protected Work Work { get; }

    /// <summary>Names an operand in an error message.</summary>
    protected abstract string Operand { get; }

    /// <summary>Where a blank alone last made a product, as in <c>1 p(1)</c>; −1 if none has.</summary>
    protected int LastProductByBlank { get; private set; } = -1;

    /// <summary>Runs a whole parse, and adds the place to a limit that it passes.</summary>
    protected TResult Located<TResult>(Func<TResult> parse)
    {
        try
        {
            return parse();
        }
        catch (LimitExceededException limit)
        {
            throw Source.Place(limit, Scanner.Position);
        }
    }

    protected Syntax ReadToEnd(string what)
    {
        Syntax sum = ReadSum();
        return Scanner.Peek() == Scanner.End ? sum : throw Scanner.Expected($"the end of the {what}");
    }

    protected Syntax ReadSum()
    {
        Syntax first = ReadProduct();
        if (Scanner.Peek() is not ('+' or '-'))
        {
            return first;
        }

        List<Syntax> terms = [first];
        Traits traits = first.Traits;
        while (Scanner.Peek() is '+' or '-')
        {
            int sign = Scanner.Position;
            Syntax term = ReadProduct();
            CheckTerm(terms[^1], term, sign);
            terms.Add(term);
            traits |= term.Traits;
        }

        return Ended(new SumSyntax(terms, traits));
    }

    protected Syntax ReadBracketed()
    {
        char closer = Open();
        Syntax inner = ReadSum();
        if (Scanner.Peek() == ',' && !Source.IsCommaInNumber(Scanner.Position))
        {
            throw Source.Error(Scanner.Position, $"a list stands where one number must; {Advice.WriteData}");
        }

        Close(closer);
        return Ended(inner);
    }

    /// <summary>Takes an opening bracket of any kind, and gives the one that must close it.</summary>
    protected char Open()
    {
        char closer = Scanner.Peek() switch
        {
            '(' => ')',
            '[' => ']',
            '{' => '}',
            _ => throw Scanner.Expected("'('"),
        };
        Descend();
        Scanner.Position++;
        return closer;
    }

    protected void Close(char closer)
    {
        if (!Scanner.Take(closer))
        {
            throw Scanner.Expected($"'{closer}'");
        }

        depth--;
    }

    /// <summary>
    /// An operand with its signs, but with no power: what an exponent or a limit of an integral can be.
    /// </summary>
    protected Syntax ReadSignedPrimary()
    {
        int start = Scanner.SkipBlanks();
        bool negative = ReadSigns();
        Syntax value = ReadPrimary();
        return Ended(negative ? new NegationSyntax(start, value) : value);
    }

    protected Syntax WholeNumber(int start, string digits) =>
        Ended(new NumberSyntax(start, DecimalText.Read(digits, Work.Limits)));

    protected Syntax Ended(Syntax syntax)
    {
        syntax.End = Scanner.Position;
        return syntax;
    }

    private static bool IsRadical(char plain) => plain is '√' or '∛' or '∜';

    private void Descend()
    {
        Work.Limits.CheckNesting(++depth);

        // A caller may raise the limit beyond what the stack holds.
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw Source.Error(Scanner.Position, Advice.TooDeep);
        }
    }

    private Syntax ReadProduct()
    {
        int start = Scanner.SkipBlanks();
        Syntax first = ReadSigned();
        List<FactorSyntax>? rest = null;
        Traits traits = first.Traits;
        while (ReadFactor(start, first, rest?[^1]) is { } factor)
        {
            rest ??= [];
            rest.Add(factor);
            traits |= factor.Value.Traits;
        }

        return rest is null ? first : Ended(new ProductSyntax(first, rest, traits));
    }

    private FactorSyntax? ReadFactor(int start, Syntax first, FactorSyntax? previous)
    {
        char next = Scanner.Peek();
        int at = Scanner.Position;
        if (next is '*' or '/')
        {
            Scanner.Position++;
            return new(at, next == '/', ReadSigned());
        }

        // A name or a bracket multiplies without a sign. A number does not, so "1 000" is never read as a product.
        if (!Scanner.IsLetter(next) && !Scanner.IsOpener(next) && !IsRadical(next))
        {
            return null;
        }

        if (Scanner.IsAtWord(And))
        {
            return null;
        }

        bool afterBlank = Scanner.IsAfterBlank;
        LastProductByBlank = afterBlank ? at : LastProductByBlank;
        Syntax value = ReadSigned();
        CheckProduct(start, previous?.Value ?? first, at, value);

        // Printed formulas put the h of "/2h" below the line, and programs above it. Only "1/2 h" has one meaning.
        bool isFractionTimesName = afterBlank && first.Traits == Traits.Plain;
        bool isName = !Scanner.IsOpener(next) && !value.HasUnknown && (value.Traits != Traits.Plain || IsBound(value));
        if (previous is { Divides: true } && isName && !isFractionTimesName)
        {
            string divisor = SourceText.Shorten(Source.Text[(previous.At + 1)..at].Trim());
            string name = SourceText.Shorten(Source.Text[at..Scanner.Position].Trim());
            throw Source.Error(
                at, $"this could be above or below the line; write /({divisor}*{name}) or /{divisor}*{name}");
        }

        return new(at, false, value);
    }

    private static bool IsBound(Syntax value) => value is BoundNameSyntax or PowerSyntax { Base: BoundNameSyntax };

    private Syntax ReadSigned()
    {
        int start = Scanner.SkipBlanks();
        bool negative = ReadSigns();
        Syntax value = ReadPrimary();
        int at = Scanner.SkipBlanks();
        if (ReadExponent() is { } exponent)
        {
            value = new PowerSyntax(value.Start, value, at, exponent);
        }

        return Ended(negative ? new NegationSyntax(start, value) : value);
    }

    private Syntax? ReadExponent()
    {
        int at = Scanner.Position;
        if (Scanner.TakeSuperscript() is { Length: > 0 } digits)
        {
            return WholeNumber(at, digits);
        }

        if (Scanner.Rest is ['*', '*', ..])
        {
            Scanner.Position += 2;
            return ReadSignedPrimary();
        }

        return Scanner.Take('^') ? ReadSignedPrimary() : null;
    }

    private bool ReadSigns()
    {
        bool negative = false;
        for (; Scanner.Peek() is '+' or '-'; Scanner.Position++)
        {
            negative ^= Scanner.Peek() == '-';
        }

        return negative;
    }

    private Syntax ReadPrimary()
    {
        Work.Checkpoint();
        char next = Scanner.Peek();
        if (Scanner.IsOpener(next))
        {
            return ReadGroup();
        }

        if (IsRadical(next))
        {
            return ReadRadical(next - '√' + 2);
        }

        return Scanner.IsLetter(next) ? ReadName() : ReadLiteral();
    }

    /// <summary>What begins with a bracket where an operand is due.</summary>
    protected virtual Syntax ReadGroup() => ReadBracketed();

    private PowerSyntax ReadRadical(int index)
    {
        int start = Scanner.Position++;
        Descend();
        Syntax radicand = ReadSignedPrimary();
        depth--;
        return Radical(start, radicand, index);
    }

    private PowerSyntax Radical(int start, Syntax radicand, int index) =>
        new(start, radicand, start, Ended(new NumberSyntax(start, new Rational(1, index))));

    private NumberSyntax ReadLiteral()
    {
        int start = Scanner.Position;
        bool isHexadecimal = Scanner.Rest is ['0', 'x' or 'X', var first, ..] && char.IsAsciiHexDigit(first);
        Rational value = isHexadecimal ? ReadHexadecimal() : ReadDecimal();

        // A few characters can stand for a long number, so the text's size does not bound the memory.
        bytesOfNumbers += 64 + (value.Bits / 4.0);
        Work.Limits.CheckMemory(bytesOfNumbers);
        return new(start, value);
    }

    private Rational ReadDecimal()
    {
        int length = DecimalText.Measure(Scanner.Rest);
        if (length == 0)
        {
            throw Scanner.Expected(Operand);
        }

        Rational value = DecimalText.Read(Scanner.Rest[..length], Work.Limits);
        Scanner.Position += length;
        CheckLiteral(Scanner.Position - length);
        return value;
    }

    private Rational ReadHexadecimal()
    {
        ReadOnlySpan<char> rest = Scanner.Rest[2..];
        int length = 0;
        while (length < rest.Length && char.IsAsciiHexDigit(rest[length]))
        {
            length++;
        }

        Work.Limits.CheckDigits(length * Math.Log10(16));
        Scanner.Position += 2 + length;
        if (length < rest.Length && (char.IsLetter(rest[length]) || rest[length] == '.'))
        {
            throw Scanner.Expected("a hexadecimal digit, or * before a factor");
        }

        // Without the leading zero, a first digit from 8 would be a sign.
        return BigInteger.Parse(
            string.Concat("0", rest[..length]), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);
    }
}
