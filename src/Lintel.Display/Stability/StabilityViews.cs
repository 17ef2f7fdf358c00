namespace Lintel.Display.Stability;

/// <summary>Lists the views of this folder.</summary>
internal static class StabilityViews
{
    public static void Register(ViewSet views)
    {
        views.Add(new BucklingView());
        views.Add(new ModeView());
        views.Add(new VibrationView());
    }
}
