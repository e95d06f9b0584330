using System.Globalization;

namespace Birkhoff.Exact.Properties;

/// <summary>
/// A property with a fixed seed. For a long campaign, set BIRKHOFF_SEED, and BIRKHOFF_EFFORT to multiply the cases.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class SeededAttribute : FsCheck.NUnit.PropertyAttribute
{
    public SeededAttribute(int cases = 200)
    {
        Replay = $"{Setting("BIRKHOFF_SEED")},11400714819323198485";
        MaxTest = cases * Setting("BIRKHOFF_EFFORT");
        QuietOnSuccess = true;
    }

    private static int Setting(string name) =>
        int.Parse(Environment.GetEnvironmentVariable(name) ?? "1", CultureInfo.InvariantCulture);
}
