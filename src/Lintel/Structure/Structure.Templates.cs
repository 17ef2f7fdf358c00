namespace Lintel;

// Common structures, added to an empty one that carries the stiffness: Structure.Plane(EI: 1).Portal(9, 6).
public sealed partial class Structure
{
    private enum Web
    {
        Pratt,
        Howe,
    }

    /// <summary>Adds a beam over supports A, B, C ... with a pin at A and rollers at the others.</summary>
    public Structure ContinuousBeam(params double[] spans)
    {
        var stations = Stations(nameof(spans), spans);
        string[] names = [.. stations.Select((_, index) => Letters(index))];
        return Nodes([.. names.Zip(stations, (name, x) => (name, x, 0.0))])
            .Beams(string.Join('-', names))
            .Roller(names)
            .Pinned(names[0]);
    }

    /// <summary>Adds a portal frame A-B-C-D with fixed feet at A and D.</summary>
    /// <param name="beamEI">A rigidity for the beam BC, where it differs from the columns'.</param>
    public Structure Portal(double span, double height, double? beamEI = null)
    {
        _ = (Stations(nameof(span), span), Stations(nameof(height), height));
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
        var (xs, ys) = (Stations(nameof(bays), bays), Stations(nameof(storeys), storeys));
        RequireRoom(2.0 * xs.Length * ys.Length);
        string[] Floor(int level) => [.. xs.Select((_, line) => Numbered(Letters(line), level))];
        var frame = this;
        for (var level = 0; level < ys.Length; level++)
        {
            var floor = Floor(level);
            frame = frame.Nodes([.. floor.Zip(xs, (name, x) => (name, x, ys[level]))]);
            frame =
                level == 0
                    ? frame.Fixed(floor)
                    : frame
                        .Beams(string.Join(',', Floor(level - 1).Zip(floor, (below, above) => $"{below}-{above}")))
                        .Beams(string.Join('-', floor), beamEI);
        }
        return frame;
    }

    /// <summary>Adds a simply supported Pratt truss, whose diagonals fall towards midspan. Its nodes are L0, L1 ... below and U1, U2 ... above.</summary>
    public Structure PrattTruss(int panels, double panelLength, double height) =>
        PostedTruss(panels, panelLength, height, Web.Pratt);

    /// <summary>Adds a simply supported Howe truss, whose diagonals rise towards midspan. Its nodes are L0, L1 ... below and U1, U2 ... above.</summary>
    public Structure HoweTruss(int panels, double panelLength, double height) =>
        PostedTruss(panels, panelLength, height, Web.Howe);

    /// <summary>Adds a simply supported Warren truss. Its nodes are L0, L1 ... below, and U1, U2 ... above the middle of each panel.</summary>
    public Structure WarrenTruss(int panels, double panelLength, double height) =>
        Chords(panels, fewest: 1, panelLength, height, upperNodes: panels, offset: -0.5)
            .Bars(
                string.Join(
                    '-',
                    Enumerable.Range(1, panels).Select(i => $"{Numbered("U", i)}-{Numbered("L", i)}").Prepend("L0")
                )
            );

    internal static string Letters(int index) => (index < 26 ? "" : Letters(index / 26 - 1)) + (char)('A' + index % 26);

    private static string Numbered(string letter, int number) => FormattableString.Invariant($"{letter}{number}");

    private static void RequireRoom(double members)
    {
        if (members > NamedList<Member>.Most)
            throw new LintelException("model.limit", NamedList<Member>.Most);
    }

    /// <summary>The running totals of some lengths, from 0.</summary>
    private static double[] Stations(string name, params double[] lengths)
    {
        if (lengths.Length == 0 || !Array.TrueForAll(lengths, length => length > 0))
            throw new LintelException("template.lengths", name);
        var total = 0.0;
        return [0, .. lengths.Select(length => total += length)];
    }

    private Structure PostedTruss(int panels, double panelLength, double height, Web web)
    {
        var truss = Chords(panels, fewest: 2, panelLength, height, upperNodes: panels - 1, offset: 0);
        string Diagonal(int i) =>
            2 * i < panels == (web == Web.Pratt)
                ? $"{Numbered("U", i)}-{Numbered("L", i + 1)}"
                : $"{Numbered("L", i)}-{Numbered("U", i + 1)}";
        return truss.Bars(
            string.Join(
                ',',
                (string[])
                    [
                        "L0-U1",
                        $"{Numbered("U", panels - 1)}-{Numbered("L", panels)}",
                        .. Enumerable.Range(1, panels - 1).Select(i => $"{Numbered("L", i)}-{Numbered("U", i)}"),
                        .. Enumerable.Range(1, panels - 2).Select(Diagonal),
                    ]
            )
        );
    }

    private Structure Chords(int panels, int fewest, double panelLength, double height, int upperNodes, double offset)
    {
        RequireRoom(4.0 * panels);
        if (panels < fewest)
            throw new LintelException("template.panels", panels, fewest);
        _ = (Stations(nameof(panelLength), panelLength), Stations(nameof(height), height));
        Structure Chord(Structure truss, (string Name, double, double)[] nodes) =>
            nodes.Length > 1
                ? truss.Nodes(nodes).Bars(string.Join('-', nodes.Select(node => node.Name)))
                : truss.Nodes(nodes);
        var lower = Chord(
            this,
            [.. Enumerable.Range(0, panels + 1).Select(i => (Numbered("L", i), i * panelLength, 0.0))]
        );
        return Chord(
                lower,
                [.. Enumerable.Range(1, upperNodes).Select(i => (Numbered("U", i), (i + offset) * panelLength, height))]
            )
            .Pinned("L0")
            .Roller(Numbered("L", panels));
    }
}
