namespace Lintel.Display.Sections;

/// <summary>Lays out the working of a section that carries no tension.</summary>
internal static class NoTensionView
{
    // A long search is listed by its first and its last few trials.
    private const int FirstRows = 11;
    private const int LastRows = 3;

    private const int MostTrialsDrawn = 4;

    // In pixels.
    private const double LeastGapBetweenAxes = 5;
    private const double OverturningSize = 180;

    /// <summary>
    /// The greatest stress if the whole section worked. If it is a tension, part of the section lifts off.
    /// </summary>
    public static IEnumerable<Block> FullContact(FullContactStep step, Writer writer) =>
        [
            .. ElasticStressView.Formula(step.Stress, writer),
            new Equations(ElasticStressView.AtFibre($@"\sigma_{{\max}}", step.Greatest, writer)),
            writer.Sentence(step.Stress.LiftsOff ? "section.contact.lifts" : "section.contact.inKern"),
        ];

    /// <summary>
    /// The working of the compressed zone's depth c. The pressure's resultant, I/μ from the neutral axis, must meet the
    /// load, c − d from it. μ and I are the zone's first and second moments about that axis.
    /// </summary>
    public static IEnumerable<Block> Zone(CompressedZoneStep step, Writer writer)
    {
        if (!step.Stress.LiftsOff)
            return [writer.Sentence("section.contact.whole")];
        var unknowns = step.KeepsDirection
            ? writer.Sentence("section.contact.symmetric", writer.Value(step.Stress.Trials[^1].LoadDepth))
            : writer.Sentence("section.contact.general");
        var solution = step.Rectangle is { } zone ? InClosedForm(zone, writer) : ByTrials(step, writer.InDecimals());
        return [unknowns, new Equations($@"c - d = \frac{{I}}{{\mu}}"), .. solution];
    }

    /// <summary>
    /// The working of the peak pressure: on the compressed zone if the rest lifts off, or else on the whole section.
    /// </summary>
    public static IEnumerable<Block> Pressure(PeakPressureStep step, Writer writer)
    {
        if (step.Stress.LiftsOff)
        {
            yield return writer.Sentence("section.contact.force");
            yield return new Equations(writer.Worked(step.OnZone));
            var percent = writer.InDecimals().Bare(step.PercentCompressed);
            yield return writer.Sentence("section.contact.area", writer.Value(step.CompressedArea), percent);
        }
        else
        {
            yield return writer.Sentence("section.contact.elastic");
            yield return new Equations(ElasticStressView.AtFibre($@"\sigma_{{\min}}", step.InFullContact, writer));
        }
        yield return StressFigure.Diagram(step.Stress, writer);
    }

    /// <summary>A load that overturns a section, drawn outside the section's convex hull.</summary>
    public static IEnumerable<Block> Overturning(Overturning overturning, Writer writer)
    {
        var sketch = new SectionSketch(overturning.Section, writer, OverturningSize, overturning.Load);
        sketch.Hull();
        sketch.Material();
        sketch.Force(overturning.Load, pulls: false, $"N");
        return [sketch.Finish(writer.Say("section.overturning"))];
    }

    /// <summary>
    /// The working for a rectangular compressed zone. Its depth is c = 3d, where d is the load's distance from the most
    /// compressed edge.
    /// </summary>
    private static Block[] InClosedForm(RectangularZone zone, Writer writer)
    {
        var condition = Tex.Raw(@"c - d = \frac{b c^3/3}{b c^2/2} = \frac{2c}{3}");
        Tex depth = $@"{condition} \quad\Rightarrow\quad {writer.Worked(zone.Depth)}";
        return [writer.Sentence("section.contact.rectangle"), new Equations(depth, writer.Worked(zone.FirstMoment))];
    }

