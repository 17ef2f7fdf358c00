namespace Lintel.Symmetry;

/// <summary>Says how a support holds any direction, and gives the same support in other axes.</summary>
internal static class SupportAxes
{
    /// <summary>The stiffness of a fixed direction.</summary>
    private const double Fixed = double.PositiveInfinity;

    /// <summary>A support in axes of which one is square to a mirror.</summary>
    public static Support SquareTo(Support support, Mirror mirror, Kind kind)
    {
        var normal = support.Axes.ToLocal(mirror.Normal);
        if (Enumerable.Range(0, 3).Any(axis => Math.Abs(normal[axis]) > 1 - Tolerance.Tie))
            return support;
        return InAxes(support, kind == Kind.Plane ? Axes.Along(mirror.Normal) : Upright(mirror.Normal), kind);
    }

    /// <summary>The same support in other axes, or itself if they cannot express it.</summary>
    public static Support InAxes(Support support, Axes axes, Kind kind)
    {
        var turned = support with { Fixed = Freedom.None, Springs = default, Turned = axes };
        if (kind == Kind.Plane)
            turned = turned with { Angle = double.RadiansToDegrees(Math.Atan2(axes.X.Y, axes.X.X)), Turned = null };

        foreach (var component in kind.Components)
        {
            if (Stiffness(support, Direction(turned, component)) is not { } stiffness)
                return support;
            if (stiffness == Fixed)
                turned = turned with { Fixed = turned.Fixed | Component.Flag(component) };
            else
                turned = turned with { Springs = turned.Springs + stiffness * SixVector.Unit(component) };
        }
        return turned;
    }

    /// <summary>One of a support's own components, in global axes.</summary>
    public static SixVector Direction(Support support, int component) =>
        support.Axes.ToGlobal(SixVector.Unit(component));

    /// <summary>
    /// The stiffness with which a support holds a direction, which is infinite if it is fixed. It is null if the
    /// support holds the parts of that direction differently.
    /// </summary>
    public static double? Stiffness(Support? support, SixVector direction)
    {
        if (support is null)
            return 0;
        var local = support.Axes.ToLocal(direction);
        var involved = Enumerable.Range(0, 6).Where(component => Math.Abs(local[component]) > Tolerance.Typed);
        var stiffnesses = involved.Select(component =>
            support.Fixed.Has(component) ? Fixed : support.Springs[component]
        );
        return stiffnesses.Distinct().ToList() is [var only] ? only : null;
    }

    /// <summary>Axes with a given x, and with y as nearly up as it can be.</summary>
    private static Axes Upright(Vec x)
    {
        var z = x.Cross(Vec.UnitY);
        return z.Length > Tolerance.Negligible ? new Axes(x, z.Unit.Cross(x), z.Unit) : Axes.Along(x);
    }
}
