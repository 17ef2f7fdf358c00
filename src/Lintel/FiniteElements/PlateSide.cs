namespace Lintel.FiniteElements;

/// <summary>A point of one of the elements along a side, by its natural coordinate from -1 to 1.</summary>
internal readonly record struct SidePoint(int Element, double Natural);

/// <summary>
/// The equal beam elements along one side of a plate. Their freedoms are the deflection and the slope of each node in
/// turn.
/// </summary>
internal sealed class PlateSide(double length, int count, bool clamped)
{
    /// <summary>Stands for the unknown of a freedom that an edge holds.</summary>
    public const int Held = -1;

    public int Count => count;

    /// <summary>Each edge holds its deflection, and a clamped one its slope too.</summary>
    public int Unknowns => 2 * (count + 1) - (clamped ? 4 : 2);

    public ShapeFunction[] Shapes { get; } =
    [
        ShapeFunction.Deflection(length / count, start: true),
        ShapeFunction.Rotation(length / count, start: true),
        ShapeFunction.Deflection(length / count, start: false),
        ShapeFunction.Rotation(length / count, start: false),
    ];

    /// <summary>
    /// The index of the unknown that multiplies one of an element's four shape functions, or <see cref="Held"/>.
    /// </summary>
    public int Unknown(int element, int shape)
    {
        // Node n has freedoms 2n (deflection) and 2n + 1 (slope). The unknowns are those, less the ones held at the
        // edges.
        var freedom = 2 * element + shape;
        var lastDeflection = 2 * count;
        if (clamped)
        {
            // Both freedoms of each edge are held, so two are skipped before the first unknown.
            var isAtAnEdge = freedom < 2 || freedom >= lastDeflection;
            return isAtAnEdge ? Held : freedom - 2;
        }

        // A simply supported edge holds only its deflection, and the last slope alone comes after both of those.
        var isEdgeDeflection = freedom == 0 || freedom == lastDeflection;
        if (isEdgeDeflection)
            return Held;
        var heldBefore = freedom < lastDeflection ? 1 : 2;
        return freedom - heldBefore;
    }

    /// <summary>The integral over an element of one shape function's measure times another's.</summary>
    public double Product(int first, ShapeMeasure ofFirst, int second, ShapeMeasure ofSecond) =>
        Integral(t => Shapes[first].At(ofFirst, t) * Shapes[second].At(ofSecond, t));

    /// <summary>The integral of a shape function over an element: its nodal load under a unit uniform load.</summary>
    public double Area(int shape) => Integral(t => Shapes[shape].At(ShapeMeasure.Across, t));

    /// <summary>
    /// The element that holds a distance along this side, with the natural coordinate there (-1 to 1). At a node
    /// between two elements it gives both.
    /// </summary>
    public List<SidePoint> Locate(double coordinate)
    {
        var inElements = coordinate / length * count;
        SidePoint Nudged(double nudge)
        {
            var element = Math.Clamp((int)(inElements + nudge), 0, count - 1);
            return new SidePoint(element, 2 * (inElements - element) - 1);
        }
        var before = Nudged(-Tolerance.Negligible);
        var after = Nudged(Tolerance.Negligible);
        return before == after ? [before] : [before, after];
    }

    private double Integral(Func<double, double> function) =>
        length / count / 2 * Gauss.Eight.Integrate([-1, 1], function);
}
