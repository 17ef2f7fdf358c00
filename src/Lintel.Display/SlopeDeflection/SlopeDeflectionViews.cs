namespace Lintel.Display.SlopeDeflection;

/// <summary>The views of the slope-deflection method.</summary>
internal static class SlopeDeflectionViews
{
    public static void Register(ViewSet views)
    {
        views.AddWorking<SlopeDeflectionWorking>("slope.title");
        views.AddStep<SlopeUnknownsStep>("slope.unknowns", SlopeDeflectionView.Unknowns);
        views.AddStep<SlopeFixedEndStep>("fem.title", SlopeDeflectionView.FixedEndMoments);
        views.AddStep<MemberEquationsStep>("slope.members", MemberEquationsView.Show);
        views.AddStep<JointEquationsStep>("slope.jointEquations", SlopeDeflectionView.Joints);
        views.AddStep<SwayEquationsStep>("slope.swayEquations", SlopeDeflectionView.Sways);
        views.AddStep<SlopeSystemStep>("slope.solve", SlopeDeflectionView.System);
        views.AddStep<BackSubstitutionStep>("hand.endMoments", SlopeDeflectionView.EndMoments);
    }
}
