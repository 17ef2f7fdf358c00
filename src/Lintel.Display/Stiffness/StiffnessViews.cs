namespace Lintel.Display.Stiffness;

/// <summary>Lists the views of this folder.</summary>
internal static class StiffnessViews
{
    public static void Register(ViewSet views)
    {
        views.Add(new MemberMatricesView());
        views.Add(new StiffnessView());
    }
}
