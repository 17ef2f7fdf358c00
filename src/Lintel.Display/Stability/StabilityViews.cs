namespace Lintel.Display.Stability;

/// <summary>Lists the views of this folder.</summary>
internal static class StabilityViews
{
    public static void Register(ViewSet views)
    {
        views.AddWorking<Buckling>("buckle.title");
        views.AddStep<BucklingAxialForcesStep>("buckle.axial", BucklingView.AxialForces);
        views.AddStep<GeometricStiffnessStep>("buckle.geometric", BucklingView.GeometricStiffness);
        views.AddStep<BucklingEquationsStep>("buckle.equations", BucklingView.ByHand);
        views.AddStep<NoBucklingStep>("buckle.critical", BucklingView.NoBuckling);

        views.AddWorking<Vibration>("vibrate.title");
        views.AddStep<ConsistentMassStep>("vibrate.mass", VibrationView.Masses);
        views.AddStep<VibrationEquationsStep>("buckle.equations", VibrationView.Assembled);

        views.AddInDecimals(RegisterEigenvalues);
    }

    /// <summary>The views of eigenvalues, which come from a search on a mesh.</summary>
    private static void RegisterEigenvalues(ViewSet views)
    {
        views.Add<Mode>(mode => mode.Skeleton.Model.Notation, (mode, writer) => [ModeView.Draw(mode, writer)]);
        views.AddStep<CriticalLoadsStep>("buckle.critical", BucklingView.CriticalLoads);
        views.AddStep<EffectiveLengthsStep>("buckle.lengths", BucklingView.EffectiveLengths);
        views.AddStep<BucklingCheckStep>("result.check", BucklingView.Check);
        views.AddStep<FrequenciesStep>("vibrate.results", VibrationView.Frequencies);
        views.AddStep<RayleighQuotientStep>("result.check", VibrationView.Check);
    }
}
