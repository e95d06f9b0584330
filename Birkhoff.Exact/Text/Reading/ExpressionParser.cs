using System.Text;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Text.Reading;

/// <summary>The arithmetic that conditions and polynomials share: sums, products, powers and brackets over exact complex numbers.</summary>
internal abstract class ExpressionParser
{
    private int depth;
    private double bytesOfNumbers;

    protected ExpressionParser(string text, Limits? limits, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(text);
        (Scanner, Limits, Cancellation) = (new Scanner(text), limits ?? Limits.Default, cancellation);
        Limits.CheckInput(text.Length > Limits.MaxInputBytes ? text.Length : Encoding.UTF8.GetByteCount(text));
    }

    protected Scanner Scanner { get; }

    protected Limits Limits { get; }

    protected CancellationToken Cancellation { get; }

    /// <summary>Names an operand in an error message.</summary>
    protected abstract string Operand { get; }

    /// <summary>The value of a name other than i, which has just been read.</summary>
    protected abstract Combination ReadSymbol(string name, int start);

    /// <summary>The product of two expressions, neither of them constant.</summary>
    protected abstract Combination MultiplySymbols(Combination left, Combination right, int at);

    protected abstract Combination RaiseSymbols(Combination value, double exponent, int at);

    protected abstract string DivisionBySymbol();

    /// <summary>Runs a whole parse, and adds the place to a limit that it passes.</summary>
    protected TResult Located<TResult>(Func<TResult> parse)
    {
        try
        {
            return parse();
        }
        catch (LimitExceededException limit)
        {
            var (line, column) = Scanner.Locate(Scanner.Position);
            throw limit.At($"line {line}, column {column}");
        }
    }

    protected T Convert<T>(IField<T> field, GaussianRational value, int at)
    {
        ArgumentNullException.ThrowIfNull(field);
        try
        {
            return field.FromExact(value);
        }
        catch (ArithmeticException fault)
        {
            throw Scanner.Error(at, fault.Message);
        }
    }

    protected Combination ReadSum()
    {
        Combination sum = ReadProduct();
        while (Scanner.Peek() is '+' or '-')
        {
            sum.Add(ReadProduct(), Checked);
        }

        return sum;
    }

    protected Combination ReadBracketed()
    {
        char closer = Open();
        Combination inner = ReadSum();
        Close(closer);
        return inner;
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
        Limits.CheckNesting(++depth);

        // A caller may raise the limit beyond what the stack holds.
        if (!System.Runtime.CompilerServices.RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw Scanner.Error(Scanner.Position, "the brackets nest too deeply for the stack");
        }

        Scanner.Position++;
        return closer;
    }

    protected void Close(char closer) => depth -= Scanner.Take(closer) ? 1 : throw Scanner.Expected($"'{closer}'");

    /// <summary>An integer, as a double so that one of any size can be held against a limit.</summary>
    protected double ToInteger(Combination value, int at, string what) => value is { Terms: null, Constant: { Imaginary.IsZero: true, Real.IsInteger: true } }
        ? value.Constant.Real.ToDouble()
        : throw Scanner.Error(at, $"{what} must be a whole number");

    /// <summary>Holds a computed number to the limit on digits.</summary>
    protected GaussianRational Checked(GaussianRational value)
    {
        Cancellation.ThrowIfCancellationRequested();
        Limits.CheckDigits((value.Bits - 1) * Math.Log10(2));
        return value;
    }

    private Combination ReadProduct()
    {
        Combination product = ReadSigned();
        while (true)
        {
            char next = Scanner.Peek();
            int at = Scanner.Position;
            if (Scanner.Take('/'))
            {
                Combination divisor = ReadSigned();
                product = divisor.Terms is not null ? throw Scanner.Error(at, DivisionBySymbol())
                    : divisor.Constant.IsZero ? throw Scanner.Error(at, "division by zero")
                    : product.Map(value => Checked(value / divisor.Constant));
            }
            else if (Scanner.Take('*') || Scanner.IsLetter(next) || next is '(' or '[' or '{')
            {
                // A name or a bracket multiplies without a sign. A number does not, so "1 000" is never read as a product.
                Combination factor = ReadSigned();
                product = factor.Terms is null ? product.Map(value => Checked(value * factor.Constant))
                    : product.Terms is null ? factor.Map(value => Checked(value * product.Constant))
                    : MultiplySymbols(product, factor, at);
            }
            else
            {
                return product;
            }
        }
    }

    private Combination ReadSigned()
    {
        bool negative = ReadSigns();
        Combination value = ReadAtom();
        char next = Scanner.Peek();
        int at = Scanner.Position;
        double? exponent = Scanner.TakeSuperscript();
        if (exponent is null && (next == '^' || Scanner.Rest is ['*', '*', ..]))
        {
            Scanner.Position += next == '^' ? 1 : 2;
            exponent = (ReadSigns() ? -1 : 1) * ToInteger(ReadAtom(), at, "an exponent");
        }

        if (exponent is double power)
        {
            value = value.Terms is null ? new(Raise(value.Constant, power, at)) : RaiseSymbols(value, power, at);
        }

        return negative ? value.Map(number => -number) : value;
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

    private Combination ReadAtom()
    {
        Cancellation.ThrowIfCancellationRequested();
        char next = Scanner.Peek();
        int start = Scanner.Position;
        if (next is '(' or '[' or '{')
        {
            return ReadBracketed();
        }

        if (Scanner.IsLetter(next))
        {
            string name = Scanner.TakeName();
            return name == "i" ? new(GaussianRational.I) : ReadSymbol(name, start);
        }

        int length = DecimalText.Measure(Scanner.Rest);
        Rational number = length > 0 ? DecimalText.Read(Scanner.Rest[..length], Limits) : throw Scanner.Expected(Operand);
        Scanner.Position += length;
        return new(Counted(number));
    }

    private GaussianRational Raise(GaussianRational value, double exponent, int at)
    {
        if (value.IsZero && exponent < 0)
        {
            throw Scanner.Error(at, "division by zero");
        }

        BigInteger largest = new[] { value.Real.Numerator, value.Real.Denominator, value.Imaginary.Numerator, value.Imaginary.Denominator, 2 }.Max(BigInteger.Abs);
        Limits.CheckDigits(Math.Abs(exponent) * BigInteger.Log10(largest));
        int count = (int)Math.Abs(exponent);
        GaussianRational power = value.Imaginary.IsZero ? Rational.Pow(value.Real, count) : Field.Gaussian.Power(value, count);
        return Counted(Checked(exponent < 0 ? 1 / power : power));
    }

    /// <summary>A few characters can stand for a long number, so the text's size does not bound the memory.</summary>
    private GaussianRational Counted(GaussianRational value)
    {
        Limits.CheckMemory(bytesOfNumbers += 64 + (value.Bits / 4.0));
        return value;
    }
}
