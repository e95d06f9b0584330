using System.Globalization;
using Birkhoff.Exact.Algebra.NumberFields;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Text.Reading;

namespace Birkhoff.Exact.Cli.Commands;

/// <summary>
/// Reads <c>--nodes</c> and <c>--on</c>: a range, a list or a classical family, perhaps moved to an interval.
/// </summary>
internal sealed class NodeReader<T>(Reader<T> reader, Request request, Work work)
{
    private const string Families = "gauss:N, lobatto:N, radau:N, chebyshev:N and unity:N";

    private readonly IField<T> field = reader.Field;

    public T[] Read(string text)
    {
        Interval? interval = request.On is { } ends ? UsageException.At("--on", () => ReadInterval(ends)) : null;
        return UsageException.At("--nodes", () => text.Split(':', 2) is [var name, var count]
            ? ReadFamily(name, count, interval)
            : Move(text.Split("..", 2) is [var first, var last] ? ReadRange(first, last) : ReadList(text), interval));
    }

    /// <summary>A condition without a value for each order at each node in turn.</summary>
    public IEnumerable<Condition<T>> Conditions(T[] nodes)
    {
        Unknown<T> unknown = Unknown.Over(field);
        for (int i = 0; i < nodes.Length; i++)
        {
            foreach (int order in request.Orders ?? [0])
            {
                string source = request.Orders is null ? $"node {i + 1}" : $"node {i + 1}, order {order}";
                yield return new(unknown.Derivative(order).At(nodes[i]), field.Zero, source);
            }
        }
    }

    private static TElement[] Move<TElement>(IField<TElement> field, TElement[] nodes, TElement from, TElement to)
    {
        TElement middle = field.DivideByInteger(field.Add(from, to), 2, "--on");
        TElement half = field.DivideByInteger(field.Subtract(to, from), 2, "--on");
        return Array.ConvertAll(nodes, node => field.Add(middle, field.Multiply(half, node)));
    }

    private Interval ReadInterval(string text)
    {
        if (reader.ReadNumbers(text.Trim() is ['[', .. var inner, ']'] ? inner : text) is not [var from, var to])
        {
            throw new UsageException($"expected two ends, such as 0,1; not {UsageException.Quote(text)}");
        }

        return field.AreEqual(from, to) ? throw new UsageException("the two ends are equal") : new(from, to);
    }

    private T[] ReadList(string text)
    {
        if (Enum.TryParse(text, ignoreCase: true, out NodeKind _) && char.IsLetter(text[0]))
        {
            throw new UsageException($"a family needs its number of nodes, as in {text}:4");
        }

        List<T> nodes = reader.ReadNumbers(text);
        CheckCount(nodes.Count);
        return [.. nodes];
    }

    private T[] ReadRange(string first, string last)
    {
        var integers = new Reader<Rational>(Field.Rational, work, reader.Vocabulary);
        BigInteger End(string text)
        {
            try
            {
                if (!text.StartsWith('.') && integers.ReadNumber(text) is { IsInteger: true } end)
                {
                    return end.Numerator;
                }
            }
            catch (ParseException)
            {
                // The message below says more than any about one end.
            }

            throw new UsageException(
                "a range has whole numbers at its ends, as in -2..2; list other nodes, as in -h,0,h");
        }

        BigInteger start = End(first);
        BigInteger count = End(last) - start + 1;
        if (count < 1)
        {
            throw new UsageException("a range ascends, as in -2..2; list the nodes for another order");
        }

        CheckCount(count);
        return [.. Enumerable.Range(0, (int)count).Select(i => field.FromInteger(start + i))];
    }

    private T[] ReadFamily(string name, string size, Interval? interval)
    {
        if (!name.All(char.IsLetter) || !Enum.TryParse(name, ignoreCase: true, out NodeKind kind))
        {
            throw new UsageException($"the families are {Families}, and a range is written -2..2; not "
                + $"{UsageException.Quote($"{name}:{size}")}");
        }

        int least = ClassicalNodes.LeastCount(kind);
        if (!BigInteger.TryParse(size, NumberStyles.Integer, CultureInfo.InvariantCulture, out BigInteger count)
            || count < least)
        {
            throw new UsageException(
                $"{name} takes a whole number of nodes from {least}, not {UsageException.Quote(size)}");
        }

        if (field is IApproximateField<T>)
        {
            CheckCount(count);
            return Round(ClassicalNodes.Approximate(kind, (int)count, work), interval);
        }

        // The degree of the nodes is checked first, since it is the lower limit and has a way out.
        var options = new SolveOptions { Limits = work.Limits, Threads = work.Threads, Progress = work.Progress };
        NodeFamily family = NodeFamily.Of(kind, int.CreateSaturating(count), options, work.Cancellation);
        CheckCount(count);
        if (interval is { From: Symbolic from, To: Symbolic to })
        {
            return [.. family.On(from, to).Cast<T>()];
        }

        return Move([.. family.Select(node => node is T own ? own : Convert(node.ToGaussian(), name))], interval);
    }

    /// <summary>Moves the nodes before it rounds them, so that each is rounded once.</summary>
    private T[] Round(GaussianRational[] nodes, Interval? interval)
    {
        if (interval is not null)
        {
            nodes = Move(Field.Gaussian, nodes, field.ToExact(interval.From)!.Value, field.ToExact(interval.To)!.Value);
        }

        return Array.ConvertAll(nodes, node => Convert(node, ""));
    }

    private T Convert(GaussianRational? node, string family)
    {
        if (node is not { } exact)
        {
            throw new UsageException(
                $"{family} nodes are no fractions, so they need the field symbolic, double or complex, not {field}")
            {
                WiderField = "symbolic",
            };
        }

        try
        {
            return field.FromExact(exact);
        }
        catch (ArithmeticException fault)
        {
            throw new UsageException(fault.Message) { WiderField = exact.Imaginary.IsZero ? null : "gaussian" };
        }
    }

    private T[] Move(T[] nodes, Interval? interval) =>
        interval is null ? nodes : Move(field, nodes, interval.From, interval.To);

    private void CheckCount(BigInteger nodes) =>
        work.Limits.CheckConditions(long.CreateSaturating(nodes * (request.Orders?.Count ?? 1)));

    private sealed record Interval(T From, T To);
}
