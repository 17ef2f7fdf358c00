namespace Lintel.Display.Figures;

/// <summary>Collects the values to write on a diagram, and asks for each a place at the tip of its ordinate.</summary>
internal sealed class OrdinateLabels(DiagramLayout layout, Quantity quantity)
{
    // Sizes in pixels.
    private const double TextSize = 12.5;
    private const double PeakRadius = 1.8;
    private const double SlideAlongLevel = 22;

    // Within these pixels two points are the same, two equal values need one label, and two unequal ones compete.
    private const double SamePoint = 1;
    private const double Duplicate = 4;
    private const double Rivalry = 16;

    /// <summary>Two tips that are closer than this, in pixels, differ only by round-off.</summary>
    private const double Indistinct = 1e-3;

    // A label with a rival starts these pixels over its own member, and leans that way by this much for each one out.
    private const double RivalShift = 2;
    private const double RivalLean = 1.5;

    /// <summary>Gives a direction to an ordinate that points straight at the reader.</summary>
    private static readonly Vec TieBreak = new(Tolerance.Negligible, 0);

    private readonly List<Entry> entries = [];

    /// <summary>Where an ordinate lies in its stretch of the diagram, which says how its label may move.</summary>
    private enum Position
    {
        Peak,
        Start,
        End,

        /// <summary>The middle of a level stretch.</summary>
        Level,
    }

    private Sketch Sketch => layout.Sketch;

    /// <summary>
    /// Notes a member's ordinates as values to write. Two that bound a level stretch become one, in its middle.
    /// </summary>
    public void AddKeyOrdinates(Element element, List<Ordinate> ordinates)
    {
        for (var i = 0; i < ordinates.Count; i++)
        {
            var ordinate = ordinates[i];
            var next = ordinates.ElementAtOrDefault(i + 1);
            if (next is not null && ordinate.IsLevelWith(next))
            {
                entries.Add(new Entry(element, (ordinate.At + next.At) / 2, ordinate.Value, Position.Level));
                i++;
            }
            else
                entries.Add(new Entry(element, ordinate.At, ordinate.Value, PositionOf(ordinates, i)));
        }
    }

    /// <summary>Adds only the greatest and the least value, for a crowded figure.</summary>
    public void AddExtremes(Diagram diagram)
    {
        Ordinate[] extremes = [diagram.Max, diagram.Min];
        foreach (var extreme in extremes)
            entries.Add(new Entry(Sketch.Skeleton.Element(extreme.Member), extreme.At, extreme.Value, Position.Peak));
    }

    /// <summary>
    /// Writes each value but zero, once, with a dot on any peak between a member's ends. The largest come first, so
    /// that they have first choice of place.
    /// </summary>
    public void Draw()
    {
        var written = new List<(string Text, Vec Tip)>();
        var nonZero = entries.Where(entry => entry.Value != 0);
        foreach (var entry in nonZero.OrderByDescending(entry => Math.Abs(entry.Value)))
        {
            var text = Sketch.Writer.Bare(entry.Value, quantity);
            var tip = Tip(entry);
            var isWrittenNearby = written.Exists(other =>
                other.Text == text.ToString() && (other.Tip - tip).Length < Duplicate
            );
            if (isWrittenNearby)
                continue;
            written.Add((text.ToString(), tip));

            var ink = DiagramPainter.InkOf(entry.Value);
            Sketch.Canvas.Label(text, Places(entry), ink, TextSize);
            var isInnerPeak = entry.Position == Position.Peak && entry.At > 0 && entry.At < entry.Element.Length;
            if (isInnerPeak)
                Sketch.Canvas.Circle(pen: null, new Fill(ink), tip, PeakRadius);
        }
    }

    /// <summary>
    /// Whether an ordinate starts a stretch (at the member's start, or after a jump), ends one, or is a peak within
    /// one.
    /// </summary>
    private static Position PositionOf(List<Ordinate> ordinates, int index)
    {
        var at = ordinates[index].At;
        // A jump is two ordinates at one place.
        var followsJump = index > 0 && ordinates[index - 1].At == at;
        if (index == 0 || followsJump)
            return Position.Start;
        var isLast = index == ordinates.Count - 1;
        var precedesJump = !isLast && ordinates[index + 1].At == at;
        return isLast || precedesJump ? Position.End : Position.Peak;
    }

    /// <summary>The point of the member that an ordinate stands on.</summary>
    private Vec Foot(Entry entry) => Sketch.At(entry.Element, entry.At);

    private Vec Tip(Entry entry) => layout.Tip(entry.Element, entry.At, entry.Value);

    private Vec Along(Entry entry) => Sketch.Heading(entry.Element.AxesAt(entry.At).X);

    /// <summary>
    /// Where a value may be written, best first: each a point, and the side of it that the text stands on.
    /// </summary>
    private (Vec Anchor, Vec Towards)[] Places(Entry entry)
    {
        var tip = Tip(entry);
        // From the member towards the ordinate's tip. TieBreak is tiny, and only keeps this from being zero.
        var outward = (Math.Sign(entry.Value) * layout.Side(entry.Element, entry.At) + TieBreak).Unit;
        if (entry.Position == Position.Peak)
            return [(tip, outward)];
        if (entry.Position == Position.Level)
        {
            // A constant value may slide either way along its stretch, or stand across the member from it.
            var slide = SlideAlongLevel * Along(entry);
            return [(tip, outward), (tip + slide, outward), (tip - slide, outward), (Foot(entry), -outward)];
        }

        // What remains is the start or the end of a stretch, whose label may lean in towards that stretch.
        var inward = entry.Position == Position.Start ? Along(entry) : -Along(entry);
        // A rival is another value at the same joint, whose label would take the same place.
        if (entries.Exists(other => AreRivals(entry, other)))
            return [(tip + RivalShift * inward, (outward + RivalLean * inward).Unit)];
        return [(tip, outward), (tip, (outward + inward).Unit)];
    }

    /// <summary>
    /// Whether two ordinates stand on one point, such as a joint, with tips that are close but not the same. Their
    /// labels would collide, so each must lean over its own member.
    /// </summary>
    private bool AreRivals(Entry entry, Entry other)
    {
        if ((Foot(other) - Foot(entry)).Length >= SamePoint)
            return false;
        var apart = Tip(other) - Tip(entry);
        return apart.Length is > Indistinct and < Rivalry && Math.Abs(apart.Dot(Along(entry))) < Indistinct;
    }

    private sealed record Entry(Element Element, double At, double Value, Position Position);
}
