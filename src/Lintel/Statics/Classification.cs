namespace Lintel;

/// <summary>Whether a structure is stable, and how far it is statically and kinematically indeterminate.</summary>
public sealed class Classification
{
    internal Classification(Skeleton skeleton)
    {
        Skeleton = skeleton;
        var (mobility, soil) = (skeleton.Mobility, skeleton.Elements.Sum(element => element.SoilForces));
        InnerForces = skeleton.MemberForceCount - soil + skeleton.Ties.Length;
        Reactions = Enumerable.Range(0, skeleton.FreedomCount).Count(skeleton.IsFixed) + skeleton.Springs.Length + soil;
        Equations = skeleton.FreedomCount - (mobility.Nullity - mobility.MechanismCount);
        Internal = InnerForces - (skeleton.FreedomCount - new Mobility(skeleton, supported: false).Nullity);
    }

    /// <summary>Whether every movement deforms some member or spring.</summary>
    public bool IsStable => Mechanisms == 0;

    /// <summary>How many independent ways it can move without deforming.</summary>
    public int Mechanisms => Skeleton.Mobility.MechanismCount;

    /// <summary>The degree of static indeterminacy, by the rank of the equilibrium equations: its independent states of self-stress.</summary>
    public int Static => StaticByCounting + Mechanisms;

    /// <summary>Unknown forces less equations. It falls short of <see cref="Static"/> by the number of mechanisms.</summary>
    public int StaticByCounting => InnerForces + Reactions - Equations;

    /// <summary>The states of self-stress that need no reaction.</summary>
    public int Internal { get; }

    /// <summary>The reactions that statics cannot find.</summary>
    public int External => Static - Internal;

    /// <summary>The degree of kinematic indeterminacy: the nodal displacements and rotations that supports and rigid members leave unknown.</summary>
    /// <exception cref="LintelException">The structure is a mechanism.</exception>
    public int Kinematic => Skeleton.Constraints.Independent.Length;

    internal Skeleton Skeleton { get; }

    /// <summary>The unknown forces in members and joints.</summary>
    internal int InnerForces { get; }

    /// <summary>A member's foundation counts as two: the force and the moment that it can supply.</summary>
    internal int Reactions { get; }

    internal int Equations { get; }

    /// <summary>Reactions less the equations of the whole as one rigid body.</summary>
    internal int ExternalByCounting => Reactions - Skeleton.Width;

    internal int InternalByCounting => StaticByCounting - ExternalByCounting;

    /// <summary>A mechanism's first free motion, drawn part of the way: from -1 to 1.</summary>
    public Step Motion(double share = 1) =>
        new(
            this,
            Math.Clamp(double.IsNaN(share) ? 0 : share, -1, 1)
                .ToString(System.Globalization.CultureInfo.InvariantCulture)
        );
}
