namespace Lintel.Modelling;

/// <summary>A member's axis, straight or circular, in the axes of its chord and with its start at the origin.</summary>
internal readonly struct Centreline
{
    /// <summary>Half the angle that the arc subtends, in radians: the slope at the start.</summary>
    private readonly double half;

    public Centreline(double chord, double degrees)
    {
        (Chord, half) = (chord, double.DegreesToRadians(degrees) / 2);
        Length = half == 0 ? chord : chord * half / Math.Sin(half);
    }

    public double Chord { get; }

    public double Length { get; }

    public bool IsStraight => half == 0;

    /// <summary>The degrees that an arc subtends, given its rise above the chord.</summary>
    public static double Degrees(double chord, double rise) => double.RadiansToDegrees(4 * Math.Atan(2 * rise / chord));

    public Vec Point(double distance)
    {
        var turned = half * distance / Length;
        return turned == 0 ? new Vec(distance, 0) : distance * Math.Sin(turned) / turned * Vec.Polar(half - turned);
    }

    /// <summary>The axes of the cross-section at a distance along the member.</summary>
    public Axes Axes(double distance) =>
        IsStraight ? Numerics.Axes.Global : Numerics.Axes.Along(Vec.Polar(half * (1 - 2 * distance / Length)));

    /// <summary>The distance at which an arc has a given slope to its chord. It may lie beyond the ends.</summary>
    public double DistanceAtSlope(double radians) => Length * (1 - radians / half) / 2;
}
