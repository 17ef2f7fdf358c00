namespace Lintel.Numerics;

/// <summary>
/// A force with a moment, or a translation with a rotation. Components 0 to 2 are linear and 3 to 5 angular.
/// </summary>
internal readonly record struct SixVector(Vec Linear, Vec Angular = default)
{
    public double this[int component] => component < 3 ? Linear[component] : Angular[component - 3];

    public static SixVector Unit(int component) =>
        component < 3 ? new(Vec.Axis(component)) : new(default, Vec.Axis(component - 3));

    public static SixVector Of(Func<int, double> component) =>
        new(new(component(0), component(1), component(2)), new(component(3), component(4), component(5)));

    public static SixVector operator +(SixVector a, SixVector b) => new(a.Linear + b.Linear, a.Angular + b.Angular);

    public static SixVector operator -(SixVector a, SixVector b) => new(a.Linear - b.Linear, a.Angular - b.Angular);

    public static SixVector operator -(SixVector a) => new(-a.Linear, -a.Angular);

    public static SixVector operator *(double factor, SixVector a) => new(factor * a.Linear, factor * a.Angular);

    /// <summary>The work of a force through a movement.</summary>
    public double Dot(SixVector other) => Linear.Dot(other.Linear) + Angular.Dot(other.Angular);

    /// <summary>The product of each component with its partner.</summary>
    public SixVector Times(SixVector other) =>
        new(
            new(Linear.X * other.Linear.X, Linear.Y * other.Linear.Y, Linear.Z * other.Linear.Z),
            new(Angular.X * other.Angular.X, Angular.Y * other.Angular.Y, Angular.Z * other.Angular.Z)
        );

    /// <summary>
    /// The equivalent force and moment at an origin, when this force acts at <paramref name="arm"/> from it: the moment
    /// gains arm × force.
    /// </summary>
    public SixVector ActingAt(Vec arm) => new(Linear, Angular + arm.Cross(Linear));
}
