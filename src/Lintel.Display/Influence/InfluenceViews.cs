namespace Lintel.Display.Influence;

/// <summary>Lists the views of this folder.</summary>
internal static class InfluenceViews
{
    public static void Register(ViewSet views)
    {
        views.Add(new InfluenceView());
        views.Add(new WorstPlacingView());
        views.Add(new MovingEnvelopeView());
        views.Add(new InfluenceSurfaceView());
    }
}
