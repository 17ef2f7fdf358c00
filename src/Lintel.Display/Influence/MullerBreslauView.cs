namespace Lintel.Display.Influence;

/// <summary>Lays out the steps by which an influence line follows from the principle of Müller-Breslau.</summary>
internal static class MullerBreslauView
{
    public static Line ActionTitle(UnitActionStep step, Writer writer) =>
        writer.Say(step.Principle.Line.Response.Movement is null ? "line.release" : "line.unitLoad");

    /// <summary>
    /// The first step of Müller-Breslau's principle: the structure with the force released and a unit of it applied or,
    /// for the line of a movement, with a unit load there.
    /// </summary>
    public static IEnumerable<Block> Action(UnitActionStep step, Writer writer)
    {
        var principle = step.Principle;
        var response = principle.Line.Response;
        var sketch = new Sketch(principle.Structure.Skeleton, writer)
            .Structure()
            .Releases(principle.Structure.Redundants);
        if (response.Movement is { } movement)
            sketch.UnitLoad(principle.UnitLoad, movement);
        foreach (var part in principle.Parts)
        {
            var size = principle.UnitActionAlong(part);
            sketch.Redundant(part.Force, writer.Number(Math.Abs(size)), Math.Sign(size));
        }

        var intro = response.Movement is null ? "line.releaseIntro" : "line.maxwell";
        yield return new Paragraph(writer.Say(intro, response.Description));
        if (principle.InclinedReaction is { } reaction)
        {
            var size = Tex.Of($"{writer.Print(reaction)} = {writer.Bare(reaction)}");
            yield return new Paragraph(writer.Say("line.inclined", size, writer.Bare(reaction)));
        }
        yield return sketch.NodeNames().Finish(writer.Say("line.release"));
    }

    /// <summary>
    /// The shape that the released structure takes under the unit action, with a sentence on how it moves.
    /// </summary>
    public static IEnumerable<Block> Shape(ReleasedShapeStep step, Writer writer)
    {
        var sketch = new Sketch(step.Principle.Structure.Skeleton, writer).Ghost();
        var shape = step.Principle.Shape;
        var (magnification, _, _) = sketch.ElasticCurve(shape);
        var released = step.Principle.Structure.Redundants;
        sketch.OpenCuts(
            released.Where(force => force is SectionRedundant { Element.IsBeam: false }),
            shape,
            magnification
        );

        var behaviour = step.Principle.Behaviour switch
        {
            ReleasedBehaviour.Unreleased => "line.shapeMovement",
            ReleasedBehaviour.OnSpring => "line.shapeSpring",
            ReleasedBehaviour.Mechanism => "line.shapeMechanism",
            _ => "line.shapeElastic",
        };
        yield return new Paragraph(writer.Say(behaviour));
        yield return sketch.NodeNames(Ink.Grey).Finish(writer.Say("line.shape"));
    }

    /// <summary>How the released structure's shape is scaled to give the influence line, and then the line.</summary>
    public static IEnumerable<Block> Scale(ScaledShapeStep step, Writer writer)
    {
        var line = step.Line;
        if (step.Flexibility is { } flexibility)
        {
            yield return new Paragraph(writer.Say("line.scaleElastic"));
            var ordinate = Tex.Raw(@"\eta(x) = \frac{v(x)}{\delta_{11}}");
            yield return new Equations(Algebra.Row(writer.Result(flexibility), ordinate));
        }
        else
        {
            var rule = line.Response.Movement is null ? "line.scaleUnit" : "line.scaleMovement";
            yield return new Paragraph(writer.Say(rule));
        }

        if (line.Path.Legs.Exists(leg => !leg.Element.IsBeam))
            yield return new Paragraph(writer.Say("line.panelPoints"));
        foreach (var block in InfluenceView.Show(line, writer))
            yield return block;
    }

    public static IEnumerable<Block> Check(OrdinateCheckStep step, Writer writer) =>
        [writer.Check(step.Check, "line.agrees", writer.Value(step.Distance), writer.Value(step.Check.Expected))];
}
