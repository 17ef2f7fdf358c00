namespace Lintel.Display.Energy;

/// <summary>The views of the unit-load method and of the energy theorems.</summary>
internal static class EnergyViews
{
    public static void Register(ViewSet views)
    {
        views.AddWorking<UnitLoadWorking>((working, writer) => writer.Say("unit.title", working.Movement.Description));
        views.AddStep<RealStateStep>("unit.real", UnitLoadView.RealState);
        views.AddStep<VirtualStateStep>("unit.virtual", UnitLoadView.VirtualState);
        views.AddStep<UnitLoadWorkStep>("unit.work", UnitLoadView.Work);
        views.AddStep<UnitLoadCheckStep>("result.check", UnitLoadView.Check);

        views.Add<StrainEnergy>(energy => energy.Stored.Notation, EnergyView.Show);
        views.AddStep<ClapeyronStep>("energy.clapeyron", LoadWorkTheoremsView.Clapeyron);
        views.AddStep<BettiStep>("energy.betti", LoadWorkTheoremsView.Betti);
        views.AddStep<MaxwellStep>("energy.maxwell", LoadWorkTheoremsView.Maxwell);
        views.AddStep<CastiglianoFirstStep>("energy.first", CastiglianoView.First);
        views.AddStep<EnergyDerivativeStep>(CastiglianoView.SecondTitle, CastiglianoView.Second);
    }
}
