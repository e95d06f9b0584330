using Birkhoff.Exact.Algebra.Multivariate;
using Birkhoff.Exact.Algebra.NumberFields;
using Birkhoff.Exact.Algebra.Univariate;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Analysis.Patterns.Zeros;

/// <summary>Decides whether a homogeneous polynomial has a zero at which all variables are positive.</summary>
/// <remarks>
/// For a factor in two variables, or of moderate degree in three, the answer is complete. Otherwise the orthant is cut
/// into the cones a &gt; b and b &gt; a and the wall a = b, each an orthant again in new variables, until every part
/// is decided.
/// </remarks>
internal sealed class OrthantSearch
{
    private readonly CutRule rule;
    private readonly Work work;
    private readonly Dictionary<MultiPolynomial, bool> keepsSign = [];
    private long termsLeft = PatternBudget.MostTermsInCones;

    private OrthantSearch(CutRule rule, Work work)
    {
        this.rule = rule;
        this.work = work;
    }

    /// <summary>How to choose a cut. Each rule decides some polynomials that the others do not.</summary>
    private enum CutRule
    {
        /// <summary>Between the edges that are furthest apart, so that the cones shrink in every direction.</summary>
        Widest,

        /// <summary>Where the fewest terms of the rarer sign are left.</summary>
        Greedy,
    }

    public static ZeroReport Find(MultiPolynomial polynomial, Work work)
    {
        var orthant = new Cone(polynomial.Variables);
        ZeroReport report = new OrthantSearch(CutRule.Greedy, work).InFactors(polynomial, orthant);
        return report.IsDecided ? report : new OrthantSearch(CutRule.Widest, work).InFactors(polynomial, orthant);
    }

    public static bool HasOneSign(MultiPolynomial polynomial) => !polynomial.IsZero && MinorityTerms(polynomial) == 0;

    /// <summary>The terms that have the rarer sign.</summary>
    private static int MinorityTerms(MultiPolynomial f)
    {
        int positive = Enumerable.Range(0, f.TermCount).Count(term => f.Coefficient(term).Sign > 0);
        return Math.Min(positive, f.TermCount - positive);
    }

    private ZeroReport InFactors(MultiPolynomial f, Cone cone)
    {
        if (f.IsZero)
        {
            return ZeroReport.At(_ => AlgebraicNumber.One);
        }

        if (HasOneSign(f))
        {
            return ZeroReport.None;
        }

        return ZeroReport.Any(f.Factor(work.Quiet).Factors.Select(power => InIrreducible(power.Factor, cone)));
    }

    private ZeroReport InIrreducible(MultiPolynomial f, Cone cone)
    {
        if (HasOneSign(f))
        {
            return ZeroReport.None;
        }

        ZeroReport onLines = OnLines(f);
        if (onLines.Zero is not null || f.Variables.Count == 2)
        {
            return onLines;
        }

        bool isCurve = f.Variables.Count == 3 && f.TotalDegree <= PatternBudget.MostCurveDegree;
        if (isCurve && (cone.Cuts == 0 || AffordsCurve(f)))
        {
            return QuadrantSearch.Find(f, work);
        }

        termsLeft -= f.TermCount;
        if (termsLeft < 0 || cone.Cuts == PatternBudget.MostCuts)
        {
            return ZeroReport.Unknown;
        }

        if (f.Variables.Any(variable => IsSumOfLikeSigns(f.CoefficientsIn(variable))))
        {
            return ZeroReport.None;
        }

        work.Report("cutting the gaps into cones", (int)(PatternBudget.MostTermsInCones - termsLeft), null);
        return ZeroReport.Any(InParts(f, cone));
    }

    private bool AffordsCurve(MultiPolynomial f)
    {
        termsLeft -= (long)f.TermCount * f.TermCount;
        return termsLeft >= 0;
    }

    /// <summary>
    /// Whether no part takes the other sign and one is never 0. This settles zeros on a face, as no cut can.
    /// </summary>
    private bool IsSumOfLikeSigns(MultiPolynomial[] parts)
    {
        const int MostMixedParts = 3;
        parts = Array.FindAll(parts, part => !part.IsZero);
        MultiPolynomial[] mixed = Array.FindAll(parts, part => !HasOneSign(part));
        if (mixed.Length > MostMixedParts || !Array.TrueForAll(parts, part => part.Sign == parts[0].Sign))
        {
            return false;
        }

        return Array.TrueForAll(mixed, KeepsItsSign) && (mixed.Length < parts.Length || Array.Exists(mixed, HasNoZero));

        bool HasNoZero(MultiPolynomial part) => InFactors(part, new Cone(part.Variables)) == ZeroReport.None;
    }

