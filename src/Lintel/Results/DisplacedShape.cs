namespace Lintel.Results;

/// <summary>A point of a member, at a distance from its start.</summary>
internal readonly record struct PointOnMember(Element Element, double At);

/// <summary>Where a single load acts, and the unit direction of its force. A couple has none.</summary>
internal sealed record LoadedPoint(PointOnMember Point, Vec Direction);

/// <summary>
/// Where each point of a solved structure moves to. Members are found by name, so they may belong to a variant of
/// the structure that was solved.
/// </summary>
internal sealed class DisplacedShape(Solution solution)
{
    /// <summary>Enough halvings of a quarter of a member to place a peak far more finely than it is printed.</summary>
    private const int Halvings = 30;

    /// <summary>The translation of a point. A bar stays straight between its nodes, even if it is cut.</summary>
    public Vec Translation(Element element, double at)
    {
        var solved = solution.Skeleton.Element(element.Name);
        if (solved.IsBeam)
            return OnElasticCurve(element, at);
        var share = at / element.Length;
        return (1 - share) * solution.Movement(solved.Start).Linear + share * solution.Movement(solved.End).Linear;
    }

    public Vec Translation(PointOnMember point) => Translation(point.Element, point.At);

    /// <summary>The translation of a point by its member's own strains, for a bar as for a beam.</summary>
    public Vec OnElasticCurve(Element element, double at)
    {
        var curve = solution.Curve(solution.Skeleton.ElementIndex(element.Name));
        return solution.RoundOff.Clean(curve.At(at)).Linear;
    }

    /// <summary>
    /// The point that a load acts at, as a point of a member; null if it is not a single force or couple.
    /// </summary>
    public LoadedPoint? PlaceOf(Load load)
    {
        static LoadedPoint Place(Element element, double at, Vec force) =>
            new(new PointOnMember(element, at), force == default ? force : force.Unit);

        var skeleton = solution.Skeleton;
        if (load is PointLoad point)
            return Place(skeleton.Element(point.Member), point.At, point.Force.Linear);

        // A load on a node is placed at the end of the first member there, so the node must have one.
        if (load is not NodeLoad nodal || !skeleton.EndsAt.Contains(skeleton.NodeIndex(nodal.Node)))
            return null;
        var (member, start) = skeleton.EndsAt[skeleton.NodeIndex(nodal.Node)].First();
        return Place(member, start ? 0 : member.Length, nodal.Force.Linear);
    }

    /// <summary>
    /// The point of some members that moves furthest, found by climbing from the best of some samples.
    /// </summary>
    /// <param name="stations">The distances to sample along a member.</param>
    public PointOnMember Furthest(IEnumerable<Element> members, Func<Element, IEnumerable<double>> stations)
    {
        var samples = members.SelectMany(stations, (member, at) => new PointOnMember(member, at));
        var (element, best) = samples.MaxBy(point => Translation(point).Length);
        var step = element.Length / 4;
        for (var halving = 0; halving < Halvings; halving++)
        {
            double[] trials = [best, Math.Max(0, best - step), Math.Min(element.Length, best + step)];
            best = trials.MaxBy(at => Translation(element, at).Length);
            step /= 2;
        }
        return new PointOnMember(element, best);
    }
}
