namespace Lintel.Display.Sections;

/// <summary>Lists the views of this folder.</summary>
internal static class SectionsViews
{
    public static void Register(ViewSet views)
    {
        views.Add(new CrossSectionView());
        views.Add(new SectionFileView());
        views.Add(new AllowableLoadView());
        views.Add(new KernView());
        views.Add(new LoadPointView());
        views.Add(new MemberStressesView());
        views.Add(new OverturningView());
        views.Add(new PropertiesView());
        views.Add(new ShearView());
        views.Add(new TorsionView());
    }
}
