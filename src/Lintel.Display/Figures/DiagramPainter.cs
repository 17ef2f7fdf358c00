namespace Lintel.Display.Figures;

/// <summary>Draws a diagram along the members, with its end, jump and peak values.</summary>
internal static class DiagramPainter
{
    private const double HatchSpacing = 8,
        SampleSpacing = 6;

    /// <summary>The lean of a label on a level stretch, which may slide either way.</summary>
    private const double Level = 2;

    /// <summary>The height of the largest ordinate, in pixels.</summary>
    public static double Height(this Sketch sketch) =>
        Math.Clamp(0.27 * sketch.TypicalLength, sketch.IsCrowded ? 6 : 26, sketch.Size == FigureSize.Full ? 56 : 38);

    /// <param name="quantity">What the values measure, where it is not what the effect does, as under a unit load.</param>
    /// <param name="largest">The value drawn at full height, where several figures share a scale.</param>
    public static Sketch Diagram(this Sketch sketch, Diagram diagram, Quantity? quantity = null, double? largest = null)
    {
        var peak = largest ?? Math.Abs(diagram.Largest.Value);
        if (peak == 0)
            return sketch;
        var (effect, measure) = (diagram.Effect, quantity ?? diagram.Effect.Quantity);
        Vec Side(Element element, double at) => sketch.Way(DiagramPainter.Side(effect, element, at, sketch.Writer));
        var scale = sketch.Height() / peak;
        Vec Tip(Element element, double at, double value) => sketch.At(element, at) + scale * value * Side(element, at);

        var labels = new List<(Element Element, Ordinate Ordinate, double Inward)>();
        foreach (var member in diagram.Members)
        {
            var (element, curve, keys) = (
                sketch.Skeleton.Elements[member],
                diagram.Curve(member),
                diagram.KeyOrdinates(member)
            );
            if (keys.TrueForAll(key => key.Value == 0))
                continue;
            Area(
                sketch,
                curve,
                (at, value) => Tip(element, at, value),
                diagram.Clean,
                element.Line.IsStraight,
                Sketch.Stations(element)
            );
            labels.AddRange(Labelled(element, keys));
        }

        var written = new List<(string Text, Vec At)>();
        var extremes = sketch.IsCrowded ? [diagram.Max, diagram.Min] : (Ordinate[])[];
        var wanted = sketch.IsCrowded
            ? extremes.Select(extreme =>
                (Element: sketch.Skeleton.Element(extreme.Member), Ordinate: extreme, Inward: 0.0)
            )
            : labels;
        foreach (
            var (element, ordinate, inward) in wanted
                .Where(label => label.Ordinate.Value != 0)
                .OrderByDescending(label => Math.Abs(label.Ordinate.Value))
        )
        {
            var (text, tip) = (sketch.Writer.Bare(ordinate.Value, measure), Tip(element, ordinate.At, ordinate.Value));
            if (written.Exists(other => other.Text == text.ToString() && (other.At - tip).Length < 4))
                continue;
            written.Add((text.ToString(), tip));
            var (outward, along) = (
                (Math.Sign(ordinate.Value) * Side(element, ordinate.At) + new Vec(1e-9, 0)).Unit,
                sketch.Heading(element.AxesAt(ordinate.At).X)
            );

            // Two different values on one side of a joint each lean over their own member.
            bool Rivals(Element beside, Ordinate other) =>
                (sketch.At(beside, other.At) - sketch.At(element, ordinate.At)).Length < 1
                && Tip(beside, other.At, other.Value) - tip is { Length: > 1e-3 and < 16 } apart
                && Math.Abs(apart.Dot(along)) < 1e-3;
            (Vec, Vec)[] places =
                inward == Level
                    ?
                    [
                        (tip, outward),
                        (tip + 22 * along, outward),
                        (tip - 22 * along, outward),
                        (sketch.At(element, ordinate.At), -outward),
                    ]
                : inward != 0 && !sketch.IsCrowded && labels.Exists(other => Rivals(other.Element, other.Ordinate))
                    ? [(tip + 2 * inward * along, (outward + 1.5 * inward * along).Unit)]
                : [(tip, outward), (tip, (outward + inward * along).Unit)];
            sketch.Canvas.Label(text, places, InkOf(ordinate.Value), 12.5);
            if (inward == 0 && ordinate.At > 0 && ordinate.At < element.Length)
                sketch.Canvas.Circle(null, new Fill(InkOf(ordinate.Value)), tip, 1.8);
        }
        return sketch;
    }

