namespace Lintel.Display.Space;

/// <summary>Lists the views of this folder.</summary>
internal static class SpaceViews
{
    public static void Register(ViewSet views)
    {
        views.AddStep<Structure3DStep>(
            (step, writer) => [SpaceChart.Of(step.Structure, writer, writer.Show(step.Structure))]
        );
    }
}
