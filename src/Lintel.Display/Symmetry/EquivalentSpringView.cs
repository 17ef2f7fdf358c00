namespace Lintel.Display.Symmetry;

/// <summary>Lays out a substructure under a unit load, and the spring that yields as much.</summary>
internal static class EquivalentSpringView
{
    /// <summary>
    /// A substructure under a unit load, and the stiffness of the spring that can replace it: 1 over its movement.
    /// </summary>
    public static IEnumerable<Block> Show(EquivalentSpring spring, Writer writer)
    {
        var sketch = new Sketch(spring.Solution.Skeleton, writer, FigureSize.Small).Ghost();
        sketch.ElasticCurve(spring.Solution);
        sketch.UnitLoad(spring.Solution.State.Loading.Loads, spring.Movement);

        var title = writer.Say("sym.spring");
        var intro = writer.Say("sym.springIntro", spring.Movement.Description, writer.Result(spring.Flexibility));
        var stiffness = new Equations(
            $"k = {writer.Formula(spring.Spring.Definition)} = {writer.Value(spring.Spring)}"
        );
        return [new Titled(title, [sketch.NodeNames().Finish(title), new Paragraph(intro), stiffness])];
    }
}
