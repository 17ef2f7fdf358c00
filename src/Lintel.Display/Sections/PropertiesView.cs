using static Lintel.Display.Sections.SectionWriting;

namespace Lintel.Display.Sections;

/// <summary>Lays out a section's principal axes, its radii and moduli, and the check of its properties.</summary>
internal static class PropertiesView
{
    // In pixels.
    private const double SectionSize = 200;
    private const double AngleRadius = 52;

    public static IEnumerable<Block> PrincipalAxes(PrincipalAxesStep step, Writer writer)
    {
        var principal = step.Principal;
        if (principal.IsSameAboutEveryAxis)
            return
            [
                writer.Sentence("section.principal.all"),
                new Equations($"I_1 = I_2 = {writer.Value(principal.Major)}"),
            ];

        var figures = new SideBySide([DrawAxes(step, writer), MohrCircle.Draw(principal, writer)]);
        if (!principal.Constants.IsPrincipal)
            return [writer.Sentence("section.principal.why"), ByMohrsCircle(principal, writer), figures];
        var both = Spaced(writer.Worked(principal.Major), writer.Worked(principal.Minor));
        return [writer.Sentence("section.principal.already"), new Equations(both), figures];
    }

    public static IEnumerable<Block> RadiiAndModuli(RadiiAndModuliStep step, Writer writer)
    {
        var isPrincipal = step.Section.Constants.IsPrincipal;
        List<Named> radii = [step.RadiusX, step.RadiusY];
        if (!isPrincipal)
            radii.AddRange(step.MajorRadius, step.MinorRadius);

        yield return writer.Sentence("section.radii.why");
        yield return new Equations([.. radii.Select(radius => writer.Worked(radius))]);
        yield return writer.Sentence(isPrincipal ? "section.moduli.why" : "section.moduli.skew");
        yield return new Equations([
            .. Moduli(step.TopAndBottom, "section.topAndBottom", "section.top", "section.bottom", writer),
            .. Moduli(step.LeftAndRight, "section.leftAndRight", "section.left", "section.right", writer),
        ]);
    }

    /// <summary>The check that Ixx + Iyy, from the table of parts, equals I₁ + I₂, from the outline.</summary>
    public static IEnumerable<Block> Check(PolarMomentCheckStep step, Writer writer)
    {
        var check = step.Check;
        yield return writer.Sentence("section.properties.check");
        yield return new Equations(
            $"{writer.Formula(check.Found)} = {writer.Value(check.Found)}",
            $"{writer.Formula(check.Expected)} = {writer.NumbersAndValue(check.Expected)}"
        );
        yield return writer.Verdict(check.Holds, "section.properties.holds");
    }

    private static Equations ByMohrsCircle(PrincipalMoments principal, Writer writer)
    {
        var condition = principal.TangentOfTwiceAngle is { } tangent
            ? Tex.Of($@"\tan 2\theta = {writer.FormulaAndNumbers(tangent)}")
            : Tex.Raw("I_{xx} = I_{yy}");
        return new Equations(
            writer.Worked(principal.Mean),
            $@"R = \sqrt{{(I_{{xx}} - I_m)^2 + I_{{xy}}^2}} = {writer.NumbersAndValue(principal.Radius.Definition)}",
            writer.Worked(principal.Major),
            writer.Worked(principal.Minor),
            $@"{condition} \quad\Rightarrow\quad \theta = {writer.Degrees(principal.Angle.Value)}"
        );
    }

    /// <summary>
    /// The working of the two elastic moduli about one axis: one line if they are equal, and otherwise one for each.
    /// The keys name the words that label the lines.
    /// </summary>
    private static EquationLine[] Moduli(
        ModulusPair pair,
        string bothKey,
        string firstKey,
        string secondKey,
        Writer writer
    )
    {
        EquationLine Labelled(Named modulus, string key) => new(writer.Worked(modulus), writer.Say(key));
        if (pair.AreEqual)
            return [Labelled(pair.First, bothKey)];
        return [Labelled(pair.First, firstKey), Labelled(pair.Second, secondKey)];
    }

    private static Figure DrawAxes(PrincipalAxesStep step, Writer writer)
    {
        var sketch = new SectionSketch(step.Section, writer, SectionSize);
        var angle = step.Principal.Angle.Value;
        var major = Vec.Heading(angle);
        sketch.Material();
        sketch.Axis(major, $"1", Ink.Blue);
        sketch.Axis(major.Left, $"2", Ink.Blue);
        if (!step.Principal.Constants.IsPrincipal)
        {
            sketch.CentroidalAxes();
            MohrCircle.MarkAngle(sketch.Canvas, AngleRadius, 0, angle, $@"\theta");
        }
        sketch.Centroid();
        return sketch.Finish(writer.Say("section.principal.figure"));
    }
}
