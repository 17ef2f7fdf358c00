namespace Lintel.Display.ForceMethod;

/// <summary>The views of the force method.</summary>
internal static class ForceMethodViews
{
    public static void Register(ViewSet views)
    {
        views.AddWorking<ForceWorking>("force.title");
        views.AddStep<IndeterminacyStep>("force.degree", CanonicalStatesView.Degree);
        views.AddStep<PrimaryStructureStep>("force.primary", CanonicalStatesView.Primary);
        views.AddStep<CanonicalStatesStep>("force.states", CanonicalStatesView.States);
        views.AddStep<FlexibilityCoefficientsStep>("force.coefficients", CompatibilityView.Coefficients);
        views.AddStep<CompatibilityEquationsStep>("force.equations", CompatibilityView.Equations);
        views.AddStep<DeterminateForcesStep>("force.equilibrium", FinalForcesView.ByEquilibrium);
        views.AddStep<SuperposedStatesStep>("force.superposition", FinalForcesView.Superposition);
        views.AddStep<ForceResultsStep>("result.results", (step, writer) => ResultFigures.All(step.Solution, writer));
        views.AddStep<ClosedGapsStep>("result.check", FinalForcesView.Check);

        views.AddStep<CanonicalStateStep>(CanonicalStatesView.State);
        views.AddStep<LeastWorkStep>("energy.menabrea", LeastWorkView.Show);
        views.AddStep<ForceTrialStep>(OpenReleaseView.Trial);
        views.Add<ReleasedMotion>(OpenReleaseView.Mechanism);
    }
}
