using Birkhoff.Exact.Algebra.Formulas;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Polynomials;
using Birkhoff.Exact.Text.Writing.Rounding;

namespace Birkhoff.Exact.Text.Writing.Code;

/// <summary>Writes a polynomial as a function p of the variable and the symbols.</summary>
internal sealed class PolynomialCode<T>(Formatter<T> formatter, Polynomial<T> polynomial)
{
    private readonly IField<T> arithmetic = formatter.Field;
    private readonly NumericView<T> view = new(formatter);

    /// <summary>The code is to be accurate over their span.</summary>
    public IReadOnlyList<T> Nodes { get; init; } = [.. polynomial.Nodes ?? []];

    /// <summary>One point, if the code is to use powers of x minus that point wherever they are accurate.</summary>
    public IReadOnlyList<T> About { get; init; } = [];

    /// <summary>Comments for the head of the code.</summary>
    public IReadOnlyList<string> Remarks { get; init; } = [];

    /// <summary>
    /// In floating point: how far the polynomial itself misses its conditions, relative to their values.
    /// </summary>
    public double RelativeResidual { get; init; }

    /// <exception cref="NotSupportedException">The language has no type for the field.</exception>
    /// <exception cref="OverflowException">A coefficient is beyond the range of double.</exception>
    public Listing Write()
    {
        if (arithmetic is PrimeField prime)
        {
            return WithResidues(prime.Modulus);
        }

        formatter.RequireNumbers();
        bool hasSymbols = polynomial.Coefficients().Concat(About).Any(view.HasSymbols);
        return hasSymbols ? WithSymbols() : WithDoubles();
    }

    private static void Evaluate<TValue>(
        Evaluation evaluation,
        bool isChebyshev,
        IReadOnlyList<(int Exponent, TValue Value)> terms,
        Func<TValue, Phrase> spell)
    {
        if (!isChebyshev || terms[^1].Exponent == 0)
        {
            evaluation.Horner([.. terms.Reverse().Select(term => (term.Exponent, spell(term.Value)))]);
            return;
        }

        var dense = new Phrase?[terms[^1].Exponent + 1];
        foreach (var (exponent, value) in terms)
        {
            dense[exponent] = spell(value);
        }

        evaluation.Clenshaw(dense);
    }

    /// <summary>The zero polynomial gets a term, so that there is something to return.</summary>
    private static IReadOnlyList<(int Exponent, TValue Value)> TermsOf<TValue>(Polynomial<TValue> some) =>
        some.IsZero ? [(0, some.Field.Zero)] : some.Terms;

    private static void Centre(Evaluation evaluation, Language language, Layout layout) => evaluation.Centre(
        layout.Centre.IsZero ? null : language.Literal(layout.Centre, null),
        layout.Radius == 1 ? null : language.Literal(layout.Radius, null));

    private Listing WithResidues(BigInteger modulus)
    {
        Language language = formatter.Speak(new(IsComplex: false, modulus));
        var evaluation = new Evaluation(language);
        Phrase Spell(T value) => Phrase.Atom(language.Residue((BigInteger)(object)value!));
        Polynomial<T> expanded = polynomial;
        if (About is [var centre] && polynomial.Degree > 0)
        {
            expanded = BasisChange.About(polynomial, centre, formatter.Work);
            evaluation.CentreResidue(Spell(arithmetic.Negate(centre)));
        }

        Evaluate(evaluation, isChebyshev: false, TermsOf(expanded), Spell);
        return Finish(language, evaluation, [], []);
    }

    private Listing WithDoubles()
    {
        T[] numericNodes = [.. Nodes.Where(node => !view.HasSymbols(node))];

        // One node spans nothing, so there a centre that was asked for says where the code will be used.
        bool hasSpan = numericNodes.Any(node => !arithmetic.AreEqual(node, numericNodes[0]));
        var chooser = new FormChooser<T>(formatter, polynomial, hasSpan ? numericNodes : [.. numericNodes, .. About]);
        Layout? wish = Wish();
        Form form = chooser.Choose(wish);
        Language language = formatter.Speak(new(chooser.IsComplex || !form.Layout.Centre.Imaginary.IsZero));
        var evaluation = new Evaluation(language);
        if (form.Coefficients.Degree > 0)
        {
            Centre(evaluation, language, form.Layout);
        }

        Phrase Spell(GaussianRational value) => language.Literal(value, formatter.Digits);
        Evaluate(evaluation, form.Layout.IsChebyshev, TermsOf(form.Coefficients), Spell);

        var verdict = new Verdict(form, chooser.Region);
        string? shortfall = Verdict.OfResidual(RelativeResidual) ?? verdict.Shortfall(numericNodes.Length > 0);
        string? rounding = formatter.Digits is int digits ? verdict.Rounding(digits) : null;
        var remarks = new List<string>();
        if (wish is not null && wish != form.Layout && polynomial.Degree > 0)
        {
            remarks.Add("Powers about the point that was asked for would be less accurate than this form.");
        }

        // The bound knows nothing of errors that the coefficients already have.
        bool isExact = formatter.Digits is null && arithmetic is not IApproximateField<T>;
        if (form.Layout != Layout.Plain && shortfall is null && isExact)
        {
            remarks.Add(verdict.Promise);
        }

        Listing listing = Finish(language, evaluation, remarks, [.. new[] { shortfall, rounding }.OfType<string>()]);
        return listing with { ShowsCoefficients = form.Layout == Layout.Plain && rounding is null };
    }

