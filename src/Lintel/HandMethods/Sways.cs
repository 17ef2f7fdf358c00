using MathNet.Numerics.LinearAlgebra;

namespace Lintel.HandMethods;

/// <summary>
/// The independent ways in which the joints can translate while no member changes its length and no joint turns, but
/// for those that a rigid member turns with it. Each is measured by one translation, which the others leave at rest.
/// A guided end moves as the other end of its beam does.
/// </summary>
internal sealed class Sways
{
    private readonly Skeleton skeleton;

    /// <summary>
    /// Finds the independent ways in which the joints can translate, picks a freedom (the lead) to measure each, and
    /// writes every freedom in terms of those Δs.
    /// </summary>
    /// <param name="drifts">Whether the sway of a storey carries the floors above it along.</param>
    public Sways(Skeleton skeleton, Overhangs overhangs, Guides guides, bool drifts)
    {
        this.skeleton = skeleton;
        var constraints = ConstraintsOnSways(overhangs, guides);
        var all = Enumerable.Range(0, skeleton.FreedomCount);
        int[] free = [.. all.Where(freedom => !constraints.IsTied(freedom))];
        int PlaceAmongFree(int freedom) => Array.BinarySearch(free, freedom);
        SparseRow[] modes = [.. all.Select(freedom => constraints.Expression(freedom).Renumbered(PlaceAmongFree))];

        Leads = SwayLeads.Choose(skeleton, guides, modes, free.Length);
        Freedoms = MeasuredByLeads(modes, free);
        overhangs.Follow(Freedoms);

        Below = drifts ? Storeys.FloorsBelow(skeleton, Freedoms, Count) : new int?[Count];
        if (Array.Exists(Below, below => below is not null))
            Freedoms = Storeys.InDrifts(Freedoms, Below);
    }

    public int Count => Leads.Length;

    /// <summary>The lead of each sway: the freedom whose translation is that sway's Δ.</summary>
    public int[] Leads { get; }

    /// <summary>For each sway, the sway of the floor that it is measured against, if any.</summary>
    public int?[] Below { get; }

    /// <summary>Each freedom in terms of the sways.</summary>
    public SparseRow[] Freedoms { get; }

    /// <summary>The node at which a sway is measured.</summary>
    public int LeadNode(int sway) => skeleton.NodeOf(Leads[sway]);

    /// <summary>The direction in which a sway is measured.</summary>
    public Vec Direction(int sway) =>
        skeleton.NodeAxes(LeadNode(sway)).ToGlobal(Vec.Axis(skeleton.ComponentOf(Leads[sway])));

    /// <summary>The displacements of one unit sway.</summary>
    public double[] Shape(int sway) => Array.ConvertAll(Freedoms, row => row[sway]);

    /// <summary>The nodes that a sway moves as far in its direction as the node that measures it.</summary>
    public IEnumerable<int> NodesMovingWithLead(int sway)
    {
        var shape = Shape(sway);
        var direction = Direction(sway);
        double Movement(int node) => skeleton.AtNode(shape, node).Linear.Dot(direction);
        var nodes = Enumerable.Range(0, skeleton.Nodes.Count);
        return nodes.Where(node => Math.Abs(Movement(node) - 1) < Tolerance.Negligible);
    }

    /// <summary>The counter-clockwise rotation of a member's chord, in terms of the freedoms.</summary>
    public SparseRow Chord(Element element)
    {
        var perLength = 1 / element.Length * element.Axes.Y;
        var entries = new List<(int Freedom, double Share)>();
        void Add(int node, Vec across)
        {
            var local = skeleton.NodeAxes(node).ToLocal(across);
            for (var axis = Component.X; axis <= Component.Y; axis++)
            {
                if (Math.Abs(local[axis]) > Tolerance.Cancellation / element.Length)
                    entries.Add((skeleton.FreedomOf(node, axis), local[axis]));
            }
        }

        Add(element.Start, -perLength);
        Add(element.End, perLength);
        return SparseRow.Of(entries);
    }

    /// <summary>
    /// The displacements with every sway taken out, so that each freedom that a prop holds is at rest.
    /// </summary>
    public double[] Propped(double[] displacements)
    {
        // A sway's size is the movement of its lead, the freedom that measures it, less that of any floor below.
        var sways = new double[Count];
        for (var sway = 0; sway < Count; sway++)
        {
            var floorBelow = Below[sway] is { } below ? displacements[Leads[below]] : 0;
            sways[sway] = displacements[Leads[sway]] - floorBelow;
        }

        // What is left of a movement is 0 if it is only round-off. The scales turn rotations into lengths to compare.
        var scales = skeleton.Scales();
        var roundOff = Tolerance.Cancellation * LargestMovement(displacements);
        var propped = new double[displacements.Length];
        for (var freedom = 0; freedom < propped.Length; freedom++)
        {
            var left = displacements[freedom] - Freedoms[freedom].Dot(sways);
            propped[freedom] = Math.Abs(left) * scales[freedom] > roundOff ? left : 0;
        }
        return propped;
    }

