namespace Lintel.Sections;

/// <summary>
/// Saint-Venant torsion of a section, from Prandtl's stress function. Materials are taken to have shear moduli in the
/// same ratio as their elastic moduli, and parts that do not share an edge twist side by side.
/// </summary>
public sealed class Torsion
{
    internal Torsion(CrossSection section, double torque) =>
        (Section, T, Field) = (section, torque, section.TorsionField);

    /// <summary>The section that is twisted.</summary>
    public CrossSection Section { get; }

    /// <summary>The torque.</summary>
    public double T { get; }

    /// <summary>The torsion constant: the torque is G J times the twist per length.</summary>
    public double J => Field.J;

    /// <summary>
    /// The size of the greatest shear stress. At a sharp re-entrant corner the elastic stress has no limit, so points
    /// within one mean wall thickness of such a corner are left out.
    /// </summary>
    public double Max => Math.Abs(T) * Field.Peak / J;

    /// <summary>The figure alone: the contours of Prandtl's function, and the place of the greatest stress.</summary>
    public Step Diagram => new(this);

    /// <summary>The step that states the problem and draws its solution.</summary>
    public Step StressFunction => new(this);

    /// <summary>The step that finds J.</summary>
    public Step Constant => new(this);

    /// <summary>The step that finds the greatest stress.</summary>
    public Step PeakStress => new(this);

    /// <summary>The lower and upper bounds on J.</summary>
    public Step Check => new(this);

    internal TorsionField Field { get; }
}