    /// <summary>The table and the figure of the trial neutral axes, for a compressed zone of any other shape.</summary>
    private static Block[] ByTrials(CompressedZoneStep step, Writer writer)
    {
        // Trials that the reader's digits cannot tell from the answer are left out.
        var answer = step.Stress.Trials[^1];
        var unseen = Math.Max(Tolerance.Negligible, Math.Pow(10, -writer.Options.Digits - 1)) * answer.Depth.Value;
        // The drift is how far, along the axis, the resultant of the pressure misses the load.
        bool DiffersFromAnswer(ContactTrial trial) =>
            Math.Abs(trial.Depth.Value - answer.Depth.Value) + trial.Drift > unseen;
        List<ContactTrial> trials = [.. step.Stress.Trials.SkipLast(1).TakeWhile(DiffersFromAnswer), answer];

        var turns = !step.KeepsDirection;
        return
        [
            writer.Sentence(turns ? "section.contact.iterateBoth" : "section.contact.iterate"),
            TrialTable(trials, turns, unseen, writer),
            DrawTrials(step.Stress, trials, writer),
        ];
    }

    /// <summary>
    /// A row for each of the first and the last few trial neutral axes. A trial's drift is how far, along its axis, the
    /// resultant of the pressure misses the load.
    /// </summary>
    /// <param name="turns">Whether the axis turns from trial to trial.</param>
    /// <param name="unseen">The length below which a drift is written as 0.</param>
    private static Table TrialTable(List<ContactTrial> trials, bool turns, double unseen, Writer writer)
    {
        IEnumerable<Line> Cells(int row)
        {
            var trial = trials[row];
            Term[] terms = [trial.Depth, trial.FirstMoment, trial.SecondMoment, trial.PressureArm, trial.LoadArm];
            var cells = writer.LabelledRow(writer.Say("section.partNumber", row + 1), terms).ToList();
            if (turns)
                cells.AddRange(
                    writer.Degrees(trial.Plane.AxisAngle()),
                    writer.Number(trial.Drift < unseen ? 0 : trial.Drift)
                );
            return cells;
        }

        var rows = Enumerable.Range(0, trials.Count).Where(row => row < FirstRows || row >= trials.Count - LastRows);
        return Table.Of(writer, TrialHeader(turns, writer), rows, Cells);
    }

    /// <summary>
    /// The headings of the table of trial neutral axes. c and d are the depths of the axis and the load, and μ and I
    /// the compressed zone's first and second moments about the axis.
    /// </summary>
    /// <param name="turns">
    /// Whether the axis turns, which adds its angle β and the distance s along it by which the pressure misses the
    /// load.
    /// </param>
    private static List<Line> TrialHeader(bool turns, Writer writer)
    {
        List<Line> header =
        [
            writer.Say("section.trial"),
            writer.LengthColumn($"c"),
            writer.LengthColumn($@"\mu", 3),
            writer.LengthColumn($"I", 4),
            writer.LengthColumn($@"I/\mu"),
            writer.LengthColumn($"c - d"),
        ];
        if (turns)
            header.AddRange(Line.Math($@"\beta"), writer.LengthColumn($"s"));
        return header;
    }

    /// <summary>
    /// The compressed zone, with the numbered neutral axes that were tried on the way to it. After the first, one that
    /// would crowd the final axis is left out.
    /// </summary>
    private static Figure DrawTrials(NoTensionStress stress, List<ContactTrial> trials, Writer writer)
    {
        var sketch = new SectionSketch(stress.Section, writer);
        sketch.Shade(stress.Compressed, StressFigure.Compression);
        sketch.Material(filled: false);
        sketch.Force(stress.Resultant!.Value, pulls: false, $"N");
        sketch.NeutralAxis(stress.Plane);
        foreach (var (index, trial) in trials.Take(MostTrialsDrawn).Index())
        {
            var fromAnswer = sketch.Scale * Math.Abs(trial.Depth.Value - trials[^1].Depth.Value);
            if (index == 0 || fromAnswer > LeastGapBetweenAxes)
                sketch.ZeroLine(trial.Plane, $"{index + 1}", new Pen(Ink.Grey, 0.9));
        }
        return sketch.Finish(writer.Say("section.contact.trials"));
    }
}
