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

    /// <summary>
    /// A force along local y on the start, which a foundation balances. It works through that end's deflection.
    /// </summary>
    StartSoil,

    /// <summary>The same on the end.</summary>
    EndSoil,
}

/// <summary>What acts on a member at its two ends, or how they move, in the axes of its chord.</summary>
internal readonly record struct Ends(SixVector Start, SixVector End)
{
    /// <summary>The end forces, in equilibrium, that go with a unit basic force.</summary>
    public static Ends Of(BasicForce force, double chord)
    {
        // An end moment is balanced by a pair of shears, each the moment over the chord.
        var shearY = Vec.UnitY / chord;
        var shearZ = Vec.UnitZ / chord;
        return force switch
        {
            BasicForce.Axial => new(Start: new(-Vec.UnitX), End: new(Vec.UnitX)),
            BasicForce.StartMoment => new(Start: new(shearY, Vec.UnitZ), End: new(-shearY)),
            BasicForce.EndMoment => new(Start: new(shearY), End: new(-shearY, Vec.UnitZ)),
            BasicForce.Torque => new(Start: new(default, -Vec.UnitX), End: new(default, Vec.UnitX)),
            BasicForce.StartMomentY => new(Start: new(-shearZ, Vec.UnitY), End: new(shearZ)),
            BasicForce.EndMomentY => new(Start: new(-shearZ), End: new(shearZ, Vec.UnitY)),
            BasicForce.StartSoil => new(Start: new(Vec.UnitY), End: default),
            _ => new(Start: default, End: new(Vec.UnitY)),
        };
    }

    public SixVector At(bool start) => start ? Start : End;

    public static Ends operator +(Ends a, Ends b) => new(a.Start + b.Start, a.End + b.End);

    public static Ends operator *(double factor, Ends a) => new(factor * a.Start, factor * a.End);
}
