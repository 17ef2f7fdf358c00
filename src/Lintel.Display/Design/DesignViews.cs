namespace Lintel.Display.Design;

/// <summary>Lists the views of this folder.</summary>
internal static class DesignViews
{
    public static void Register(ViewSet views)
    {
        views.Add(new EnvelopeDiagramView());
        views.Add(new EnvelopeView());
        views.Add(new GoverningView());
        views.Add(new MemberCheckView());
        views.Add(new UtilisationView());
        views.Add(new SizingView());
    }
}
