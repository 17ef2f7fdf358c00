using MathNet.Numerics.LinearAlgebra;

namespace Lintel.HandMethods;

/// <summary>
/// The independent ways in which the joints can translate while no member changes its length and no joint turns, but
/// for those that a rigid member turns with it. Each is measured by one translation, which the others leave at rest.
/// A guided end moves as the other end of its beam does.
/// </summary>
internal sealed class Sways
{
    /// <summary>A translation measures a sway only if it is at least this share of it.</summary>
    private const double Telling = 0.1;

    /// <summary>The most storeys whose sways are measured floor against floor.</summary>
    private const int MostDrifts = 12;

    private readonly Skeleton skeleton;

    /// <param name="drifts">Whether the sway of a storey carries the floors above it along.</param>
    public Sways(Skeleton skeleton, Overhangs overhangs, Guides guides, bool drifts)
    {
        this.skeleton = skeleton;
        (var free, Freedoms) = NullSpace(overhangs, guides);
        Leads = ChooseLeads(free.Length, guides);
        Freedoms = MeasuredByLeads(free);
        overhangs.Follow(Freedoms);
        Below = drifts ? FloorsBelow() : new int?[Count];
        if (Array.TrueForAll(Below, below => below is null))
            return;
        var floors = new SparseRow[Count];
        for (var sway = 0; sway < Count; sway++)
            floors[sway] = SparseRow.Of((Below[sway] is { } below ? floors[below].Entries : []).Append((sway, 1)));
        Freedoms = Array.ConvertAll(Freedoms, row => row.CleanTimes(floors));
    }

    public int Count => Leads.Length;

    /// <summary>The freedom that measures each sway.</summary>
    public int[] Leads { get; }

    /// <summary>For each sway, the sway of the floor that it is measured against, if any.</summary>
    public int?[] Below { get; }

    /// <summary>Each freedom in terms of the sways.</summary>
    public SparseRow[] Freedoms { get; }

    /// <summary>The displacements of one unit sway.</summary>
    public double[] Shape(int sway) => Array.ConvertAll(Freedoms, row => row[sway]);

    /// <summary>The counter-clockwise rotation of a member's chord, in terms of the sways.</summary>
    public SparseRow ChordRotation(Element element) => Chord(element).CleanTimes(Freedoms);

    /// <summary>The same in terms of the freedoms.</summary>
    public SparseRow Chord(Element element) =>
        SparseRow.Of(
            from start in (bool[])[true, false]
            let across = skeleton
                .NodeAxes(element.NodeAt(start))
                .ToLocal((start ? -1 : 1) / element.Length * element.Axes.Y)
            from axis in (int[])[Component.X, Component.Y]
            select (
                skeleton.FreedomOf(element.NodeAt(start), axis),
                RoundOff.Clean(across[axis], 1e-3 / element.Length)
            )
        );

    /// <summary>Some displacements, less whatever sways bring the leading freedoms back to rest.</summary>
    public double[] Propped(double[] displacements)
    {
        double[] sways =
        [
            .. Leads.Select(
                (lead, sway) => displacements[lead] - (Below[sway] is { } below ? displacements[Leads[below]] : 0)
            ),
        ];
        var scales = skeleton.Scales();
        var largest = displacements.Zip(scales, (move, scale) => Math.Abs(move) * scale).Max();
        return
        [
            .. displacements.Select(
                (move, freedom) => RoundOff.Clean(move - Freedoms[freedom].Dot(sways), 1e-3 * largest / scales[freedom])
            ),
        ];
    }

    private (int[] Free, SparseRow[] Freedoms) NullSpace(Overhangs overhangs, Guides guides)
    {
        var rigid = skeleton
            .Elements.Where(element => !overhangs.Contains(element))
            .SelectMany(element => Enumerable.Range(element.Offset, element.Forces.Length))
            .Where(row => skeleton.Rigid[row])
            .Select(row => skeleton.Compatibility[row])
            .ToList();
        var (tied, equations) = (rigid.SelectMany(row => row.Columns).ToHashSet(), new Elimination(skeleton.Scales()));
        var all = Enumerable.Range(0, skeleton.FreedomCount).ToList();
        var held = all.Where(freedom =>
            skeleton.IsFixed(freedom)
            || overhangs.Carry(skeleton.NodeOf(freedom))
            || (skeleton.IsRotation(freedom) && !tied.Contains(freedom))
        );
        foreach (var row in held.Select(SparseRow.Unit).Concat(rigid).Concat(guides.Members.Select(Chord)))
            equations.Add(row);
        int[] free = [.. all.Where(freedom => !equations.IsTied(freedom))];
        return (
            free,
            [
                .. all.Select(equations.Expression)
                    .Select(row =>
                        row with
                        {
                            Columns = Array.ConvertAll(row.Columns, column => Array.BinarySearch(free, column)),
                        }
                    ),
            ]
        );
    }

