namespace Lintel.Display.ForceMethod;

/// <summary>Lists the views of this folder.</summary>
internal static class ForceMethodViews
{
    public static void Register(ViewSet views)
    {
        views.Add(new ForceView());
        views.Add(new ReleasedMotionView());
        views.Add(new ForceTrialView());
    }
}
