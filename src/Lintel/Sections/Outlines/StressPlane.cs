namespace Lintel.Sections.Outlines;

/// <summary>A stress that varies linearly over the section.</summary>
/// <param name="Value">The stress at <paramref name="Origin"/>.</param>
internal readonly record struct StressPlane(Vec Origin, double Value, Vec Slope)
{
    public bool IsUniform => Slope == default;

    /// <summary>The same stress with its sign changed.</summary>
    public StressPlane Reversed() => new(Origin, -Value, -Slope);

    public double At(Vec point) => Value + Slope.Dot(point - Origin);

    /// <summary>How far a point lies from the neutral axis. It is positive on the stretched side.</summary>
    public double DistanceFromAxis(Vec point) => At(point) / Slope.Length;

    /// <summary>The direction of the neutral axis, in degrees above -90 and up to 90.</summary>
    public double AxisAngle()
    {
        if (Math.Abs(Slope.Y) < Tolerance.Negligible * Slope.Length)
            return 90;
        if (Math.Abs(Slope.X) <= Tolerance.Negligible * Slope.Length)
            return 0;
        return double.RadiansToDegrees(Math.Atan(-Slope.X / Slope.Y));
    }

    /// <summary>A vector's components across the neutral axis, towards the stretched side, and along it.</summary>
    public Vec AcrossAndAlong(Vec vector)
    {
        var across = Slope.Unit;
        return new Vec(vector.Dot(across), vector.Dot(across.Left));
    }
}
