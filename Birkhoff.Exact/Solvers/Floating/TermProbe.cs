namespace Birkhoff.Exact.Solvers.Floating;

/// <summary>What one term of a functional keeps of a growing product q, in the variable x/h.</summary>
internal abstract class TermProbe<T>
{
    /// <summary>The node, or the middle of the interval.</summary>
    public abstract T Place { get; }

    /// <summary>About the magnitude of q there.</summary>
    public abstract double Height { get; }

    /// <summary>About the largest magnitude that is kept.</summary>
    public abstract double Largest { get; }

    /// <summary>For the term divided by 2 to the given power.</summary>
    public static TermProbe<T> Create(Frame<T> frame, Term<T> term, long unitExponent)
    {
        var weight = new Scaled<T>(frame.Field, term.Coefficient, -unitExponent);
        if (term.IsIntegral)
        {
            return new IntegralProbe(frame, term, weight.Times(frame.Field.Subtract(term.End, term.Node)).GetValue());
        }

        for (int k = 1; k <= term.Order; k++)
        {
            weight = weight.Times(frame.Field.FromInteger(k)).Shift(-frame.LengthExponent);
        }

        return new DerivativeProbe(frame, term, weight.GetValue());
    }

    public abstract Estimate<T> Read();

    /// <summary>Multiplies q by (x − anchor)/h and by the scale.</summary>
    public abstract void Multiply(T anchor, T scale);

    /// <summary>
    /// Keeps Taylor coefficients at the node: up to the term's order, and one more for the sensitivity.
    /// </summary>
    private sealed class DerivativeProbe : TermProbe<T>
    {
        private readonly Frame<T> frame;
        private readonly T weight;
        private readonly double uncertainty;
        private readonly T[] taylor;
        private readonly double[] sizes;

        public DerivativeProbe(Frame<T> frame, Term<T> term, T weight)
        {
            this.frame = frame;
            this.weight = weight;
            Place = term.Node;
            uncertainty = frame.Uncertainty(term.Node);
            taylor = [frame.Field.One, .. Enumerable.Repeat(frame.Field.Zero, term.Order + 1)];
            sizes = new double[taylor.Length];
            sizes[0] = 1;
        }

        public override T Place { get; }

        public override double Height => sizes[0];

        public override double Largest => sizes.Max();

        public override Estimate<T> Read()
        {
            IApproximateField<T> field = frame.Field;
            double slope = (taylor.Length - 1) * field.Magnitude(taylor[^1]);
            double size = sizes[^2] + (uncertainty * slope);
            return new(field.Multiply(weight, taylor[^2]), field.Magnitude(weight) * size);
        }

        public override void Multiply(T anchor, T scale)
        {
            IApproximateField<T> field = frame.Field;
            T offset = field.Multiply(frame.Offset(anchor, Place), scale);
            double offsetSize = field.Magnitude(offset);
            double scaleSize = field.Magnitude(scale);
            for (int k = taylor.Length - 1; k > 0; k--)
            {
                taylor[k] = field.Add(field.Multiply(offset, taylor[k]), field.Multiply(scale, taylor[k - 1]));
                sizes[k] = (offsetSize * sizes[k]) + (scaleSize * sizes[k - 1]);
            }

            taylor[0] = field.Multiply(offset, taylor[0]);
            sizes[0] *= offsetSize;
        }
    }

    /// <summary>
    /// Keeps the expansion in the interval's Legendre polynomials, whose first coefficient is the mean. Powers about
    /// the midpoint would lose half a digit for each degree.
    /// </summary>
    private sealed class IntegralProbe : TermProbe<T>
    {
        private readonly Frame<T> frame;
        private readonly Term<T> term;
        private readonly T weight;
        private readonly T two;
        private readonly T radius;
        private readonly double sensitivity;

        /// <summary>n/(2n + 1), by n. With that c, s·Pₙ(s) = (1 − c)·Pₙ₊₁(s) + c·Pₙ₋₁(s).</summary>
        private readonly List<T> downward = [];
        private T[] legendre;

        /// <summary>The summed magnitudes of the coefficients, which bound q on the interval.</summary>
        private double bound = 1;

        public IntegralProbe(Frame<T> frame, Term<T> term, T weight)
        {
            IApproximateField<T> field = frame.Field;
            this.frame = frame;
            this.term = term;
            this.weight = weight;
            two = field.FromInteger(2);
            T length = frame.Offset(term.Node, term.End);
            radius = field.Divide(length, two);
            sensitivity = (frame.Uncertainty(term.Node) + frame.Uncertainty(term.End)) / field.Magnitude(length);
            Place = field.Add(term.Node, field.Divide(field.Subtract(term.End, term.Node), two));
            legendre = [field.One];
        }

        public override T Place { get; }

        public override double Height => bound;

        public override double Largest => bound;

        public override Estimate<T> Read() =>
            new(frame.Field.Multiply(weight, legendre[0]), frame.Field.Magnitude(weight) * bound * (1 + sensitivity));

        public override void Multiply(T anchor, T scale)
        {
            IApproximateField<T> field = frame.Field;
            T middle = field.Divide(field.Add(frame.Offset(anchor, term.Node), frame.Offset(anchor, term.End)), two);
            T constant = field.Multiply(middle, scale);
            T slope = field.Multiply(radius, scale);
            int degree = legendre.Length - 1;
            downward.Add(field.Divide(field.FromInteger(degree), field.FromInteger((2 * degree) + 1)));

            var next = new T[degree + 2];
            next[0] = field.Zero;
            for (int n = 0; n <= degree; n++)
            {
                T moved = field.Multiply(slope, legendre[n]);
                T down = field.Multiply(downward[n], moved);
                next[n + 1] = field.Subtract(moved, down);
                next[n] = field.Add(next[n], field.Multiply(constant, legendre[n]));
                if (n > 0)
                {
                    next[n - 1] = field.Add(next[n - 1], down);
                }
            }

            legendre = next;
            bound = next.Sum(field.Magnitude);
        }
    }
}
