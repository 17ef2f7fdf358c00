namespace Lintel.Display.Figures;

/// <summary>Draws a diagram along the members, with its end, jump and peak values.</summary>
internal static class DiagramPainter
{
    // The largest ordinate is a share of a typical member's length, within limits in pixels.
    private const double HeightShare = 0.27;
    private const double LeastHeight = 26;
    private const double LeastCrowdedHeight = 6;
    private const double GreatestHeight = 56;
    private const double GreatestSmallHeight = 38;

    /// <summary>The height of the largest ordinate, in pixels.</summary>
    public static double Height(this Sketch sketch)
    {
        var least = sketch.IsCrowded ? LeastCrowdedHeight : LeastHeight;
        var greatest = sketch.Size == FigureSize.Full ? GreatestHeight : GreatestSmallHeight;
        return Math.Clamp(HeightShare * sketch.TypicalLength, least, greatest);
    }

    /// <summary>
    /// Draws a diagram on the sketch's members, with its values. Members that continue one another are drawn as one
    /// run, so signs and sides do not depend on which way each was entered.
    /// </summary>
    /// <param name="quantity">
    /// What the values measure, where it is not what the effect does, as under a unit load.
    /// </param>
    /// <param name="largest">The value drawn at full height, where several figures share a scale.</param>
    public static Sketch Diagram(this Sketch sketch, Diagram diagram, Quantity? quantity = null, double? largest = null)
    {
        var peak = largest ?? Math.Abs(diagram.Largest.Value);
        if (peak == 0)
            return sketch;

        var layout = new DiagramLayout(sketch, diagram.Effect, sketch.Height() / peak);
        var labels = new OrdinateLabels(layout, quantity ?? diagram.Effect.Quantity);
        var drawn = diagram.WithRunSigns(sketch.Runs);
        var acting = new List<Element>();
        foreach (var member in drawn.Members)
        {
            var element = sketch.Skeleton.Elements[member];
            var ordinates = drawn.KeyOrdinates(member);
            if (ordinates.TrueForAll(ordinate => ordinate.Value == 0))
                continue;
            acting.Add(element);
            Vec Tip(double at, double value) => layout.Tip(element, at, value);
            Area(sketch, drawn.Curve(member), Tip, drawn.Clean, element.Line.IsStraight, Sketch.Stations(element));
            if (!sketch.IsCrowded)
                labels.AddKeyOrdinates(element, ordinates);
        }
        if (sketch.IsCrowded)
            labels.AddExtremes(drawn);
        labels.Draw();
        sketch.Signs(diagram.Effect, acting);
        return sketch;
    }

    /// <summary>The direction in space in which a positive value is drawn, at a section that has these axes.</summary>
    public static Vec Side(Effect effect, Axes axes, Writer writer)
    {
        if (effect.IsBendingMoment)
        {
            // By the right-hand rule, a positive moment about z stretches the −y face, and one about y the +z face.
            var tensionSide = effect.Component == Component.Rz ? -axes.Y : axes.Z;
            return writer.Options.MomentSide == MomentSide.Compression ? -tensionSide : tensionSide;
        }

        // A pressure is drawn on the side that it pushes from.
        if (effect.IsPressure)
            return -axes.Y;
        var belongsToXzPlane = effect.Component is Component.Z or Component.Ry;
        return belongsToXzPlane ? axes.Z : axes.Y;
    }

    public static Ink InkOf(double value) =>
        value switch
        {
            > 0 => Ink.Blue,
            < 0 => Ink.Red,
            _ => Ink.Grey,
        };

    /// <summary>Shades and hatches each stretch of one sign between a base line and a curve.</summary>
    /// <param name="tip">The point on the page for a distance and a value.</param>
    /// <param name="clean">Gives 0 for a value that is round-off.</param>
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
        var area = new DiagramArea(sketch, curve, tip);
        foreach (var lobe in area.Lobes(clean, straight))
        {
            area.Shade(lobe, stations);
            if (!sketch.IsCrowded)
                area.Hatch(lobe);
            area.Outline(lobe, outlineEnds);
        }
    }
}

/// <summary>Where the ordinates of one diagram lie on a sketch.</summary>
/// <param name="Scale">Pixels for each unit of the diagram's value.</param>
internal sealed record DiagramLayout(Sketch Sketch, Effect Effect, double Scale)
{
    /// <summary>The direction on the page of a positive value.</summary>
    public Vec Side(Element element, double at) =>
        Sketch.Way(DiagramPainter.Side(Effect, Effect.DrawnAxes(Sketch.Runs, element, at), Sketch.Writer));

    public Vec Tip(Element element, double at, double value) =>
        Sketch.At(element, at) + Scale * value * Side(element, at);
}
