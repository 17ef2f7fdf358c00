using System.Globalization;

namespace Lintel.Display.MomentDistribution;

/// <summary>
/// Lays out rows of end moments as books do: a column for each member end, grouped by joint, and the same number of
/// decimals throughout. A wide sheet is folded between joints.
/// </summary>
internal sealed class MomentSheet
{
    private const int MostColumns = 12;

    /// <summary>Lifts a value that round-off left just under a half, so that equal moments are rounded alike.</summary>
    private const double Nudge = 1 + 1e-13;

    private readonly HandText text;
    private readonly IReadOnlyList<JointColumns> joints;
    private readonly List<SheetRow> rows = [];
    private readonly int decimals;

    /// <summary>The power of ten that the numbers are multiples of.</summary>
    private readonly int power;

    /// <summary>
    /// Chooses one number of decimals for the whole table and, for very large or small moments, a power of ten to
    /// divide them by.
    /// </summary>
    /// <param name="scale">The largest moment, which gets the reader's significant figures.</param>
    public MomentSheet(HandText text, IReadOnlyList<JointColumns> joints, double scale)
    {
        this.text = text;
        this.joints = joints;
        var exponent = scale == 0 ? 0 : (int)Math.Floor(Math.Log10(scale) - Tolerance.Negligible);
        var readsPlainly = exponent is >= -2 and < 5;
        power = readsPlainly ? 0 : 3 * (int)Math.Floor(exponent / 3.0);
        decimals = Math.Max(0, Writer.Options.Digits - 1 - (exponent - power));
    }

    private Writer Writer => text.Writer;

    /// <summary>
    /// A moment as the sheet writes it: divided by the sheet's power of ten, and to its fixed number of decimals.
    /// </summary>
    public Tex Fixed(double moment)
    {
        var size = RoundedSize(moment);
        var mark = Writer.Options.Language == Language.Spanish ? "{,}" : ".";
        var digits = size.ToString($"F{decimals}", CultureInfo.InvariantCulture);
        var sign = moment < 0 && size > 0 ? "-" : "";
        return Tex.Raw(sign + digits.Replace(".", mark, StringComparison.Ordinal));
    }

    /// <summary>Whether a moment is large enough to show in those decimals.</summary>
    public bool Shows(Term moment) => RoundedSize(moment.Value) > 0;

    /// <param name="cell">The cell of each column, which is known by its row among the frame's forces.</param>
    public void AddRow(Line label, Func<int, Line> cell, RowStyle style) => rows.Add(new SheetRow(label, cell, style));

    /// <param name="moment">The moment of each column, or null to leave its cell empty.</param>
    public void AddMoments(Line label, Func<int, Term?> moment, RowStyle style = RowStyle.Plain) =>
        AddRow(label, column => moment(column) is { } entry ? Fixed(entry.Value) : Line.Empty, style);

    /// <summary>The sheet as one table or, if it is too wide, as several that are split between joints.</summary>
    public IEnumerable<Block> Tables()
    {
        foreach (var (index, fold) in Folds().Index())
            yield return TableOf(fold) with
            {
                Caption = index == 0 ? Caption() : Writer.Say("cross.continued"),
            };
    }

    private double RoundedSize(double moment) =>
        Math.Round(Math.Abs(moment) / Math.Pow(10, power) * Nudge, decimals, MidpointRounding.AwayFromZero);

    /// <summary>
    /// The caption, which gives the positive sense and the unit or letters that the numbers are multiples of.
    /// </summary>
    private Line Caption()
    {
        var letters = Writer.Bare(1, Quantity.Moment);
        var measure = letters.ToString() == "1" ? Writer.Notation.Unit(Quantity.Moment) : letters;
        var unit = Tex.Join(@"\;", [power == 0 ? Tex.Empty : $"10^{power}", measure]);
        if (unit.IsEmpty)
            return Writer.Say("cross.captionPlain", Writer.PositiveSense());
        return Writer.Say("cross.caption", Writer.PositiveSense(), unit);
    }

    /// <summary>The joints, split into as few tables as will hold them, of about the same width.</summary>
    private List<List<JointColumns>> Folds()
    {
        double columns = joints.Sum(joint => joint.Rows.Count);
        var fewestTables = Math.Ceiling(columns / MostColumns);
        var evenWidth = Math.Ceiling(columns / fewestTables);
        var folds = new List<List<JointColumns>>();
        var width = 0;
        foreach (var joint in joints)
        {
            // Each of a joint's Rows is one member end, which takes one column of the table.
            var hasItsShare = width >= evenWidth;
            var wouldOverflow = width + joint.Rows.Count > MostColumns;
            if (folds.Count == 0 || hasItsShare || wouldOverflow)
            {
                folds.Add([]);
                width = 0;
            }
            folds[^1].Add(joint);
            width += joint.Rows.Count;
        }
        return folds;
    }

    /// <summary>The part of the sheet that has these joints, with a column for each member end.</summary>
    private Table TableOf(List<JointColumns> fold)
    {
        // A joint's Rows are the indices of its ends among the frame's forces. Here each is a column.
        var columns = fold.SelectMany(joint => joint.Rows).ToList();
        Line[] header = [Writer.Say("cross.row.end"), .. columns.Select(text.EndName)];
        var body = rows.ConvertAll(row => new TableRow([row.Label, .. columns.Select(row.Cell)], row.Style));
        var groups = fold.Select(joint => ((Line)text.Name(joint.Node), joint.Rows.Count));
        return new Table(header, body) { Groups = [(Writer.Say("cross.row.joint"), 1), .. groups] };
    }

    private sealed record SheetRow(Line Label, Func<int, Line> Cell, RowStyle Style);
}
