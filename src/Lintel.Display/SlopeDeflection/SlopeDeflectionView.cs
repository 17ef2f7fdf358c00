using static Lintel.Display.Documents.LineWriting;

namespace Lintel.Display.SlopeDeflection;

/// <summary>Lays out the steps of the slope-deflection method.</summary>
internal static class SlopeDeflectionView
{
    /// <summary>The joint rotations and sways that the method solves for.</summary>
    public static IEnumerable<Block> Unknowns(SlopeUnknownsStep step, Writer writer)
    {
        var text = new HandText(step, writer);
        return UnknownsView.Show(text, "slope", joint => text.Rotation(joint));
    }

    public static IEnumerable<Block> FixedEndMoments(SlopeFixedEndStep step, Writer writer) =>
        FrameFixedEndView.Show(new HandText(step, writer));

    /// <summary>
    /// Each joint's balance of moments: in end moments, then with the member equations put in, and then collected.
    /// </summary>
    public static IEnumerable<Block> Joints(JointEquationsStep step, Writer writer)
    {
        var text = new HandText(step, writer);
        if (step.Frame.IsLarge)
            return [text.Say("slope.jointsIntro")];

        var lines = new List<EquationLine>();
        foreach (var joint in step.Equations(text.Sense))
        {
            var label = writer.Say("hand.joint", text.Name(joint.Node));
            lines.Add(new EquationLine(writer.Print(joint.InMoments, TermStyle.Formula), label));
            if (joint.Substituted is { } substituted)
                lines.Add(new EquationLine(writer.Print(substituted)));
            lines.Add(new EquationLine(writer.Print(joint.Collected)));
        }
        return [text.Say("slope.jointsIntro"), new Equations(lines)];
    }

    public static IEnumerable<Block> Sways(SwayEquationsStep step, Writer writer)
    {
        var text = new HandText(step, writer);
        if (step.Frame.IsLarge)
            return [text.Say("slope.workIntro")];

        var sways = step.Equations(text.Sense);
        var intro = Sentences([
            writer.SayIf(sways.Any(sway => sway.Equilibrium.IsFreeBody), "slope.freeBodyIntro"),
            writer.SayIf(sways.Any(sway => !sway.Equilibrium.IsFreeBody), "slope.workIntro"),
            .. SwayEquilibriumView.SpecialCases(text),
        ]);
        return [intro, .. sways.SelectMany(sway => text.UnderSway(sway.Equilibrium.Sway, Sway(sway, text)))];
    }

    public static IEnumerable<Block> System(SlopeSystemStep step, Writer writer)
    {
        var text = new HandText(step, writer);
        var solution = step.Solution(text.Sense);
        if (step.Frame.IsLarge)
            return [text.Say("slope.tooMany", solution.Count), SolutionTable(solution, writer)];

        var system = step.System(text.Sense);
        if (solution.Count == 1)
        {
            var solved = Tex.Of(
                $@"{writer.Print(system.Equations[0])} \quad\Rightarrow\quad {writer.Result(solution[0])}"
            );
            return [text.Say("slope.oneEquation"), new Equations(solved), .. TimesRigidity(step, text)];
        }
        return
        [
            text.Say("slope.systemIntro"),
            writer.Print(system),
            text.Say("slope.solution"),
            writer.Results(solution),
            .. TimesRigidity(step, text),
        ];
    }

    /// <summary>The end moments, from putting the solved movements back into the member equations.</summary>
    public static IEnumerable<Block> EndMoments(BackSubstitutionStep step, Writer writer)
    {
        List<Block> blocks =
        [
            new Paragraph(writer.Say(step.Frame.UnknownCount == 0 ? "slope.nothingMoves" : "slope.back")),
        ];
        if (!step.Frame.IsLarge)
        {
            var forces = step.Forces(writer.EndMomentSign);
            blocks.Add(new Equations([.. forces.Select(force => writer.Substituted(force, TermStyle.Brackets))]));
        }
        return [.. blocks, .. FrameResultsView.EndMoments(step, writer)];
    }

    /// <summary>
    /// The equilibrium equation of one sway, with its figure: as first stated, then in end moments where it has shears,
    /// and last in the unknown movements.
    /// </summary>
    private static Block[] Sway(SwayEquation sway, HandText text)
    {
        var writer = text.Writer;
        var body = sway.Equilibrium;
        var load = Algebra.Chain(writer.Print(body.Load.Definition), writer.Bare(body.Load));
        var rule = writer.Say(body.IsFreeBody ? "hand.sumOfForces" : "hand.virtualWork");

        var lines = Labelled(writer.Say("hand.cutShears"), sway.Shears.Select(writer.Defined)).ToList();
        lines.Add(new EquationLine($"{writer.Formula(sway.Resistance)} = {load}", rule));
        if (sway.Shears.Count > 0)
            lines.Add(new EquationLine(writer.Print(sway.InMoments, TermStyle.Formula), writer.Say("slope.inMoments")));
        lines.Add(new EquationLine(writer.Print(sway.Collected), writer.Say("slope.inUnknowns")));
        return SwayEquilibriumView.Illustrated(body, lines, propped: false, text);
    }

    private static Table SolutionTable(IEnumerable<Named> solution, Writer writer)
    {
        Line[] header = [writer.Say("slope.unknown"), writer.Say("slope.value")];
        return Table.Of(writer, header, solution, movement => [writer.Symbol(movement.Symbol), writer.Value(movement)]);
    }

    /// <summary>Where EI is a number, the solution times the smallest EI, which is how books give it.</summary>
    private static IEnumerable<Block> TimesRigidity(SlopeSystemStep step, HandText text)
    {
        if (step.ReferenceRigidity is not { } rigidity)
            return [];
        var writer = text.Writer;
        Tex Written(Named movement, Term product) => $@"EI\,{writer.Symbol(movement.Symbol)} = {writer.Value(product)}";
        var products = step.Solution(text.Sense).Zip(step.SolutionTimes(rigidity, text.Sense), Written);
        return
        [
            text.Say("slope.timesRigidity", writer.Value(rigidity)),
            new Equations([.. products.Chunk(3).Select(Algebra.Row)]),
        ];
    }
}
