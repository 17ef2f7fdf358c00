namespace Lintel.Derivations;

/// <summary>A check: one value, found in two independent ways.</summary>
/// <param name="Scale">The size of the terms behind them, which tells round-off from a difference near zero.</param>
internal sealed record Agreement(Term Found, Term Expected, double Scale)
{
    public bool Holds =>
        Math.Abs(Found.Value - Expected.Value) <= Tolerance.Agreement * (Math.Abs(Expected.Value) + Scale);
}
