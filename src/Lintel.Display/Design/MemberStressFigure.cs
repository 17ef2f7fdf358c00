namespace Lintel.Display.Design;

/// <summary>Draws the greatest size of one stress in each section along the members, with each member's peak.</summary>
internal static class MemberStressFigure
{
    private const double PixelsPerSample = 4;
    private const double LabelSize = 12.5;

    /// <summary>A stress that stays above this share of its peak is level, and is labelled in the middle.</summary>
    private const double NearlyLevel = 0.999;

    /// <summary>The diagram of one kind of stress along every member, all to one scale.</summary>
    /// <returns>Null where the stress is 0 throughout.</returns>
    public static Figure? Draw(Utilisation utilisation, CheckedStress stress, Line name, Writer writer)
    {
        var sketch = new Sketch(utilisation.Skeleton, writer, FigureSize.Small).Supports(Ink.Grey, soil: false);
        var traces = utilisation.Checks.ConvertAll(check => TraceOf(check, stress, sketch.Scale));
        var greatest = traces.Max(trace => trace.Peak.Size);
        if (greatest == 0)
            return null;

        var visible = traces.Where(trace => trace.Peak.Size > Tolerance.Unseen * greatest);
        foreach (var trace in visible.OrderByDescending(trace => trace.Peak.Size))
            DrawTrace(sketch, trace, greatest);
        var description = writer.Say("design.stressAlt", name, writer.InMegapascals(greatest));
        return sketch.Members().Joints().NodeNames(Ink.Grey).Finish(description, writer.MegapascalColumn(name));
    }

    /// <summary>One stress sampled along a member, with its peak.</summary>
    /// <param name="scale">Pixels for each unit of length, which sets how many samples are taken.</param>
    private static Trace TraceOf(MemberCheck check, CheckedStress stress, double scale)
    {
        Sample SampleOf(PointStress point) => new(point.At, point.SizeOf(stress));
        var samples = new List<Sample>();
        foreach (var (from, to) in check.Search.Breaks.Zip(check.Search.Breaks.Skip(1)))
        {
            var count = (int)Math.Ceiling((to - from) * scale / PixelsPerSample);
            for (var i = 0; i <= count; i++)
            {
                // The end samples stay just inside, so that both sides of a jump are drawn.
                var share = Math.Clamp((double)i / count, Tolerance.Negligible, 1 - Tolerance.Negligible);
                samples.Add(SampleOf(check.Search.GreatestAt(from + (to - from) * share, stress)));
            }
        }
        return new Trace(check.Element, SampleOf(check.Search.Greatest(stress)), samples);
    }

    /// <summary>Draws one member's stress as a shaded diagram, and writes its peak.</summary>
    /// <param name="greatest">The stress that is drawn at full height.</param>
    private static void DrawTrace(Sketch sketch, Trace trace, double greatest)
    {
        var (member, peak, samples) = trace;
        // The member's y, reversed if it was entered backwards, so that members in line use the same side.
        Vec Side(double at) => sketch.Runs.AxisSigns(member).Y * member.AxesAt(at).Y;
        Vec Tip(double at, double size) => sketch.At(member, at) + sketch.Height() * size / greatest * Side(at);

        List<Vec> outline =
        [
            Tip(0, 0),
            .. samples.Select(sample => Tip(sample.At, sample.Size)),
            Tip(member.Length, 0),
        ];
        var backAlongMember = Sketch.Stations(member).Reverse().Select(at => Tip(at, 0));
        var area = new Shape([.. outline, .. backAlongMember], null, new Fill(Ink.Orange, 0.18), Closed: true);
        sketch.Canvas.Add(area, background: true);
        sketch.Canvas.Line(new Pen(Ink.Orange, 1.3), outline);
        if (sketch.IsCrowded && peak.Size != greatest)
            return;

        var isLevel = samples.TrueForAll(sample => sample.Size > NearlyLevel * peak.Size);
        var place = isLevel ? member.Length / 2 : peak.At;
        var text = sketch.Writer.BareMegapascals(peak.Size);
        sketch.Canvas.Label(text, Tip(place, peak.Size), Side(place), Ink.Orange, LabelSize);
    }

    private readonly record struct Sample(double At, double Size);

    private sealed record Trace(Element Member, Sample Peak, List<Sample> Samples);
}
