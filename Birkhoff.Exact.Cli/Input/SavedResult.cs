using System.Text.Json;

namespace Birkhoff.Exact.Cli.Input;

/// <summary>A JSON result of <c>solve</c>, or a bare certificate, read back. Keys that it does not know are passed over.</summary>
internal sealed class SavedResult
{
    private readonly string name;
    private readonly JsonElement root;
    private readonly Dictionary<string, JsonElement> members;

    public SavedResult(InputText input)
    {
        name = input.Name;
        root = UsageException.At(name, () => JsonInput.Parse(input.Text));
        members = UsageException.At(name, () => JsonInput.Members(root));
        Field = Text("field");
        Status = Text("status") ?? (members.ContainsKey("coefficients") ? "solved" : IsBare || members.ContainsKey("certificate") ? "inconsistent" : "");
        UsageException.At(name, () =>
        {
            JsonInput.CheckVersion(members);
            return members.ContainsKey("digits") ? throw new UsageException("it was rounded with --digits, so it cannot be checked; save it without that option")
                : Status is "solved" or "inconsistent" or "degree-too-low" or "no-termination" ? Status
                : throw new UsageException("expected a JSON result of solve, or a certificate");
        });
    }

    public string? Field { get; }

    public string Status { get; }

    public Method Method => Text("method") is ("minimal" or "algorithm1" or "algorithm2") and var method
        ? Enum.Parse<Method>(method, ignoreCase: true)
        : throw new UsageException($"{name}: method: expected minimal, algorithm1 or algorithm2");

    private bool IsBare => members.Count > 0 && members.Keys.All(key => key.All(char.IsAsciiDigit));

    public int? Integer(string key) => members.ContainsKey(key) ? Required(key, element => ReadInteger(JsonInput.Scalar(element), -1)) : null;

    public Polynomial<T> Polynomial<T>(IField<T> field, Limits limits) => Required("coefficients", element => ReadPolynomial(field, limits, element));

    public List<Polynomial<T>> Kernel<T>(IField<T> field, Limits limits) =>
        members.ContainsKey("kernel") ? Required("kernel", list => JsonInput.Items(list).Select(element => ReadPolynomial(field, limits, element)).ToList()) : [];

    /// <summary>One for a degree that is too low must rule out all that the result says it does.</summary>
    public Certificate<T> Certificate<T>(IField<T> field, Limits limits)
    {
        int? reach = Status == "inconsistent" ? null
            : new[] { Integer("maxDegree"), Integer("leastDegree") - 1 }.Max() is int bound and >= -1 ? bound
            : throw new UsageException($"{name}: expected the key \"maxDegree\"");
        return new(IsBare ? UsageException.At(name, () => ReadMap(field, limits, root)) : Required("certificate", element => ReadMap(field, limits, element)), reach);
    }

    private static int ReadInteger(string text, int least) =>
        Rational.TryParse(text, out Rational value) && value.IsInteger && value >= least && value <= int.MaxValue
            ? (int)value.Numerator
            : throw new UsageException($"expected a whole number from {least}, but found {UsageException.Quote(text)}");

    private static Dictionary<int, T> ReadMap<T>(IField<T> field, Limits limits, JsonElement element)
    {
        var map = new Dictionary<int, T>();
        foreach (var (key, value) in JsonInput.Members(element))
        {
            if (!map.TryAdd(ReadInteger(key, 0), UsageException.At($"key {UsageException.Quote(key)}", () => field.Parse(JsonInput.Scalar(value), limits), showColumn: false)))
            {
                throw new UsageException($"the number {UsageException.Quote(key)} stands twice");
            }
        }

        return map;
    }

    private static Polynomial<T> ReadPolynomial<T>(IField<T> field, Limits limits, JsonElement element)
    {
        Polynomial<T> polynomial = Exact.Polynomial.FromTerms(field, ReadMap(field, limits, element).Select(pair => (pair.Key, pair.Value)));
        limits.CheckDegree(polynomial.Degree);
        return polynomial;
    }

    private string? Text(string key) => members.ContainsKey(key) ? Required(key, JsonInput.Scalar).Trim().ToLowerInvariant() : null;

    private TResult Required<TResult>(string key, Func<JsonElement, TResult> read) =>
        UsageException.At($"{name}: {key}", () => members.TryGetValue(key, out JsonElement element) ? read(element) : throw new UsageException("this key is missing"));
}
