namespace Lintel.Display.Symmetry;

/// <summary>Lists the views of this folder.</summary>
internal static class SymmetryViews
{
    public static void Register(ViewSet views)
    {
        views.Add(new SymmetryView());
        views.Add(new MirrorSplitView());
        views.Add(new EquivalentSpringView());
    }
}
