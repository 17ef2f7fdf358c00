namespace Lintel.HandMethods;

/// <summary>
/// The beams that end in a clamp which slides square to them, as one does that is cut at an axis of symmetry. Statics
/// gives the shear of such a beam, so its sliding is no unknown: until the end, its chord is taken not to turn.
/// </summary>
internal sealed class Guides
{
    /// <summary>A support that holds less than this share of a movement across the beam leaves it free.</summary>
    private const double Square = 1e-12;

    private readonly Skeleton skeleton;
    private readonly Dictionary<Element, bool> guidedAtStart = [];

    /// <param name="modified">False finds none, which leaves each sliding as a sway.</param>
    public Guides(Skeleton skeleton, Overhangs overhangs, bool modified)
    {
        this.skeleton = skeleton;
        foreach (
            var element in skeleton.Elements.Where(element =>
                modified && Bends(element) && !overhangs.Contains(element)
            )
        )
        foreach (var start in ((bool[])[true, false]).Where(start => Slides(element, element.NodeAt(start))))
            guidedAtStart[element] = start;
    }

    public IEnumerable<Element> Members => guidedAtStart.Keys;

    public bool Contains(Element element) => guidedAtStart.ContainsKey(element);

    /// <summary>Whether a node is a guided end.</summary>
    public bool Guide(int node) =>
        skeleton.EndsAt[node].Any(end => guidedAtStart.TryGetValue(end.Element, out var start) && start == end.Start);

    /// <summary>The sliding of a beam's guided end that turns its chord through one radian, counter-clockwise.</summary>
    public SparseRow Slide(Element element)
    {
        var start = guidedAtStart[element];
        return SparseRow.Of(
            Across(element, element.NodeAt(start))
                .Select(entry => (entry.Freedom, (start ? -1 : 1) * element.Length * entry.Share))
        );
    }

    /// <summary>The sum of a beam's two end moments, which balances the moment of its loads about the end that is not guided.</summary>
    public double MomentSum(Element element, Loading loading) => -Slide(element).CleanDot(loading.Equivalent);

    private static bool Bends(Element element) =>
        element.IsBeam
        && !element.Member.RigidBending
        && MemberEnd.RowOf(element, start: true) >= 0
        && MemberEnd.RowOf(element, start: false) >= 0;

    private bool Slides(Element element, int node) =>
        skeleton.IsFixed(skeleton.FreedomOf(node, Component.Rz))
        && skeleton.EndsAt[node].Count() == 1
        && skeleton.Kind.Components.All(component => skeleton.SpringAt(skeleton.FreedomOf(node, component)) == 0)
        && !Across(element, node).Any(entry => skeleton.IsFixed(entry.Freedom));

    /// <summary>A unit movement of a node across a beam, in the node's own freedoms.</summary>
    private IEnumerable<(int Freedom, double Share)> Across(Element element, int node) =>
        from axis in (int[])[Component.X, Component.Y]
        let share = skeleton.NodeAxes(node).ToLocal(element.Axes.Y)[axis]
        where Math.Abs(share) > Square
        select (skeleton.FreedomOf(node, axis), share);
}
