using System.Collections;
using Birkhoff.Exact.Algebra.NumberFields;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields.Symbols;

namespace Birkhoff.Exact;

/// <summary>The exact nodes of a classical rule, as an immutable list.</summary>
/// <remarks>
/// Conditions at all nodes of a family are solved as one rational system, so 64 Gauss nodes are no burden. A family
/// whose nodes have a degree above <see cref="Limits.MaxFieldDegree"/> throws <see cref="LimitExceededException"/>.
/// </remarks>
/// <example>
/// <c>Rule&lt;Symbolic&gt; rule = NodeFamily.Gauss(3).On(0, 1).ToScheme().DeriveRule("integral(0, 1)");</c>
/// </example>
public sealed class NodeFamily : IReadOnlyList<Symbolic>
{
    private readonly Symbolic[] standard;
    private readonly Symbolic[] nodes;
    private readonly SolveOptions options;

    private NodeFamily(Symbolic[] standard, Symbolic[] nodes, SolveOptions options)
    {
        this.standard = standard;
        this.nodes = nodes;
        this.options = options;
    }

    /// <summary>The number of nodes.</summary>
    public int Count => nodes.Length;

    /// <summary>The node at this place, counted from 0.</summary>
    public Symbolic this[int index] => nodes[index];

    /// <summary>The zeros of Legendre's polynomial, ascending on [−1, 1].</summary>
    /// <param name="count">The number of nodes.</param>
    /// <param name="options">The limits, and the options of <see cref="ToScheme"/>.</param>
    /// <param name="cancellationToken">Stops the search for the nodes.</param>
    /// <exception cref="ArgumentOutOfRangeException">The family has no member with so few nodes.</exception>
    public static NodeFamily Gauss(
        int count, SolveOptions? options = null, CancellationToken cancellationToken = default) =>
        Of(NodeKind.Gauss, count, options, cancellationToken);

    /// <summary>The nodes of Lobatto's rule, ascending from −1 to 1. There are at least two.</summary>
    /// <inheritdoc cref="Gauss"/>
    public static NodeFamily Lobatto(
        int count, SolveOptions? options = null, CancellationToken cancellationToken = default) =>
        Of(NodeKind.Lobatto, count, options, cancellationToken);

    /// <summary>The nodes of Radau's rule on [−1, 1], ascending from −1.</summary>
    /// <inheritdoc cref="Gauss"/>
    public static NodeFamily Radau(
        int count, SolveOptions? options = null, CancellationToken cancellationToken = default) =>
        Of(NodeKind.Radau, count, options, cancellationToken);

    /// <summary>The zeros of Chebyshev's polynomial of the first kind, ascending on [−1, 1].</summary>
    /// <inheritdoc cref="Gauss"/>
    public static NodeFamily Chebyshev(
        int count, SolveOptions? options = null, CancellationToken cancellationToken = default) =>
        Of(NodeKind.Chebyshev, count, options, cancellationToken);

    /// <summary>The roots of unity exp(2πik/count), for k from 0.</summary>
    /// <inheritdoc cref="Gauss"/>
    public static NodeFamily Unity(
        int count, SolveOptions? options = null, CancellationToken cancellationToken = default) =>
        Of(NodeKind.Unity, count, options, cancellationToken);

    /// <summary>The same family on another interval, which may have symbols.</summary>
    /// <param name="from">Where −1 goes.</param>
    /// <param name="to">Where 1 goes.</param>
    /// <exception cref="ArgumentException">The two are equal.</exception>
    public NodeFamily On(Symbolic from, Symbolic to)
    {
        ArgumentNullException.ThrowIfNull(from);
        ArgumentNullException.ThrowIfNull(to);
        using SymbolBudget.Scope scope = SymbolBudget.Enter(options.Budget(CancellationToken.None));
        if (from == to)
        {
            throw new ArgumentException("The ends of the interval must differ.", nameof(to));
        }

        Symbolic middle = (from + to) / 2;
        Symbolic half = (to - from) / 2;

        // Within a sum the plain form reads best, and is the same in every term: (5 + √15)/10, not (1 + √(3/5))/2.
        Symbolic Move(Symbolic node) => middle + (half * Symbolic.Of(new AlgebraicNumber(node.ToAlgebraic()!.Element)));
        return new(standard, Array.ConvertAll(standard, Move), options);
    }

    /// <summary>The derivatives of these orders at each node in turn; just the values if no order is given.</summary>
    /// <exception cref="ArgumentOutOfRangeException">An order is negative.</exception>
    public Scheme<Symbolic> ToScheme(params int[] orders)
    {
        ArgumentNullException.ThrowIfNull(orders);
        options.Limits.CheckConditions((long)nodes.Length * orders.Length);
        Unknown<Symbolic>[] derivatives = [.. orders.DefaultIfEmpty().Select(Unknown.Over(Field.Symbolic).Derivative)];
        return new(Field.Symbolic, nodes.SelectMany(node => derivatives.Select(each => each.At(node))), options);
    }

    /// <inheritdoc/>
    public IEnumerator<Symbolic> GetEnumerator() => nodes.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The nodes, separated by commas.</summary>
    public override string ToString() => string.Join(", ", nodes.AsEnumerable());

    internal static NodeFamily Of(NodeKind kind, int count, SolveOptions? options, CancellationToken cancellationToken)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(count, ClassicalNodes.LeastCount(kind));
        options ??= SolveOptions.Default;
        Work work = options.Budget(cancellationToken);
        Symbolic[] nodes = [.. ClassicalNodes.Exact(kind, count, work).Select(node => Symbolic.Of(node))];
        return new(nodes, nodes, options);
    }
}
