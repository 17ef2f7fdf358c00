namespace Lintel.Influence;

/// <summary>One member of a path.</summary>
/// <param name="Reversed">Whether the load crosses it from end to start.</param>
/// <param name="From">The distance along the path at which it begins.</param>
internal sealed record Leg(int Index, Element Element, bool Reversed, double From)
{
    public double To => From + Element.Length;

    /// <summary>The node at which the load comes onto it.</summary>
    public int FirstNode => Element.NodeAt(start: !Reversed);

    public int LastNode => Element.NodeAt(start: Reversed);

    /// <summary>The distance from the member's start of a distance along the path.</summary>
    public double OnMember(double distance) =>
        Math.Clamp(Reversed ? To - distance : distance - From, 0, Element.Length);

    /// <summary>The distance along the path of a distance from the member's start.</summary>
    public double OnPath(double at) => Reversed ? To - at : From + at;

    /// <summary>The pieces of a function along the member, as they lie along the path.</summary>
    public IEnumerable<Piecewise.Piece> OnPath(Piecewise curve)
    {
        if (!Reversed)
            return curve.Pieces.Select(piece => piece with { From = OnPath(piece.From), To = OnPath(piece.To) });
        return curve.Pieces.Reverse().Select(TurnedRound);
    }

    /// <summary>
    /// A polynomial piece of a member that the load crosses backwards. Its variable runs from -1 to 1, so the odd
    /// powers change sign.
    /// </summary>
    private Piecewise.Piece TurnedRound(Piecewise.Piece piece)
    {
        double[] terms = [.. piece.Terms.Select((term, power) => power % 2 == 0 ? term : -term)];
        return new Piecewise.Piece(OnPath(piece.To), OnPath(piece.From), terms);
    }
}
