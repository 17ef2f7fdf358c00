namespace Lintel.Symmetry;

/// <summary>Moves a structure's loads onto the members of its <see cref="Division"/>.</summary>
internal sealed class DividedLoads(Division division, IReadOnlyList<Load> loads)
{
    private Skeleton Whole => division.Whole;

    /// <summary>
    /// Every load of the structure, moved onto the pieces that its members were cut into for the mirror.
    /// </summary>
    public IEnumerable<Load> All()
    {
        // The new joint in a cut bar could not take the forces along it, so they go to its nodes.
        foreach (var bar in Whole.Elements.Where(division.IsCutBar))
        {
            var held = HeldEndForces(bar);
            yield return new NodeLoad(bar.Member.From, -bar.Axes.ToGlobal(held.Start));
            yield return new NodeLoad(bar.Member.To, -bar.Axes.ToGlobal(held.End));
        }
        foreach (var load in loads.SelectMany(WithWeightSpeltOut).SelectMany(OnPieces))
            yield return load;
    }

    /// <summary>The end forces of a bar under the forces along it, while its nodes are held.</summary>
    public Ends HeldEndForces(Element bar)
    {
        bool IsForceOnBar(Load load) =>
            !load.IsImposed && (load is SelfWeight || (load as MemberLoad)?.Member == bar.Name);
        var loading = new MemberLoading(bar, [.. loads.Where(IsForceOnBar)]);
        // The bar's elongation is entry Offset of the structure's deformations, and the tension is what undoes it. An
        // inextensible bar is taken as if it were elastic ("limit").
        var deformations = new double[bar.Offset + 1];
        loading.Deform(deformations, limit: bar.IsInextensible);
        var tension = -deformations[bar.Offset] / bar.Elasticity.Flexibility(limit: bar.IsInextensible)[0, 0];
        return loading.Reactions + tension * Ends.Of(BasicForce.Axial, bar.Length);
    }

    /// <summary>
    /// A member's weight as one linear load for each of its segments. A parabolic haunch is refused, since its weight
    /// is not linear, and a spring weighs nothing.
    /// </summary>
    private static IEnumerable<Load> WeightOf(Element element, SelfWeight weight)
    {
        var segments = element.Member.Segments;
        if (segments.Any(segment => segment.Parabolic))
            throw new LintelException("mirror.cannotSplit", element.Name);
        var isSpring = element.Member.K is not null;
        if (isSpring)
            yield break;

        var elasticity = element.Elasticity;
        // The weight per length, negative as it acts down. Needed refuses a member that lacks the property.
        double Intensity(double at)
        {
            var (section, relativeDepth) = elasticity.SectionAt(at);
            var perVolume = elasticity.Needed(elasticity.Material?.Weight, "weight");
            return -weight.Factor * perVolume * elasticity.Needed(section, section?.A, "A") * relativeDepth;
        }

        // The section may step at a break, so it is read just inside.
        var inside = Tolerance.Cancellation * element.Length;
        var segmentEnds = segments.SelectMany(segment => new[] { segment.From, segment.To });
        var breaks = Piecewise.Breaks(element.Length, segmentEnds);
        foreach (var (from, to) in breaks.Zip(breaks.Skip(1)))
        {
            var start = Intensity(from + inside);
            var end = Intensity(to - inside);
            yield return new DistributedLoad(element.Name, start, end, Direction.Y, (from, to));
        }
    }

    /// <summary>
    /// Turns self-weight into distributed loads where it must be split. Any other load stays as it is.
    /// </summary>
    private IEnumerable<Load> WithWeightSpeltOut(Load load) =>
        load is SelfWeight weight && !IsWeightItsOwnImage()
            ? Whole.Elements.SelectMany(element => WeightOf(element, weight))
            : [load];

    /// <summary>
    /// Whether self-weight can stay one load: the mirror is vertical, there is one material, and no bar is cut. A
    /// grillage's weight is always written out.
    /// </summary>
    private bool IsWeightItsOwnImage()
    {
        static bool IsSpring(Element element) => element.Member.K is not null;

        var isUpright = division.Mirror.Normal.Y == 0 && Whole.Kind != Kind.Grillage;
        // A spring weighs nothing, so its material does not matter.
        var materials = Whole
            .Elements.Where(element => !IsSpring(element))
            .Select(element => element.Elasticity.Material);
        var isOfOneMaterial = materials.DistinctBy(material => (material?.E, material?.Weight)).Count() == 1;
        return isUpright && isOfOneMaterial && !Whole.Elements.Any(division.IsCutBar);
    }

    /// <summary>One load of the original, as loads on the pieces and nodes of the divided structure.</summary>
    private IEnumerable<Load> OnPieces(Load load)
    {
        if (load is NodeLoad onNode)
            return AtNode(onNode);
        if (load is not MemberLoad onMember)
            return [load];

        var element = Whole.Element(onMember.Member);
        // The forces along a bar that the mirror cuts are put on its end nodes instead, by the method All.
        var isForceOnCutBar = !load.IsImposed && division.IsCutBar(element);
        if (isForceOnCutBar)
            return [];
        return onMember switch
        {
            PointLoad point => [OnPiece(element, point)],
            Dislocation jump => [OnPiece(element, jump)],
            DistributedLoad spread => OnPieces(element, spread),
            // A temperature, misfit or prestress belongs to the whole member, so every piece takes its share.
            _ => division.PiecesOf(element).Select(piece => piece.ShareOf(onMember, element.Length)),
        };
    }

    /// <summary>
    /// A node's load. If the division hinged the last rigid member at that node, the node cannot take a couple, which
    /// then goes on the end of that member.
    /// </summary>
    private IEnumerable<Load> AtNode(NodeLoad load)
    {
        if (!division.Hinges.TryGetValue(Whole.NodeIndex(load.Node), out var end))
            return [load];
        var at = end.Start ? 0 : end.Element.Length;
        var couple = new PointLoad(end.Element.Name, at, new SixVector(default, load.Force.Angular));
        return [load with { Force = new SixVector(load.Force.Linear) }, OnPiece(end.Element, couple)];
    }

    /// <summary>The piece that a place lies on. A place on a cut belongs to the piece that starts there.</summary>
    private MemberPiece PieceAt(Element element, double at)
    {
        var pieces = division.PiecesOf(element);
        return pieces.FindLast(piece => piece.From <= at + Tolerance.RoundOff * element.Length) ?? pieces[0];
    }

    /// <summary>A point load on the piece that it falls on, or on the new node if it stands at a cut.</summary>
    private Load OnPiece(Element element, PointLoad load)
    {
        var piece = PieceAt(element, load.At);
        var isOnNewNode = piece.From > 0 && load.At - piece.From <= Tolerance.RoundOff * element.Length;
        if (!isOnNewNode)
            return load with { Member = piece.Name, At = load.At - piece.From };
        var force = load.Local ? element.AxesAt(load.At).ToGlobal(load.Force) : load.Force;
        return new NodeLoad(division.Model.Member(piece.Name).From, force);
    }

    private Dislocation OnPiece(Element element, Dislocation jump)
    {
        var piece = PieceAt(element, jump.At);
        return jump with { Member = piece.Name, At = jump.At - piece.From };
    }

    private IEnumerable<Load> OnPieces(Element element, DistributedLoad load) =>
        division.PiecesOf(element).Select(piece => piece.PartOf(load, element.Length)).OfType<Load>();
}