    private Layout? Wish() =>
        About is [var centre] && Doubles.Nearest(view.Value(centre)) is { } near ? new Layout(near, 1) : null;

    /// <summary>No bound holds for all values of the symbols, so this takes the form that suits the nodes.</summary>
    private Listing WithSymbols()
    {
        var code = new SymbolicCode<T>(formatter);
        var (layout, centre, warning) = LayoutWithSymbols();
        Polynomial<T> expanded = layout == Layout.Plain
            ? BasisChange.About(polynomial, centre, formatter.Work)
            : Convert(layout);
        var terms = TermsOf(expanded);
        var (values, relative) = code.InDistances([.. terms.Select(term => term.Value)], Nodes);
        Formula[] coefficients = Array.ConvertAll(values, code.Of);
        Formula centreFormula = code.Of(centre);

        Language language = formatter.Speak(code.KindOf([.. coefficients, centreFormula], Nodes));
        var evaluation = new Evaluation(language);
        if (expanded.Degree > 0)
        {
            Centre(evaluation, language, layout);
            evaluation.Centre(arithmetic.IsZero(centre) ? null : language.Write(centreFormula), null);
        }

        evaluation.Statements.AddRange(SymbolicCode<T>.DeclareDistances(language, relative, coefficients));
        IEnumerable<int> exponents = terms.Select(term => term.Exponent);
        Evaluate(evaluation, layout.IsChebyshev, [.. exponents.Zip(coefficients)], language.Write);
        string[] remarks = formatter.Digits is null ? [] : [SymbolicCode<T>.DigitsIgnored];
        warning ??= code.Cancellation(coefficients);
        return Finish(language, evaluation, remarks, warning is null ? [] : [warning]);
    }

    /// <summary>A layout if the nodes are numbers; otherwise the plain one, about a node.</summary>
    private (Layout Layout, T Centre, string? Warning) LayoutWithSymbols()
    {
        bool nodesAreNumbers = Nodes.Count > 0 && !Nodes.Concat(About).Any(view.HasSymbols);
        if (nodesAreNumbers)
        {
            var chooser = new FormChooser<T>(formatter, polynomial, Nodes);
            Form form = chooser.Choose(Wish());
            string? shortfall = new Verdict(form, chooser.Region).Shortfall(nodesAreGiven: true);
            string? warning = shortfall is null ? null : $"at sample values of the symbols, {shortfall}";
            return (form.Layout, arithmetic.Zero, warning);
        }

        IEnumerable<T> candidates = About.Concat(Nodes.Where(arithmetic.IsZero)).Concat(Nodes.OrderBy(view.HasSymbols));
        return (Layout.Plain, candidates.FirstOrDefault(arithmetic.Zero), null);
    }

    private Polynomial<T> Convert(Layout layout)
    {
        T centre = arithmetic.FromExact(layout.Centre);
        var change = new BasisChange<T>(
            arithmetic, centre, arithmetic.FromExact(layout.Radius), arithmetic.One, formatter.Work);
        var (multiples, scale) = layout.IsChebyshev ? change.InChebyshev(polynomial) : change.InPowers(polynomial);
        return new(arithmetic, multiples.Select(multiple => arithmetic.Divide(multiple, scale)));
    }

    private Listing Finish(Language language, Evaluation evaluation, IEnumerable<string> remarks, string[] warnings) =>
        Listing.Of(
            language,
            Remarks.Concat(remarks),
            warnings,
            new Routine("p", [language.Variable, .. language.Symbols], evaluation.Statements));
}
