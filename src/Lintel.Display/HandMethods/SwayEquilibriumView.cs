namespace Lintel.Display.HandMethods;

/// <summary>The words and the free body that go with the equilibrium of a sway.</summary>
internal static class SwayEquilibriumView
{
    /// <summary>A member that is cut leaves a stub of this length, or this share of a short member.</summary>
    private const double StubLength = 26;
    private const double StubShare = 0.3;
    private const double CutGap = 12;

    private static readonly Pen LeftBehind = new(Ink.Grey, 0.9, Dash.Dashed);

    /// <summary>
    /// A sentence for each thing that adds a term to a sway's equation: a load on a beam that is cut, a rigid member
    /// that turns, and bars or springs. Each is null where the frame has no such thing.
    /// </summary>
    public static Line?[] SpecialCases(HandText text) =>
        [
            text.Writer.SayIf(text.Terms.Sways.Any(sway => sway.CutsLoadedBeam), "hand.loadedCut"),
            text.Writer.SayIf(text.Terms.Sways.Any(sway => sway.TurnsRigidMember), "hand.rigidWork"),
            text.Writer.SayIf(text.Frame.BarsAndSprings.Length > 0, "hand.linkWork"),
        ];

    /// <summary>Some lines of working, under the free body where there is one.</summary>
    /// <param name="propped">Whether a prop holds the sway.</param>
    public static Block[] Illustrated(SwayEquilibrium body, List<EquationLine> lines, bool propped, HandText text) =>
        body.IsFreeBody ? [FreeBody(body, propped, text), new Equations(lines)] : [new Equations(lines)];

    private static Pen PenOf(Element member) => new(Ink.Black, member.IsBeam ? 2.6 : 1.7);

    /// <summary>
    /// Draws the part of the frame that a sway moves, cut from the rest, with the forces on it along the sway.
    /// </summary>
    /// <param name="propped">Whether a prop holds the sway, so that its force is drawn too.</param>
    private static Figure FreeBody(SwayEquilibrium body, bool propped, HandText text)
    {
        var sketch = new Sketch(text.Skeleton, text.Writer, FigureSize.Small);
        foreach (var member in sketch.Elements)
        {
            var joinsBodyToRest = body.Moves(member.Start) != body.Moves(member.End);
            if (joinsBodyToRest)
                DrawCut(sketch, body, member, text);
            else
                sketch.Member(member, body.Moves(member.Start) ? PenOf(member) : LeftBehind);
        }
        foreach (var spring in body.Springs.Where(barOrSpring => barOrSpring.IsSupportSpring))
        {
            var node = text.Skeleton.NodeOf(spring.Freedom);
            var pushingBack = -SixVector.Unit(text.Skeleton.ComponentOf(spring.Freedom));
            sketch.Action(node, pushingBack, Ink.Blue, text.Skeleton.NodeAxes(node), (_, _) => text.Force(spring.Row));
        }
        sketch.Loads([.. body.WorkingLoads]);
        if (propped)
            sketch.AlongSway(text.Frame.Sways, body.Sway, text.Prop(body.Sway), Ink.Green);
        var caption = text.Writer.Say("hand.freeBodyCaption", text.Sway(body.Sway));
        return sketch.NodeNames(Ink.Grey).Finish(caption, caption);
    }

    /// <summary>The stub of a member that is cut, with a beam's shear across it or a bar's force along it.</summary>
    private static void DrawCut(Sketch sketch, SwayEquilibrium body, Element member, HandText text)
    {
        var isStartOnBody = body.Moves(member.Start);
        var node = sketch.At(member.NodeAt(isStartOnBody));
        var along = sketch.Leaving(member, isStartOnBody);
        var face = node + Math.Min(StubLength, StubShare * member.Length * sketch.Scale) * along;
        sketch.Canvas.Line(PenOf(member), node, face);
        if (member.IsBeam)
            sketch.Canvas.Line(LeftBehind, face + CutGap * along, sketch.At(member.NodeAt(!isStartOnBody)));

        if (body.Cuts.FirstOrDefault(cut => cut.Element == member) is { } beam)
        {
            // The shear points against the sway. Its arrow starts about half its length back, to straddle the cut.
            const double pixelsPastFace = 5;
            const double pixelsBack = 17;
            var tail = face + pixelsPastFace * along + pixelsBack * body.Direction;
            var label = text.Writer.Symbol(body.ShearSymbol(beam));
            sketch.Vector(tail, side: -body.Direction, way: -body.Direction, label, Ink.Blue, length: 36);
        }
        else if (body.Springs.FirstOrDefault(barOrSpring => barOrSpring.Element == member) is { } bar)
        {
            // The bar's force is drawn as a tension, pulling away from the cut.
            const double pixelsPastFace = 3;
            var tail = face + pixelsPastFace * along;
            sketch.Vector(tail, side: along, way: along, text.Force(bar.Row), Ink.Blue, length: 30);
        }
    }
}
