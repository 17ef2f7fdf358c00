namespace Lintel.Sections;

/// <summary>
/// Saint-Venant torsion of a section, from Prandtl's stress function. Materials are taken to have shear moduli in the
/// same ratio as their elastic moduli, and parts that do not share an edge twist side by side.
/// </summary>
public sealed class Torsion : IWorking
{
    internal Torsion(CrossSection section, double torque)
    {
        Section = section;
        T = torque;
        Field = section.TorsionField;
    }

    /// <summary>The section that is twisted.</summary>
    public CrossSection Section { get; }

    /// <summary>The torque.</summary>
    public double T { get; }

    /// <summary>The torsion constant: the torque is G J times the twist per length.</summary>
    public double J => TorsionConstant.Value;

    /// <summary>
    /// The size of the greatest shear stress. At a sharp re-entrant corner the elastic stress has no limit, so points
    /// within one mean wall thickness of such a corner are left out.
    /// </summary>
    public double Max => GreatestStress.Value;

    /// <summary>The figure alone: the contours of Prandtl's function, and the place of the greatest stress.</summary>
    public Step Diagram => new TorsionContoursStep(this);

    /// <summary>The step that states the problem and draws its solution.</summary>
    public Step StressFunction => new PrandtlFunctionStep(this);

    /// <summary>The step that finds J.</summary>
    public Step Constant => new TorsionConstantStep(this);

    /// <summary>The step that finds the greatest stress.</summary>
    public Step PeakStress => new TorsionPeakStep(this);

    /// <summary>The lower and upper bounds on J.</summary>
    public Step Check => new TorsionBoundsStep(this);

    internal TorsionField Field { get; }

    /// <summary>Twice the volume under Prandtl's function.</summary>
    internal Named TorsionConstant => (2 * new Number(Field.Volume, Quantity.Inertia)).Called("J");

    /// <summary>|T|/J, which is Gθ: the stress for a unit slope of Prandtl's function.</summary>
    internal Term StressPerSlope => new Absolute(new Named("T", T, Quantity.Moment)).Evaluated() / TorsionConstant;

    internal Term SteepestSlope => new Number(Field.Peak, Quantity.Length);

    internal Named GreatestStress => (StressPerSlope * SteepestSlope).Called(new Symbol("τ").Of("max"));

    Notation IWorking.Notation => Section.Notation;

    IEnumerable<Step> IWorking.Steps => [StressFunction, Constant, PeakStress, Check];

    /// <summary>The torsion constant and the greatest stress in one line.</summary>
    public override string ToString() => Summary.Of("Torsion", [TorsionConstant, GreatestStress], Section.Notation);
}
