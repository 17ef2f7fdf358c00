using static Lintel.Display.Sections.SectionWriting;

namespace Lintel.Display.Sections;

/// <summary>Lays out the normal stress in an elastic section.</summary>
internal static class ElasticStressView
{
    /// <summary>
    /// The bending formula: the stress at x′ and y′ from the centroid, if the section resists tension too.
    /// </summary>
    public static IEnumerable<Block> Formula(SectionStress stress, Writer writer)
    {
        var formula = stress.Elastic;
        var isPrincipal = formula.Constants.IsPrincipal;
        if (stress.Geometry.IsComposite)
            yield return writer.Sentence("section.stress.transformed");
        yield return writer.Sentence(isPrincipal ? "section.stress.principal" : "section.stress.skew");
        yield return writer.Constants(formula.Constants);
        yield return isPrincipal ? OnPrincipalAxes(formula, writer) : OnOtherAxes(formula, writer);
    }

    /// <summary>
    /// The neutral axis's equation, with its angle in pure bending, or else where it crosses the centroidal axes.
    /// </summary>
    public static IEnumerable<Block> NeutralAxis(NeutralAxisStep step, Writer writer)
    {
        var formula = step.Stress.Elastic;
        if (formula.Plane.IsUniform)
            return [writer.Sentence("section.zeroLine.none")];
        var equation = writer.Print(formula.NeutralAxis);
        if (step.Stress.N == 0)
        {
            var angle = writer.Degrees(formula.NeutralAxisAngle.Value);
            var throughCentroid = new Equations($@"{equation} \quad\Rightarrow\quad \beta = {angle}");
            return [writer.Sentence("section.zeroLine.bending"), throughCentroid];
        }
        var intercepts = Spaced(formula.Intercepts.Select(intercept => writer.Substituted(intercept)));
        var place = step.Place switch
        {
            NeutralAxisPlace.Cuts => "section.zeroLine.cuts",
            NeutralAxisPlace.Touches => "section.zeroLine.touches",
            _ => "section.zeroLine.misses",
        };
        return [writer.Sentence("section.zeroLine.why"), new Equations(equation, intercepts), writer.Sentence(place)];
    }

    public static IEnumerable<Block> Extremes(ExtremeStressesStep step, Writer writer)
    {
        var lines = new List<EquationLine>();
        foreach (var (symbol, fibre) in step.Fibres)
        {
            var where = Line.Math($"(x', y') = {writer.Point(fibre.Arm.Value)}");
            lines.Add(new EquationLine(AtFibre(writer.Symbol(symbol), fibre, writer), where));
        }
        yield return writer.Sentence(
            step.Section.Geometry.IsComposite ? "section.peaks.materials" : "section.peaks.why"
        );
        yield return new Equations(lines);
        yield return StressFigure.Diagram(step.Stress, writer);
    }

    /// <summary>
    /// The stress at one fibre, as symbol = substitution = value. A uniform stress has no substitution.
    /// </summary>
    public static Tex AtFibre(Tex symbol, FibreStress fibre, Writer writer) =>
        writer.Worked(symbol, writer.Print(fibre.Arithmetic), fibre.Stress.Value, Quantity.Stress);

    private static Equations OnPrincipalAxes(BendingFormula formula, Writer writer)
    {
        var general = Tex.Raw(@"\frac{N}{A} + \frac{M_y}{I_{yy}}\,x' - \frac{M_x}{I_{xx}}\,y'");
        return new Equations(
            $@"\sigma = {general} = {writer.Print(formula.TermByTerm)}",
            $@"\sigma = {WithUnit(formula, writer)}"
        );
    }

    /// <summary>
    /// The bending formula where Ixy is not 0: the stress's slopes kx and ky, and then the stress itself.
    /// </summary>
    private static Equations OnOtherAxes(BendingFormula formula, Writer writer)
    {
        Tex WithoutUnit(Named result) =>
            $"{writer.Symbol(result.Symbol)} = {writer.FormulaAndNumbers(result.Definition)} = {writer.Bare(result)}";

        return new Equations(
            WithoutUnit(formula.Constants.Determinant),
            WithoutUnit(formula.SlopeX),
            WithoutUnit(formula.SlopeY),
            $@"\sigma = \frac{{N}}{{A}} + k_x x' + k_y y' = {WithUnit(formula, writer)}"
        );
    }

    /// <summary>
    /// The stress as a function of x′ and y′, with numbers for its coefficients, followed by its unit.
    /// </summary>
    private static Tex WithUnit(BendingFormula formula, Writer writer) =>
        $@"{writer.Print(formula.Collected)} \quad {writer.Column(Tex.Empty, Quantity.Stress).ToTex()}";
}
