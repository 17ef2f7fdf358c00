namespace Lintel.Display.Energy;

/// <summary>Lists the views of this folder.</summary>
internal static class EnergyViews
{
    public static void Register(ViewSet views)
    {
        views.Add(new EnergyView());
        views.Add(new EnergyDerivativeView());
        views.Add(new ReciprocityView());
        views.Add(new UnitLoadView());
    }
}
