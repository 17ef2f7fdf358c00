namespace Lintel.Display.Registry;

/// <summary>The views of every model, result and step. A type that is not listed here cannot be shown.</summary>
internal static class MechanicsViews
{
    public static ViewSet All { get; } = new(Register);

    public static void Register(ViewSet views)
    {
        CommonViews.Register(views);
        ComparisonViews.Register(views);
        DesignViews.Register(views);
        EnergyViews.Register(views);
        FiniteElementsViews.Register(views);
        ForceMethodViews.Register(views);
        HandMethodsViews.Register(views);
        InfluenceViews.Register(views);
        MomentDistributionViews.Register(views);
        ResultsViews.Register(views);
        SectionsViews.Register(views);
        SlopeDeflectionViews.Register(views);
        SpaceViews.Register(views);
        StabilityViews.Register(views);
        StiffnessViews.Register(views);
        SymmetryViews.Register(views);
        TrussesViews.Register(views);
        DataViews.Register(views);
    }
}
