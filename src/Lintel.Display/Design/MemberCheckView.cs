namespace Lintel.Display.Design;

/// <summary>Lays out the check of one member at its worst point: formula, substitution, result.</summary>
internal static class MemberCheckView
{
    // The plot of a buckling curve reaches this slenderness at least, and this many times the member's own.
    private const double LeastReach = 2.5;
    private const double ReachBeyondMember = 1.15;

    private const double PlotWidth = 340;
    private const double PlotHeight = 170;
    private const int EulerSegments = 40;
    private const double EulerLabelAt = 1.2;

    /// <summary>
    /// One member's check at its worst point: where that is, the forces there, any reduction for buckling, the
    /// stresses, and whether it passes.
    /// </summary>
    public static IEnumerable<Block> Working(MemberCheck check, Writer writer)
    {
        var member = check.Element;
        var stresses = check.AtWorst;
        var distance = writer.Value(check.At, Quantity.Length);
        var combination = writer.CombinationName(check.Scenarios, check.Worst.Option);
        var fibre =
            stresses.IsBent || stresses.IsSheared
                ? writer.Say("design.fibre", writer.Value(check.Worst.Point.Y, Quantity.Length))
                : writer.Say("design.uniform");
        var verdict = stresses.Passes
            ? new Notice(Tone.Check, writer.Say("design.passes", member.Name))
            : new Notice(Tone.Warning, writer.Say("design.fails", member.Name));
        return
        [
            new Paragraph(writer.Say("design.worst", member.Name, distance, member.Member.From, combination)),
            writer.Results([stresses.N, stresses.V, stresses.M]),
            .. Buckling(check.ReductionAtWorst, writer),
            new Paragraph(fibre),
            Stresses(stresses, writer),
            verdict,
        ];
    }

    /// <summary>
    /// The working from Euler's load to χ, with the buckling curve; nothing where no reduction applies.
    /// </summary>
    private static IEnumerable<Block> Buckling(BucklingReduction? reduction, Writer writer)
    {
        if (reduction is null)
            return [];
        var plateau = writer.Bare(BucklingReduction.Plateau);
        List<Tex> lines = [writer.Worked(reduction.CriticalLoad), writer.Worked(reduction.Slenderness)];
        if (reduction.IsStocky)
        {
            lines.Add($@"\bar\lambda \le {plateau}\quad\Rightarrow\quad{writer.Result(reduction.Chi)}");
        }
        else
        {
            Tex phi = $@"\frac12\left[1 + \alpha(\bar\lambda - {plateau}) + \bar\lambda^2\right]";
            lines.Add($@"\Phi = {phi} = {writer.Value(reduction.Phi)}");
            lines.Add(writer.Worked(reduction.Chi));
        }

        var key = reduction.Axis.InPlane ? "design.bucklesIn" : "design.bucklesOut";
        var introduction = new Paragraph(writer.Say(key, reduction.Axis.Curve, writer.Bare(reduction.Imperfection)));
        return [introduction, new Equations([.. lines]), DrawCurve(reduction, writer)];
    }

    /// <summary>
    /// The normal stress, the shear stress, and the utilisation η: their von Mises stress over the yield stress.
    /// </summary>
    private static Equations Stresses(YieldCheck check, Writer writer)
    {
        Tex ratio = $@"\frac{writer.InMegapascals(check.VonMises.Value)}{writer.InMegapascals(check.Yield.Value)}";
        return new Equations(
            StressLine(check.Normal, writer.Formula(check.Normal.Definition), writer),
            StressLine(check.Shear, Tex.Raw(@"|V|\,\frac{Q}{I\,b}"), writer),
            $@"\eta = {writer.Formula(check.Ratio.Definition)} = {ratio} = {writer.Value(check.Ratio)}"
        );
    }

    /// <summary>A stress worked in the model's units, and then given in MPa if those are different.</summary>
    private static Tex StressLine(Named stress, Tex formula, Writer writer)
    {
        if (stress.Value == 0)
            return writer.Result(stress);
        Tex worked = $"{writer.Symbol(stress.Symbol)} = {formula} = {writer.Print(stress.Definition)}";
        var needsConverting = Megapascal.In(writer.Notation.Units) is not (null or 1);
        if (needsConverting)
            worked = $"{worked} = {writer.Value(stress)}";
        return $"{worked} = {writer.InMegapascals(stress.Value)}";
    }

    /// <summary>
    /// The plot of χ against slenderness: the member's point on its curve, beneath the limits of yield and of Euler.
    /// </summary>
    private static Figure DrawCurve(BucklingReduction reduction, Writer writer)
    {
        var reach = Math.Max(LeastReach, Math.Ceiling(ReachBeyondMember * reduction.Slenderness.Value));
        var range = new Box(0, 0, reach, 1.1);
        var plot = new Plot(writer, range, Line.Math($@"\bar\lambda"), Line.Math($@"\chi"), PlotWidth, PlotHeight);

        // On these axes Euler's load is one hyperbola for every strut, and it meets the yield line at (1, 1).
        Vec OnEuler(double slenderness) => plot.At(slenderness, 1 / (slenderness * slenderness));
        var hyperbola = Enumerable
            .Range(0, EulerSegments + 1)
            .Select(i => OnEuler(1 + (reach - 1) * i / EulerSegments));
        plot.Canvas.Line(new Pen(Ink.Grey, 1.1, Dash.Dashed), hyperbola.Prepend(plot.At(0, 1)));
        plot.Curve(new Pen(Ink.Blue, 1.8), reduction.OnCurve);
        plot.Canvas.Circle(null, new Fill(Ink.Red), plot.At(reduction.Slenderness.Value, reduction.Chi.Value), 3.5);
        plot.Canvas.Label(Tex.Text("Euler"), OnEuler(EulerLabelAt), new Vec(1, 1).Unit, Ink.Grey, Canvas.SmallText);

        var caption = writer.Say("design.curve", reduction.Axis.Curve);
        return new Figure(plot.Canvas.Finish(), caption, caption);
    }
}
