namespace Lintel.Display.Sections;

/// <summary>Draws a normal stress: the zones on the section, and the diagram projected along the neutral axis.</summary>
internal static class StressFigure
{
    private const double Ordinate = 70,
        Hatching = 7;

    public static Pen Projection { get; } = new(Ink.Grey, 0.9, Dash.Dotted);

    /// <summary>The section with its zones, load and neutral axis, and the stress diagram beside it.</summary>
    public static Figure Diagram(SectionStress stress, Writer w)
    {
        var sketch = Loaded(stress, w, withKern: false);
        if (stress.Max != 0 || stress.Min != 0)
            Project(sketch, stress, w);
        var caption = w.Say(stress is NoTensionStress ? "section.contact.figure" : "section.stress.figure");
        return sketch.Finish(Description(stress, w), w.Caption(caption, Quantity.Stress));
    }

    /// <summary>The section with its kern, zones, load and neutral axis, in a frame that does not move with a load on the section.</summary>
    public static Figure Zones(SectionStress stress, Writer w)
    {
        var sketch = Loaded(stress, w, withKern: true);
        var frame = sketch.Frame.Grown(34);
        sketch.Canvas.Include(new Vec(frame.Left, frame.Bottom + 14));
        sketch.Canvas.Include(new Vec(frame.Right, frame.Top - 14));
        return sketch.Finish(
            Description(stress, w),
            w.Say(
                "section.zones",
                Tex.Of($@"\sigma_{{\min}} = {w.Stress(stress.Min)}"),
                Tex.Of($@"\sigma_{{\max}} = {w.Stress(stress.Max)}")
            )
        );
    }

    private static Line Description(SectionStress stress, Writer w) =>
        w.Say("section.stress.alt", w.Stress(stress.Min), w.Stress(stress.Max));

    private static SectionSketch Loaded(SectionStress stress, Writer w, bool withKern)
    {
        var layout = stress.Layout;
        var forces =
            stress is NoTensionStress && stress.Resultant is { } point ? [(stress.N, point)] : stress.Load.Forces;
        var near = forces
            .Index()
            .Where(force => (force.Item.At - layout.Moments.Centroid).Length < 4 * layout.Size)
            .Take(12)
            .ToList();
        var sketch = new SectionSketch(stress.Section, w, 220, near.Select(force => force.Item.At));
        if (stress.Min < 0)
            sketch.Shade(stress.Compressed, new Fill(Ink.Red, 0.3));
        if (stress.Max > 0)
            sketch.Shade(
                layout.Regions.Select(region =>
                    region.Below(new StressPlane(stress.Plane.Origin, -stress.Plane.Value, -stress.Plane.Slope))
                ),
                new Fill(Ink.Blue, 0.12)
            );
        sketch.Material(filled: false);
        sketch.NeutralAxis(stress.Plane, w.NeutralAxisName());
        if (withKern)
            sketch.Outline(stress.Section.Kern().Outline, KernView.Edge);
        foreach (var (index, (force, at)) in near)
            sketch.Force(at, force, forces.Count == 1 ? Tex.Raw("N") : $"N_{index + 1}");
        if (
            forces.Count > 1
            && stress.Resultant is { } resultant
            && sketch.Frame.Nearest(sketch.At(resultant)) == sketch.At(resultant)
        )
            sketch.Dot(resultant, $@"\Sigma N", new Vec(1, 1));
        if (stress is ElasticStress)
            foreach (
                var (couple, axis, name) in new[]
                {
                    (stress.Load.Mx, -Vec.UnitX, Tex.Raw("M_x")),
                    (stress.Load.My, -Vec.UnitY, Tex.Raw("M_y")),
                }
            )
                if (couple != 0)
                {
                    // As vectors on the face that is seen, a positive Mx points along -x and a positive My along -y.
                    var tip = 52 * Math.Sign(couple) * axis;
                    sketch.Canvas.Arrow(new Pen(Ink.Black, 1.4), default, tip, heads: 2);
                    sketch.Canvas.Label(name, [(tip, tip.Left), (tip, -tip.Left), (tip, tip)]);
                }
        if (near.TrueForAll(force => sketch.At(force.Item.At).Length > 6))
            sketch.Centroid();
        return sketch;
    }

