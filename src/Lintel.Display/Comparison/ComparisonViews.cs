namespace Lintel.Display.Comparison;

/// <summary>The view of several methods side by side.</summary>
internal static class ComparisonViews
{
    public static void Register(ViewSet views) =>
        views.Add<MethodComparison>(
            comparison => comparison.Reference.Skeleton.Model.Notation,
            MethodComparisonView.Show
        );
}
