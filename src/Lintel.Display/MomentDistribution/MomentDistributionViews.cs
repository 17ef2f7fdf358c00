namespace Lintel.Display.MomentDistribution;

/// <summary>The views of moment distribution.</summary>
internal static class MomentDistributionViews
{
    public static void Register(ViewSet views)
    {
        views.AddWorking<MomentDistributionWorking>("cross.title");
        views.AddStep<JointsToBalanceStep>("cross.unknowns", LockedFrameView.Unknowns);
        views.AddStep<DistributionFactorsStep>("cross.factors", LockedFrameView.Factors);
        views.AddStep<LockedMomentsStep>("fem.title", LockedFrameView.FixedEndMoments);
        views.AddStep<LoadTableStep>(DistributionTableView.Title, DistributionTableView.OfLoads);
        views.AddStep<HoldingForcesStep>("cross.holding", PropsView.HoldingForces);
        views.AddStep<SwayTablesStep>("cross.swayTables", PropsView.SwayTables);
        views.AddStep<SwayCorrectionStep>("cross.correction", PropsView.Correction);
        views.AddStep<FinalMomentsStep>("hand.endMoments", FinalMomentsView.Show);

        views.AddStep<PartialTableStep>(DistributionTableView.PartWay);
        views.AddInDecimals(charts => charts.AddStep<DistributionConvergenceStep>(ConvergenceView.Show));
    }
}
