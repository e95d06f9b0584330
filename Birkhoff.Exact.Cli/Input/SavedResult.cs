using System.Text.Json;
using Birkhoff.Exact.Text.Reading;

namespace Birkhoff.Exact.Cli.Input;

/// <summary>A JSON result of <c>solve</c>, or a bare certificate, read back. Unknown keys are passed over.</summary>
internal sealed class SavedResult
{
    private readonly string name;
    private readonly JsonElement root;
    private readonly Dictionary<string, JsonElement> members;

    public SavedResult(InputText input)
    {
        name = input.Name;
        root = UsageException.At(name, () => JsonInput.Parse(input.Verbatim));
        members = UsageException.At(name, () => JsonInput.Members(root));
        Field = Word("field");
        string? status = Word("status") ?? ImpliedStatus();
        Status = UsageException.At(name, () => CheckedStatus(status));
    }

    public string? Field { get; }

    public string Status { get; }

    public Method Method => Word("method") switch
    {
        null when Status == "solved" => Method.Minimal,
        "minimal" => Method.Minimal,
        "algorithm1" => Method.Algorithm1,
        "algorithm2" => Method.Algorithm2,
        _ => throw new UsageException($"{name}: method: expected minimal, algorithm1 or algorithm2"),
    };

    private bool IsBare => members.Count > 0 && members.Keys.All(key => key.All(char.IsAsciiDigit));

    public int? Integer(string key) =>
        members.ContainsKey(key) ? Required(key, element => ReadInteger(JsonInput.Scalar(element), -1)) : null;

    public Polynomial<T> Polynomial<T>(Reader<T> reader) =>
        Required("coefficients", element => ReadPolynomial(reader, element));

    public List<Polynomial<T>> Kernel<T>(Reader<T> reader) =>
        List("kernel", element => ReadPolynomial(reader, element)) ?? [];

    /// <summary>Null if the result has no such key.</summary>
    public List<T>? Assumptions<T>(Reader<T> reader) => List("assumptions", element => ReadNumber(reader, element));

    /// <summary>One for a degree that is too low must rule out all that the result says it does.</summary>
    public Certificate<T> Certificate<T>(Reader<T> reader)
    {
        int? reach = Status == "inconsistent" ? null : DegreeRuledOut();
        Dictionary<int, T> weights = IsBare
            ? UsageException.At(name, () => ReadMap(reader, root))
            : Required("certificate", element => ReadMap(reader, element));
        return new(weights, reach);
    }

    private static int ReadInteger(string text, int least)
    {
        if (!Rational.TryParse(text, out Rational value) || !value.IsInteger || value < least || value > int.MaxValue)
        {
            throw new UsageException($"expected a whole number from {least}, but found {UsageException.Quote(text)}");
        }

        return (int)value.Numerator;
    }

    private static T ReadNumber<T>(Reader<T> reader, JsonElement element) =>
        reader.ReadNumber(JsonInput.Scalar(element));

    private static Dictionary<int, T> ReadMap<T>(Reader<T> reader, JsonElement element)
    {
        var map = new Dictionary<int, T>();
        foreach (var (key, value) in JsonInput.Members(element))
        {
            int number = ReadInteger(key, 0);
            T entry = UsageException.At(
                $"key {UsageException.Quote(key)}", () => ReadNumber(reader, value), showColumn: false);
            if (!map.TryAdd(number, entry))
            {
                throw new UsageException($"the number {UsageException.Quote(key)} stands twice");
            }
        }

        return map;
    }

    private static Polynomial<T> ReadPolynomial<T>(Reader<T> reader, JsonElement element)
    {
        var terms = ReadMap(reader, element).Select(pair => (pair.Key, pair.Value));
        Polynomial<T> polynomial = Exact.Polynomial.FromTerms(reader.Field, terms);
        reader.Limits.CheckDegree(polynomial.Degree);
        return polynomial;
    }

    private string? ImpliedStatus()
    {
        if (members.ContainsKey("coefficients"))
        {
            return "solved";
        }

        return IsBare || members.ContainsKey("certificate") ? "inconsistent" : null;
    }

    private string CheckedStatus(string? status)
    {
        JsonInput.CheckVersion(members);
        if (members.ContainsKey("digits"))
        {
            throw new UsageException(
                "it was rounded with --digits, so it cannot be checked; save it without that option");
        }

        if (status is not ("solved" or "inconsistent" or "degree-too-low" or "no-termination"))
        {
            throw new UsageException("expected a JSON result of solve, or a certificate");
        }

        return status;
    }

    private int DegreeRuledOut()
    {
        int? bound = new[] { Integer("maxDegree"), Integer("leastDegree") - 1 }.Max();
        return bound >= -1 ? bound.Value : throw new UsageException($"{name}: expected the key \"maxDegree\"");
    }

    private string? Word(string key) =>
        members.ContainsKey(key) ? Required(key, JsonInput.Scalar).Trim().ToLowerInvariant() : null;

    private List<TItem>? List<TItem>(string key, Func<JsonElement, TItem> read) =>
        members.ContainsKey(key) ? Required(key, list => JsonInput.Items(list).Select(read).ToList()) : null;

    private TResult Required<TResult>(string key, Func<JsonElement, TResult> read)
    {
        if (!members.TryGetValue(key, out JsonElement element))
        {
            throw new UsageException($"{name}: {key}: this key is missing");
        }

        return UsageException.At($"{name}: {key}", () => read(element), showColumn: false);
    }
}
