namespace Birkhoff.Exact;

/// <summary>
/// How the recursion orders the conditions, where it starts, and what it does when a judgment gives zero.
/// </summary>
public enum Method
{
    /// <summary>
    /// Algorithm 2 started from the exponent 0. It always ends, with a polynomial of the least possible degree.
    /// </summary>
    Minimal,

    /// <summary>
    /// Algorithm 1 of Jiang, Li and Li: it raises the degree. It takes single derivatives only, and may not end.
    /// </summary>
    Algorithm1,

    /// <summary>
    /// Algorithm 2 of Jiang, Li and Li: it swaps in a later condition before it raises the degree. It may not end.
    /// </summary>
    Algorithm2,
}
