namespace Lintel;

// Common structures, added to an empty one that carries the stiffness: Structure.Plane(EI: 1).Portal(9, 6).
public sealed partial class Structure
{
    /// <summary>Adds a beam over supports A, B, C ... with a pin at A and rollers at the others.</summary>
    public Structure ContinuousBeam(params double[] spans)
    {
        var stations = Stations(nameof(spans), spans);
        string[] names = [.. Enumerable.Range(0, stations.Length).Select(Names.Letters)];
        var nodes = names.Zip(stations, (name, x) => (name, x, 0.0));
        return Nodes([.. nodes]).Beams(PathThrough(names)).Roller(names).Pinned(names[0]);
    }

    /// <summary>Adds a portal frame A-B-C-D with fixed feet at A and D.</summary>
    /// <param name="beamEI">A rigidity for the beam BC, where it differs from the columns'.</param>
    public Structure Portal(double span, double height, double? beamEI = null)
    {
        RequirePositive(nameof(span), span);
        RequirePositive(nameof(height), height);
        return Nodes(("A", 0, 0), ("B", 0, height), ("C", span, height), ("D", span, 0))
            .Beams("A-B")
            .Beams("B-C", beamEI)
            .Beams("C-D")
            .Fixed("A", "D");
    }

    /// <summary>
    /// Adds a rectangular frame with fixed feet. A node is named by its column's letter and its floor's number, so A0
    /// is the left foot, A0A1 the column above it and A1B1 the first beam.
    /// </summary>
    /// <param name="beamEI">A rigidity for the beams, where it differs from the columns'.</param>
    public Structure MultiStorey(double[] bays, double[] storeys, double? beamEI = null)
    {
        var columnLines = Stations(nameof(bays), bays);
        var levels = Stations(nameof(storeys), storeys);
        RequireRoom(2.0 * columnLines.Length * levels.Length);
        string[] Floor(int level) => [.. columnLines.Select((_, line) => Numbered(Names.Letters(line), level))];

        var frame = this;
        for (var level = 0; level < levels.Length; level++)
        {
            var floor = Floor(level);
            frame = frame.Nodes([.. floor.Zip(columnLines, (name, x) => (name, x, levels[level]))]);
            if (level == 0)
                continue;
            var columns = Floor(level - 1).Zip(floor, (below, above) => PathThrough(below, above));
            frame = frame.Beams(string.Join(',', columns)).Beams(PathThrough(floor), beamEI);
        }
        return frame.Fixed(Floor(0));
    }

    /// <summary>
    /// Adds a simply supported Pratt truss, whose diagonals fall towards midspan. Its nodes are L0, L1 ... below and
    /// U1, U2 ... above.
    /// </summary>
    public Structure PrattTruss(int panels, double panelLength, double height) =>
        PostedTruss(panels, panelLength, height, diagonalsFall: true);

    /// <summary>
    /// Adds a simply supported Howe truss, whose diagonals rise towards midspan. Its nodes are L0, L1 ... below and U1,
    /// U2 ... above.
    /// </summary>
    public Structure HoweTruss(int panels, double panelLength, double height) =>
        PostedTruss(panels, panelLength, height, diagonalsFall: false);

    /// <summary>
    /// Adds a simply supported Warren truss. Its nodes are L0, L1 ... below, and U1, U2 ... above the middle of each
    /// panel.
    /// </summary>
    public Structure WarrenTruss(int panels, double panelLength, double height)
    {
        var chords = Chords(panels, fewest: 1, panelLength, height, upperNodes: panels, offset: -0.5);
        List<string> zigzag = [Lower(0)];
        for (var panel = 1; panel <= panels; panel++)
            zigzag.AddRange(Upper(panel), Lower(panel));
        return chords.Bars(PathThrough(zigzag));
    }

    private static string Lower(int number) => Numbered("L", number);

    private static string Upper(int number) => Numbered("U", number);

    private static string PathThrough(params IEnumerable<string> nodes) => string.Join('-', nodes);

    private static string Numbered(string letter, int number) => FormattableString.Invariant($"{letter}{number}");

    /// <summary>Refuses a template that would have more members than a model may.</summary>
    private static void RequireRoom(double members)
    {
        if (members > NamedList<Member>.Most)
            throw new LintelException("model.limit", NamedList<Member>.Most);
    }

    private static void RequirePositive(string name, params double[] lengths)
    {
        if (lengths.Length == 0 || !Array.TrueForAll(lengths, length => length > 0))
            throw new LintelException("template.lengths", name);
    }

    /// <summary>The running totals of some lengths, from 0.</summary>
    private static double[] Stations(string name, double[] lengths)
    {
        RequirePositive(name, lengths);
        var stations = new double[lengths.Length + 1];
        for (var i = 0; i < lengths.Length; i++)
            stations[i + 1] = stations[i] + lengths[i];
        return stations;
    }

    /// <summary>
    /// Adds a Pratt or Howe truss: two chords, sloping ends, verticals, and one diagonal in each inner panel.
    /// </summary>
    /// <param name="diagonalsFall">Whether the diagonals fall towards midspan, or rise.</param>
    private Structure PostedTruss(int panels, double panelLength, double height, bool diagonalsFall)
    {
        var chords = Chords(panels, fewest: 2, panelLength, height, upperNodes: panels - 1, offset: 0);
        List<string> bars = [PathThrough(Lower(0), Upper(1)), PathThrough(Upper(panels - 1), Lower(panels))];
        for (var post = 1; post < panels; post++)
            bars.Add(PathThrough(Lower(post), Upper(post)));
        for (var post = 1; post < panels - 1; post++)
        {
            var isLeftHalf = 2 * post < panels;
            var falls = diagonalsFall ? isLeftHalf : !isLeftHalf;
            bars.Add(falls ? PathThrough(Upper(post), Lower(post + 1)) : PathThrough(Lower(post), Upper(post + 1)));
        }
        return chords.Bars(string.Join(',', bars));
    }

    /// <summary>The two chords of a truss, on its supports.</summary>
    /// <param name="offset">How many panels each upper node lies to the right of the lower one of its number.</param>
    private Structure Chords(int panels, int fewest, double panelLength, double height, int upperNodes, double offset)
    {
        RequireRoom(4.0 * panels);
        if (panels < fewest)
            throw new LintelException("template.panels", panels, fewest);
        RequirePositive(nameof(panelLength), panelLength);
        RequirePositive(nameof(height), height);

        var lower = Enumerable.Range(0, panels + 1).Select(i => (Lower(i), i * panelLength, 0.0));
        var upper = Enumerable.Range(1, upperNodes).Select(i => (Upper(i), (i + offset) * panelLength, height));
        return Chord([.. lower]).Chord([.. upper]).Pinned(Lower(0)).Roller(Lower(panels));
    }

    /// <summary>Adds some nodes, and a bar between each pair of neighbours.</summary>
    private Structure Chord((string Name, double X, double Y)[] nodes)
    {
        var withNodes = Nodes(nodes);
        return nodes.Length > 1 ? withNodes.Bars(PathThrough(nodes.Select(node => node.Name))) : withNodes;
    }
}
