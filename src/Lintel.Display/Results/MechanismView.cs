namespace Lintel.Display.Results;

/// <summary>A mechanism, drawn after a small part of its motion.</summary>
internal static class MechanismView
{
    /// <summary>The furthest node moves by this share of a diagram's height.</summary>
    private const double TravelShare = 0.8;

    /// <summary>An arrow stops at this share of its node's travel, to leave the moved node clear.</summary>
    private const double ArrowShare = 0.88;

    // Sizes in pixels.
    private const double LeastTravel = 20;
    private const double ShortestArrow = 12;

    private static readonly Pen ArrowPen = new(Ink.Red, 1.2);

    public static IEnumerable<Block> Motion(FreeMotionStep step, Writer writer)
    {
        if (step.Mechanism is not { } mechanism)
            return [new Paragraph(writer.Say("class.noMotion"))];
        return [Draw(mechanism, writer, share: step.Share)];
    }

    /// <summary>Draws a mechanism moved from its faint first position, with an arrow at each node that moves.</summary>
    /// <param name="share">How much of the usual movement to draw, from -1 to 1.</param>
    public static Figure Draw(Mechanism mechanism, Writer writer, FigureSize size = FigureSize.Full, double share = 1)
    {
        var sketch = new Sketch(mechanism.Skeleton, writer, size).Ghost();
        var travel = Math.Max(TravelShare * sketch.Height(), LeastTravel) / sketch.Scale;
        sketch.RigidMotion(node => share * travel * mechanism.Moves[node]);
        var isAnimationFrame = share != 1;
        foreach (var node in sketch.Nodes)
        {
            Vec Moved(double part) => sketch.At(node) + sketch.At(part * travel * mechanism.Moves[node]);

            // The frames of an animation all hold the whole swing, so that the picture stays still.
            sketch.Canvas.Include(Moved(1));
            sketch.Canvas.Include(Moved(isAnimationFrame ? -1 : 1));
            if (!sketch.IsCrowded && (Moved(share) - sketch.At(node)).Length > ShortestArrow)
                sketch.Canvas.Arrow(ArrowPen, sketch.At(node), Moved(ArrowShare * share));
        }
        var words = mechanism.Description.In(writer.Options.Language);
        return sketch.NodeNames().Finish(words, writer.Say("mechanism.caption"));
    }
}