    /// <summary>The sizes below which a translation and a rotation are round-off beside these displacements.</summary>
    public RoundOff RoundOffIn(double[] displacements)
    {
        var floor = Tolerance.RoundOff * LargestMovement(displacements);
        return new RoundOff(floor, floor / skeleton.Size);
    }

    /// <summary>The largest movement, with rotations counted as lengths.</summary>
    private double LargestMovement(double[] displacements) =>
        displacements.Zip(skeleton.Scales(), (move, scale) => Math.Abs(move) * scale).Max();

    /// <summary>
    /// The conditions that every sway meets: supports, overhangs and joint rotations stay at rest, rigid members do not
    /// deform, and the chord of a guided beam does not turn.
    /// </summary>
    private Elimination ConstraintsOnSways(Overhangs overhangs, Guides guides)
    {
        var rigidRows = skeleton
            .Elements.Where(element => !overhangs.Contains(element))
            .SelectMany(element => Enumerable.Range(element.Offset, element.Forces.Length))
            .Where(row => skeleton.Rigid[row])
            .Select(row => skeleton.Compatibility[row])
            .ToList();

        // A rotation that a rigid member ties to other freedoms must be left free to follow them.
        var tied = rigidRows.SelectMany(row => row.Columns).ToHashSet();
        bool IsHeld(int freedom) =>
            skeleton.IsFixed(freedom)
            || overhangs.ContainsNode(skeleton.NodeOf(freedom))
            || (skeleton.IsRotation(freedom) && !tied.Contains(freedom));
        var heldRows = Enumerable.Range(0, skeleton.FreedomCount).Where(IsHeld).Select(SparseRow.Unit);

        var constraints = new Elimination(skeleton.Scales());
        foreach (var row in heldRows.Concat(rigidRows).Concat(guides.Members.Select(Chord)))
            constraints.Add(row);
        return constraints;
    }

    /// <summary>
    /// Each freedom in terms of the sways' Δs. A sway's Δ is the translation along its lead, the freedom chosen to
    /// measure it.
    /// </summary>
    /// <param name="modes">Each freedom in terms of the freedoms in <paramref name="free"/>.</param>
    /// <param name="free">The freedoms that the constraints happened to leave independent.</param>
    private SparseRow[] MeasuredByLeads(SparseRow[] modes, int[] free)
    {
        SparseRow[] freeInLeads = Leads.Order().SequenceEqual(free)
            ? FreeInLeadsByReordering(free)
            : FreeInLeadsByInverting(modes);
        var freedoms = Array.ConvertAll(modes, row => row.CleanTimes(freeInLeads));
        foreach (var (sway, lead) in Leads.Index())
            freedoms[lead] = SparseRow.Unit(sway);
        return freedoms;
    }

    /// <summary>
    /// Each independent freedom in terms of the sways' Δs, where the freedoms that measure the sways (the leads) are
    /// just those freedoms in another order.
    /// </summary>
    /// <param name="free">The independent freedoms, in ascending order.</param>
    private SparseRow[] FreeInLeadsByReordering(int[] free)
    {
        var rows = new SparseRow[Count];
        foreach (var (sway, lead) in Leads.Index())
            rows[Array.BinarySearch(free, lead)] = SparseRow.Unit(sway);
        return rows;
    }

    /// <summary>
    /// Each independent freedom in terms of the Δs, by inverting the matrix that gives the Δs from them.
    /// </summary>
    /// <param name="modes">
    /// Each freedom in terms of the independent ones. The rows of the leads, the freedoms that measure the sways, make
    /// up that matrix.
    /// </param>
    private SparseRow[] FreeInLeadsByInverting(SparseRow[] modes)
    {
        var leadsInFree = Matrix<double>.Build.Dense(Count, Count, (sway, mode) => modes[Leads[sway]][mode]);
        var rows = new List<SparseRow>();
        foreach (var row in leadsInFree.Inverse().EnumerateRows())
        {
            row.CoerceZero(Tolerance.Tie * row.InfinityNorm());
            rows.Add(SparseRow.Of(row.ToArray()));
        }
        return [.. rows];
    }
}
