namespace Lintel.Display.Sections;

/// <summary>The views of cross-sections and of the stresses in them.</summary>
internal static class SectionsViews
{
    public static void Register(ViewSet views)
    {
        views.Add<CrossSection>(section => section.Notation, CrossSectionView.Show);
        views.Add<SectionFile>(SectionReports.OfFile);
        views.Add<MemberStresses>(stresses => stresses.Notation, SectionReports.OfMember);
        RegisterProperties(views);
        RegisterNormalStress(views);
        RegisterNoTension(views);
        RegisterKern(views);
        RegisterShear(views);
        views.AddInDecimals(RegisterTorsion);
    }

    private static void RegisterProperties(ViewSet views)
    {
        views.AddWorking<SectionProperties>((working, writer) => writer.Heading("section.properties", working.Section));
        views.AddStep<SectionCentroidStep>("section.centroid", PartTables.FirstMoments);
        views.AddStep<ParallelAxesStep>("section.second", PartTables.SecondMoments);
        views.AddStep<PrincipalAxesStep>("section.principal", PropertiesView.PrincipalAxes);
        views.AddStep<RadiiAndModuliStep>("section.moduli", PropertiesView.RadiiAndModuli);
        views.AddStep<PolarMomentCheckStep>("section.check", PropertiesView.Check);
    }

    private static void RegisterNormalStress(ViewSet views)
    {
        views.AddWorking<ElasticStress>((working, writer) => writer.Heading("section.stress", working.Section));
        views.AddStep<CentroidalLoadStep>("section.load", SectionLoadView.AtCentroid);
        views.AddStep<BendingFormulaStep>("section.stress.formula", (step, writer) =>
            ElasticStressView.Formula(step.Stress, writer)
        );
        views.AddStep<NeutralAxisStep>("section.zeroLine", ElasticStressView.NeutralAxis);
        views.AddStep<ExtremeStressesStep>("section.peaks", ElasticStressView.Extremes);
        views.AddStep<StressBalanceStep>("section.check", SectionLoadView.Balance);
        views.AddStep<StressDiagramStep>((step, writer) => [StressFigure.Diagram(step.Stress, writer)]);
        views.AddStep<StressZonesStep>((step, writer) => [StressFigure.Zones(step, writer)]);
        views.Add<AllowableLoad>(load => load.Stress.Section.Notation, SectionLoadView.Allowable);
    }

    private static void RegisterNoTension(ViewSet views)
    {
        views.AddWorking<NoTensionStress>((working, writer) => writer.Heading("section.contact", working.Section));
        views.AddStep<FullContactStep>("section.contact.full", NoTensionView.FullContact);
        views.AddStep<CompressedZoneStep>("section.contact.zone", NoTensionView.Zone);
        views.AddStep<PeakPressureStep>("section.contact.pressure", NoTensionView.Pressure);
        views.Add<Overturning>(NoTensionView.Overturning);
    }

    private static void RegisterKern(ViewSet views)
    {
        views.AddWorking<Kern>((working, writer) => writer.Heading("section.kern", working.Section));
        views.AddStep<KernHullStep>("section.hull", KernView.Hull);
        views.AddStep<KernVerticesStep>("section.kern.sides", KernView.Vertices);
        views.AddStep<KernCheckStep>("section.check", KernView.Check);
        views.AddStep<KernDiagramStep>((step, writer) => [KernView.KernFigure(step.Kern, writer)]);
        views.Add<LoadPoint>(point => point.Section.Notation, KernView.LoadPoint);
    }

    private static void RegisterShear(ViewSet views)
    {
        views.AddWorking<ShearStress>((working, writer) => writer.Heading("section.shear", working.Section));
        views.AddStep<ShearLevelsStep>("section.shear.levels", ShearView.Levels);
        views.AddStep<ShearBalanceStep>("section.check", ShearView.Check);
        views.AddStep<ShearProfileStep>((step, writer) => [ShearView.Draw(step.Shear, writer)]);
    }

    private static void RegisterTorsion(ViewSet views)
    {
        views.AddWorking<Torsion>((working, writer) => writer.Heading("section.torsion", working.Section));
        views.AddStep<PrandtlFunctionStep>("section.prandtl", TorsionView.StressFunction);
        views.AddStep<TorsionConstantStep>("section.torsion.constant", TorsionView.Constant);
        views.AddStep<TorsionPeakStep>("section.torsion.peak", TorsionView.Peak);
        views.AddStep<TorsionBoundsStep>("section.check", TorsionView.Bounds);
        views.AddStep<TorsionContoursStep>((step, writer) => [TorsionView.Draw(step.Torsion, writer)]);
    }
}
