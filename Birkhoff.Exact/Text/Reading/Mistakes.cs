using System.Text.RegularExpressions;

namespace Birkhoff.Exact.Text.Reading;

/// <summary>
/// Names the cause where conditions are in the notation of another program, or of prose. The parser knows only at which
/// character it stopped. These patterns run once it has, so they cost a good text nothing and cannot change a result.
/// </summary>
internal static class Mistakes
{
    /// <summary>How far from the fault its line is searched; it bounds the patterns' backtracking.</summary>
    private const int Reach = 200;

    private const int EnoughText = 1 << 16;
    private const string Number = @"-?[0-9.][0-9./]*(?:[eE][-+]?[0-9]+)?";
    private const string Points = "write points such as (0, 1), (1, 4)";

    /// <summary>Each is a fault wherever it stands in the line, and an earlier one wins.</summary>
    private static readonly (string Pattern, string Reason)[] Known =
    [
        (@"\$|\\[a-zA-Z\\(\[,;]|&=",
            @"LaTeX is not read; leave out $, & and \\, and write (1)/(2) for \frac{1}{2}, sqrt(2) for \sqrt{2} and "
            + @"f'(0) for f^{\prime}(0)"),
        (@"^ *(?:import|from) +\w", $"a program is not run; keep only its data, and {Points}"),
        (@"\bModulus *->", "leave out the option, and give the prime as in --field mod:7"),
        (@"\bInterpolatingPolynomial *\[ *\{ *[^{ ]",
            "values without nodes stand at 1, 2, … in Mathematica; write those out, as in {{1, 5}, {2, 7}}"),
        (@"\w+ *\[ *InterpolatingPolynomial\b|\b(?:Interpolation|Fit|interpolate|interp) *[(\[](?= *[(\[{])",
            "of other programs' calls only a lone InterpolatingPolynomial is read; give just the list of points"),
        (@"\b(?:Fraction|Rational|Frac) *[(\[][^()\[\]]*,", "write a fraction as 1/2"),
        (@"\b[Cc]omplex *[(\[][^()\[\]]*,", "write a complex number as 1+2i"),
        (@"\b(?:np|numpy|math|cmath|sp|sympy|Math)\.\w+",
            "the names of a program's library are not read; write just the number, or sqrt(2), pi and so on"),
        (@"\bMissing *\[", "write Automatic for a value that is not known"),
        (@"\(\*|//|/\*|% *\p{L}|^ *%", "begin a comment with #"),
        ("%", "write a percentage as a number, such as 0.05 for 5%"),
        ("°", "leave out the degree sign, or for radians write 30*pi/180"),
        (@"\bmod +[0-9]|≡", "write = and leave out the modulus; give it as in --field mod:7"),
        (@"±|\+/-", "conditions are exact, and take no tolerance; write the value alone"),
        ("≈", "conditions are exact; write ="),
        (":=", "write = for :="),
        ("&&", "separate conditions with ; or a new line"),
        (@"= *\?", "leave out what is asked for; --at 0.5 gives the value at 0.5"),
        ("∞", "nodes and values must be finite"),
        (@"\.\.\.|…", "dots stand for nothing here; write out every condition"),
        (@"\*\^", "write a power of ten as in 1.5e-3"),
        (@"⁻|[0-9] +x +10\b", "write a power of ten as in 1.5e-3, and any other power as in 2^-3"),
        (@"[¼-¾⅐-⅞]|= *-?[0-9]+ +[0-9]+/[0-9]", "write a fraction as 3/2, or as 1 + 1/2"),
        (@"(?<![\w.])[0-9]+(?:_[0-9]{3}| [0-9]{3}\b)(?![^\[]*\])", "write the digits of a number without separators"),
        (@"^ *(?:[*•◦▪>]|\w{1,3}\)) +(?=\S)", "leave out the bullet or the label before a condition"),
        (@"[\[{] *\w+'* *[(\[][^()\[\]]*[)\]] *=", "leave out the brackets around the conditions"),
        (@"∫[₀-₉₋]", "write an integral with its limits in brackets, as in integral(0, 1) = 3"),
        (@"\bat +\p{L} *=|\| *\p{L} *=", "put the node in brackets, as in y(0) = 1 or dy/dx(0) = 1"),
        (@"[d∂]\p{L}[d∂]\p{L} *\(", $"this is a mixed derivative, but {Advice.OneVariable}"),
        (@"\bd/d\p{L}(?! )|\bD\(\w+\)\(|\bDerivative\[|\bdiff\(|\^'|\) *'"
            + @"|\^\(?(?:i{2,3}|iv|vi*)\)?\(|\b[fpuy][²³⁴]\(",
            "write a derivative as f'(0), f''(0), f^(4)(0) or df/dx(0)"),
        (@"\b\p{L}'+ *[-+=]",
            "a derivative needs its node, as in y'(0) = 1; differential equations are not solved"),
        (@"(?:^|[;,]) *(?:sqrt|sin|cos|tan|exp|log|ln|pi|i)'*\([^()]*\) *= *[-0-9.]+ *(?:$|[;,])",
            "this name has a meaning of its own; call the unknown function p, as in p(0) = 1"),
        ($@"\[ *{Number}(?:,? +{Number}|,{Number})+ *;|\[ *{Number} +{Number}(?: +{Number})* *\]",
            $"a matrix as MATLAB or NumPy prints it is not read; {Points}, or the rows without brackets in a file"),
        ($@"(?<!\w)\( *{Number}(?:,[0-9]+)? *[;|]|->|→|(?<!\w)\p{{Lu}}[0-9]? *= *\({Number},|^ *{Number} *:",
            $"{Points}, with a comma in each and nothing else around them"),
        (@"(?:^|[;,]) *x_?[0-9]* *= *[^=,;]+, *y_?[0-9]* *=|(?<!\w)\( *x\w*, *y\w* *\) *=",
            $"leave out the names, and {Points}"),
        (@"(?:^|[;,]) *\p{L}\w* *= *[-0-9./]+ *(?:$|[;,])",
            "this is no condition, since it has no node as p(0) = 1 has; to give a symbol a value, use --let h=1/2"),
        (@"= *[-\w./]+ *= *[-\w./]+ *(?:$|[;,])", "this chain has two values; keep one of them"),
    ];

