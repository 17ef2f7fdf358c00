namespace Lintel.Display.Figures;

/// <summary>Labels what is imposed on a member: a temperature, a misfit, a prestress or a dislocation.</summary>
internal static class ImposedStrainPainter
{
    // The line that picks out a crossed member runs these pixels beside it, between two shares of its length.
    private const double HighlightAside = 4;
    private const double HighlightFrom = 0.12;
    private const double HighlightTo = 0.88;

    // The stroke across a dislocation, in pixels. It keeps a little way in from the member's ends.
    private const double HalfStroke = 7;
    private const double StrokeLabel = 8;
    private const double StrokeInset = 9;

    private static readonly Pen MarkPen = new(Ink.Orange, 1.8);

    /// <summary>
    /// Writes the values of a temperature change, misfit, prestress or dislocation beside its member. A dislocation
    /// gets a stroke at its place, if there is room.
    /// </summary>
    public static void Draw(LoadedMember member, MemberLoad load)
    {
        var sketch = member.Sketch;
        var text = Tex.Join(@",\;", Values(load, sketch.Skeleton.Kind, sketch.Writer));
        if (load is Dislocation jump && !sketch.IsCrowded)
        {
            StrokeAcross(sketch, member.Element, jump.At, text);
            return;
        }
        if (sketch.IsCrossed(member.Element))
            Highlight(sketch, member.Element);
        sketch.Beside(member.Element, member.Labels.Thinned(text), Ink.Orange, size: Canvas.SmallText);
    }

    /// <summary>
    /// Draws a line beside a member that another crosses, in the label's colour, to say which of them is meant.
    /// </summary>
    private static void Highlight(Sketch sketch, Element element)
    {
        var aside = HighlightAside * sketch.Heading(element.Axes.X).Left;
        Vec Beside(double share) => sketch.At(element, share * element.Length) + aside;
        sketch.Canvas.Line(MarkPen, Beside(HighlightFrom), Beside(HighlightTo));
    }

    /// <summary>Marks a dislocation with a short labelled stroke across its member.</summary>
    private static void StrokeAcross(Sketch sketch, Element element, double distance, Tex text)
    {
        var inset = Math.Min(StrokeInset / sketch.Scale, element.Length / 2);
        var at = Math.Clamp(distance, inset, element.Length - inset);
        var point = sketch.At(element, at);
        var across = sketch.Across(element, at);
        sketch.Canvas.Line(MarkPen, point - HalfStroke * across, point + HalfStroke * across);

        (Vec, Vec) Place(Vec side) => (point + StrokeLabel * side, side);
        sketch.Canvas.Label(text, [Place(across), Place(-across)], Ink.Orange, Canvas.SmallText);
    }

    /// <summary>"symbol = value" for each part of a load that is not zero.</summary>
    private static IEnumerable<Tex> Values(MemberLoad load, Kind kind, Writer writer) =>
        load switch
        {
            Temperature change => TemperatureValues(change, writer),
            Misfit { Length: not 0 } misfit => [$@"\Delta L = {writer.Value(misfit.Length, Quantity.Displacement)}"],
            Prestress { N: not 0 } prestress => [$"N_p = {writer.Value(prestress.N, Quantity.Force)}"],
            Dislocation dislocation => JumpValues(dislocation.Jump, kind, writer),
            _ => [],
        };

    private static IEnumerable<Tex> TemperatureValues(Temperature change, Writer writer)
    {
        if (change.Uniform != 0)
            yield return $@"\Delta T = {writer.InDecimals().Number(change.Uniform)}^\circ";
        if (change.Gradient != 0)
        {
            var unit = writer.Notation.Unit(Quantity.Length);
            var perLength = unit.IsEmpty ? unit : $"/{unit}";
            yield return $@"\mathrm dT/\mathrm dy = {writer.InDecimals().Number(change.Gradient)}^\circ{perLength}";
        }
    }

    /// <summary>"Δsymbol = value" for each movement that jumps across a dislocation.</summary>
    private static IEnumerable<Tex> JumpValues(SixVector jump, Kind kind, Writer writer)
    {
        foreach (var component in Enumerable.Range(0, 6).Where(component => jump[component] != 0))
        {
            var movement = new Effect(component, IsMovement: true);
            var symbol = writer.Symbol(StandardSymbols.OfEffect(movement, kind));
            yield return $@"\Delta {symbol} = {writer.Value(jump[component], movement.Quantity)}";
        }
    }
}
