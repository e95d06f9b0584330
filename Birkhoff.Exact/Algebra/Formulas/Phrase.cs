namespace Birkhoff.Exact.Algebra.Formulas;

/// <summary>How tightly a text holds together, loosest first. It decides where brackets are needed.</summary>
internal enum Binding
{
    Sum,
    Product,
    Power,
    Atom,
}

/// <summary>Finished text, with what the text around it must know.</summary>
/// <param name="Magnitude">The text without its leading minus. A sum keeps all of its signs here.</param>
/// <param name="Binding">That of <paramref name="Magnitude"/>.</param>
/// <param name="IsNegative">Whether a minus stands before the magnitude, and applies to all of it.</param>
internal sealed record Phrase(string Magnitude, Binding Binding, bool IsNegative = false)
{
    public bool IsUnit => Magnitude == "1";

    public static Phrase Atom(string text) => new(text, Binding.Atom);

    public Phrase Signed(bool isNegative) => isNegative == IsNegative ? this : new(Magnitude, Binding, isNegative);

    public override string ToString() => IsNegative ? "-" + Magnitude : Magnitude;
}
