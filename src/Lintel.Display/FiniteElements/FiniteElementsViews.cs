namespace Lintel.Display.FiniteElements;

/// <summary>Lists the views of this folder.</summary>
internal static class FiniteElementsViews
{
    public static void Register(ViewSet views)
    {
        views.Add(new AxialBarView());
        views.Add(new BarElementsView());
        views.Add(new PlateView());
        views.Add(new PlateElementsView());
    }
}
