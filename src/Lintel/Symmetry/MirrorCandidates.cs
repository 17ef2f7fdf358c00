namespace Lintel.Symmetry;

/// <summary>
/// Finds the planes that could be mirrors. Any mirror passes through the centroid of the members, and either holds the
/// node furthest from there or swaps it with another as far.
/// </summary>
internal sealed class MirrorCandidates
{
    /// <summary>Coordinates that were rounded to about seven figures still match, to this share of the size.</summary>
    private const double Closeness = 2e-7;

    /// <summary>Normals that come from such coordinates are one and the same if their sine is below this.</summary>
    private const double SameNormal = 1e-5;

    private readonly Skeleton skeleton;
    private readonly double slack;
    private readonly Vec centroid;

    /// <summary>From the centroid to each node.</summary>
    private readonly List<Vec> arms;

    private MirrorCandidates(Skeleton skeleton)
    {
        this.skeleton = skeleton;
        slack = Closeness * skeleton.Size;
        var firstMoment = skeleton.Elements.Aggregate(default(Vec), (sum, element) => sum + FirstMoment(element));
        centroid = firstMoment / skeleton.Elements.Sum(element => element.Length);
        arms = [.. skeleton.Nodes.Select(node => node.At - centroid)];
    }

    /// <summary>The distinct candidates, with those that are square to x first.</summary>
    public static List<Mirror> Of(Skeleton skeleton)
    {
        var finder = new MirrorCandidates(skeleton);
        var candidates = finder
            .ThroughCentroid()
            .Concat(finder.ThroughMiddle())
            .Where(mirror => !skeleton.Elements.All(mirror.Holds))
            .OrderByDescending(mirror => Math.Round(mirror.Normal.X, 6))
            .ThenByDescending(mirror => Math.Round(mirror.Normal.Z, 6));

        var distinct = new List<Mirror>();
        foreach (var mirror in candidates)
        {
            if (!distinct.Exists(other => AreSame(other, mirror)))
                distinct.Add(mirror);
        }
        return distinct;
    }

    private static bool AreSame(Mirror first, Mirror second) =>
        first.Normal.Cross(second.Normal).Length < SameNormal && first.Side(second.Point) == 0;

    /// <summary>∫ r ds along a member. An arc is taken in quarters.</summary>
    private static Vec FirstMoment(Element element)
    {
        var pieces = element.Line.IsStraight ? 1 : 4;
        double[] breaks = [.. Enumerable.Range(0, pieces + 1).Select(piece => element.Length * piece / pieces)];
        double Along(int axis) => Gauss.Eight.Integrate(breaks, at => element.Point(at)[axis]);
        return new Vec(Along(0), Along(1), Along(2));
    }

    /// <summary>
    /// A normal with no round-off and its first component positive, so the left or lower half is kept.
    /// </summary>
    private static Vec Oriented(Vec normal)
    {
        static double Tidy(double value) => Math.Abs(value) < Tolerance.Typed ? 0 : value;
        var tidy = new Vec(Tidy(normal.X), Tidy(normal.Y), Tidy(normal.Z)).Unit;
        var leading = new[] { tidy.X, tidy.Y, tidy.Z }.FirstOrDefault(component => component != 0);

        // Subtracting from zero, unlike negating, leaves no -0.
        return leading < 0 ? default(Vec) - tidy : tidy;
    }

    /// <summary>
    /// The mirrors through the centroid that pass through the furthest node, or swap it with another.
    /// </summary>
    private IEnumerable<Mirror> ThroughCentroid()
    {
        var furthest = arms.MaxBy(arm => arm.Length);
        var normals = NormalsSwapping(furthest).Concat(NormalsThrough(furthest));
        var definite = normals.Where(normal => normal.Length > 100 * slack);
        return definite.Select(normal => new Mirror(centroid, Oriented(normal.Unit), slack));
    }

    /// <summary>
    /// The planes that halve the structure's width, height and depth. They are tried so that a refusal can say what
    /// spoils the symmetry that was meant.
    /// </summary>
    private IEnumerable<Mirror> ThroughMiddle()
    {
        double Middle(int axis) =>
            (skeleton.Nodes.Min(node => node.At[axis]) + skeleton.Nodes.Max(node => node.At[axis])) / 2;
        var middle = new Vec(Middle(0), Middle(1), Middle(2));
        return Enumerable.Range(0, 3).Select(axis => new Mirror(middle, Vec.Axis(axis), slack));
    }

    /// <summary>The normals of the mirrors that swap a node with another as far from the centroid.</summary>
    private IEnumerable<Vec> NormalsSwapping(Vec arm) =>
        arms.Where(other => Math.Abs(other.Length - arm.Length) < 10 * slack).Select(other => other - arm);

    /// <summary>
    /// The normals of the possible mirrors through the centroid and a node. In space many planes hold that line, so the
    /// node furthest from it decides: a mirror either swaps it with another node, or holds it too.
    /// </summary>
    /// <param name="arm">From the centroid to the node.</param>
    private IEnumerable<Vec> NormalsThrough(Vec arm)
    {
        if (skeleton.Kind != Kind.Space)
            return [arm.Cross(skeleton.Kind == Kind.Plane ? Vec.UnitZ : Vec.UnitY)];
        var second = arms.MaxBy(other => other.Cross(arm).Length);
        return [.. NormalsSwapping(second), arm.Unit.Cross(second)];
    }
}
