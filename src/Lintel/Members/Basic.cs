using Lintel.Numerics;

namespace Lintel.Members;

/// <summary>
/// The forces that a member can carry whatever its loads: statics gives all its other end forces from these. Each does
/// work through one deformation: the stretch of the chord, the turn of an end against the chord, or the twist.
/// </summary>
internal enum Basic
{
    /// <summary>The tension along the chord.</summary>
    Axial,

    /// <summary>The moment on the start about local z: counter-clockwise in a plane model.</summary>
    StartMoment,

    /// <summary>The moment on the end about local z.</summary>
    EndMoment,
    Torque,
    StartMomentY,
    EndMomentY,

    /// <summary>A force along local y on the start, which a foundation balances. It works through that end's deflection.</summary>
    StartSoil,

    /// <summary>The same on the end.</summary>
    EndSoil,
}

/// <summary>What acts on a member at its two ends, or how they move, in the axes of its chord.</summary>
internal readonly record struct Ends(Screw Start, Screw End)
{
    /// <summary>The end forces, in equilibrium, that go with a unit basic force.</summary>
    public static Ends Of(Basic force, double chord) => force switch
    {
        Basic.Axial => new(new(-Vec.UnitX), new(Vec.UnitX)),
        Basic.StartMoment => new(new(Vec.UnitY / chord, Vec.UnitZ), new(-Vec.UnitY / chord)),
        Basic.EndMoment => new(new(Vec.UnitY / chord), new(-Vec.UnitY / chord, Vec.UnitZ)),
        Basic.Torque => new(new(default, -Vec.UnitX), new(default, Vec.UnitX)),
        Basic.StartMomentY => new(new(-Vec.UnitZ / chord, Vec.UnitY), new(Vec.UnitZ / chord)),
        Basic.StartSoil => new(new(Vec.UnitY), default),
        Basic.EndSoil => new(default, new(Vec.UnitY)),
        _ => new(new(-Vec.UnitZ / chord), new(Vec.UnitZ / chord, Vec.UnitY)),
    };

    public Screw At(bool start) => start ? Start : End;

    public static Ends operator +(Ends a, Ends b) => new(a.Start + b.Start, a.End + b.End);

    public static Ends operator *(double factor, Ends a) => new(factor * a.Start, factor * a.End);
}
