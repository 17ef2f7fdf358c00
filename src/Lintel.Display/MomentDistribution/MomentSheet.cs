using System.Globalization;

namespace Lintel.Display.MomentDistribution;

/// <summary>
/// Lays out rows of end moments as books do: a column for each member end, grouped by joint, and the same number of
/// decimals throughout. A wide sheet is folded between joints.
/// </summary>
internal sealed class MomentSheet
{
    private const int Widest = 12;

    private readonly HandText text;
    private readonly List<(Line Label, Func<int, Line> Cell, RowStyle Style)> lines = [];
    private readonly int decimals,
        power;

    /// <param name="scale">The largest moment, which gets the reader's significant figures.</param>
    public MomentSheet(HandText text, double scale)
    {
        this.text = text;
        var exponent = scale == 0 ? 0 : (int)Math.Floor(Math.Log10(scale) - 1e-9);
        power = exponent is >= -2 and < 5 ? 0 : 3 * (int)Math.Floor(exponent / 3.0);
        decimals = Math.Max(0, text.Writer.Options.Digits - 1 - (exponent - power));
        var frame = text.Frame;
        var ends = frame
            .Ends.Where(end => end.Row >= 0 && end.Kind != EndKind.Rigid && !frame.Overhangs.Carry(end.Node))
            .OrderBy(end => end.Far.Node)
            .Select(end => (end.Node, end.Row));
        var springs = frame
            .Links.Where(link => text.IsMoment(link.Row))
            .Select(link => (Node: text.Skeleton.NodeOf(link.Freedom), link.Row));
        Joints =
        [
            .. ends.Concat(springs).GroupBy(column => column.Node, column => column.Row).OrderBy(joint => joint.Key),
        ];
    }

    /// <summary>For each node, the rows of the forces that have a column there.</summary>
    public List<IGrouping<int, int>> Joints { get; }

    public IEnumerable<int> Columns => Joints.SelectMany(joint => joint);

    /// <summary>What the numbers are multiples of.</summary>
    public Tex Unit =>
        Tex.Join(
            @"\;",
            [
                power == 0 ? Tex.Empty : $"10^{power}",
                Writer.Bare(1, Quantity.Moment) is var letters && letters.ToString() != "1"
                    ? letters
                    : Writer.Notation.Unit(Quantity.Moment),
            ]
        );

    private Writer Writer => text.Writer;

    /// <summary>A moment, as it is shown, to the sheet's decimals.</summary>
    public Tex Fixed(double moment)
    {
        var size = Rounded(moment);
        var digits = size.ToString($"F{decimals}", CultureInfo.InvariantCulture)
            .Replace(".", Writer.Options.Language == Language.Spanish ? "{,}" : ".", StringComparison.Ordinal);
        return Tex.Raw((moment < 0 && size > 0 ? "-" : "") + digits);
    }

    public MomentSheet Add(Line label, Func<int, Line> cell, RowStyle style = RowStyle.Plain)
    {
        lines.Add((label, cell, style));
        return this;
    }

    /// <summary>Adds a row of stored moments.</summary>
    /// <param name="blanks">Whether a zero leaves its cell empty.</param>
    public MomentSheet Add(Line label, double[] forces, RowStyle style = RowStyle.Plain, bool blanks = false) =>
        Add(
            label,
            row => blanks && text.Shown(row, forces[row]) == 0 ? Line.Empty : Fixed(text.Sign * forces[row]),
            style
        );

    /// <summary>Adds the factors, the fixed-end moments and the first releases of a table.</summary>
    public MomentSheet Add(DistributionTable table, Distributor distributor, int releases)
    {
        var shares = distributor.Shares.SelectMany(joint => joint).ToDictionary(share => share.Row);
        Line Entry(Dictionary<int, double> entries, int row) =>
            entries.TryGetValue(row, out var moment) ? Fixed(text.Sign * moment) : Line.Empty;
        Add(Writer.Say("cross.row.factor"), row =>
            Writer.Number(text.EndAt(row) is { } end ? distributor.Factor(end) : shares.GetValueOrDefault(row).Factor)
        );
        if (shares.Values.Any(share => share.CarryOver != 0 && Math.Abs(share.CarryOver - 0.5) > 1e-12))
            Add(Writer.Say("cross.row.carryFactor"), row =>
                shares.TryGetValue(row, out var share) ? Writer.Number(share.CarryOver) : Line.Empty
            );
        lines[^1] = lines[^1] with { Style = RowStyle.Ruled };
        Add(Writer.Say("cross.row.fixed"), table.Locked, blanks: true);
        foreach (var release in table.Releases.Take(releases))
        {
            var alone = release.Joints.Length == 1 && distributor.Shares.Length > 1;
            Add(
                alone
                    ? Writer.Say("cross.row.balanceJoint", text.Name(text.Frame.Joints[release.Joints[0]]))
                    : Writer.Say("cross.row.balance"),
                row => Entry(release.Balances, row),
                RowStyle.Ruled
            );
            if (release.CarryOvers.Values.Any(moment => !release.Closing || Rounded(moment) > 0))
                Add(Writer.Say("cross.row.carry"), row => Entry(release.CarryOvers, row));
        }
        return this;
    }

    public IEnumerable<Block> Tables()
    {
        var (folds, width) = (new List<List<IGrouping<int, int>>>(), 0);
        var even = Math.Ceiling(Columns.Count() / Math.Ceiling(Columns.Count() / (double)Widest));
        foreach (var joint in Joints)
        {
            if (folds.Count == 0 || width >= even || width + joint.Count() > Widest)
                (folds, width) = ([.. folds, []], 0);
            folds[^1].Add(joint);
            width += joint.Count();
        }
        return folds.Select(
            (fold, index) =>
                Fold(fold) with
                {
                    Caption =
                        index > 0 ? Writer.Say("cross.continued")
                        : Unit.IsEmpty ? Writer.Say("cross.captionPlain", text.Sense)
                        : Writer.Say("cross.caption", text.Sense, Unit),
                }
        );
    }

    private double Rounded(double moment) =>
        Math.Round(Math.Abs(moment) / Math.Pow(10, power) * (1 + 1e-13), decimals, MidpointRounding.AwayFromZero);

    private Table Fold(List<IGrouping<int, int>> joints)
    {
        var rows = joints.SelectMany(joint => joint).ToList();
        return new Table(
            [
                Writer.Say("cross.row.end"),
                .. rows.Select(row =>
                    text.EndAt(row) is { } end ? EndSymbols.Name(end.Element, end.Start) : Writer.Say("cross.spring")
                ),
            ],
            [.. lines.Select(line => new TableRow([line.Label, .. rows.Select(line.Cell)], line.Style))]
        )
        {
            Groups =
            [
                (Writer.Say("cross.row.joint"), 1),
                .. joints.Select(joint => ((Line)text.Name(joint.Key), joint.Count())),
            ],
        };
    }
}
