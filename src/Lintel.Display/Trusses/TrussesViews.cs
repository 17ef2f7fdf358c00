namespace Lintel.Display.Trusses;

/// <summary>The views of the methods of joints and of sections.</summary>
internal static class TrussesViews
{
    public static void Register(ViewSet views)
    {
        views.AddStep<TrussReactionsStep>("word.reactions", JointsView.Reactions);

        views.AddWorking<JointsWorking>("joints.title");
        views.AddStep<ZeroBarsStep>("joints.zeros", JointsView.ZeroBars);
        views.AddStep<JointsStep>("joints.joints", JointsView.Joints);
        views.AddStep<SpareJointStep>("joints.results", JointsView.SpareJoint);

        views.AddWorking<SectionsWorking>("cut.title");
        views.AddStep<CutFreeBodyStep>("cut.freeBody", CutView.FreeBody);
        views.AddStep<CutForcesStep>("cut.forces", CutView.Forces);
    }
}
