namespace Lintel.HandMethods;

/// <summary>Measures the sways of a building floor against floor, so that each turns one storey's columns.</summary>
internal static class Storeys
{
    /// <summary>The most storeys that are measured so.</summary>
    private const int MostDrifts = 12;

    /// <summary>
    /// For each sway, the sway of the floor that its columns stand on. It is null where they stand on the ground or on
    /// several floors, and for every sway unless each just slides one floor sideways.
    /// </summary>
    /// <param name="freedoms">Each freedom in terms of the sways.</param>
    public static int?[] FloorsBelow(Skeleton skeleton, SparseRow[] freedoms, int count)
    {
        var floorsBelow = new int?[count];
        var moving = Enumerable.Range(0, freedoms.Length).Where(freedom => freedoms[freedom].Count > 0);
        if (count > MostDrifts || !moving.All(freedom => SlidesWithFloor(skeleton, freedom, freedoms[freedom])))
            return floorsBelow;

        // A floor is known by the one sway that moves its nodes sideways. The ground has none.
        int? FloorOf(int node) => freedoms[skeleton.FreedomOf(node, Component.X)].Columns is [var sway] ? sway : null;
        static double Rise(Element column) => column.Axes.X.Y;
        int? Head(Element column) => FloorOf(column.NodeAt(start: Rise(column) < 0));
        int? Foot(Element column) => FloorOf(column.NodeAt(start: Rise(column) > 0));
        var columns = skeleton.Elements.Where(beam => beam.IsBeam && FloorOf(beam.Start) != FloorOf(beam.End));
        var feetUnder = columns.ToLookup(Head, Foot);
        for (var sway = 0; sway < count; sway++)
        {
            var feet = feetUnder[sway].Distinct().ToList();

            // The floor below must be an earlier sway, so that no two floors stand on each other.
            if (feet.Count == 1 && feet[0] < sway)
                floorsBelow[sway] = feet[0];
        }
        return floorsBelow;
    }

    /// <summary>Each freedom in terms of the drifts. A floor moves by its own and those of the floors below.</summary>
    /// <param name="freedoms">Each freedom in terms of the floors' whole sways.</param>
    /// <param name="floorsBelow">
    /// For each sway, the earlier sway of the floor that it stands on, or null for none.
    /// </param>
    public static SparseRow[] InDrifts(SparseRow[] freedoms, int?[] floorsBelow)
    {
        var floors = new SparseRow[floorsBelow.Length];
        for (var sway = 0; sway < floors.Length; sway++)
        {
            var carried = floorsBelow[sway] is { } below ? floors[below] : SparseRow.Empty;
            floors[sway] = SparseRow.Of(carried.Entries.Append((sway, 1)));
        }
        return Array.ConvertAll(freedoms, row => row.CleanTimes(floors));
    }

    /// <summary>Whether a freedom is a horizontal translation that equals exactly one sway.</summary>
    private static bool SlidesWithFloor(Skeleton skeleton, int freedom, SparseRow inSways)
    {
        var followsOneSway = inSways.Count == 1 && Math.Abs(inSways.Values[0] - 1) < Tolerance.Tie;
        var isTurned = skeleton.Supports[skeleton.NodeOf(freedom)] is { Angle: not 0 };
        return followsOneSway && skeleton.ComponentOf(freedom) == Component.X && !isTurned;
    }
}
