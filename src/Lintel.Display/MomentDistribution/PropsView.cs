using static Lintel.Display.Documents.LineWriting;

namespace Lintel.Display.MomentDistribution;

/// <summary>Lays out the steps that deal with sway: the forces in the props, and taking the props away.</summary>
internal static class PropsView
{
    /// <summary>The most sways whose tables are all printed.</summary>
    private const int MostTables = 3;

    /// <summary>
    /// A writer for values that come from the totals of tables. It writes no exact fractions, because a table stops
    /// short of convergence, unless there is only one joint to balance.
    /// </summary>
    public static HandText InDecimals(DistributionStep step, Writer writer)
    {
        var convergesAtOnce = step.Frame.Joints.Length <= 1;
        return new HandText(step, convergesAtOnce ? writer : writer.InDecimals());
    }

    /// <summary>
    /// Finds the force in each prop that stops a sway under the loads (stage 0), from a free body or by virtual work.
    /// </summary>
    public static IEnumerable<Block> HoldingForces(HoldingForcesStep step, Writer writer)
    {
        var text = InDecimals(step, writer);
        if (step.Frame.IsLarge)
            return [ConvergedForces(step, text.Writer)];

        var props = step.Derivation(text.Sense).PropForces(stage: 0);
        var intro = Sentences([
            writer.Say("cross.holdingIntro"),
            writer.SayIf(props.Any(prop => prop.Equilibrium.IsFreeBody), "cross.holdingFreeBody"),
            writer.SayIf(props.Any(prop => !prop.Equilibrium.IsFreeBody), "cross.holdingWork"),
            .. SwayEquilibriumView.SpecialCases(text),
        ]);
        Block[] Illustrated(PropForce prop) =>
            SwayEquilibriumView.Illustrated(prop.Equilibrium, Lines(prop, text.Writer), propped: true, text);
        return [intro, .. props.SelectMany(Illustrated)];
    }

    /// <summary>The distribution table of each assumed sway or, if they are many, of the first alone.</summary>
    public static IEnumerable<Block> SwayTables(SwayTablesStep step, Writer writer)
    {
        var text = InDecimals(step, writer);
        List<Block> blocks = [text.Say("cross.swayIntro", text.Writer.Value(step.Stages.SwayMoment, Quantity.Moment))];
        if (step.Frame.IsLarge)
            return blocks;

        var count = step.Frame.Sways.Count;
        var shown = count <= MostTables ? count : 1;
        for (var sway = 0; sway < shown; sway++)
            blocks.AddRange(text.UnderSway(sway, SwayTable(step, sway, text)));
        if (shown < count)
            blocks.Add(text.Say("cross.otherTables", count - shown));
        return blocks;
    }

    /// <summary>
    /// Finds the multiples of the assumed sways that cancel the force in every prop, and from them the real sways.
    /// </summary>
    public static IEnumerable<Block> Correction(SwayCorrectionStep step, Writer writer)
    {
        var text = InDecimals(step, writer);
        var count = step.Frame.Sways.Count;
        yield return text.Say(count == 1 ? "cross.correctionOne" : "cross.correctionIntro");
        if (step.Frame.IsLarge)
            yield break;

        var sways = Enumerable.Range(0, count);
        yield return new Equations([.. sways.Select(prop => FreeProp(step, prop, text))]);
        yield return text.Writer.Results(step.Derivation(text.Sense).Multiples, perLine: 4);
        yield return text.Say("cross.realSway");
        yield return new Equations([.. sways.Select(sway => text.Writer.Worked(step.RealSway(sway, text.Sense)))]);
    }

    /// <summary>A table of the force R in each prop, from the fully converged moments.</summary>
    private static Table ConvergedForces(HoldingForcesStep step, Writer writer)
    {
        Line[] header = [writer.Say("cross.prop"), writer.Column(Line.Math($"R"), Quantity.Force)];
        var forces = Enumerable.Range(0, step.Frame.Sways.Count).Select(step.Converged);
        return Table.Of(writer, header, forces, force => [writer.Symbol(force.Symbol), writer.Bare(force)]);
    }

    /// <summary>One assumed sway: its fixed-end moments, its table, and the forces in the props that hold it.</summary>
    private static List<Block> SwayTable(SwayTablesStep step, int sway, HandText text)
    {
        var writer = text.Writer;
        var derivation = step.Derivation(text.Sense);
        // Stage 0 is the table of the loads, and those of the sways follow it.
        var stage = sway + 1;
        var chords = text.Together(step.ChordRotations(sway, text.Sense), writer.Value);
        var locking = new Equations([
            new EquationLine(writer.Result(derivation.AssumedSway(sway)), writer.Say("cross.assumed")),
            .. chords.Chunk(3).Select(row => new EquationLine(Algebra.Row(row))),
            .. Labelled(writer.Say("cross.locked"), LockedFrameView.Moved(derivation.MovedForces(stage), text)),
        ]);
        var table = derivation.Table(stage).Rounds.Count == 0 ? [] : DistributionTableView.Whole(step, stage, text);
        var holding = new Equations([.. derivation.PropForces(stage).SelectMany(prop => Lines(prop, writer))]);
        return [locking, .. table, holding];
    }

    /// <summary>
    /// The equation that leaves no force in one prop: in numbers, after the same in symbols if the sways are few.
    /// </summary>
    private static Tex FreeProp(SwayCorrectionStep step, int prop, HandText text)
    {
        var inNumbers = text.Writer.Print(step.Derivation(text.Sense).Correction.Equations[prop]);
        if (step.Frame.Sways.Count > MostTables)
            return inNumbers;
        var inSymbols = text.Writer.Print(step.Formula(prop, text.Sense), TermStyle.Formula);
        return $@"{inSymbols} \quad\Rightarrow\quad {inNumbers}";
    }

    /// <summary>The lines that find a prop's force: the shears on the cuts, the loads, and their sum.</summary>
    private static List<EquationLine> Lines(PropForce prop, Writer writer)
    {
        var isFreeBody = prop.Equilibrium.IsFreeBody;
        var lines = Labelled(writer.Say("hand.cutShears"), Shears(prop.Shears, writer)).ToList();
        if (prop.Load is { } load)
            lines.Add(new(writer.Substituted(load), writer.Say(isFreeBody ? "cross.bodyLoads" : "cross.loadWork")));

        var formula = Algebra.Chain(writer.Symbol(prop.Force.Symbol), writer.Formula(prop.Formula));
        if (isFreeBody)
            lines.Add(new(writer.SubstitutedAfter(formula, prop.Force), writer.Say("hand.sumOfForces")));
        else
            lines.AddRange(Labelled(writer.Say("hand.virtualWork"), formula, writer.Substituted(prop.Force)));
        return lines;
    }

    /// <summary>
    /// A line that finds the shear in each beam that is cut to free a sway, and one line for all those whose shear is
    /// 0.
    /// </summary>
    private static IEnumerable<Tex> Shears(IReadOnlyList<CutShear> shears, Writer writer)
    {
        foreach (var shear in shears.Where(shear => !shear.IsIdle))
        {
            var formula = Algebra.Chain(writer.Symbol(shear.Force.Symbol), writer.Formula(shear.Formula));
            yield return writer.SubstitutedAfter(formula, shear.Force);
        }
        var idle = shears.Where(shear => shear.IsIdle).Select(shear => writer.Symbol(shear.Force.Symbol)).ToList();
        if (idle.Count > 0)
            yield return Algebra.Chain([.. idle, Tex.Raw("0")]);
    }
}
