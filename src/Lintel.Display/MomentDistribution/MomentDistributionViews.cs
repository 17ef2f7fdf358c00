namespace Lintel.Display.MomentDistribution;

/// <summary>Lists the views of this folder.</summary>
internal static class MomentDistributionViews
{
    public static void Register(ViewSet views)
    {
        views.Add(new MomentDistributionView());
    }
}