    /// <summary>The direction in space in which a positive value is drawn.</summary>
    public static Vec Side(Effect effect, Element element, double at, Writer writer)
    {
        var bending = effect is { IsMovement: false, Component: Component.Rz or Component.Ry };
        var sense =
            (bending && writer.Options.MomentSide == MomentSide.Compression ? -1 : 1)
            * (effect.IsPressure || (bending && effect.Component == Component.Rz) ? -1 : 1);
        return sense * (effect.Component is Component.Z or Component.Ry ? element.AxesAt(at).Z : element.AxesAt(at).Y);
    }

    public static Ink InkOf(double value) =>
        value > 0 ? Ink.Blue
        : value < 0 ? Ink.Red
        : Ink.Grey;

    /// <summary>Shades and hatches each stretch of one sign between a base line and a curve.</summary>
    /// <param name="tip">The point on the page for a distance and a value.</param>
    /// <param name="straight">Whether equal distances along the base line are equal steps on the page.</param>
    /// <param name="stations">The distances at which the base line bends.</param>
    public static void Area(
        Sketch sketch,
        Piecewise curve,
        Func<double, double, Vec> tip,
        Func<double, double> clean,
        bool straight,
        IEnumerable<double> stations,
        bool outlineEnds = true
    )
    {
        var fences = Piecewise.Breaks(curve.To, curve.Zeros().Concat(curve.Candidates().Select(point => point.At)));
        var stretches = new List<(Ink Ink, double From, double To, List<Vec> Tips)>();
        foreach (var (from, to) in fences.Zip(fences.Skip(1)))
        {
            var ink = InkOf(clean(curve.After((from + to) / 2)));
            var count =
                straight && IsStraight(curve, from, to)
                    ? 1
                    : (int)Math.Ceiling((to - from) * sketch.Scale / SampleSpacing);
            var tips = Enumerable
                .Range(0, count)
                .Select(i => from + (to - from) * i / count)
                .Select(at => tip(at, curve.After(at)))
                .Append(tip(to, curve.Before(to)));
            if (stretches.Count > 0 && stretches[^1].Ink == ink)
                stretches[^1] = (ink, stretches[^1].From, to, [.. stretches[^1].Tips, .. tips]);
            else
                stretches.Add((ink, from, to, [.. tips]));
        }
        foreach (var (ink, from, to, tips) in stretches.Where(stretch => stretch.Ink != Ink.Grey))
        {
            var axis = stations.Where(at => at > from && at < to).Reverse().Select(at => tip(at, 0));
            sketch.Canvas.Add(
                new Shape([tip(from, 0), .. tips, tip(to, 0), .. axis], null, new Fill(ink, 0.13), Closed: true),
                background: true
            );
            var hatches = sketch.IsCrowded ? 0 : (int)((to - from) * sketch.Scale / HatchSpacing);
            List<Vec[]> lines =
            [
                .. Enumerable
                    .Range(0, hatches)
                    .Select(i => from + (to - from) * (i + 0.5) / hatches)
                    .Select(at => new[] { tip(at, 0), tip(at, curve.After(at)) }),
            ];
            if (lines.Count > 0)
                sketch.Canvas.Add(new Shape(lines[0], new Pen(ink, 0.3)) { Holes = lines[1..] }, background: true);
            sketch.Canvas.Line(
                new Pen(ink, sketch.IsCrowded ? 0.7 : 1.4),
                outlineEnds ? [tip(from, 0), .. tips, tip(to, 0)] : tips
            );
        }
    }

    private static bool IsStraight(Piecewise curve, double from, double to)
    {
        var (first, last) = (curve.After(from), curve.Before(to));
        return ((double[])[0.3, 0.6]).All(share =>
            Math.Abs(curve.After(from + share * (to - from)) - first - share * (last - first))
            <= 1e-6 * (Math.Abs(first) + Math.Abs(last))
        );
    }

    /// <summary>The ordinates to label, each with the way along the member that its label may lean. A level stretch gets one, in its middle.</summary>
    private static IEnumerable<(Element, Ordinate, double)> Labelled(Element element, List<Ordinate> keys)
    {
        for (var i = 0; i < keys.Count; i++)
            if (i + 1 < keys.Count && RoundOff.Sum(keys[i].Value, -keys[i + 1].Value) == 0)
                yield return (
                    element,
                    new Ordinate(keys[i].Diagram, element.Name, (keys[i].At + keys[i + 1].At) / 2, keys[i++].Value),
                    Level
                );
            else
                yield return (
                    element,
                    keys[i],
                    i == 0 || keys[i - 1].At == keys[i].At ? 1
                    : i == keys.Count - 1 || keys[i + 1].At == keys[i].At ? -1
                    : 0
                );
    }
}