    private static void Project(SectionSketch sketch, SectionStress stress, Writer w)
    {
        var (canvas, plane) = (sketch.Canvas, stress.Plane);
        var along = SectionSketch.Along(plane);
        var across = along.Left;
        var scale = Ordinate / Math.Max(stress.Max, -stress.Min);
        var reach = stress
            .Layout.Hull.Concat(stress.Load.Forces.Select(force => force.At))
            .Select(point => sketch.Frame.Nearest(sketch.At(point)))
            .Max(along.Dot);
        var baseline = reach + 46 + scale * Math.Max(0, -stress.Min);
        Vec Place(double level, double value) => level * across + (baseline + scale * value) * along;
        double Level(Vec point) => across.Dot(sketch.At(point));

        foreach (var material in stress.Extremes.Chunk(2))
        {
            var levels = stress
                .Layout.Regions.Where(region => region.Ratio == material[0].Ratio)
                .Select(region => (region.Points.Min(Level), region.Points.Max(Level)));
            foreach (var (low, high) in Merged(levels))
                Wedges(
                    canvas,
                    low,
                    high,
                    level =>
                        material[0].Ratio * plane.At(stress.Layout.Moments.Centroid + level / sketch.Scale * across),
                    Place,
                    stress is ElasticStress
                );
        }
        var (bottom, top) = (stress.Layout.Hull.Min(Level), stress.Layout.Hull.Max(Level));
        if (stress is NoTensionStress { LiftsOff: true })
        {
            var (edge, axis) = (Level(stress.Layout.Hull.MinBy(plane.At)), Level(stress.NeutralPoint));
            Vec Beside(double level, double offset) => Place(level, 0) + offset * along;
            canvas.Line(new Pen(Ink.Black), Place(edge, 0), Place(axis, 0));
            var load = Level(stress.Resultant!.Value);
            canvas.Dimension(Beside(edge, 14), Beside(load, 14), $"d", along);
            canvas.Dimension(
                Beside(edge, 40),
                Beside(axis, 40),
                $"c = {w.Length(Math.Abs(edge - axis) / sketch.Scale)}",
                along
            );
            canvas.Add(new Shape([sketch.At(stress.Resultant.Value), Beside(load, 14)], Projection), background: true);
        }
        else
            canvas.Line(new Pen(Ink.Black), Place(bottom, 0), Place(top, 0));
        if (plane.Slope == default)
        {
            foreach (var fibre in stress.Extremes.DistinctBy(fibre => fibre.Ratio))
                canvas.Label(w.Number(fibre.Stress), Place(top, fibre.Stress), across, InkOf(fibre.Stress));
            return;
        }
        if (Level(stress.NeutralPoint) is var zero && zero > bottom && zero < top)
            canvas.Add(
                new Shape([zero * across + reach * along, Place(zero, 0)], Projection with { Ink = Ink.Purple }),
                background: true
            );
        foreach (
            var fibre in stress.Extremes.Where(fibre =>
                fibre.Stress != 0 || stress is not NoTensionStress { LiftsOff: true }
            )
        )
        {
            var (level, end) = (Level(fibre.At), Place(Level(fibre.At), fibre.Stress));
            canvas.Add(new Shape([sketch.At(fibre.At), Place(level, 0)], Projection), background: true);
            var outer =
                level > top - 1 ? across
                : level < bottom + 1 ? -across
                : (fibre.Stress < 0 ? -1 : 1) * along;
            canvas.Label(
                Tex.Raw((fibre.Stress > 0 ? "+" : "") + w.Number(fibre.Stress)),
                end,
                outer,
                InkOf(fibre.Stress)
            );
        }
    }

    private static Ink InkOf(double stress) =>
        stress < 0 ? Ink.Red
        : stress > 0 ? Ink.Blue
        : Ink.Black;

    private static List<(double Low, double High)> Merged(IEnumerable<(double Low, double High)> spans)
    {
        var merged = new List<(double Low, double High)>();
        foreach (var span in spans.Order())
            if (merged.Count > 0 && span.Low <= merged[^1].High)
                merged[^1] = (merged[^1].Low, Math.Max(span.High, merged[^1].High));
            else
                merged.Add(span);
        return merged;
    }

    /// <summary>The hatched diagram between two levels, in one piece for each sign.</summary>
    private static void Wedges(
        Canvas canvas,
        double low,
        double high,
        Func<double, double> stress,
        Func<double, double, Vec> place,
        bool withTension
    )
    {
        double[] stops =
            stress(low) < 0 != stress(high) < 0
                ? [low, low + (high - low) * stress(low) / (stress(low) - stress(high)), high]
                : [low, high];
        foreach (var (from, to) in stops.Zip(stops.Skip(1)))
        {
            var ink = InkOf(stress((from + to) / 2));
            if (ink == Ink.Blue && !withTension)
                continue;
            canvas.Polygon(
                new Pen(ink),
                new Fill(ink, ink == Ink.Red ? 0.3 : 0.12),
                place(from, 0),
                place(from, stress(from)),
                place(to, stress(to)),
                place(to, 0)
            );
            for (var level = from + Hatching; level < to - 2; level += Hatching)
                canvas.Add(
                    new Shape([place(level, 0), place(level, stress(level))], new Pen(ink, 0.5)),
                    background: true
                );
        }
    }
}
