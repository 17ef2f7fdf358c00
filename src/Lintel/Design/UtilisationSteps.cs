namespace Lintel.Design;

/// <summary>A step of the check of a structure's members.</summary>
internal abstract class UtilisationStep(Utilisation utilisation) : Step(utilisation.Notation)
{
    public Utilisation Utilisation { get; } = utilisation;
}

/// <summary>The normal, shear and von Mises stresses along the members.</summary>
internal sealed class StressesAlongMembersStep(Utilisation utilisation) : UtilisationStep(utilisation);

/// <summary>The buckling reduction of each member in compression.</summary>
internal sealed class BucklingReductionsStep(Utilisation utilisation) : UtilisationStep(utilisation)
{
    /// <summary>
    /// Whether a member is free to buckle both ways, but has no shape or Iy to give its sideways stiffness.
    /// </summary>
    public bool MissesSidewaysBuckling =>
        Utilisation.Checks.Exists(check =>
            check.Reductions.Count == 1 && check.Element.Member.Bracing is { InPlane: > 0, OutOfPlane: > 0 }
        );
}

/// <summary>Each member's ratio of stress to strength.</summary>
internal sealed class UtilisationRatiosStep(Utilisation utilisation) : UtilisationStep(utilisation);

/// <summary>The working of the member that is used most.</summary>
internal sealed class WorstMemberStep(Utilisation utilisation) : UtilisationStep(utilisation);
