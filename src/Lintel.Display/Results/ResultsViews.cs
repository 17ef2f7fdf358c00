namespace Lintel.Display.Results;

/// <summary>Lists the views of this folder.</summary>
internal static class ResultsViews
{
    public static void Register(ViewSet views)
    {
        views.Add<Structure>(structure => structure.Model.Notation, StructureView.Show);
        views.Add<Classification>(count => count.Notation, ClassificationView.Show);
        views.Add<Mechanism>((mechanism, writer) => [MechanismView.Draw(mechanism, writer)]);
        views.AddStep<FreeMotionStep>(MechanismView.Motion);

        views.Add<Solution>(solution => solution.Notation, SolutionView.Report);
        views.Add<Diagram>(diagram => diagram.Notation, (diagram, writer) => [ResultFigures.Diagram(diagram, writer)]);
        views.Add<Ordinate>(ordinate => ordinate.Diagram.Notation, SolutionView.Ordinate);
        views.Add<Reactions>(reactions => reactions.State.Notation, SolutionView.Reactions);
        views.Add<Reaction>(reaction => reaction.Skeleton.Model.Notation, SolutionView.Reaction);
        views.Add<Displacements>(displacements => displacements.Solution.Notation, SolutionView.Displacements);
        views.Add<Displacement>(displacement => displacement.Skeleton.Model.Notation, SolutionView.Displacement);

        views.AddStep<DeflectedShapeStep>((step, writer) => [ResultFigures.Deflected(step.Solution, writer)]);
        views.AddStep<SolvedBarForcesStep>((step, writer) => [ResultFigures.BarForces(step.State, writer)]);
        views.AddStep<OverallEquilibriumStep>((step, writer) => ResultTables.Check(step.Equilibrium, writer));
        views.AddStep<MemberFreeBodyStep>(SolutionView.MemberFreeBody);
        views.AddStep<JointFreeBodyStep>((step, writer) => FreeBodies.Joint(step.Joint, writer));
    }
}
