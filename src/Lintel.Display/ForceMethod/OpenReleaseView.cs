namespace Lintel.Display.ForceMethod;

/// <summary>Draws a released structure as it moves while its releases are open.</summary>
internal static class OpenReleaseView
{
    /// <summary>The motion that a bad choice of releases allows.</summary>
    public static IEnumerable<Block> Mechanism(ReleasedMotion released, Writer writer)
    {
        var sketch = Unmoved(released.Structure, writer);
        var (magnification, _, _) = sketch.ElasticCurve(released.Motion);
        sketch.OpenCuts(released.Structure.Redundants, released.Motion, magnification);
        var caption = writer.Say("mechanism.caption");
        return [sketch.NodeNames().Finish(caption, caption)];
    }

    /// <summary>The primary structure under a trial redundant, with its gap.</summary>
    public static IEnumerable<Block> Trial(ForceTrialStep step, Writer writer)
    {
        var structure = step.States.Structure;
        var sketch = Unmoved(structure, writer).Loads(step.States.Loading.Loads);
        var (magnification, _, _) = sketch.ElasticCurve(step.Solution, scaleOf: step.Unrestrained);
        sketch.OpenCuts(structure.Redundants, step.Solution, magnification);

        var trial = step.Trial;
        var size = writer.Value(Math.Abs(trial.Value), trial.Quantity);
        if (trial.Value != 0)
            sketch.Redundant(step.Redundant, size, Math.Sign(trial.Value));

        var key = step.Gap.Value == 0 ? "force.trialClosed" : "force.trialOpen";
        var caption = writer.Say(key, writer.Result(trial), writer.Value(step.Gap));
        return [sketch.NodeNames(Ink.Grey).Finish(caption, caption)];
    }

    /// <summary>
    /// The structure before it moves, drawn faintly, with the releases in its beams. Those in bars are left for the
    /// moved shape to show.
    /// </summary>
    private static Sketch Unmoved(ReleasedStructure structure, Writer writer)
    {
        var inBeams = structure.Redundants.Where(released => released is SectionRedundant { Element.IsBeam: true });
        return new Sketch(structure.Skeleton, writer).Ghost().Releases(inBeams);
    }
}
