namespace Lintel.Display.Results;

/// <summary>Lists the views of this folder.</summary>
internal static class ResultsViews
{
    public static void Register(ViewSet views)
    {
        views.Add(new ClassificationView());
        views.Add(new SolutionView());
        views.Add(new DiagramView());
        views.Add(new OrdinateView());
        views.Add(new ReactionsView());
        views.Add(new DisplacementsView());
        views.Add(new ReactionView());
        views.Add(new DisplacementView());
        views.Add(new StructureView());
        views.Add(new MechanismView());
    }
}
