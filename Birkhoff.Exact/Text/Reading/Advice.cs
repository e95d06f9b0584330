namespace Birkhoff.Exact.Text.Reading;

/// <summary>The parts of messages that several readers share.</summary>
internal static class Advice
{
    public const string Linear = "conditions must be linear";

    public const string TooDeep = "the brackets nest too deeply for the stack";

    public const string WholeExponent = "an exponent must be a whole number, or on a number a fraction";

    public const string LeaveOut = "leave out a condition whose value is not known";

    public const string WriteData = "write points such as (0, 1), (1, 4), or conditions such as p(0) = 1; p(1) = 4";

    public const string BareNumbers = $"numbers alone do not say which value belongs to which node; {WriteData}";

    public const string OneVariable = "only functions of one variable are supported; "
        + "on a grid, interpolate along one variable, with symbols for the values, and then along the other";

    public const string WeightedIntegral = "an integral with a weight or an integrand is not supported: "
        + "integral(a, b) takes just its limits, and means the integral of the function itself. "
        + "For the weight x, state the problem for q with q'' = p and q(0) = q'(0) = 0; "
        + "the integral is then b*q'(b) - a*q'(a) - q(b) + q(a)";

    public static string UnknownFunction(string name) =>
        $"'{name}' is not supported; write its value as a fraction or a decimal, or use sqrt, cos, sin, tan, exp, "
        + "log, a power such as 2^(1/3), or root(x^3 - 2, 1.26)";
}
