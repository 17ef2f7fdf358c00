namespace Lintel.Display.Figures;

/// <summary>The room that a distributed load takes beside its member, so that the next is drawn beyond it.</summary>
/// <param name="Top">How far it reaches from the member, in pixels.</param>
internal sealed record LoadBand(double From, double To, Vec Side, double Top);

/// <summary>
/// Draws a distributed load: a band of arrows onto its member, or a row of arrows beside it if it is axial.
/// </summary>
internal sealed class DistributedLoadSymbol
{
    // Sizes in pixels.
    private const double ArrowSpacing = 19;
    private const double ShortestArrow = 4;
    private const double PenWidth = 0.9;
    private const double GapToMember = 3;
    private const double GapBetweenBands = 17;
    private const double AxialBandHeight = 8;
    private const double HalfAxialArrow = 7;
    private const double ShadeOpacity = 0.07;

    // However weak a load is, it is a share of a typical member's length tall, up to a limit in pixels.
    private const double LowestShare = 0.2;
    private const double Lowest = 13;

    /// <summary>A load is drawn as axial if the sine between it and its member is below this.</summary>
    private const double NearlyAxial = 0.2;

    /// <summary>Two bands are stacked if the cosine between their sides is above this.</summary>
    private const double SameSide = 0.5;

    /// <summary>How far a band at a node counts as leaning over its own member, for each unit out.</summary>
    private const double Lean = 0.7;

    /// <summary>The shares of a uniform load's length at which its label may stand, best first.</summary>
    private static readonly double[] LabelShares = [0.5, 0.25, 0.75];

    private readonly LoadedMember member;
    private readonly DistributedLoad load;
    private readonly double from;
    private readonly double to;

    /// <summary>The distances of the arrows.</summary>
    private readonly List<double> stations;

    /// <summary>Pixels for each unit of intensity.</summary>
    private readonly double scale;
    private readonly bool isAxial;

    /// <summary>The side of the member that the band lies on.</summary>
    private readonly Vec side;

    /// <summary>The pixels between the member and the band.</summary>
    private readonly double lift;

    /// <summary>How far the member reaches on the page towards the band's side.</summary>
    private readonly double crest;

    /// <summary>Lays out the load's band: the strip beside the member that its arrows fill.</summary>
    /// <param name="sharedScale">
    /// Pixels for each unit of intensity, common to all the loads. A load too weak to see at that scale gets a larger
    /// one.
    /// </param>
    /// <param name="below">The bands that are drawn on the member already.</param>
    public DistributedLoadSymbol(LoadedMember member, DistributedLoad load, double sharedScale, List<LoadBand> below)
    {
        this.member = member;
        this.load = load;
        (from, to) = load.Over ?? (0, Element.Length);
        var leastHeight = Math.Min(Lowest, LowestShare * Sketch.TypicalLength);
        scale = Math.Max(sharedScale, leastHeight / Math.Abs(Peak));
        const int fewestGaps = 2;
        var gaps = Math.Max(fewestGaps, (int)Math.Round((to - from) * Sketch.Scale / ArrowSpacing));
        stations = [.. Enumerable.Range(0, gaps + 1).Select(i => from + (to - from) * i / gaps)];

        var middle = (from + to) / 2;
        var sineToMember = Math.Abs(Way(middle).Dot(Sketch.Across(Element, middle)));
        isAxial = load.Direction == Direction.LocalX || (Element.Line.IsStraight && sineToMember < NearlyAxial);
        side = Outward(middle);

        // The band is lifted off the member, past any earlier band on the same side and stretch.
        var covered = below.Where(band => band.Side.Dot(side) > SameSide && band.From < to && from < band.To);
        lift = GapToMember + covered.Select(band => band.Top + GapBetweenBands).DefaultIfEmpty().Max();
        // How far the member reaches towards the band's side, which a projected load must clear.
        crest = stations.Max(at => Sketch.At(Element, at).Dot(side));
    }

    private Sketch Sketch => member.Sketch;

    private Element Element => member.Element;

    private Pen Pen => new(member.Ink, PenWidth);

    /// <summary>The intensity of greater size.</summary>
    private double Peak => Math.Abs(load.Start) >= Math.Abs(load.End) ? load.Start : load.End;

