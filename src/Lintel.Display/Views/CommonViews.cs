namespace Lintel.Display.Views;

/// <summary>The views that belong to no one subject.</summary>
internal static class CommonViews
{
    public static void Register(ViewSet views)
    {
        views.Add<Shown>((shown, writer) => shown.Document(writer));
        views.Add<LintelException>(Refusal);
        views.AddStep<AbsentStep>((_, writer) => [new Paragraph(writer.Say("view.noStep"))]);
    }

    private static IEnumerable<Block> Refusal(LintelException refusal, Writer writer)
    {
        var notice = new Notice(Tone.Refusal, refusal.Reason.In(writer.Options.Language));
        return refusal.Illustration is null ? [notice] : [notice, .. writer.Show(refusal.Illustration)];
    }
}