    /// <summary>As a person would choose: the sideways movements of columns' ends from the ground up, and then the vertical ones.</summary>
    private int[] ChooseLeads(int count, Guides guides)
    {
        bool OnColumn(int node) =>
            skeleton.EndsAt[node].Any(end => end.Element.IsBeam && Math.Abs(end.Element.Axes.X.Y) > 0.7);
        int Rank(int freedom) =>
            skeleton.ComponentOf(freedom) == Component.Y ? 1
            : OnColumn(skeleton.NodeOf(freedom)) ? 0
            : 2;
        Vec Place(int freedom) => skeleton.Nodes[skeleton.NodeOf(freedom)].At;
        var candidates = Enumerable
            .Range(0, skeleton.FreedomCount)
            .Where(freedom =>
                !skeleton.IsRotation(freedom) && Freedoms[freedom].Count > 0 && !guides.Guide(skeleton.NodeOf(freedom))
            )
            .OrderBy(Rank)
            .ThenBy(freedom => Rank(freedom) == 0 ? Place(freedom).Y : 0)
            .ThenBy(freedom => Place(freedom).X)
            .ToList();
        var sizes = new double[count];
        foreach (var (column, value) in candidates.SelectMany(freedom => Freedoms[freedom].Entries))
            sizes[column] = Math.Max(sizes[column], Math.Abs(value));

        var (chosen, leads) = (new Elimination(sizes), new HashSet<int>());
        foreach (var least in (double[])[Telling, 1e-3, 0])
        foreach (var freedom in candidates)
            if (
                chosen
                    .Reduce(Freedoms[freedom])
                    .Entries.Any(entry => Math.Abs(entry.Value) > least * sizes[entry.Column])
                && chosen.Add(Freedoms[freedom])
            )
                leads.Add(freedom);
        return leads.Count == count
            ? [.. candidates.Where(leads.Contains)]
            : throw new LintelException("solve.conditioning");
    }

    private SparseRow[] MeasuredByLeads(int[] free)
    {
        var change = new SparseRow[Count];
        if (Leads.Order().SequenceEqual(free))
            foreach (var (sway, lead) in Leads.Index())
                change[Array.BinarySearch(free, lead)] = SparseRow.Unit(sway);
        else
            change =
            [
                .. Matrix<double>
                    .Build.Dense(Count, Count, (sway, column) => Freedoms[Leads[sway]][column])
                    .Inverse()
                    .EnumerateRows()
                    .Select(row =>
                        SparseRow.Of(
                            row.Select((value, sway) => (sway, RoundOff.Clean(value, 1e-2 * row.InfinityNorm())))
                        )
                    ),
            ];
        var freedoms = Array.ConvertAll(Freedoms, row => row.CleanTimes(change));
        foreach (var (sway, lead) in Leads.Index())
            freedoms[lead] = SparseRow.Unit(sway);
        return freedoms;
    }

    /// <summary>Where every sway slides one floor sideways, the floor on which all the columns of each one stand.</summary>
    private int?[] FloorsBelow()
    {
        bool Slides(SparseRow row, int freedom) =>
            row.Count == 0
            || (
                row.Values is [var share]
                && Math.Abs(share - 1) < 1e-12
                && skeleton.ComponentOf(freedom) == Component.X
                && skeleton.Supports[skeleton.NodeOf(freedom)] is not { Angle: not 0 }
            );
        if (Count > MostDrifts || !Freedoms.Select(Slides).All(slides => slides))
            return new int?[Count];
        int? Floor(int node) => Freedoms[skeleton.FreedomOf(node, Component.X)].Columns is [var sway] ? sway : null;
        var feet = skeleton
            .Elements.Where(element => element.IsBeam && Floor(element.Start) != Floor(element.End))
            .ToLookup(
                element => Floor(element.NodeAt(element.Axes.X.Y < 0)),
                element => Floor(element.NodeAt(element.Axes.X.Y > 0))
            );
        return
        [
            .. Enumerable
                .Range(0, Count)
                .Select(sway => feet[sway].Distinct().ToList() is [{ } below] && below < sway ? below : (int?)null),
        ];
    }
}
