namespace Lintel.Members;

/// <summary>
/// The forces that a member can carry whatever its loads: statics gives all its other end forces from these. Each does
/// work through one deformation: the stretch of the chord, the turn of an end against the chord, or the twist.
/// </summary>
internal enum BasicForce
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
internal readonly record struct Ends(SixVector Start, SixVector End)
{
    /// <summary>The end forces, in equilibrium, that go with a unit basic force.</summary>
    public static Ends Of(BasicForce force, double chord) =>
        force switch
        {
            BasicForce.Axial => new(new(-Vec.UnitX), new(Vec.UnitX)),
            BasicForce.StartMoment => new(new(Vec.UnitY / chord, Vec.UnitZ), new(-Vec.UnitY / chord)),
            BasicForce.EndMoment => new(new(Vec.UnitY / chord), new(-Vec.UnitY / chord, Vec.UnitZ)),
            BasicForce.Torque => new(new(default, -Vec.UnitX), new(default, Vec.UnitX)),
            BasicForce.StartMomentY => new(new(-Vec.UnitZ / chord, Vec.UnitY), new(Vec.UnitZ / chord)),
            BasicForce.StartSoil => new(new(Vec.UnitY), default),
            BasicForce.EndSoil => new(default, new(Vec.UnitY)),
            _ => new(new(-Vec.UnitZ / chord), new(Vec.UnitZ / chord, Vec.UnitY)),
        };

    public SixVector At(bool start) => start ? Start : End;

    public static Ends operator +(Ends a, Ends b) => new(a.Start + b.Start, a.End + b.End);

    public static Ends operator *(double factor, Ends a) => new(factor * a.Start, factor * a.End);
}
