namespace Lintel.Display.Symmetry;

/// <summary>The views of symmetry, and of the equivalent spring.</summary>
internal static class SymmetryViews
{
    public static void Register(ViewSet views)
    {
        views.AddWorking<SymmetryWorking>("sym.title");
        views.AddStep<MirrorStep>("sym.axis", HalvingView.Axis);
        views.AddStep<SplitLoadsStep>("sym.loads", HalvingView.Loads);
        views.AddStep<HalvesStep>("sym.halves", HalvingView.Halves);
        views.AddStep<SymmetrySavingsStep>("sym.savings", SolvedHalvesView.Savings);
        views.AddStep<SolvedHalvesStep>("sym.solve", SolvedHalvesView.Solutions);
        views.AddStep<RecombinedStep>("sym.recombine", SolvedHalvesView.Recombined);
        views.AddStep<RecombinedCheckStep>("result.check", (step, writer) => ResultTables.Check(step.State, writer));
        views.Add<MirrorSplit>(HalvingView.NearestMirror);

        views.Add<EquivalentSpring>(spring => spring.Notation, EquivalentSpringView.Show);
    }
}
