using Birkhoff.Exact.Algebra.Formulas;
using Birkhoff.Exact.Algebra.Univariate;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Text.Writing.Notations;

/// <summary>Numbers the real roots of a polynomial in ascending order, as SymPy and Mathematica both do.</summary>
internal sealed class RootNumbers(Work work)
{
    /// <summary>A result names the roots of one polynomial again and again.</summary>
    private readonly Dictionary<IntegerPolynomial, List<RealRoot>> isolated = [];

    /// <summary>How many real roots lie below this one; null if it is not real.</summary>
    public int? Of(Formula.NearestRoot root)
    {
        if (!root.Near.Imaginary.IsZero)
        {
            return null;
        }

        var polynomial = new IntegerPolynomial([.. root.Coefficients]);
        if (!isolated.TryGetValue(polynomial, out List<RealRoot>? roots))
        {
            roots = isolated[polynomial] = RealRoots.Isolate(polynomial, work);
        }

        Rational near = root.Near.Real;
        int above = roots.Count(each => each.CompareTo(near) < 0);
        if (above == 0 || above == roots.Count)
        {
            return Math.Max(0, above - 1);
        }

        // The point is nearer to one neighbour than to the other, so it is not their middle, and this ends.
        while (true)
        {
            work.Checkpoint();
            if (2 * near < roots[above - 1].Lower + roots[above].Lower)
            {
                return above - 1;
            }

            if (2 * near > roots[above - 1].Upper + roots[above].Upper)
            {
                return above;
            }

            roots[above - 1] = roots[above - 1].Bisect();
            roots[above] = roots[above].Bisect();
        }
    }
}
