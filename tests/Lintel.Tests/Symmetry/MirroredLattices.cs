namespace Lintel.Tests;

/// <summary>
/// Frames, trusses, grillages and space frames on a lattice that is symmetric about its middle column, and sometimes
/// about its middle row too. Members lie in a mirror where the lattice has a line there, and cross it where it has not.
/// </summary>
internal sealed class MirroredLattices
{
    private readonly Random random;
    private readonly Kind kind;
    private readonly bool isTruss;
    private readonly bool hasTwoMirrors;

    /// <summary>The coordinates of the lattice's lines, which are symmetric about 0.</summary>
    private readonly double[] columns;
    private readonly double[] rows;
    private readonly HashSet<(string, string)> joined = [];
    private Structure structure;

    private MirroredLattices(Random random, Kind kind, bool isTruss)
    {
        this.random = random;
        this.kind = kind;
        this.isTruss = isTruss;
        hasTwoMirrors = random.Next(2) == 0;
        columns = random.Pick<double[]>([
            [-4, 0, 4],
            [-7, -3, 3, 7],
            [-7, -3, 0, 3, 7],
        ]);
        rows = random.Pick<double[]>([
            [-2.5, 2.5],
            [-2.5, 0, 2.5],
        ]);
        structure = Empty();
    }

    /// <summary>A stable structure with one load, the same one for the same seed.</summary>
    public static Structure Loaded(int seed)
    {
        var random = new Random(seed);
        Kind[] kinds = [Kind.Plane, Kind.Plane, Kind.Grillage, Kind.Space];
        while (true)
        {
            var lattice = new MirroredLattices(random, kinds[seed % 4], isTruss: seed % 4 == 1).Build();
            if (RandomStructures.IsSolvable(lattice))
                return lattice;
        }
    }

    private static string Name(Place place) => $"{(char)('A' + place.Column)}{place.Row}";

    private Structure Empty()
    {
        if (kind == Kind.Grillage)
            return Structure.Grillage(EI: 3, GJ: 2);
        var empty = kind == Kind.Space ? Structure.Space(EI: 3, EA: 40, GJ: 2) : Structure.Plane(EI: 3, EA: 40);
        return empty.AxiallyRigid(random.Next(2) == 0);
    }

    private Structure Build()
    {
        var places = Enumerable
            .Range(0, columns.Length * rows.Length)
            .Select(index => new Place(index / rows.Length, index % rows.Length))
            .ToList();
        foreach (var place in places)
            AddNode(place);
        foreach (var place in places)
        {
            var isLastColumn = place.Column == columns.Length - 1;
            var isLastRow = place.Row == rows.Length - 1;
            if (!isLastColumn)
                AddMembers(place, place with { Column = place.Column + 1 }, isTruss);
            if (!isLastRow)
                AddMembers(place, place with { Row = place.Row + 1 }, isTruss);
            if (!isLastColumn && !isLastRow && kind != Kind.Grillage && random.Next(isTruss ? 2 : 5) == 0)
                AddMembers(place, new Place(place.Column + 1, place.Row + 1), areBars: true);
        }
        AddSupports(random.Pick(places));
        AddSupports(random.Pick(places));
        return structure.NodeLoad(Name(random.Pick(places)), fx: kind == Kind.Grillage ? 0 : 3, fy: -5);
    }

    private void AddNode(Place place)
    {
        var (x, y) = (columns[place.Column], rows[place.Row]);
        structure = kind == Kind.Space ? structure.Nodes((Name(place), x, y, 0)) : structure.Nodes((Name(place), x, y));
    }

    /// <summary>A place and its images, always in the same order.</summary>
    private Place[] Images(Place place)
    {
        var across = place with { Column = columns.Length - 1 - place.Column };
        var row = rows.Length - 1 - place.Row;
        return hasTwoMirrors ? [place, across, place with { Row = row }, across with { Row = row }] : [place, across];
    }

    /// <summary>
    /// Adds a member and its images. Some beams are hinged at their ends, and some in space are rolled.
    /// </summary>
    private void AddMembers(Place from, Place to, bool areBars)
    {
        var ends = Images(from).Zip(Images(to), (start, end) => (From: Name(start), To: Name(end))).ToList();
        var isOwnImageReversed = ends.Contains((Name(to), Name(from)));
        var isHinged = random.Next(5) == 0;
        var roll = kind == Kind.Space ? random.Pick<double>([0, 30, 90]) : 0;
        foreach (var (start, end) in ends)
        {
            if (joined.Contains((end, start)) || !joined.Add((start, end)))
                continue;
            var path = $"{start}-{end}";
            structure = areBars ? structure.Bars(path) : structure.Beams(path);
            if (!areBars && roll != 0)
                structure = structure.Rolled(path, roll);
            if (!areBars && isHinged)
                structure = structure.HingedEnd(path, start);
            if (!areBars && isHinged && isOwnImageReversed)
                structure = structure.HingedEnd(path, end);
        }
    }

    private void AddSupports(Place place)
    {
        var choice = random.Next(4);
        foreach (var node in Images(place).Distinct().Select(Name))
        {
            structure = choice switch
            {
                0 => structure.Fixed(node),
                1 => structure.Pinned(node),
                2 => structure.Roller(node),
                _ => structure.Unsupported(node).SpringSupport(node, Freedom.Uy | Freedom.Rz, 7),
            };
        }
    }

    private sealed record Place(int Column, int Row);
}
