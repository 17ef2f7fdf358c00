namespace Lintel.Modelling;

/// <summary>A member's axis, straight or circular, in the axes of its chord and with its start at the origin.</summary>
internal readonly struct Centreline
{
    /// <summary>Half the angle that the arc subtends, in radians: the slope at the start.</summary>
    private readonly double half;

    /// <summary>
    /// An arc over a chord, subtending an angle in degrees: 0 for a straight line, and positive where it bulges towards
    /// +y.
    /// </summary>
    public Centreline(double chord, double degrees)
    {
        Chord = chord;
        half = double.DegreesToRadians(degrees) / 2;
        Length = half == 0 ? chord : chord * half / Math.Sin(half);
    }

    public double Chord { get; }

    public double Length { get; }

    public bool IsStraight => half == 0;

    /// <summary>The degrees that an arc subtends, given its rise above the chord.</summary>
    public static double Degrees(double chord, double rise) => double.RadiansToDegrees(4 * Math.Atan(2 * rise / chord));

    /// <summary>The point at a distance along the axis, in the chord's axes and measured from the start.</summary>
    public Vec Point(double distance)
    {
        // The chord to that point is shorter than its arc by sin θ/θ, and lies θ below the tangent at the start.
        var halfTurned = half * distance / Length;
        if (halfTurned == 0)
            return new Vec(distance, 0);
        return distance * Math.Sin(halfTurned) / halfTurned * Vec.Polar(half - halfTurned);
    }

    /// <summary>The axes of the cross-section at a distance along the member.</summary>
    public Axes Axes(double distance)
    {
        if (IsStraight)
            return Numerics.Axes.Global;

        // The slope falls evenly from half the arc's angle at the start to minus that at the end.
        var slope = half * (1 - 2 * distance / Length);
        return Numerics.Axes.Along(Vec.Polar(slope));
    }

    /// <summary>The distance at which an arc has a given slope to its chord. It may lie beyond the ends.</summary>
    public double DistanceAtSlope(double radians) => Length * (1 - radians / half) / 2;
}
