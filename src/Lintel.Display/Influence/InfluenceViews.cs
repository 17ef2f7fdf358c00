namespace Lintel.Display.Influence;

/// <summary>The views of influence lines and surfaces, and of moving loads.</summary>
internal static class InfluenceViews
{
    public static void Register(ViewSet views)
    {
        views.Add<InfluenceLine>(line => line.Path.Notation, InfluenceView.Show);
        views.AddStep<UnitLoadAtStep>(InfluenceView.LoadAt);
        views.AddStep<InfluenceChartStep>(InfluenceView.Chart);

        views.AddWorking<InfluenceWorkingStep>((step, writer) => writer.Say("line.title", step.Response.Description));
        views.AddStep<UnitActionStep>(MullerBreslauView.ActionTitle, MullerBreslauView.Action);
        views.AddStep<ReleasedShapeStep>("line.shape", MullerBreslauView.Shape);
        views.AddStep<ScaledShapeStep>("line.scale", MullerBreslauView.Scale);
        views.AddStep<OrdinateCheckStep>("result.check", MullerBreslauView.Check);

        views.Add<WorstPlacing>(worst => worst.Line.Path.Notation, PlacingView.Worst);
        views.Add<MovingEnvelope>(envelope => envelope.Path.Notation, MovingEnvelopeView.Show);
        views.AddStep<TrafficEnvelopeStep>((step, writer) => [new TrafficEnvelopeFigure(step, writer).Draw()]);
        views.AddStep<AbsoluteMaximumStep>("envelope.absolute", MovingEnvelopeView.AbsoluteMaximum);

        views.Add<InfluenceSurface>(surface => surface.Notation, InfluenceSurfaceView.Show);
        views.AddStep<InfluenceSurfaceStep>(InfluenceSurfaceView.InSpace);
    }
}
