namespace Lintel.Display.Drawing;

/// <summary>Directions on the page, with y up.</summary>
internal static class PageDirection
{
    /// <summary>How much the right counts as up, which decides between two directions that are level.</summary>
    private const double RightwardBias = 0.1;

    /// <summary>The radians from the right, counter-clockwise.</summary>
    public static double Angle(Vec way) => Math.Atan2(way.Y, way.X);

    /// <summary>How far a direction points up, with a little credit for pointing right.</summary>
    public static double Rise(Vec way) => way.Y + RightwardBias * way.X;

    /// <summary>This direction or its opposite, whichever points up; or to the right, where it is level.</summary>
    public static Vec Upper(Vec way) => Rise(way) > 0 ? way : -way;

    /// <summary>The unit directions at some angles in degrees.</summary>
    public static Vec[] AtDegrees(params double[] angles) => Array.ConvertAll(angles, Vec.Heading);
}
