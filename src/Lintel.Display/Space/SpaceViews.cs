namespace Lintel.Display.Space;

/// <summary>Lists the views of this folder.</summary>
internal static class SpaceViews
{
    public static void Register(ViewSet views)
    {
        views.AddStep<Structure3DStep>(Structure);
        views.AddStep<Solution3DStep>(Solution);
    }

    private static IEnumerable<Block> Structure(Structure3DStep step, Writer writer) =>
        [SpaceChart.Of(step.Structure, writer, still: writer.Show(step.Structure))];

    private static IEnumerable<Block> Solution(Solution3DStep step, Writer writer) =>
        [SpaceChart.Of(step.Solution, writer, still: [ResultFigures.Deflected(step.Solution, writer)])];
}
