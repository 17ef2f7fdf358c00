namespace Lintel.Numerics;

/// <summary>Right-handed unit axes, given in an outer system.</summary>
internal readonly record struct Axes(Vec X, Vec Y, Vec Z)
{
    public static Axes Global { get; } = new(Vec.UnitX, Vec.UnitY, Vec.UnitZ);

    /// <summary>The axes in the x-y plane whose x is the given unit vector.</summary>
    public static Axes Along(Vec x) => new(x, x.Left, Vec.UnitZ);

    public Vec ToLocal(Vec outer) => new(X.Dot(outer), Y.Dot(outer), Z.Dot(outer));

    public Vec ToGlobal(Vec local) => local.X * X + local.Y * Y + local.Z * Z;

    public SixVector ToLocal(SixVector outer) => new(ToLocal(outer.Linear), ToLocal(outer.Angular));

    public SixVector ToGlobal(SixVector local) => new(ToGlobal(local.Linear), ToGlobal(local.Angular));
}
