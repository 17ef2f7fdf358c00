namespace Lintel.Display.Influence;

/// <summary>Lays out the envelopes of moment and shear under moving traffic.</summary>
internal static class MovingEnvelopeView
{
    public static IEnumerable<Block> Show(MovingEnvelope envelope, Writer writer)
    {
        var hasOwnLoads = envelope.Path.Skeleton.Model.Loads.Items.Count > 0;
        var intro = new Paragraph(writer.Say(hasOwnLoads ? "envelope.withOwn" : "envelope.intro"));
        List<Block> body = [intro, .. writer.Show(envelope.Moment), .. writer.Show(envelope.Shear)];
        return [new Titled(writer.Say("envelope.title"), body)];
    }

    public static IEnumerable<Block> AbsoluteMaximum(AbsoluteMaximumStep step, Writer writer)
    {
        var moment = writer.Value(step.Placing.Total);
        var found = writer.Say(
            "envelope.absoluteAt",
            moment,
            step.Member.Name,
            writer.Value(step.At),
            step.Member.From
        );
        return [new Paragraph(found), .. PlacingView.Show(step.Placing, writer)];
    }
}
