using System.Text;
using System.Text.RegularExpressions;
using Birkhoff.Exact.Cli;
using Birkhoff.Exact.Cli.Input;
using Birkhoff.Exact.Text.Reading;

using static Birkhoff.Exact.Properties.Problems;

namespace Birkhoff.Exact.Properties;

/// <summary>Mutated input gives a problem or an error that says where, and never any other exception.</summary>
public class ParserProperties
{
    private static readonly string[] Fragments =
    [
        .. "()[]{}^*/+-=,;.'\"#\t\r\n \\ei0129xpydt|:_%\0\u001b\u00a0−′″‴⁽⁴⁾²∫½π\ufeff\uffff\ud800１".Select(c => $"{c}"),
        "1e400", "1e-400", "1e99999999999", "99999999999999999999", "^(", "^-1", "**", "integral(", "0/0", "1,000", "1.000", "null", "true", "\\ud800", "order", "value", "\"\"", "```", "sep=;\n", "x^99999", "^(4)",
    ];

    private static Reader<Rational> Rationals => new(Field.Rational, Limits.Default);

    [Seeded(1500)]
    public Property Text() => Reads(
        "a.txt",
        "p(1) = 5; p'(2) = -0.25\n2*p(2) + p^(4)(0)/3 = 1e-3 # note\nintegral(0, 1) - p(0) = (1+2i)^2",
        "f(0) = f(1), f″(−1) = 2f(3)");

    [Seeded(1500)]
    public Property Tables() => Reads(
        "a.csv",
        "x,order,value\n0,0,1/2\n1,2,\"5E-01\"\n",
        "Title\n\nt;f(t);d2f/dt2;note\r\n0;1,5;;\"a;\nb\"\r\n1;1.234,5;2;c\r\n",
        "0\t1\n2\t3\n",
        "x y dy\n0 1 2\n",
        ",x,y\n0,1,2\n");

    [Seeded(1500)]
    public Property Json() => Reads("a.json", """{"format": 1, "field": "rational", "conditions": ["p(0) = 1", {"x": "1/2", "order": 2, "value": 1.5e2, "note": "a"}]}""", """[{"x": 0, "y": 1}]""");

    [Seeded(1000)]
    public Property Polynomials() => Survives(
        ["p(x) = 1/2*x^3 - (x + 1)^2*(2i) + 3x²"],
        text => UsageException.At("a", () => Polynomial.Parse(Field.Gaussian, Encoding.UTF8.GetString(text))));

    [Seeded(1000)]
    public Property SavedResults() => Survives(
        ["""{"format": 1, "status": "solved", "degree": 1, "coefficients": {"0": "1/2", "1": 3}, "kernel": [{"2": "1"}]}""", """{"status": "degree-too-low", "maxDegree": 1, "leastDegree": 3, "certificate": {"0": "1"}}"""],
        bytes => _ = new SavedResult(new("a", Encoding.UTF8.GetString(bytes))) is var saved && saved.Status == "solved"
            ? (object)(saved.Polynomial(Rationals), saved.Kernel(Rationals), saved.Integer("degree"))
            : saved.Certificate(Rationals));

    private static Property Reads(string name, params string[] samples) => Survives(samples, bytes =>
    {
        var input = new InputText(name, UsageException.At(name, () => Decoding.Decode(bytes)));
        void Read<T>(IField<T> field, Verb verb) => Assert.That(
            ProblemReader.Read(new Reader<T>(field, Limits.Default), input, new(verb), default).Conditions,
            Is.Not.Empty);

        // The length picks the field, so that each mutant meets one, and all fields meet many.
        Action[] reads = [() => Read(Field.Rational, Verb.Solve), () => Read(Field.Gaussian, Verb.Analyze), () => Read(Field.Complex, Verb.Solve), () => Read(Field.Modulo(2), Verb.Solve)];
        reads[bytes.Length % reads.Length]();
    });

    private static Property Survives(string[] samples, Action<byte[]> read) => ForAll(Mutants(samples), bytes =>
    {
        try
        {
            read(bytes);
        }
        catch (Exception fault) when (fault is UsageException or LimitExceededException)
        {
            // Only a fault of the whole file has no finer place than its name.
            Assert.That(Regex.IsMatch(fault.Message, @"^a(\.\w+)?[:,] (.*(line|row) "
                + @"\d|conditions|coefficients|kernel|certificate|degree|maxDegree|leastDegree|status|format|field|it "
                + @"(holds|has|names)|this is a binary|the (key|number)|expected (a table|the key|an object|a JSON|a "
                + @"number or a string|a whole)|a string holds|key )"), fault.Message);
        }
    });

    private static Arbitrary<byte[]> Mutants(string[] samples) => Arb.From(
        from sample in Gen.Elements(samples)
        from count in Gen.Choose(1, 5)
        from edits in Gen.Choose(0, 9999).Zip(Gen.Choose(0, 3)).Zip(
            Gen.Frequency((4, Gen.Elements(Fragments)), (1, Gen.Constant("")))).ArrayOf(count)
        from encoding in Gen.Frequency(
            (8, Gen.Constant(Encoding.UTF8)), (1, Gen.Elements(Encoding.Unicode, Encoding.Latin1)))
        select encoding.GetBytes(
            edits.Aggregate(
                sample, (text, edit) => edit.Item1.Item1 % (text.Length + 1) is var at
                    ? text[..at] + edit.Item2 + text[Math.Min(text.Length, at + edit.Item1.Item2)..]
                    : text)),
        bytes => bytes.Select((_, skipped) => bytes.Where((_, i) => i != skipped).ToArray()));
}
