namespace Lintel;

/// <summary>Whether a structure is stable, and how far it is statically and kinematically indeterminate.</summary>
public sealed class Classification
{
    internal Classification(Skeleton skeleton)
    {
        Skeleton = skeleton;
        Count = new IndeterminacyCount(skeleton);
        // Internal redundants are the inner forces less the independent equations of the unsupported structure. Each
        // way in which that can move without deforming (its nullity) takes one equation away.
        var rankWithoutSupports = skeleton.FreedomCount - new Mobility(skeleton, supported: false).Nullity;
        Internal = Count.InnerForces - rankWithoutSupports;
    }

    /// <summary>Whether every movement deforms some member or spring.</summary>
    public bool IsStable => Mechanisms == 0;

    /// <summary>How many independent ways it can move without deforming.</summary>
    public int Mechanisms => Skeleton.Mobility.MechanismCount;

    /// <summary>
    /// The degree of static indeterminacy, by the rank of the equilibrium equations: its independent states of
    /// self-stress.
    /// </summary>
    public int Static => StaticByCounting + Mechanisms;

    /// <summary>
    /// Unknown forces less equations. It falls short of <see cref="Static"/> by the number of mechanisms.
    /// </summary>
    public int StaticByCounting => (int)Count.Degree.Value;

    /// <summary>The states of self-stress that need no reaction.</summary>
    public int Internal { get; }

    /// <summary>The reactions that statics cannot find.</summary>
    public int External => Static - Internal;

    /// <summary>
    /// The degree of kinematic indeterminacy: the nodal displacements and rotations that supports and rigid members
    /// leave unknown.
    /// </summary>
    /// <exception cref="LintelException">The structure is a mechanism.</exception>
    public int Kinematic => Skeleton.Constraints.Independent.Length;

    internal Skeleton Skeleton { get; }

    /// <summary>A count has no units, but it has its model's warnings.</summary>
    internal Notation Notation => Notation.Plain with { Subject = Skeleton.Model };

    internal IndeterminacyCount Count { get; }

    /// <summary>How many of the equations of equilibrium are independent.</summary>
    internal int Rank => Count.Equations - Mechanisms;

    /// <summary>Reactions less the equations of the whole as one rigid body.</summary>
    internal int ExternalByCounting => Count.Reactions - Skeleton.Width;

    internal int InternalByCounting => StaticByCounting - ExternalByCounting;

    /// <summary>The reactions that look redundant, but which the structure needs to keep its shape.</summary>
    internal int ReactionsForShape => ExternalByCounting - External;

    internal int UnknownRotations => Skeleton.Constraints.Independent.Count(Skeleton.IsRotation);

    internal int UnknownTranslations => Kinematic - UnknownRotations;

    /// <summary>A mechanism's first free motion, drawn part of the way: from -1 to 1.</summary>
    public Step Motion(double share = 1) => new FreeMotionStep(Skeleton, share);

    /// <summary>The verdict in one line.</summary>
    public override string ToString()
    {
        if (!IsStable)
            return Summary.Of("Unstable", Summary.Count(Mechanisms, "mechanism"));
        return Static == 0
            ? "Stable and statically determinate"
            : $"Stable and statically indeterminate to degree {Summary.Number(Static)}";
    }
}
