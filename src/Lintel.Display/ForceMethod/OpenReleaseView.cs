namespace Lintel.Display.ForceMethod;

/// <summary>Draws a released structure as it moves while its releases are open.</summary>
internal static class OpenReleaseView
{
    /// <summary>Half the narrowest gap or overlap that is drawn in a cut bar, in pixels.</summary>
    private const double LeastHalfGap = 2;

    /// <summary>The motion that a bad choice of releases allows.</summary>
    public static IEnumerable<Block> Mechanism(ReleasedMotion released, Writer writer)
    {
        var sketch = new Sketch(released.Structure.Skeleton, writer).Ghost().Releases(released.Structure.Redundants);
        sketch.ElasticCurve(released.Motion);
        var caption = writer.Say("mechanism.caption");
        return [sketch.NodeNames().Finish(caption, caption)];
    }

    /// <summary>The primary structure under a trial redundant, with its gap.</summary>
    public static IEnumerable<Block> Trial(ForceTrialStep step, Writer writer)
    {
        var structure = step.States.Structure;
        var cutBars = structure.Redundants.OfType<SectionRedundant>().Where(cut => !cut.Element.IsBeam).ToList();
        var sketch = new Sketch(structure.Skeleton, writer).Ghost();
        sketch.Releases(structure.Redundants.Except(cutBars)).Loads(step.States.Loading.Loads);

        var (magnification, _, _) = sketch.ElasticCurve(step.Solution, scaleOf: step.Unrestrained);
        foreach (var cut in cutBars)
            CutInMovedBar(sketch, step, cut, magnification);
        var trial = step.Trial;
        var size = writer.Value(Math.Abs(trial.Value), trial.Quantity);
        if (trial.Value != 0)
            sketch.Redundant(step.Redundant, size, Math.Sign(trial.Value));

        var key = step.Gap.Value == 0 ? "force.trialClosed" : "force.trialOpen";
        var caption = writer.Say(key, writer.Result(trial), writer.Value(step.Gap));
        return [sketch.NodeNames(Ink.Grey).Finish(caption, caption)];
    }

    private static void CutInMovedBar(Sketch sketch, ForceTrialStep step, SectionRedundant cut, double magnification)
    {
        Vec Moved(int node) => sketch.At(node) + sketch.At(magnification * step.Solution.Movement(node).Linear);
        var start = Moved(cut.Element.Start);
        var bar = Moved(cut.Element.End) - start;
        var at = start + ReleasePainter.CutShare * bar;

        // A positive gap is in the sense of tension, so the two ends overlap.
        var halfOverlap = cut == step.Redundant ? step.Gap.Value * magnification * sketch.Scale / 2 : 0;
        if (halfOverlap > LeastHalfGap)
            sketch.Canvas.Line(new Pen(Ink.Purple, 5), at - halfOverlap * bar.Unit, at + halfOverlap * bar.Unit);
        else
            sketch.Cut(at, bar.Unit, Math.Max(LeastHalfGap, -halfOverlap), Ink.Purple);
    }
}
