namespace Lintel;

/// <summary>A response to a unit downward load anywhere on a deck's members. It shows as a surface.</summary>
public sealed class InfluenceSurface
{
    /// <summary>
    /// By Müller-Breslau's principle, the ordinates are the upward displacements of every member when the response's
    /// release is opened by one unit.
    /// </summary>
    internal InfluenceSurface(Model model, Response response)
    {
        Response = response;
        Shape = new LoadPath(model, path: null).Shape(response);
        var rise = new Effect(Component.Y, IsMovement: true);
        Ordinates = new Diagram(Shape.Skeleton, rise, member => LoadPath.Lift(Shape, member), Shape.RoundOff);
    }

    /// <summary>The greatest ordinate, with its member and its distance from that member's start.</summary>
    public (string Member, double At, double Value) Max => AsTuple(Ordinates.Max);

    /// <summary>The least ordinate and its place.</summary>
    public (string Member, double At, double Value) Min => AsTuple(Ordinates.Min);

    /// <summary>The surface as a view that can be turned.</summary>
    public Step View3D => new InfluenceSurfaceStep(this);

    internal Response Response { get; }

    /// <summary>
    /// The structure with the response's release opened by one unit. Its upward displacements are the surface.
    /// </summary>
    internal Solution Shape { get; }

    internal Diagram Ordinates { get; }

    internal Notation Notation => Shape.Skeleton.Model.Notation;

    /// <summary>The ordinate with the load on a member, <paramref name="at"/> a distance from its start.</summary>
    /// <exception cref="LintelException">There is no such member, or the distance is beyond it.</exception>
    public double At(string member, double at) => Ordinates[member].At(at);

    /// <summary>The response and its extreme ordinates in one line.</summary>
    public override string ToString()
    {
        string Written(Ordinate peak) =>
            $"{Summary.Value(peak.Value, Response.OrdinateQuantity, Notation)} on {peak.Member}";
        var title = $"Influence surface of {Response.Description}";
        return Summary.Of(title, $"max {Written(Ordinates.Max)}", $"min {Written(Ordinates.Min)}");
    }

    private static (string, double, double) AsTuple(Ordinate ordinate) =>
        (ordinate.Member, ordinate.At, ordinate.Value);
}
