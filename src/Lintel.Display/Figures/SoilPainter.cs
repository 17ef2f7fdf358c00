namespace Lintel.Display.Figures;

/// <summary>Draws foundations, and the pins and springs between groups of members.</summary>
internal static class SoilPainter
{
    private const double Depth = 15,
        Spacing = 17;

    /// <summary>A bed of springs on the ground beneath each member that has a foundation.</summary>
    public static void Foundations(this Sketch sketch, Ink ink)
    {
        foreach (var element in sketch.Elements.Where(element => element.Member.Foundation is not null))
        {
            var (from, to, pen) = (sketch.At(element.Start), sketch.At(element.End), new Pen(ink, 0.7));
            var down = element.Axes.Y.Y < -1e-9 ? element.Axes.Y : -element.Axes.Y;
            var count = Math.Max(1, (int)Math.Round((to - from).Length / Spacing));
            foreach (var top in Enumerable.Range(0, count).Select(i => from + (i + 0.5) / count * (to - from)))
            {
                var coil = Enumerable
                    .Range(0, 4)
                    .Select(turn => top + (4.5 + 2 * turn) * down + (turn % 2 == 0 ? 2.6 : -2.6) * down.Left);
                sketch.Canvas.Line(pen, [top, top + 3.5 * down, .. coil, top + 11.5 * down, top + Depth * down]);
            }
            sketch.Canvas.Ground(pen, (from + to) / 2 + Depth * down, down, Math.Max(6, (to - from).Length / 2));
            sketch.Occupy(element.Start, (down + 0.4 * element.Axes.X).Unit);
            sketch.Occupy(element.End, (down - 0.4 * element.Axes.X).Unit);
        }
    }

    /// <summary>The soil's pressure on a member, as arrows to scale, with its largest value.</summary>
    public static void Pressure(this Sketch sketch, Element element, Diagram pressure)
    {
        var (peak, pen) = (pressure.Largest, new Pen(Ink.Green, 0.9));
        if (peak.Value == 0)
            return;
        Vec Foot(double at) => sketch.At(element, at) - 3 * Math.Sign(pressure.At(at)) * element.Axes.Y;
        Vec Tail(double at) => Foot(at) - 34 * pressure.At(at) / Math.Abs(peak.Value) * element.Axes.Y;
        sketch.Canvas.Line(pen, Sketch.Stations(element, 96).Select(Tail));
        foreach (
            var at in Sketch
                .Stations(element, (int)Math.Max(2, element.Length * sketch.Scale / Spacing))
                .Where(at => (Tail(at) - Foot(at)).Length > 5)
        )
            sketch.Canvas.Arrow(pen, Tail(at), Foot(at));
        sketch.Canvas.Label(
            sketch.Writer.Value(Math.Abs(peak.Value), Quantity.LineLoad),
            Tail(peak.At),
            -Math.Sign(peak.Value) * element.Axes.Y,
            Ink.Green
        );
    }

    /// <summary>A pin at each joint that has groups, with a bracket across the members of each group and a coil for a spring.</summary>
    public static void Pivots(this Sketch sketch, Ink ink)
    {
        var skeleton = sketch.Skeleton;
        foreach (
            var joint in skeleton
                .Model.Pivots.Items.Where(pivot => sketch.Nodes.Contains(skeleton.NodeIndex(pivot.First)))
                .GroupBy(pivot => sketch.At(skeleton.NodeIndex(pivot.First)))
        )
        {
            var groups = joint
                .SelectMany(pivot => new[] { pivot.First, pivot.Second })
                .Distinct()
                .Select(skeleton.NodeIndex)
                .ToList();
            var ways = groups.ConvertAll(node =>
                skeleton.EndsAt[node].Select(end => sketch.Leaving(end.Element, end.Start)).ToList()
            );
            var sprung = joint.Any(pivot => pivot.K > 0);
            foreach (var (index, own) in ways.Index())
            {
                List<double> angles = [.. own.Select(way => Math.Atan2(way.Y, way.X)).Order()];
                var gaps = angles.Select(
                    (angle, i) =>
                        (From: angle, Size: (i + 1 < angles.Count ? angles[i + 1] : angles[0] + Math.Tau) - angle)
                );
                foreach (var (from, size) in gaps.OrderBy(gap => gap.Size).SkipLast(1))
                    sketch.Canvas.Line(
                        new Pen(ink, 1.6),
                        Enumerable
                            .Range(0, 17)
                            .Select(i => joint.Key + ((sprung ? 13 : 9) + 4 * index) * Vec.Polar(from + size * i / 16))
                    );
                ways.SelectMany(all => all).ToList().ForEach(way => sketch.Occupy(groups[index], way));
                groups[..index].ForEach(earlier => sketch.Occupy(groups[index], sketch.Open(earlier)));
            }
            if (sprung)
            {
                sketch.Canvas.Circle(null, new Fill(Ink.Paper), joint.Key, 8);
                sketch.Canvas.Spiral(
                    new Pen(ink, 1.1),
                    joint.Key,
                    8,
                    ways.SelectMany(all => all).FirstOrDefault(Vec.UnitX)
                );
            }
            else
                sketch.Hinge(joint.Key, ink);
        }
    }
}
