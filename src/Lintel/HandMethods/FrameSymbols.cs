namespace Lintel.HandMethods;

/// <summary>The symbols of a frame's unknowns and forces.</summary>
internal sealed class FrameSymbols(HandFrame frame)
{
    private Skeleton Skeleton => frame.Skeleton;

    /// <summary>θ_B for each joint, and then Δ or Δ₁, Δ₂ ... for the sways.</summary>
    public IReadOnlyList<Unknown> Unknowns =>
        field ??= [
            .. frame.Joints.Select(node => new Unknown(Rotation(node), Quantity.Rotation)),
            .. Enumerable.Range(0, frame.Sways.Count).Select(sway => new Unknown(Sway(sway), Quantity.Displacement)),
        ];

    public Symbol Rotation(int node) => new Symbol("θ").Of(Skeleton.Nodes[node].Name);

    public Symbol Sway(int sway) => OfSway("Δ", sway);

    /// <summary>A letter that belongs to a sway, with its number where there are several.</summary>
    public Symbol OfSway(Symbol letter, int sway) => frame.Sways.Count == 1 ? letter : letter.Sub(sway + 1);

    /// <summary>M_AB for an end moment, N for a bar and S for a support spring.</summary>
    public Symbol Force(int row)
    {
        if (frame.EndAt(row) is { } end)
            return end.Symbol("M");
        var barOrSpring = frame.BarOrSpringAt(row);
        if (barOrSpring.Element is { } bar)
            return StandardSymbols.AtEnd("N", bar, start: true);
        var direction = frame.IsMoment(row) ? "θ" : StandardSymbols.Axis(Skeleton.ComponentOf(barOrSpring.Freedom));
        return new Symbol("S").Of(Skeleton.Nodes[Skeleton.NodeOf(barOrSpring.Freedom)].Name).Sub(direction);
    }

    /// <summary>x or y, with a prime where the support's axes are turned.</summary>
    public Symbol Axis(int freedom)
    {
        var isTurned = Skeleton.Supports[Skeleton.NodeOf(freedom)] is { Angle: not 0 };
        return new Symbol(StandardSymbols.Axis(Skeleton.ComponentOf(freedom))) { Primes = isTurned ? 1 : 0 };
    }
}
