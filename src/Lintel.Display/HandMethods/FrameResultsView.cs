namespace Lintel.Display.HandMethods;

/// <summary>Lays out what both methods end with: the end moments, the diagrams and the check.</summary>
internal static class FrameResultsView
{
    /// <summary>
    /// The moments of rigid members and a drawing of all the end moments; for a large frame, a table.
    /// </summary>
    public static IEnumerable<Block> EndMoments(HandStep step, Writer writer)
    {
        var text = new HandText(step, writer);
        if (step.Frame.IsLarge)
            return [MomentTable(step, writer)];

        Named Moment(int row) => step.Working.FinalForce(row, text.Sense);
        var blocks = new List<Block>();
        var rigid = step.Frame.Ends.Where(end => end.Kind == EndKind.Rigid).Select(end => Moment(end.Row)).ToList();
        if (rigid.Count > 0)
            blocks.AddRange(text.Say("hand.rigidMoments"), writer.Results(rigid, perLine: 2));
        if (step.Frame.Ends.Any(end => !end.IsHinged && Moment(end.Row).Value != 0))
        {
            var subject = writer.Column(writer.Say("hand.endMoments"), Quantity.Moment);
            var caption = writer.Say("hand.momentsCaption", subject);
            blocks.Add(HandFigures.EndMoments(text, Moment, size => writer.Bare(size, Quantity.Moment), caption));
        }
        return blocks;
    }

    public static IEnumerable<Block> Diagrams(FrameResultsStep step, Writer writer)
    {
        var diagramSign = writer.Say($"hand.diagramSign.{writer.Options.EndMoments}");
        var intro = new Paragraph(writer.Say("hand.resultsIntro", writer.PositiveSense(), diagramSign));
        return [intro, .. ResultFigures.All(step.Working.Solution, writer)];
    }

    public static IEnumerable<Block> Check(FrameCheckStep step, Writer writer) =>
        [
            .. EquilibriumChecks(step, new HandText(step, writer)),
            .. ResultTables.Check(step.Working.Solution.State, writer),
        ];

    private static Table MomentTable(HandStep step, Writer writer)
    {
        Line Heading(string key) => writer.Column(writer.Say(key), Quantity.Moment);
        Line Moment(MemberEnd end) => writer.Bare(step.Working.FinalMoment(end, writer.EndMomentSign));
        Line[] header = [writer.Say("word.member"), Heading("word.start"), Heading("word.end")];
        return Table.Of(writer, header, step.Frame.Beams, start =>
            [start.Element.Name, Moment(start), Moment(start.Far)]
        );
    }

    /// <summary>The equation of each joint and each sway, with the final forces put in.</summary>
    private static IEnumerable<Block> EquilibriumChecks(FrameCheckStep step, HandText text)
    {
        var frame = step.Frame;
        var writer = text.Writer;
        if (frame.IsLarge || frame.UnknownCount == 0)
            return [];

        Tex Satisfied(FinalBalance balance) => $"{writer.Print(balance.Forces)} = {writer.Value(balance.Unbalanced)}";
        var lines = new List<EquationLine>();
        for (var joint = 0; joint < frame.Joints.Length; joint++)
            lines.Add(new(Satisfied(step.OfJoint(joint, text.Sense)), writer.Say("hand.joint", text.JointName(joint))));
        for (var sway = 0; sway < frame.Sways.Count; sway++)
            lines.Add(new(Satisfied(step.OfSway(sway, text.Sense)), writer.Say("hand.sway", text.Sway(sway))));
        return [text.Say(frame.Sways.Count > 0 ? "hand.checkSway" : "hand.checkJoints"), new Equations(lines)];
    }
}
