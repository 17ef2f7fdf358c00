namespace Lintel.Display.Stiffness;

/// <summary>The views of the stiffness method.</summary>
internal static class StiffnessViews
{
    public static void Register(ViewSet views)
    {
        views.AddWorking<StiffnessWorking>("stiff.title");
        views.AddStep<NumberedFreedomsStep>("stiff.freedoms", NumberingView.Freedoms);
        views.AddStep<ConnectivityStep>("stiff.connectivity", NumberingView.Connectivity);
        views.AddStep<MemberStiffnessesStep>("stiff.members", MemberMatricesView.OfAll);
        views.AddStep<StiffnessAssemblyStep>("stiff.assembly", StiffnessAssemblyView.Whole);
        views.AddStep<LoadVectorStep>(LoadVectorView.Title, LoadVectorView.Show);
        views.AddStep<PartitionStep>("stiff.partition", PartitionView.Show);
        views.AddStep<SolvedFreedomsStep>("stiff.solve", StiffnessResultsView.Displacements);
        views.AddStep<MemberEndForcesStep>("stiff.memberForces", StiffnessResultsView.MemberForces);
        views.AddStep<JointTorsionStep>("torsion.title", StiffnessResultsView.Torsion);
        views.AddStep<StiffnessResultsStep>("result.results", StiffnessResultsView.Diagrams);
        views.AddStep<StiffnessCheckStep>("result.check", StiffnessResultsView.Check);

        views.AddStep<PartialAssemblyStep>(StiffnessAssemblyView.PartWay);
        views.Add<MemberMatrices>(member => member.Skeleton.Model.Notation, MemberMatricesView.OfOne);
    }
}
