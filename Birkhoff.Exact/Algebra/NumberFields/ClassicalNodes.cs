using Birkhoff.Exact.Algebra.Intervals;
using Birkhoff.Exact.Algebra.Univariate;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Algebra.NumberFields;

/// <summary>The named families of nodes.</summary>
internal enum NodeKind
{
    Gauss,
    Lobatto,
    Radau,
    Chebyshev,
    Unity,
}

/// <summary>The nodes of each family: ascending on [−1, 1], or around the unit circle from 1.</summary>
internal static class ClassicalNodes
{
    /// <summary>The bits to which <see cref="Approximate"/> computes.</summary>
    private const int Precision = 160;

    public static int LeastCount(NodeKind kind) => kind == NodeKind.Lobatto ? 2 : 1;

    public static AlgebraicNumber[] Exact(NodeKind kind, int count, Work work)
    {
        if (kind is NodeKind.Chebyshev or NodeKind.Unity)
        {
            AlgebraicNumber Node(int k) => kind == NodeKind.Unity
                ? AlgebraicNumber.ExpPiI(AngleOf(kind, k, count), work)
                : SignedCosine(AngleOf(kind, k, count), work);

            // The last node has the highest degree, so a family that is too large is refused at once.
            Node(count - 1);
            work.Limits.CheckConditions(count);
            return [.. Enumerable.Range(0, count).Select(Node)];
        }

        int rationalNodes = kind switch
        {
            NodeKind.Gauss => count % 2,
            NodeKind.Lobatto => 2 + (count % 2),
            _ => 1,
        };
        work.Limits.CheckFieldDegree(count - rationalNodes);
        work.Limits.CheckConditions(count);
        IntegerPolynomial polynomial = kind switch
        {
            NodeKind.Gauss => ClassicalPolynomials.Legendre(count),
            NodeKind.Lobatto => ClassicalPolynomials.Legendre(count - 1).Derivative() * new IntegerPolynomial(-1, 0, 1),
            _ => ClassicalPolynomials.Legendre(count) + (ClassicalPolynomials.Legendre(count - 1) * 2),
        };
        AlgebraicNumber[] nodes = [.. AlgebraicNumber.RealRootsOf(polynomial, work)];

        // A hash code needs the first ball of a root, and cannot be cancelled while it finds that.
        for (int k = 0; k < count; k++)
        {
            work.Report("nodes", k, count);
            nodes[k].Enclose(128, work);
        }

        return nodes;
    }

    /// <summary>The nodes to about 40 digits, for floating point, which needs no limit on the degree.</summary>
    public static GaussianRational[] Approximate(NodeKind kind, int count, Work work)
    {
        work.Limits.CheckConditions(count);
        Ball pi = Elementary.Pi(Precision, work);
        var nodes = new GaussianRational[count];
        for (int k = 0; k < count; k++)
        {
            work.Report("nodes", k, count);
            bool isMirrored = kind is not (NodeKind.Radau or NodeKind.Unity) && 2 * k >= count;
            nodes[k] = isMirrored ? -nodes[count - 1 - k] : FindNode(kind, k, count, pi, work);
        }

        return nodes;
    }

    /// <summary>
    /// Over π: the angle of a root of unity or of a Chebyshev node, and nearly that of the other nodes.
    /// </summary>
    private static Rational AngleOf(NodeKind kind, int k, int count) => kind switch
    {
        NodeKind.Unity => new(2L * k, count),
        NodeKind.Chebyshev => 1 - new Rational((2L * k) + 1, 2L * count),
        NodeKind.Gauss => 1 - new Rational((4L * k) + 3, (4L * count) + 2),
        NodeKind.Lobatto => 1 - new Rational((4L * k) + 1, (4L * count) - 2),
        _ => 1 - new Rational((4L * k) + 1, 4L * count),
    };

    /// <summary>A negative cosine is spelled as the opposite of its mirror image.</summary>
    private static AlgebraicNumber SignedCosine(Rational angle, Work work) =>
        2 * angle > 1 ? -AlgebraicNumber.CosPi(1 - angle, work) : AlgebraicNumber.CosPi(angle, work);

    private static GaussianRational FindNode(NodeKind kind, int k, int count, Ball pi, Work work)
    {
        if (k == 0 && kind is NodeKind.Lobatto or NodeKind.Radau)
        {
            return -1;
        }

        Rational angle = AngleOf(kind, k, count);
        ComplexBall point = Elementary.Turn(pi * Ball.From(angle, Precision), work);
        static Rational Snap(Ball part) => part.Sign == 0 ? 0 : Ball.Round(part.Middle, 40);
        if (kind is NodeKind.Unity or NodeKind.Chebyshev || (kind != NodeKind.Radau && angle.Denominator == 2))
        {
            return new(Snap(point.Real), kind == NodeKind.Unity ? Snap(point.Imaginary) : 0);
        }

        // The angle is near enough for Newton's method to double the digits at each step.
        BigInteger x = (BigInteger)point.Real.Scale(Precision).Middle;
        BigInteger step;
        do
        {
            work.Checkpoint();
            step = NewtonStep(kind, count, x);
            x -= step;
        }
        while (step.GetBitLength() > (Precision / 2) - 16);
        return new Rational(x, BigInteger.One << Precision);
    }

    /// <summary>
    /// The correction of Newton's method in fixed point, from the recurrence of Legendre's polynomials.
    /// </summary>
    private static BigInteger NewtonStep(NodeKind kind, int count, BigInteger x)
    {
        BigInteger one = BigInteger.One << Precision;
        int degree = kind == NodeKind.Lobatto ? count - 1 : count;
        BigInteger previous = one;
        BigInteger current = x;
        for (int n = 1; n < degree; n++)
        {
            BigInteger raised = (x * current) >> Precision;
            (previous, current) = (current, ((raised * ((2 * n) + 1)) - (previous * n)) / (n + 1));
        }

        // (1 − x²)·Pₙ′ = n·(Pₙ₋₁ − x·Pₙ), whose own slope is −n·(n + 1)·Pₙ.
        BigInteger scaledSlope = (previous - ((x * current) >> Precision)) * degree;
        return kind switch
        {
            NodeKind.Gauss => current * (one - ((x * x) >> Precision)) / scaledSlope,
            NodeKind.Lobatto => -(scaledSlope << Precision) / (current * degree * (degree + 1)),
            _ => (current + previous) * (one - x) / ((previous - current) * degree),
        };
    }
}