    /// <summary>The fault with its real cause, if that is a known one; otherwise null.</summary>
    public static ParseException? Explain(ParseException fault, SourceText source)
    {
        if (TwoLists(source) is { } lists)
        {
            return lists;
        }

        int start = fault.Position - Math.Min(Reach, fault.Column - 1);
        ReadOnlySpan<char> rest = source.Text.AsSpan(start, Math.Min(2 * Reach, source.Text.Length - start));
        int end = rest.IndexOfAny('\n', '\r', '#');
        string line = (end < 0 ? rest : rest[..end]).ToString();

        // Where the line was cut, ^ must not match.
        int first = fault.Column - 1 > Reach ? Math.Min(1, line.Length) : 0;
        foreach (var (pattern, reason) in Known)
        {
            if (new Regex(pattern).Match(line, first) is { Success: true } match)
            {
                int blanks = match.Length - match.ValueSpan.TrimStart(" ;,").Length;
                return source.Error(start + match.Index + blanks, reason);
            }
        }

        return null;
    }

    /// <summary>SciPy, NumPy, MATLAB and R take a list of nodes and a list of values.</summary>
    private static ParseException? TwoLists(SourceText source)
    {
        const string List = $@"(?:\[|c\(|(?<=\bxs? *= *|\bys? *= *)\() *(?>({Number})[ ,\r\n]*){{2,}}[\])]";
        const string Name = @"(?:=|<-) *(?:[\w.]+\()?";
        string text = source.Text[..Math.Min(source.Text.Length, EnoughText)];
        Match first = Regex.Match(text, $@"(?:{Name}|\w\( *){List}(?=\)?(?:[;,\s]*\w+ *{Name}| *, *)(?:\[|c?\())");
        if (!first.Success)
        {
            return null;
        }

        const string Cause = "nodes and values in two lists are not read";
        int after = first.Index + first.Length;
        Match second = new Regex(List).Match(text, after);
        CaptureCollection nodes = first.Groups[1].Captures;
        CaptureCollection values = second.Groups[1].Captures;
        bool isNested = !second.Success || text.AsSpan(after..second.Index).Contains('[');
        if (isNested || nodes.DistinctBy(node => node.Value).Count() != values.Count || nodes.Count != values.Count)
        {
            return source.Error(
                first.Index, $"{Cause}; give each node with its value and its derivatives, as in p(0) = 1; p'(0) = 2");
        }

        string Point(int i) => $"({SourceText.Shorten(nodes[i].Value)}, {SourceText.Shorten(values[i].Value)})";
        string more = nodes.Count > 2 ? " and so on" : "";
        return source.Error(
            first.Index, $"{Cause}; if the first holds the nodes, write the points {Point(0)}, {Point(1)}{more}");
    }
}
