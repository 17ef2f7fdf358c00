namespace Lintel.Sections.Twisting;

/// <summary>A step of the working of Saint-Venant torsion.</summary>
internal abstract class TorsionStep(Torsion torsion) : SectionStep(torsion.Section)
{
    public Torsion Torsion { get; } = torsion;
}

/// <summary>The figure of the contours of Prandtl's function.</summary>
internal sealed class TorsionContoursStep(Torsion torsion) : TorsionStep(torsion);

/// <summary>Prandtl's problem and its solution.</summary>
internal sealed class PrandtlFunctionStep(Torsion torsion) : TorsionStep(torsion);

/// <summary>The torsion constant, beside the polar moment that bounds it.</summary>
internal sealed class TorsionConstantStep(Torsion torsion) : TorsionStep(torsion)
{
    public Term PolarMoment => Section.Constants.Ixx + Section.Constants.Iyy;
}

/// <summary>The greatest shear stress.</summary>
internal sealed class TorsionPeakStep(Torsion torsion) : TorsionStep(torsion);

/// <summary>The bounds on J that each mesh gave.</summary>
internal sealed class TorsionBoundsStep(Torsion torsion) : TorsionStep(torsion)
{
    public IReadOnlyList<TorsionRound> Rounds => Torsion.Field.Rounds;
}