    /// <summary>
    /// Draws the load, and returns the strip that it covers beside the member, for later loads to keep clear of.
    /// </summary>
    public LoadBand Draw()
    {
        if (isAxial)
            ArrowsAlong();
        else
        {
            ArrowsOnto();
            OccupyEnds();
        }
        if (load.Start == load.End)
            LabelMiddle();
        else
        {
            LabelEnd(from, load.Start);
            LabelEnd(to, load.End);
        }
        return new LoadBand(from, to, side, lift + (isAxial ? AxialBandHeight : scale * Math.Abs(Peak)));
    }

    private double Intensity(double at) => load.Start + (load.End - load.Start) * (at - from) / (to - from);

    /// <summary>The direction on the page of a positive intensity.</summary>
    private Vec Way(double at)
    {
        var axis = Vec.Axis(load.Axis);
        return Sketch.Heading(load.IsLocal ? Element.AxesAt(at).ToGlobal(axis) : axis);
    }

    /// <summary>The direction from the member into the band.</summary>
    private Vec Outward(double at) => isAxial ? -Sketch.Across(Element, at) : -Math.Sign(Peak) * Way(at);

    /// <summary>
    /// The point of the page where the load's arrow has its head, at a distance along the member. The heads follow the
    /// member, but those of a load per projected length lie on one line, square to the load and clear of the member.
    /// </summary>
    private Vec Foot(double at)
    {
        var point = Sketch.At(Element, at);
        var upToCrest = load.IsProjected && !isAxial ? crest - point.Dot(side) : 0;
        return point + (lift + upToCrest) * Outward(at);
    }

    /// <summary>
    /// The point of the band's outer edge, where an arrow has its tail, at a distance along the member.
    /// </summary>
    private Vec Top(double at) =>
        isAxial ? Foot(at) + AxialBandHeight * Outward(at) : Foot(at) - scale * Intensity(at) * Way(at);

    /// <summary>Draws an axial load: a row of short arrows beside the member.</summary>
    private void ArrowsAlong()
    {
        var halfGap = (to - from) / (stations.Count - 1) / 2;
        foreach (var at in stations.SkipLast(1).Select(station => station + halfGap))
        {
            // Each arrow is centred in the strip beside the member, whose outer edge is Top.
            var middle = Top(at) - AxialBandHeight / 2 * Outward(at);
            var half = HalfAxialArrow * Math.Sign(Intensity(at)) * Way(at);
            Sketch.Canvas.Arrow(Pen, middle - half, middle + half);
        }
    }

    /// <summary>Draws a transverse load: a shaded band of arrows that point at the member.</summary>
    private void ArrowsOnto()
    {
        var tops = stations.ConvertAll(Top);
        var feet = stations.ConvertAll(Foot);
        var shade = new Shape(
            [.. tops, .. Enumerable.Reverse(feet)],
            null,
            new Fill(member.Ink, ShadeOpacity),
            Closed: true
        );
        Sketch.Canvas.Add(shade, background: true);
        Sketch.Canvas.Line(Pen, tops);
        foreach (var (top, foot) in tops.Zip(feet))
        {
            if ((top - foot).Length > ShortestArrow)
                Sketch.Canvas.Arrow(Pen, top, foot);
        }
    }

    /// <summary>
    /// Where the load reaches a node, tells the sketch which side its arrows cover, so that labels and other arrows
    /// keep off it.
    /// </summary>
    private void OccupyEnds()
    {
        if (from == 0)
            Sketch.Occupy(Element.Start, (side + Lean * Sketch.Leaving(Element, start: true)).Unit);
        if (to == Element.Length)
            Sketch.Occupy(Element.End, (side + Lean * Sketch.Leaving(Element, start: false)).Unit);
    }

    /// <summary>
    /// Writes a uniform load's intensity by the tails of its arrows: at the middle, if there is room.
    /// </summary>
    private void LabelMiddle()
    {
        var places = LabelShares.Select(share => from + share * (to - from)).Select(at => (Top(at), Outward(at)));
        Sketch.Canvas.Label(member.Labels.OfDistributed(Peak), [.. places], member.Ink);
    }

    /// <summary>
    /// Writes the intensity at one end of the load, beyond the tail of its arrow there. Where a load changes sign, the
    /// arrow at its weaker end points the other way, so that label does too.
    /// </summary>
    private void LabelEnd(double at, double intensity)
    {
        // Both are signed: Peak is the intensity at the stronger end, and Outward points to that end's tail.
        var isReversed = !isAxial && intensity * Peak < 0;
        var towards = isReversed ? -Outward(at) : Outward(at);
        Sketch.Canvas.Label(member.Labels.OfDistributed(intensity), Top(at), towards, member.Ink);
    }
}
