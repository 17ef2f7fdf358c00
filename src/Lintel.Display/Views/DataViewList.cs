namespace Lintel.Display.Views;

/// <summary>Lists the views of this folder.</summary>
internal static class DataViewList
{
    public static void Register(ViewSet views)
    {
        views.Add(new DataFrameView());
        views.Add(new NumberMatrixView());
        views.Add(new NumberVectorView());
    }
}
