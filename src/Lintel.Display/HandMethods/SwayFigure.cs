namespace Lintel.Display.HandMethods;

/// <summary>Draws the chords after a sway, or after what is imposed, with those that turn labelled.</summary>
internal static class SwayFigure
{
    /// <summary>The largest movement is drawn as this share of a typical member, within these lengths.</summary>
    private const double MovementShare = 0.22;
    private const double ShortestMovement = 20;
    private const double LongestMovement = 30;

    /// <summary>A node that is drawn further than this from its place keeps its name off that side.</summary>
    private const double NoticeableMovement = 9;

    /// <summary>A member lies along an arrow when the cosine between them is above this.</summary>
    private const double NearlyParallel = 0.8;
    private const double SideStep = 13;
    private const double HalfTick = 5;

    /// <summary>Where along a chord its label may go, best first.</summary>
    private static readonly double[] LabelPlaces = [0.5, 0.35, 0.65];

    /// <summary>
    /// Draws the frame with its nodes moved and its members straight, magnified. It labels each chord's rotation and,
    /// for a sway, its Δ.
    /// </summary>
    public static Figure Draw(ChordMovement movement, IEnumerable<ChordTurn> chords, Line caption, HandText text)
    {
        var sketch = new Sketch(text.Skeleton, text.Writer, FigureSize.Small).Ghost();
        Vec Translation(int node) => text.Skeleton.AtNode(movement.Shape, node).Linear;
        var largest = sketch.Nodes.Max(node => Translation(node).Length);
        var drawnLength = Math.Clamp(MovementShare * sketch.TypicalLength, ShortestMovement, LongestMovement);
        var magnification = largest == 0 ? 0 : drawnLength / sketch.Scale / largest;
        Vec Move(int node) => magnification * Translation(node);

        sketch.RigidMotion(Move);
        foreach (var node in sketch.Nodes.Where(node => sketch.At(Move(node)).Length > NoticeableMovement))
            sketch.Occupy(node, sketch.Heading(Move(node)));
        if (movement.Sway is { } sway)
        {
            var sways = text.Frame.Sways;
            DrawSwayArrow(
                sketch,
                sways.LeadNode(sway),
                sketch.At(magnification * sways.Direction(sway)),
                text.Sway(sway)
            );
        }
        foreach (var chord in chords)
            LabelChord(sketch, chord.Member, Move, text.Writer.Symbol(chord.Rotation.Symbol));
        return sketch.NodeNames(Ink.Grey).Finish(caption, caption);
    }

    /// <summary>Labels a moved chord on the side away from where it was.</summary>
    private static void LabelChord(Sketch sketch, Element member, Func<int, Vec> move, Tex label)
    {
        var from = sketch.At(member.Start) + sketch.At(move(member.Start));
        var to = sketch.At(member.End) + sketch.At(move(member.End));
        // Right as seen along the member, which is its local -y.
        var movesRight = (move(member.Start) + move(member.End)).Dot(member.Axes.Y) < 0;
        var away = (movesRight ? -1 : 1) * (to - from).Unit.Left;
        sketch.Canvas.Label(label, [.. LabelPlaces.Select(share => (from + share * (to - from), away))], Ink.Purple);
    }

    /// <summary>
    /// Draws the arrow labelled Δ from a node to where it moves, set to one side where a member would hide it.
    /// </summary>
    private static void DrawSwayArrow(Sketch sketch, int node, Vec move, Tex label)
    {
        var along = move.Unit;
        const double degreesClear = 60;
        var side = sketch.Clearest(node, degreesClear, along.Left, -along.Left);
        var members = sketch.Skeleton.EndsAt[node].Select(end => sketch.Leaving(end.Element, end.Start));
        var isCovered = members.Any(member => Math.Abs(member.Dot(along)) > NearlyParallel);
        var tail = sketch.At(node) + (isCovered ? SideStep : 0) * side;

        var pen = new Pen(Ink.Red, 1.3);
        sketch.Canvas.Line(pen with { Width = 0.8 }, tail - HalfTick * side, tail + HalfTick * side);
        sketch.Canvas.Arrow(pen, tail, tail + move);

        const double gapToShaft = 2;
        const double gapToHead = 3;
        var besideShaft = (tail + move / 2 + gapToShaft * side, side);
        var pastHead = (tail + move + gapToHead * along, along);
        var behindTail = (tail, -along);
        sketch.Canvas.Label(label, [isCovered ? besideShaft : pastHead, behindTail], Ink.Red);
        sketch.Occupy(node, side);
    }
}
