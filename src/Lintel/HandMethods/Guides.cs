namespace Lintel.HandMethods;

/// <summary>
/// The beams that end in a clamp which slides square to them, as one does that is cut at an axis of symmetry. Statics
/// gives the shear of such a beam, so its sliding is no unknown: until the end, its chord is taken not to turn.
/// </summary>
internal sealed class Guides
{
    private readonly Skeleton skeleton;
    private readonly Dictionary<Element, bool> guidedAtStart = [];

    /// <summary>Finds the beams with a guided end: one that cannot turn, but slides square to the beam.</summary>
    /// <param name="modified">False treats no beam as guided, so that each sliding end is an ordinary sway.</param>
    public Guides(Skeleton skeleton, Overhangs overhangs, bool modified)
    {
        this.skeleton = skeleton;
        if (!modified)
            return;

        var beams = skeleton.Elements.Where(element => BendsWithoutHinges(element) && !overhangs.Contains(element));
        foreach (var element in beams)
        {
            // Only a guided beam gets an entry, which says at which one of its ends the guide is.
            if (CanSlide(element, element.End))
                guidedAtStart[element] = false;
            else if (CanSlide(element, element.Start))
                guidedAtStart[element] = true;
        }
    }

    public IEnumerable<Element> Members => guidedAtStart.Keys;

    public bool Contains(Element element) => guidedAtStart.ContainsKey(element);

    /// <summary>Whether a node is a guided end.</summary>
    public bool IsGuided(int node) =>
        skeleton.EndsAt[node].Any(end => guidedAtStart.TryGetValue(end.Element, out var start) && start == end.Start);

    /// <summary>The sliding of a beam's guided end that turns its chord one radian, counter-clockwise.</summary>
    public SparseRow Slide(Element element)
    {
        var start = guidedAtStart[element];
        var distance = start ? -element.Length : element.Length;
        var across = Across(element, element.NodeAt(start));
        return SparseRow.Of(across.Entries.Select(entry => (entry.Column, distance * entry.Value)));
    }

    /// <summary>The sum of a beam's end moments, which balances that of its loads about the unguided end.</summary>
    public double MomentSum(Element element, Loading loading) => -Slide(element).CleanDot(loading.Equivalent);

    private static bool BendsWithoutHinges(Element element) =>
        element.IsBeam
        && !element.Member.RigidBending
        && MemberEnd.RowOf(element, start: true) >= 0
        && MemberEnd.RowOf(element, start: false) >= 0;

    /// <summary>
    /// Whether a node is a clamp that holds only this beam, has no spring, and is free to move across it.
    /// </summary>
    private bool CanSlide(Element element, int node) =>
        skeleton.IsFixed(skeleton.FreedomOf(node, Component.Rz))
        && skeleton.EndsAt[node].Count() == 1
        && skeleton.Kind.Components.All(component => skeleton.SpringAt(skeleton.FreedomOf(node, component)) == 0)
        && !Across(element, node).Columns.Any(skeleton.IsFixed);

    /// <summary>A unit movement of a node across a beam, in the node's own freedoms.</summary>
    private SparseRow Across(Element element, int node)
    {
        var direction = skeleton.NodeAxes(node).ToLocal(element.Axes.Y);
        int[] axes = [Component.X, Component.Y];
        var along = axes.Where(axis => Math.Abs(direction[axis]) > Tolerance.Tie);
        return SparseRow.Of(along.Select(axis => (skeleton.FreedomOf(node, axis), direction[axis])));
    }
}