    /// <summary>Whether f is known never to have the sign opposite to that of its leading term.</summary>
    private bool KeepsItsSign(MultiPolynomial f)
    {
        if (!keepsSign.TryGetValue(f, out bool keeps))
        {
            var odd = f.Factor(work.Quiet).Factors.Where(power => power.Exponent % 2 == 1);
            keeps = odd.All(power => IrreducibleKeepsItsSign(power.Factor));
            keepsSign[f] = keeps;
        }

        return keeps;
    }

    private bool IrreducibleKeepsItsSign(MultiPolynomial f)
    {
        if (HasOneSign(f))
        {
            return true;
        }

        if (f.Variables.Count > 3 || OnLines(f).Zero is not null)
        {
            return false;
        }

        return f.Variables.Count == 2 || (AffordsCurve(f) && QuadrantSearch.KeepsItsSign(f, work));
    }

    /// <summary>With two variables, such a line meets every ray.</summary>
    private ZeroReport OnLines(MultiPolynomial f) =>
        ZeroReport.Any(f.Variables.Select(variable => OnLine(f, variable)));

    /// <summary>Along one variable, with all others 1.</summary>
    private ZeroReport OnLine(MultiPolynomial f, string variable)
    {
        IntegerPolynomial line = f.ToUnivariate(variable, _ => BigInteger.One, work);
        if (line.IsZero)
        {
            return ZeroReport.At(_ => AlgebraicNumber.One);
        }

        return RealRoots.Isolate(line, 0, null, work) is [var root, ..]
            ? ZeroReport.At(name => name == variable ? AlgebraicNumber.From(root, work) : AlgebraicNumber.One)
            : ZeroReport.None;
    }

    private (string A, string B) ChooseCut(MultiPolynomial f, Cone cone)
    {
        if (rule == CutRule.Greedy)
        {
            termsLeft -= (long)f.TermCount * f.Variables.Count;
            return Pairs(f).MinBy(cut => MinorityTerms(Raise(f, cut.A, cut.B)) + MinorityTerms(Raise(f, cut.B, cut.A)));
        }

        // Where f is 0 on an edge, shrinking towards it shows nothing new: cut across the leading coefficient there.
        MultiPolynomial obstacle = f.Variables
            .Select(variable => f.CoefficientsIn(variable)[^1])
            .FirstOrDefault(leading => !HasOneSign(leading) && !KeepsItsSign(leading), f);
        return Pairs(obstacle).MaxBy(cut => cone.Width(cut.A, cut.B));

        static IEnumerable<(string A, string B)> Pairs(MultiPolynomial g) =>
            g.Variables.SelectMany((first, i) => g.Variables.Skip(i + 1).Select(second => (first, second)));
    }

    private IEnumerable<ZeroReport> InParts(MultiPolynomial f, Cone cone)
    {
        (string a, string b) = ChooseCut(f, cone);
        ZeroReport wall = InFactors(f.Substitute(a, MultiPolynomial.Variable(b), work), cone.Above(a, b));
        yield return wall.Zero is { } zero ? ZeroReport.At(name => zero(name == a ? b : name)) : wall;
        yield return Raised(InIrreducible(Raise(f, a, b), cone.Above(a, b)), a, b);
        yield return Raised(InIrreducible(Raise(f, b, a), cone.Above(b, a)), b, a);
    }

    /// <summary>f on the cone a &gt; b, where a now stands for a − b.</summary>
    private MultiPolynomial Raise(MultiPolynomial f, string a, string b) =>
        f.Substitute(a, MultiPolynomial.Variable(a).Add(MultiPolynomial.Variable(b), work), work);

    private ZeroReport Raised(ZeroReport report, string a, string b) => report.Zero is { } zero
        ? ZeroReport.At(name => name == a ? zero(a).Add(zero(b), work) : zero(name))
        : report;
}
