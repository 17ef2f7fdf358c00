namespace Lintel;

/// <summary>A shape in which a frame buckles or vibrates, scaled so that the point that goes furthest moves by 1. It shows as a drawing.</summary>
public sealed class Mode
{
    private readonly Func<int, double, Vec> move;
    private double? scale;

    internal Mode(Facets facets, FrameMesh mesh, Eigenpair root, int number, bool vibrates)
    {
        (Skeleton, Number, Vibrates, Value) = (
            facets.Original,
            number,
            vibrates,
            vibrates ? Math.Sqrt(root.Value) : root.Value
        );
        move = (member, distance) => facets.Move(mesh, root.Vector, member, distance);
    }

    /// <summary>The critical load factor, or the circular frequency ω in radians per second.</summary>
    public double Value { get; }

    internal Skeleton Skeleton { get; }

    internal int Number { get; }

    internal bool Vibrates { get; }

    /// <summary>How a point of a member moves, in global axes.</summary>
    /// <exception cref="LintelException">There is no such member, or the distance is beyond it.</exception>
    public (double Ux, double Uy) At(string member, double x) =>
        Move(Skeleton.ElementIndex(member), Checks.Within(member, Skeleton.Element(member).Length, x)) is var moved
            ? (moved.X, moved.Y)
            : default;

    /// <summary>Movements that are within the error of the iteration are 0.</summary>
    internal Vec Move(int member, double distance)
    {
        var moved = (scale ??= FindScale()) * move(member, distance);
        return new Vec(Math.Abs(moved.X) < 1e-6 ? 0 : moved.X, Math.Abs(moved.Y) < 1e-6 ? 0 : moved.Y);
    }

    private double FindScale()
    {
        var samples = Math.Clamp(4000 / Skeleton.Elements.Length, 6, 200);
        var points = Skeleton
            .Elements.SelectMany(
                (element, member) =>
                    Enumerable.Range(0, samples + 1).Select(i => move(member, element.Length * i / samples))
            )
            .ToList();
        var reach = points.Max(point => point.Length);
        var furthest = points.First(point => point.Length >= (1 - 1e-5) * reach);
        return Math.CopySign(1 / reach, Math.Abs(furthest.X) >= Math.Abs(furthest.Y) ? furthest.X : furthest.Y);
    }
}
