using Birkhoff.Exact.Polynomials;

namespace Birkhoff.Exact.Text.Writing.Rounding;

/// <summary>Finds by how much a polynomial misses its conditions once its coefficients are rounded.</summary>
/// <remarks>
/// The miss is the functional's value on the polynomial of the rounding errors. Those are found exactly, and are as
/// good as random, so their sum needs no long arithmetic; a bound on its own rounding errors is added.
/// </remarks>
internal sealed class RoundedPolynomial<T>
{
    /// <summary>A value is held to its own size too, though less strictly than to that of all the data.</summary>
    private const double OwnSizeSlack = 5;

    /// <summary>A value so many digits below the other data is a zero with rounding noise, as sin(π) is.</summary>
    private const int NoiseDigits = 12;

    private readonly Scribe<T> scribe;
    private readonly NumericView<T> view;
    private readonly Polynomial<T> polynomial;
    private readonly Functional<GaussianRational>[] functionals;
    private readonly Yardstick yardstick;
    private readonly GaussianRational centre;

    /// <summary>For each condition, the decimal logarithm of the size that its miss is held against.</summary>
    private readonly double[] scales;

    private RoundedPolynomial(Scribe<T> scribe, Polynomial<T> polynomial, T centre, IReadOnlyList<Condition<T>> all)
    {
        this.scribe = scribe;
        this.polynomial = polynomial;
        view = new(scribe);
        this.centre = view.Value(centre);
        functionals = [.. all.Select(condition => view.Of(condition.Functional))];
        yardstick = new(functionals);
        scales = Scales([.. all.Select(condition => Wide.Of(view.Value(condition.Value)).Log10)]);
    }

    /// <summary>A warning if the polynomial, as the scribe rounds it, no longer meets its conditions.</summary>
    /// <param name="scribe">Gives the digits.</param>
    /// <param name="polynomial">In powers of x − centre.</param>
    /// <param name="centre">The centre.</param>
    /// <param name="conditions">Those that the exact polynomial meets.</param>
    /// <param name="subject">What the warning calls the polynomial.</param>
    public static string? Warning(
        Scribe<T> scribe,
        Polynomial<T> polynomial,
        T centre,
        IReadOnlyList<Condition<T>> conditions,
        string subject = "the polynomial")
    {
        if (scribe.Digits is not int digits || polynomial.IsZero || !new NumericView<T>(scribe).Exists)
        {
            return null;
        }

        var rounded = new RoundedPolynomial<T>(scribe, polynomial, centre, conditions);
        var (worst, error) = rounded.WorstMiss(digits);
        if (DigitsAdvice.Needed(digits, each => each == digits ? error : rounded.WorstMiss(each).Error) is not int more)
        {
            return null;
        }

        string miss = scribe.Dialect.Names.Symbols.Count > 0
            ? "for sample values of the symbols"
            : $"by about {Wide.Describe(error + rounded.scales[worst])}";
        return $"rounded to {DigitsAdvice.Count(digits)}, {subject} no longer meets its conditions that closely: "
            + $"it misses {conditions[worst].Name(worst)} {miss}; {DigitsAdvice.Remedy(more)}";
    }

    private double[] Scales(double[] values)
    {
        double[] sizes = Array.ConvertAll(functionals, functional => yardstick.Size(functional).Log10);
        double data = values.Zip(sizes, (value, size) => value - size).Where(double.IsFinite).DefaultIfEmpty().Max();
        return [.. values.Zip(sizes, (value, size) =>
        {
            double common = data + size;
            return value < common - NoiseDigits ? common : Math.Min(common, value + Math.Log10(OwnSizeSlack));
        })];
    }

    /// <summary>The condition with the largest relative miss, and the decimal logarithm of that.</summary>
    private (int Condition, double Error) WorstMiss(int digits)
    {
        (int Exponent, Wide Error)[] errors =
            [.. polynomial.Terms.Select(term => (term.Exponent, view.RoundingError(term.Coefficient, digits)))];
        (int Condition, double Error) worst = (0, double.NegativeInfinity);
        for (int row = 0; row < functionals.Length; row++)
        {
            scribe.Work.Report("checking the digits", row, functionals.Length);
            double error = Miss(functionals[row], errors).Log10 - scales[row];
            if (error > worst.Error && double.IsFinite(error))
            {
                worst = (row, error);
            }
        }

        return worst;
    }

    private Wide Miss(Functional<GaussianRational> functional, (int Exponent, Wide Error)[] errors)
    {
        Wide sum = 0;
        Wide size = 0;
        void Add(Wide coefficient, GaussianRational node, int order)
        {
            Wide x = Wide.Difference(node, centre);
            Wide power = coefficient;
            int reached = 0;
            foreach (var (exponent, error) in errors.Where(term => term.Exponent >= order))
            {
                power *= x.Pow(exponent - order - reached);
                reached = exponent - order;
                Wide term = error * power * yardstick.Factorial(exponent) / yardstick.Factorial(reached);
                sum += term;
                size += term.Magnitude;
            }
        }

        foreach (Term<GaussianRational> term in functional.Terms)
        {
            // An integral is the derivative of order −1 at its end, less that at its start.
            Add(Wide.Of(term.Coefficient), term.End, term.IsIntegral ? -1 : term.Order);
            if (term.IsIntegral)
            {
                Add(Wide.Of(-term.Coefficient), term.Node, -1);
            }
        }

        // Each power of x costs a term fewer than 16 roundings.
        return sum.Magnitude + (size * Math.ScaleB(polynomial.Degree + functional.Terms.Count + 2, 4 - 53));
    }
}
