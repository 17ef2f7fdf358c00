namespace Lintel.Numerics;

/// <summary>A point or vector in space.</summary>
internal readonly record struct Vec(double X, double Y, double Z = 0)
{
    public static Vec UnitX => new(1, 0);

    public static Vec UnitY => new(0, 1);

    public static Vec UnitZ => new(0, 0, 1);

    public double Length => Math.Sqrt(Dot(this));

    public Vec Unit => this / Length;

    /// <summary>This vector turned a quarter turn counter-clockwise about z.</summary>
    public Vec Left => new(-Y, X, Z);

    public double this[int axis] =>
        axis switch
        {
            0 => X,
            1 => Y,
            _ => Z,
        };

    public static Vec Axis(int axis) =>
        axis switch
        {
            0 => UnitX,
            1 => UnitY,
            _ => UnitZ,
        };

    public static Vec Polar(double radians) => new(Math.Cos(radians), Math.Sin(radians));

    /// <summary>The unit vector at an angle in degrees, exact at the quarter turns.</summary>
    public static Vec Heading(double degrees) => new(double.CosPi(degrees / 180), double.SinPi(degrees / 180));

    public static Vec operator +(Vec a, Vec b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Vec operator -(Vec a, Vec b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Vec operator -(Vec a) => new(-a.X, -a.Y, -a.Z);

    public static Vec operator *(double factor, Vec a) => new(factor * a.X, factor * a.Y, factor * a.Z);

    public static Vec operator /(Vec a, double divisor) => new(a.X / divisor, a.Y / divisor, a.Z / divisor);

    public double Dot(Vec other) => X * other.X + Y * other.Y + Z * other.Z;

    public Vec Cross(Vec other) => new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);

    public override string ToString() => FormattableString.Invariant($"({X}, {Y}, {Z})");
}
