namespace Lintel.Display.Sections;

/// <summary>Lays out the shear stress over a section's depth.</summary>
internal static class ShearView
{
    private const int MostLabels = 9;

    // Shares of the section's height. A deep band has its ends listed, and a thin one is only a step of a curve.
    private const double DeepBand = 1.0 / 12;
    private const double ThinBand = 1.0 / 500;

    /// <summary>The least change of width, as a share of the section's, that is listed as a jump.</summary>
    private const double LeastJump = 1e-3;

    // In pixels.
    private const double SectionSize = 220;
    private const double GapFromSection = 50;
    private const double LongestOrdinate = 120;

    /// <summary>
    /// The shear formula: a table of the stress on some horizontal cuts, the working of the greatest, and a diagram.
    /// </summary>
    public static IEnumerable<Block> Levels(ShearLevelsStep step, Writer writer)
    {
        var shear = step.Shear;
        var isPrincipal = step.Section.Constants.IsPrincipal;
        var formula = Tex.Raw(
            isPrincipal ? @"\frac{V Q}{I_{xx}\,b}" : @"\frac{V\,(I_{yy} Q - I_{xy} Q')}{(I_{xx} I_{yy} - I_{xy}^2)\,b}"
        );
        yield return writer.Sentence(isPrincipal ? "section.shear.why" : "section.shear.skew");
        if (step.Section.Geometry.IsComposite)
            yield return writer.Sentence("section.shear.transformed");
        yield return CutTable(shear, isPrincipal, writer);
        yield return writer.Sentence("section.shear.peak", writer.Length(shear.Peak.Y));
        yield return new Equations($@"\tau = {formula} = {writer.NumbersAndValue(shear.StressOn(shear.Peak))}");
        yield return Draw(shear, writer);
    }

    public static IEnumerable<Block> Check(ShearBalanceStep step, Writer writer) =>
        [
            new Equations($@"\int \tau\,b \, dy = {writer.Value(step.Check.Found)}"),
            writer.Verdict(step.Check.Holds, "section.shear.holds"),
        ];

    /// <summary>The section, and to its right the diagram of the shear stress on each horizontal cut.</summary>
    public static Figure Draw(ShearStress shear, Writer writer)
    {
        var sketch = new SectionSketch(shear.Section, writer, SectionSize);
        Vec Foot(ShearCut cut) => new(sketch.Body.Right + GapFromSection, sketch.At(new Vec(0, cut.Y)).Y);
        Vec Tip(ShearCut cut) =>
            cut.Stress == 0 ? Foot(cut) : Foot(cut) + new Vec(LongestOrdinate * cut.Stress / shear.Peak.Stress, 0);

        sketch.Material();
        sketch.Centroid();
        var bottom = Foot(shear.Bands[0].Bottom);
        var top = Foot(shear.Bands[^1].Top);
        var outline = Contours.Simplified([bottom, .. shear.Cuts.Select(Tip), top]);
        sketch.Canvas.Polygon(new Pen(Ink.Green, 1.4), new Fill(Ink.Green, 0.2), outline);
        sketch.Canvas.Line(new Pen(Ink.Black), bottom, top);
        foreach (var cut in CutsToList(shear).OrderByDescending(cut => Math.Abs(cut.Stress)).Take(MostLabels))
            MarkCut(sketch, cut, Tip(cut), shear.Peak, writer);

        var caption = writer.Say("section.shear.figure");
        return sketch.Finish(caption, writer.Caption(caption, Quantity.Stress));
    }

    /// <summary>
    /// Draws a dotted line from a horizontal cut of the section to the tip of its ordinate on the shear diagram, and
    /// writes its stress there, shifted away from the label of the peak stress.
    /// </summary>
    private static void MarkCut(SectionSketch sketch, ShearCut cut, Vec tip, ShearCut peak, Writer writer)
    {
        var besideSection = new Vec(sketch.Body.Right + 5, tip.Y);
        sketch.Canvas.Add(new Shape([besideSection, tip], StressFigure.Projection), background: true);
        if (cut.Stress == 0)
            return;
        var towards = new Vec(1, 0.6 * Math.Sign(cut.Y - peak.Y));
        sketch.Canvas.Label(writer.Number(cut.Stress), tip, towards, Ink.Green);
    }

    /// <summary>
    /// A row for each listed horizontal cut: its height y, first moment Q, width b and shear stress τ.
    /// </summary>
    /// <param name="isPrincipal">
    /// Whether Ixy is 0. If not, the formula also needs Q′, the first moment about the y′ axis.
    /// </param>
    private static Table CutTable(ShearStress shear, bool isPrincipal, Writer writer)
    {
        List<Line> header = [writer.LengthColumn($"y"), writer.LengthColumn($"Q", 3)];
        if (!isPrincipal)
            header.Add(writer.LengthColumn($"Q'", 3));
        header.AddRange(writer.LengthColumn($"b"), writer.Column(Tex.Raw(@"\tau"), Quantity.Stress));

        IEnumerable<Line> Cells(ShearCut cut)
        {
            yield return writer.Number(cut.Y);
            yield return writer.Number(cut.FirstMoments.Y);
            if (!isPrincipal)
                yield return writer.Number(cut.FirstMoments.X);
            yield return writer.Number(cut.Width);
            yield return writer.Bare(shear.StressOn(cut));
        }

        return Table.Of(writer, header, CutsToList(shear), Cells) with
        {
            LabelColumns = 0,
        };
    }

    /// <summary>
    /// The horizontal cuts that the table and the figure show, from the top down: that of the peak stress, the ends of
    /// each deep band, and each side of a jump in width, unless the band on that side is thin. A band is a stretch of
    /// the depth over which the width varies linearly.
    /// </summary>
    private static IEnumerable<ShearCut> CutsToList(ShearStress shear)
    {
        var bands = shear.Bands;
        var height = shear.Section.Height;
        HashSet<ShearCut> chosen = [bands[0].Bottom, bands[^1].Top, shear.Peak];
        foreach (var band in bands.Where(band => band.Depth > DeepBand * height))
            chosen.UnionWith([band.Bottom, band.Top]);
        foreach (var (below, above) in bands.Zip(bands.Skip(1)))
        {
            var jumps = Math.Abs(below.Top.Width - above.Bottom.Width) > LeastJump * shear.Section.Width;
            if (jumps && below.Depth > ThinBand * height)
                chosen.Add(below.Top);
            if (jumps && above.Depth > ThinBand * height)
                chosen.Add(above.Bottom);
        }

        // Where two bands meet with no jump, their two cuts would print alike.
        double Rounded(double length) => Math.Round(length / height, 6);
        return shear.Cuts.Reverse().Where(chosen.Contains).DistinctBy(cut => (Rounded(cut.Y), Rounded(cut.Width)));
    }
}
