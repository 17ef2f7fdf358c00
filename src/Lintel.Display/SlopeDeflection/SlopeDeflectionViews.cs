namespace Lintel.Display.SlopeDeflection;

/// <summary>Lists the views of this folder.</summary>
internal static class SlopeDeflectionViews
{
    public static void Register(ViewSet views)
    {
        views.Add(new SlopeDeflectionView());
    }
}
