namespace Lintel.Display.Comparison;

/// <summary>Lists the views of this folder.</summary>
internal static class ComparisonViews
{
    public static void Register(ViewSet views)
    {
        views.Add(new MethodComparisonView());
    }
}
