using System.Runtime.CompilerServices;

namespace Lintel.Design;

/// <summary>A point of a section at which the stress may be greatest.</summary>
/// <param name="Y">Its height above the centroid.</param>
/// <param name="Bending">The normal stress there for a unit M.</param>
/// <param name="Shearing">The shear stress there for a unit V.</param>
internal readonly record struct CheckPoint(double Y, double Bending, double Shearing)
{
    /// <summary>The same point of a section whose depths are all multiplied.</summary>
    public CheckPoint Deepened(double depth) => new(depth * Y, Bending / (depth * depth), Shearing / depth);
}

/// <summary>What a check needs to know of a section: where to look for stresses, and how it buckles.</summary>
internal sealed class SectionResistance
{
    private static readonly ConditionalWeakTable<Section, SectionResistance> Known = [];

    /// <summary>
    /// Finds the points at which a section's stress may be greatest, and what its buckling check needs.
    /// </summary>
    private SectionResistance(Section section, Units units)
    {
        if (section.Shape?.In(units) is not { } shape)
        {
            // A section given by its constants alone has only the points that were given with it.
            Points = GivenPoints(section);
            SidewaysInertia = section.Iy;
            return;
        }
        var unitShear = shape.Shear(1);
        if (shape.Geometry.IsComposite)
            throw new LintelException("design.composite", section.Name);
        Points = UpperHull(CandidatePoints(shape.Geometry, unitShear));

        var moments = shape.Geometry.Moments;

        // A section whose axes are not principal, such as an angle, buckles about its minor principal axis.
        var hasPrincipalAxes = moments.Ixy == 0;
        SidewaysInertia = hasPrincipalAxes ? moments.Iyy : shape.Properties().I2;
        IsTurned = moments.Ixx < moments.Iyy;
        if (shape.Parts is [var only])
            Profile = Catalogue.All.FirstOrDefault(profile => profile.Name == only.Name);
    }

    public CheckPoint[] Points { get; }

    /// <summary>The second moment of area for buckling out of the plane: from the shape, or a given Iy.</summary>
    public double? SidewaysInertia { get; }

    public RolledProfile? Profile { get; }

    /// <summary>Whether it bends in the plane about its weak axis.</summary>
    public bool IsTurned { get; }

    public string InPlaneCurve => BucklingCurve(aboutStrongAxis: !IsTurned);

    public string SidewaysCurve => BucklingCurve(aboutStrongAxis: IsTurned);

    public static SectionResistance Of(Section section, Units units) =>
        Known.GetValue(section, _ => new SectionResistance(section, units));

    /// <summary>
    /// The points at which to check a section that has no shape, from the y, Q and b that were given for each. Each has
    /// its stresses for a unit moment, −y/I, and for a unit shear, Q/(bI).
    /// </summary>
    private static CheckPoint[] GivenPoints(Section section)
    {
        var inertia = section.Iz ?? 1;
        var points = new List<CheckPoint>();
        foreach (var point in section.Points)
            points.Add(
                new CheckPoint(point.Y, -point.Y / inertia, Math.Abs(point.FirstMoment) / (point.Width * inertia))
            );
        return [.. points];
    }

    /// <summary>
    /// The points that might govern: one on each horizontal cut of the shear working and, where Ixy is not 0, each
    /// corner too.
    /// </summary>
    private static List<CheckPoint> CandidatePoints(SectionGeometry geometry, ShearStress unitShear)
    {
        var moments = geometry.Moments;
        // The gradient of the stress under a unit sagging moment, which compresses the top.
        var unitBending = moments.SlopeFor(new Vec(0, -1));
        CheckPoint At(Vec point, double shearStress)
        {
            var arm = geometry.Tidy(point - moments.Centroid);
            return new CheckPoint(arm.Y, unitBending.Dot(arm), Math.Abs(shearStress));
        }

        var points = unitShear.Cuts.Select(cut => At(new Vec(moments.Centroid.X, cut.Y), cut.Stress)).ToList();
        if (moments.Ixy == 0)
            return points;
        foreach (var corner in geometry.Regions.SelectMany(region => region.Points))
        {
            var (below, above) = unitShear.At(corner.Y);
            points.Add(At(corner, Math.Max(below, above)));
        }
        return points;
    }

    /// <summary>
    /// The points that can govern, whatever N, V and M are: the upper convex hull on a plot of unit shear stress
    /// against unit bending stress. The von Mises stress is convex in both and grows with the shear, so no other can.
    /// </summary>
    private static CheckPoint[] UpperHull(IEnumerable<CheckPoint> points)
    {
        var hull = new List<CheckPoint>();
        foreach (var point in points.OrderBy(point => point.Bending).ThenBy(point => point.Shearing))
        {
            while (hull.Count >= 2 && !IsAboveChord(hull[^1], hull[^2], point))
                hull.RemoveAt(hull.Count - 1);
            hull.Add(point);
        }
        return [.. hull];
    }

    private static bool IsAboveChord(CheckPoint point, CheckPoint from, CheckPoint to) =>
        (point.Shearing - from.Shearing) * (to.Bending - from.Bending)
        > (point.Bending - from.Bending) * (to.Shearing - from.Shearing);

    /// <summary>
    /// The letter of the buckling curve in EN 1993-1-1, for steel up to S420. A rolled I has one for each axis, and all
    /// else takes c.
    /// </summary>
    private string BucklingCurve(bool aboutStrongAxis)
    {
        if (Profile is null || Profile.IsChannel)
            return "c";
        var isDeep = Profile.Height > 1.2 * Profile.Width;
        if (aboutStrongAxis)
            return isDeep ? "a" : "b";
        return isDeep ? "b" : "c";
    }
}
