using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Text.Reading.Parsing;

// Points as Python, Mathematica and textbooks list them.
internal sealed partial class ConditionParser
{
    private bool hasNamedList;

    /// <summary>Reads points if they are next, perhaps with the name or the call that a program gives them.</summary>
    private bool TryReadPoints()
    {
        SkipListName();
        int start = Scanner.SkipBlanks();
        char closer = OpenCall();
        if (!IsAtList())
        {
            Scanner.Position = start;
            return false;
        }

        ReadPoints();
        if (closer != default)
        {
            CloseCall(closer);
        }

        return true;
    }

    /// <summary>Takes the start of a call on points, if one is next, and gives its closer.</summary>
    private char OpenCall()
    {
        foreach (string call in Words.CallsOnPoints)
        {
            if (Scanner.Rest.StartsWith(call, StringComparison.Ordinal))
            {
                Scanner.Position += call.Length;
                return call[^1] == '[' ? ']' : ')';
            }
        }

        return default;
    }

    /// <summary>Mathematica's call also names the variable, which is no part of the problem.</summary>
    private void CloseCall(char closer)
    {
        if (closer == ']' && Scanner.Take(','))
        {
            if (!Scanner.IsLetter(Scanner.Peek()))
            {
                throw Scanner.Expected("the name of one variable; --at 0.5 gives the value at 0.5");
            }

            Scanner.TakeName();
        }

        if (!Scanner.Take(closer))
        {
            throw Scanner.Expected($"'{closer}'");
        }
    }

    /// <summary>Whether the bracket that is next, if one is, has a comma that belongs to no function.</summary>
    private bool IsAtList()
    {
        int start = Scanner.Position;
        bool skippedLineEnds = Scanner.SkipsLineEnds;
        Scanner.SkipsLineEnds = true;
        bool found = Scanner.IsOpener(Scanner.Peek()) && HasOwnComma();
        Scanner.SkipsLineEnds = skippedLineEnds;
        Scanner.Position = start;
        return found;
    }

    /// <summary>Passes over the "points =" that stands before a list in a program.</summary>
    private void SkipListName()
    {
        int start = Scanner.Position;
        if (!Scanner.IsLetter(Scanner.Peek()))
        {
            return;
        }

        Scanner.TakeName();
        bool isAssigned = Scanner.Take('=');
        int list = Scanner.SkipBlanks();
        bool namesList = isAssigned && (OpenCall() != default || Scanner.Peek() is '[' or '{') && IsAtList();
        if (namesList && hasNamedList)
        {
            throw Source.Error(start, $"a second list could hold more points, or other data; {Advice.WriteData}");
        }

        hasNamedList |= namesList;
        Scanner.Position = namesList ? list : start;
    }

    private bool HasOwnComma()
    {
        int depth = 0;
        bool afterOperand = false;
        do
        {
            char next = Scanner.Peek();
            if (next is ',' or ':' or '=' or Scanner.End)
            {
                return next is ',' or ':';
            }

            if (Scanner.IsOpener(next) && afterOperand)
            {
                Scanner.SkipBrackets();
                continue;
            }

            Scanner.Position++;
            depth += Scanner.IsOpener(next) ? 1 : 0;
            depth -= Scanner.IsCloser(next) ? 1 : 0;
            afterOperand = !Scanner.IsOpener(next);
        }
        while (depth > 0);
        return false;
    }

    /// <summary>One point in round brackets, or a list of points.</summary>
    private void ReadPoints()
    {
        Scanner.SkipsLineEnds = true;
        Item list = ReadItem();
        Scanner.SkipsLineEnds = false;
        if (list.Items!.TrueForAll(item => item.Items is not null))
        {
            list.Items.ForEach(AddPoint);
        }
        else if (list is { Closer: ')', Items.Count: 2 or 3 })
        {
            AddPoint(list);
        }
        else
        {
            throw Source.Error(list.Start, Advice.BareNumbers);
        }

        if (Scanner.Peek() is '*' or '/' or '=' || (Scanner.IsLetter(Scanner.Peek()) && !Scanner.IsAtWord(And)))
        {
            throw Source.Error(list.Start, $"a comma in brackets makes a point; {SourceText.DecimalPointAdvice}");
        }
    }

    private Item ReadItem()
    {
        int start = Scanner.SkipBlanks();
        if (Scanner.Peek() == '{' || IsAtList())
        {
            return ReadItems(start);
        }

        if (Scanner.IsLetter(Scanner.Peek()) && Scanner.TakeName() == "Automatic")
        {
            return new(start);
        }

        Scanner.Position = start;
        return new(start) { Value = ReadSum() };
    }

    private Item ReadItems(int start)
    {
        char closer = Open();
        var items = new List<Item>();
        do
        {
            Work.Limits.CheckConditions(items.Count);
            Item item = ReadItem();

            // A Python dictionary maps nodes to values.
            bool isEntry = closer == '}' && Scanner.Take(':');
            items.Add(isEntry ? new(item.Start) { Items = [item, ReadItem()], Closer = ')' } : item);
        }
        while (Scanner.Take(',') && Scanner.Peek() != closer);
        Close(closer);
        return new(start) { Items = items, Closer = closer };
    }

    private void AddPoint(Item point)
    {
        Item node = point.Items![0];
        if (node.Items is { Count: > 1 })
        {
            throw Source.Error(node.Start, $"this node has several coordinates, but {Advice.OneVariable}");
        }

        // Mathematica writes {x, f, f', …}, with the node or the values perhaps in braces of their own.
        bool isMathematica = point.Closer == '}';
        List<Item> values = point.Items is [_, { Items: { } inner }] && isMathematica ? inner : point.Items[1..];
        if (values.Count > 1 && !isMathematica)
        {
            throw Source.Error(
                point.Start,
                "a point has a node and a value, and a third number could mean several things; "
                + "write a derivative as p'(0) = 1, or use a table with a header such as x,y,y'. "
                + "Only functions of one variable are supported");
        }

        if (values.Count == 0 || (node.Items?[0] ?? node).Value is not { } place)
        {
            throw Source.Error(point.Start, "a point needs a node and a value, as in (0, 1)");
        }

        for (int order = 0; order < values.Count; order++)
        {
            Item value = values[order];
            if (value.Items is not null)
            {
                throw Source.Error(value.Start, "this value is a list, but the function has one value at a node; "
                    + "solve for each component in turn");
            }

            if (value.Value is not null)
            {
                int start = order == 0 ? point.Start : value.Start;
                var derivative = new DerivativeSyntax(start, Ended(new NumberSyntax(start, order)), start, place);
                equations.Add(new(start, derivative, value.Start, value.Value));
            }
        }
    }

    /// <summary>A number, a list, or with neither of them a gap.</summary>
    private sealed record Item(int Start)
    {
        public Syntax? Value { get; init; }

        public List<Item>? Items { get; init; }

        public char Closer { get; init; }
    }
}
