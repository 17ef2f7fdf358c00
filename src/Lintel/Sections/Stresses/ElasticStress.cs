namespace Lintel.Sections;

/// <summary>The normal stress in a section whose material takes tension and compression alike.</summary>
public sealed class ElasticStress : SectionStress, IWorking
{
    internal ElasticStress(CrossSection section, SectionLoad load)
        : base(section, load) { }

    /// <summary>The step that finds the stress as a function of x and y.</summary>
    public Step Formula => new BendingFormulaStep(this);

    /// <summary>The step that finds the neutral axis.</summary>
    public Step ZeroLine => new NeutralAxisStep(this);

    /// <summary>The step that finds the extreme stresses, with the diagram.</summary>
    public Step Peaks => new ExtremeStressesStep(this);

    internal override StressPlane Plane => Elastic.Plane;

    internal override IReadOnlyList<Region> Bearing => Geometry.Regions;

    Notation IWorking.Notation => Section.Notation;

    IEnumerable<Step> IWorking.Steps => [Resultants, Formula, ZeroLine, Peaks, Check];
}
