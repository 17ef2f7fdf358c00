namespace Lintel.HandMethods;

/// <summary>The rotation of a chord: how far one end moves across it, against the other, over its length.</summary>
/// <param name="IsWholeSway">Whether that movement is the sway itself.</param>
internal sealed record ChordTurn(Element Member, Term Across, Term Length, Named Rotation, bool IsWholeSway);

/// <summary>How a sway, or what is imposed, moves the joints, turns the chords and stretches the bars.</summary>
internal sealed class ChordMovement
{
    private readonly HandTerms terms;

    private ChordMovement(HandTerms terms, double[] shape, int? sway)
    {
        this.terms = terms;
        Shape = shape;
        Sway = sway;
    }

    /// <summary>The displacement along each freedom, for a unit sway.</summary>
    public double[] Shape { get; }

    /// <summary>The sway that every amount is a multiple of, or null where the amounts are known.</summary>
    public int? Sway { get; }

    private HandFrame Frame => terms.Frame;

    private Skeleton Skeleton => Frame.Skeleton;

    public static ChordMovement OfSway(HandTerms terms, int sway) => new(terms, terms.Frame.Sways.Shape(sway), sway);

    /// <summary>The movement that settlements, temperature and misfits give the locked frame.</summary>
    public static ChordMovement Imposed(HandTerms terms)
    {
        var frame = terms.Frame;
        var shape = (double[])frame.Imposed.Clone();

        // With no deformation of their own, the overhangs follow the nodes that they hang from.
        frame.Overhangs.Move(shape, new double[frame.Skeleton.ForceCount]);
        return new ChordMovement(terms, shape, sway: null);
    }

    /// <summary>Each translation and rotation of a node that is not zero.</summary>
    public IEnumerable<Named> OfNodes()
    {
        var roundOff = Frame.Sways.RoundOffIn(Shape);
        foreach (
            var node in Enumerable.Range(0, Skeleton.Nodes.Count).Where(node => !Frame.Overhangs.ContainsNode(node))
        )
        {
            var movement = roundOff.Clean(Skeleton.AtNode(Shape, node));
            foreach (var component in Skeleton.Kind.Components.Where(component => movement[component] != 0))
            {
                var quantity = Quantity.MovementAlong(component);
                var amount = Amount(new Number(terms.ReaderSign(quantity) * movement[component], quantity));
                var symbol = StandardSymbols.Movement(Skeleton.Kind, component, Skeleton.Nodes[node].Name);
                yield return amount.Called(symbol);
            }
        }
    }

    /// <summary>
    /// For each beam whose chord this movement turns: how far its end moves across it relative to its start, and the
    /// chord rotation ψ, which is that over the length.
    /// </summary>
    public IEnumerable<ChordTurn> OfChords()
    {
        foreach (var beam in Frame.NonOverhangs.Where(member => member.IsBeam))
        {
            if (Frame.Sways.Chord(beam).CleanDot(Shape) == 0)
                continue;
            var relative = Skeleton.AtNode(Shape, beam.End).Linear - Skeleton.AtNode(Shape, beam.Start).Linear;
            var across = new Number(terms.Sense * relative.Dot(beam.Axes.Y), Quantity.Displacement);
            var length = new Number(beam.Length, Quantity.Length);
            var rotation = Amount((across / length).Evaluated()).Called(StandardSymbols.AtEnd("ψ", beam, start: true));
            var isWholeSway = Sway is not null && Math.Abs(Math.Abs(across.Value) - 1) < Tolerance.Tie;
            yield return new ChordTurn(beam, Amount(across), length, rotation, isWholeSway);
        }
    }

    /// <summary>
    /// The lengthening e, negative for a shortening, of each elastic bar whose length this movement changes.
    /// </summary>
    public IEnumerable<Named> OfBars()
    {
        foreach (var barOrSpring in Frame.BarsAndSprings)
        {
            var stretch = new Number(Skeleton.Compatibility[barOrSpring.Row].CleanDot(Shape), Quantity.Displacement);
            if (barOrSpring.Element is { } bar && stretch.Value != 0)
                yield return Amount(stretch).Called(StandardSymbols.AtEnd("e", bar, start: true));
        }
    }

    /// <summary>
    /// A movement as it is printed: itself where it is imposed, and a multiple of Δ, such as 0.75Δ, in a sway.
    /// </summary>
    private Term Amount(Term movement)
    {
        if (Sway is not { } sway)
            return movement;
        var perUnitSway = new Evaluated(movement, movement.Quantity / Quantity.Displacement);
        return new Multiple(perUnitSway, Frame.Symbols.Unknowns[Frame.Joints.Length + sway]) { PrefersDivision = true };
    }
}
