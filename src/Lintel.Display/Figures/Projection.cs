namespace Lintel.Display.Figures;

/// <summary>How space is seen on the page: the directions in space that look rightward and upward.</summary>
internal readonly record struct Projection(Vec Right, Vec Up)
{
    // The degrees that the eye is turned about y and raised. A grillage is flat, so it is seen from higher up.
    private const double Yaw = 33;
    private const double SpacePitch = 21;
    private const double GrillagePitch = 34;

    /// <summary>Square on for a plane model, and axonometric for the others.</summary>
    public static Projection Of(Kind kind)
    {
        if (kind == Kind.Plane)
            return From(yawDegrees: 0, pitchDegrees: 0);
        return From(Yaw, kind == Kind.Grillage ? GrillagePitch : SpacePitch);
    }

    public Vec OnPage(Vec vector) => new(Right.Dot(vector), Up.Dot(vector));

    /// <summary>
    /// The view of an eye that starts on the z axis, is turned about y by the yaw, and is raised by the pitch.
    /// </summary>
    private static Projection From(double yawDegrees, double pitchDegrees)
    {
        var (cosYaw, sinYaw, _) = Vec.Heading(yawDegrees);
        var (cosPitch, sinPitch, _) = Vec.Heading(pitchDegrees);
        return new Projection(new Vec(cosYaw, 0, -sinYaw), new Vec(-sinYaw * sinPitch, cosPitch, -cosYaw * sinPitch));
    }
}
