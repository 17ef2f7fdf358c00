namespace Lintel.Sections;

/// <summary>The nominal dimensions of a rolled profile, in mm.</summary>
internal sealed record RolledProfile(
    string Name,
    double Height,
    double Width,
    double Web,
    double Flange,
    double RootRadius,
    double ToeRadius
)
{
    private const int ArcSides = 16;

    /// <summary>The letters of its name, such as IPE.</summary>
    public string Series => Name[..Name.IndexOf(' ')];

    /// <summary>The number in its name.</summary>
    public string Size => Name[(Series.Length + 1)..];

    public bool IsChannel => Series == "UPN";

    /// <summary>
    /// The slope of a flange's inner face, and how far from its tip the standard measures its thickness.
    /// </summary>
    private (double Slope, double FromTip) Taper =>
        Series switch
        {
            "IPN" => (0.14, Width / 4),
            "UPN" when Height <= 300 => (0.08, Width / 2),
            "UPN" => (0.05, (Width - Web) / 2),
            _ => (0, 0),
        };

    /// <summary>
    /// The area that carries shear in a model's units: the web, or five sixths of the flanges where the profile is
    /// turned on its side.
    /// </summary>
    public double ShearArea(bool turned, Units units)
    {
        var inSquareMillimetres = turned ? 5 * Width * Flange / 3 : Height * Web;
        return inSquareMillimetres * Math.Pow(LengthUnit.Factor("mm", units.Length), 2);
    }

    /// <summary>
    /// The profile's outline with its fillets, in N and mm, with its lower left corner at the origin.
    /// </summary>
    public CrossSection Section()
    {
        var lowerRight = LowerRightOutline();
        var upperRight = Enumerable.Reverse(lowerRight).Select(point => point with { Y = Height - point.Y });
        Vec[] right = [.. lowerRight, .. upperRight];
        var mirrored = Enumerable.Reverse(right).Select(point => point with { X = Width - point.X });
        var left = IsChannel ? [new Vec(0, Height), new Vec(0, 0)] : mirrored;
        return new CrossSection([new PolygonPart([.. right, .. left]) { Name = Name }], new Units("N", "mm"), Name);
    }

    /// <summary>The points of the arc that rounds a corner, given the corners before and after it.</summary>
    private static List<Vec> Fillet(Vec before, Vec corner, Vec after, double radius)
    {
        if (radius == 0)
            return [corner];
        var arriving = (corner - before).Unit;
        var leaving = (after - corner).Unit;
        var turn = Math.Atan2(arriving.Cross(leaving).Z, arriving.Dot(leaving));
        // A spoke runs from the centre to the arc. The first is square to the arriving side, away from the turn.
        var firstSpoke = -Math.Sign(turn) * radius * arriving.Left;
        var tangentLength = radius * Math.Tan(Math.Abs(turn) / 2);
        var arcStart = corner - tangentLength * arriving;
        var centre = arcStart - firstSpoke;
        var step = turn / ArcSides;

        var arc = new List<Vec>();
        for (var i = 0; i <= ArcSides; i++)
        {
            // The inner points lie a little outside the circle, so that the chords keep its area.
            var swell = i is 0 or ArcSides ? 1 : 1 + step * step / 12;
            var spoke = Math.Cos(i * step) * firstSpoke + Math.Sin(i * step) * firstSpoke.Left;
            arc.Add(centre + swell * spoke);
        }
        return arc;
    }

    /// <summary>
    /// The outline from the bottom right corner, round the flange's inner edge (its toe) and the fillet where it meets
    /// the web (its root), to the face of the web.
    /// </summary>
    private Vec[] LowerRightOutline()
    {
        Vec OnInnerFace(double x) => new(x, Flange + Taper.Slope * (Width - Taper.FromTip - x));
        var webFace = IsChannel ? Web : (Width + Web) / 2;
        var tip = new Vec(Width, 0);
        var toe = OnInnerFace(Width);
        var root = OnInnerFace(webFace);
        var midWeb = new Vec(webFace, Height / 2);
        return [tip, .. Fillet(tip, toe, root, ToeRadius), .. Fillet(toe, root, midWeb, RootRadius)];
    }
}
