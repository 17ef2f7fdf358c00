namespace Lintel.Display.FiniteElements;

/// <summary>Lists the views of this folder.</summary>
internal static class FiniteElementsViews
{
    public static void Register(ViewSet views)
    {
        views.Add<AxialBar>(_ => AxialBar.Notation, AxialBarView.Show);

        views.AddWorking<BarElements>("bar.title");
        views.AddStep<BarShapeFunctionsStep>("bar.shapes", BarElementsView.ShapeFunctions);
        views.AddStep<BarJacobianStep>("bar.jacobian", BarElementsView.Jacobian);
        views.AddStep<BarQuadratureStep>("bar.quadrature", BarElementsView.Quadrature);
        views.AddStep<BarAssemblyStep>("bar.assembly", BarElementsView.Assembly);
        views.AddStep<BarResultsStep>("bar.results", BarElementsView.Results);

        views.Add<Plate>(_ => Plate.Notation, PlateView.Show);
        views.AddWorking<PlateElements>("plate.title");
        views.AddStep<PlateRigidityStep>("plate.rigidity", PlateView.Rigidity);
        views.AddStep<PlateMeshStep>("plate.mesh", PlateView.Mesh);

        views.AddInDecimals(RegisterApproximations);
    }

    /// <summary>The views of a mesh's errors, and of a plate's results.</summary>
    private static void RegisterApproximations(ViewSet views)
    {
        views.AddStep<BarConvergenceStep>(BarConvergenceView.Show);
        views.AddStep<BarCheckStep>("result.check", BarElementsView.Check);
        views.AddStep<PlateResultsStep>("plate.results", PlateView.Results);
        views.AddStep<PlateCheckStep>("result.check", PlateView.Check);
    }
}
