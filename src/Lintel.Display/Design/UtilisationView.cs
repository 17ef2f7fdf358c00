namespace Lintel.Display.Design;

/// <summary>Lays out the stresses along the members, the buckling reductions and the utilisation.</summary>
internal static class UtilisationView
{
    /// <summary>The ratio above which a member is drawn as well used.</summary>
    private const double WellUsed = 0.7;

    // A member's line thickens with its ratio, up to a limit.
    private const double ThinnestLine = 1.2;
    private const double WidthPerRatio = 4;
    private const double ThickestRatio = 1.3;

    public static IEnumerable<Block> Stresses(StressesAlongMembersStep step, Writer writer)
    {
        Figure? Along(CheckedStress stress, string nameKey) =>
            MemberStressFigure.Draw(step.Utilisation, stress, writer.Say(nameKey), writer);

        Figure?[] figures =
        [
            Along(CheckedStress.Normal, "design.normal"),
            Along(CheckedStress.Shear, "design.shear"),
            Along(CheckedStress.VonMises, "design.mises"),
        ];
        return
        [
            new Paragraph(writer.Say("design.stressesIntro")),
            new SideBySide([.. figures.OfType<Figure>()]),
            .. writer.CasesLeftOut(step.Utilisation.Scenarios),
        ];
    }

    public static IEnumerable<Block> Reductions(BucklingReductionsStep step, Writer writer)
    {
        yield return new Paragraph(writer.Say("design.reductionsIntro"));
        yield return ReductionTable(step.Utilisation.Checks, writer);
        if (step.MissesSidewaysBuckling)
            yield return new Notice(Tone.Warning, writer.Say("design.noSideways"));
    }

    public static IEnumerable<Block> Ratios(UtilisationRatiosStep step, Writer writer) =>
        [
            Draw(step.Utilisation, writer),
            RatioTable(step.Utilisation.Checks, writer),
            new Paragraph(writer.Say("design.noCode")),
        ];

    public static IEnumerable<Block> WorstMember(WorstMemberStep step, Writer writer) =>
        MemberCheckView.Working(step.Utilisation.Worst, writer);

    /// <summary>The structure with each member's ratio. One that fails is red, thick and marked.</summary>
    public static Figure Draw(Utilisation utilisation, Writer writer)
    {
        var sketch = new Sketch(utilisation.Skeleton, writer).Supports(Ink.Grey);
        // A member with a stiffness K is a spring, which has no ratio.
        foreach (var spring in sketch.Elements.Where(element => element.Member.K is not null))
            sketch.Member(spring, new Pen(Ink.Grey));
        foreach (var check in utilisation.Checks.OrderByDescending(check => check.Ratio))
        {
            var ink = InkOf(check.Ratio);
            var width = ThinnestLine + WidthPerRatio * Math.Min(check.Ratio, ThickestRatio);
            sketch.Member(check.Element, new Pen(ink, sketch.IsCrowded ? width / 2 : width));
            if (!sketch.IsCrowded || check == utilisation.Worst)
                sketch.Beside(check.Element, RatioLabel(check.Ratio, writer), ink);
        }
        var description = writer.Say("design.ratiosAlt", utilisation.Max);
        return sketch.Joints().NodeNames(Ink.Grey).Finish(description, writer.Say("design.ratiosCaption"));
    }

    /// <summary>
    /// The colour of a utilisation: red if the member fails, green if it is well used, and blue if it has much to
    /// spare.
    /// </summary>
    private static Ink InkOf(double ratio) =>
        ratio switch
        {
            > 1 => Ink.Red,
            > WellUsed => Ink.Green,
            _ => Ink.Blue,
        };

    /// <summary>
    /// A ratio to two decimals, or three where two would round to 1. One that fails is followed by "&gt; 1".
    /// </summary>
    private static Tex RatioLabel(double ratio, Writer writer)
    {
        var decimals = ratio is > 0.995 and < 1.005 ? 3 : 2;
        var rounded = writer.Number(Math.Round(ratio, decimals));
        return ratio > 1 ? $"{rounded} > 1" : rounded;
    }

    /// <summary>
    /// A row for each way that a member can buckle: its curve, length factor β, critical load, slenderness and
    /// reduction χ.
    /// </summary>
    private static Table ReductionTable(List<MemberCheck> checks, Writer writer)
    {
        Line[] header =
        [
            writer.Say("word.member"),
            writer.Say("design.buckling"),
            writer.Say("design.curveName"),
            Line.Math($@"\beta"),
            writer.Column(Line.Math($@"N_\text{{cr}}"), Quantity.Force),
            Line.Math($@"\bar\lambda"),
            Line.Math($@"\chi"),
        ];
        var rows = checks.SelectMany(check => check.Reductions.Select(reduction => (check, reduction)));
        var table = Table.Of(writer, header, rows, row => ReductionCells(row.check, row.reduction, writer));
        return table with { LabelColumns = 3 };
    }

    /// <summary>The row for one way that a member can buckle. Only the member's first row has its name.</summary>
    private static Line[] ReductionCells(MemberCheck check, BucklingReduction reduction, Writer writer) =>
        [
            reduction == check.Reductions[0] ? check.Element.Name : "",
            writer.Say(reduction.Axis.InPlane ? "design.inPlane" : "design.outOfPlane"),
            reduction.Axis.Curve,
            writer.Bare(reduction.LengthFactor),
            writer.Bare(reduction.CriticalLoad),
            writer.Bare(reduction.Slenderness),
            writer.Bare(reduction.Chi),
        ];

    /// <summary>
    /// A row for each member at its worst point: the combination, the place, the buckling reduction χ, the von Mises
    /// stress and the utilisation η.
    /// </summary>
    private static Table RatioTable(List<MemberCheck> checks, Writer writer)
    {
        Line[] header =
        [
            writer.Say("word.member"),
            writer.Say("design.section"),
            writer.Say("combo.combination"),
            writer.Column(Line.Math($"x"), Quantity.Length),
            Line.Math($@"\chi"),
            writer.MegapascalColumn(Line.Math($@"\sqrt{{\sigma^2 + 3\tau^2}}")),
            Line.Math($@"\eta"),
        ];

        // A table that will be cut short starts with the members that matter.
        var rows = checks.Count > Table.Longest ? [.. checks.OrderByDescending(check => check.Ratio)] : checks;
        var table = Table.Of(writer, header, rows, check => RatioCells(check, writer));
        return table with { LabelColumns = 3 };
    }

    private static Line[] RatioCells(MemberCheck check, Writer writer) =>
        [
            check.Element.Name,
            SectionName(check),
            writer.CombinationName(check.Scenarios, check.Worst.Option),
            writer.Number(check.At),
            writer.Number(check.Worst.Chi),
            writer.BareMegapascals(check.AtWorst.VonMises.Value),
            writer.Bare(check.AtWorst.Ratio),
        ];

    private static string SectionName(MemberCheck check)
    {
        if (check.Profile is { } profile)
            return profile.Name;
        return check.WorstSection.Name == Model.Default ? "–" : check.WorstSection.Name;
    }
}
