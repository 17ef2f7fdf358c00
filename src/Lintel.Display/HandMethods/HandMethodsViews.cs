namespace Lintel.Display.HandMethods;

/// <summary>The views of the steps that slope-deflection and moment distribution share.</summary>
internal static class HandMethodsViews
{
    public static void Register(ViewSet views)
    {
        views.AddStep<SwaysStep>(SwaysView.Title, SwaysView.Show);
        views.AddStep<MemberConstantsStep>("hand.constants", MemberConstantsView.Show);
        views.AddStep<ShearsAndAxialForcesStep>("hand.statics", FrameStaticsView.Show);
        views.AddStep<FrameResultsStep>("result.results", FrameResultsView.Diagrams);
        views.AddStep<FrameCheckStep>("result.check", FrameResultsView.Check);
    }
}
