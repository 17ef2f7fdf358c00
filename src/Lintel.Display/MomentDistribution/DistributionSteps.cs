using static Lintel.Display.Documents.Algebra;

namespace Lintel.Display.MomentDistribution;

/// <summary>The factors of moment distribution, and its tables.</summary>
internal sealed class DistributionSteps(MomentDistributionWorking working, HandText text)
{
    private HandFrame Frame => text.Frame;

    private Writer Writer => text.Writer;

    public IEnumerable<Block> Factors()
    {
        var distributor = working.Distributor;
        var shares = (
            from joint in Enumerable.Range(0, working.JointCount)
            from entry in distributor
                .Shares[joint]
                .OrderBy(share => text.EndAt(share.Row)?.Far.Node ?? int.MaxValue)
                .Index()
            select (
                Joint: joint,
                First: entry.Index == 0,
                Last: entry.Index == distributor.Shares[joint].Length - 1,
                Share: entry.Item
            )
        ).ToList();
        var table = Table.Of(
            Writer,
            [
                Writer.Say("cross.row.joint"),
                Writer.Say("cross.row.end"),
                Writer.Column(Line.Math($"K"), HandText.Stiffness),
                Line.Math($@"\Sigma K"),
                Writer.Say("cross.factorColumn"),
                Line.Math($"C"),
            ],
            shares,
            entry =>
                [
                    entry.First ? text.Name(Frame.Joints[entry.Joint]) : "",
                    text.EndAt(entry.Share.Row) is { } end
                        ? EndSymbols.Name(end.Element, end.Start)
                        : Writer.Say("cross.spring"),
                    Chain(
                        StiffnessFormula(text.EndAt(entry.Share.Row)),
                        Writer.Bare(entry.Share.Stiffness, HandText.Stiffness)
                    ),
                    entry.First ? Writer.Bare(distributor.Stiffnesses[entry.Joint], HandText.Stiffness) : Line.Empty,
                    Writer.Number(entry.Share.Factor),
                    Writer.Number(entry.Share.CarryOver),
                ]
        );
        yield return HandText.Sentences(
            Writer.Say("cross.factorsIntro"),
            text.If(Frame.Ends.Any(end => end.IsModified), "cross.factorsPinned"),
            text.If(Frame.Guides.Members.Any(), "hand.guidedStiffness"),
            Writer.Say("cross.factorsHeld")
        );
        yield return table with
        {
            LabelColumns = 3,
            Rows =
            [
                .. table.Rows.Select((row, index) => shares[index].Last ? row with { Style = RowStyle.Ruled } : row),
            ],
        };
    }

    /// <summary>What settlements and changes of length add to the fixed-end moments.</summary>
    public IEnumerable<Block> Imposed()
    {
        var lines = text.IsLarge ? [] : Moved(Frame.Imposed, Frame.FixedEnd, Frame.Locked);
        return lines.Count == 0 ? [] : [text.Say("cross.imposedIntro"), new Equations([.. lines])];
    }

    /// <summary>Each force that a movement of the locked frame changes.</summary>
    public List<Tex> Moved(double[] displacements, double[] before, double[] after)
    {
        var law = MemberLaw.Under(displacements, text);
        Tex Before(int row) =>
            before[row] != 0 && text.EndAt(row) is { } end
                ? Writer.FixedEnd(end.Element, end.Start, end.IsModified || end.Slides)
                : Tex.Empty;
        var rows = Frame
            .Ends.Where(end => end.IsElastic)
            .Select(end => end.Row)
            .Concat(Frame.Links.Select(link => link.Row))
            .Where(row => before[row] != after[row]);
        return
        [
            .. rows.GroupBy(row =>
                    (
                        text.EndAt(row)?.Element,
                        text.EndAt(row) is null ? row : 0,
                        law.Of(row).ToString(),
                        text.Bare(row, before).ToString()
                    )
                )
                .Select(same =>
                    Writer.Worked(
                        Chain([
                            .. same.Select(text.Force),
                            law.ChordFormula(same.First()) is { IsEmpty: false } formula
                                ? Tex.Sum(formula, Before(same.First()))
                                : Tex.Empty,
                        ]),
                        Tex.Sum(
                            law.Of(same.First()),
                            Writer.Addend(
                                text.Shown(same.First(), before[same.First()]),
                                text.ForceQuantity(same.First())
                            )
                        ),
                        text.Shown(same.First(), after[same.First()]),
                        text.ForceQuantity(same.First())
                    )
                ),
        ];
    }

    /// <summary>The table of the loads.</summary>
    public IEnumerable<Block> Loaded()
    {
        if (text.IsLarge)
            return [text.Say("cross.largeTable", working.JointCount)];
        var (schedule, table) = (working.Schedule, working.Tables[0]);
        var couples = Enumerable
            .Range(0, working.JointCount)
            .Where(joint => Frame.Loads[joint] != 0)
            .Select(joint =>
                Writer.Say(
                    "cross.couple",
                    text.Name(Frame.Joints[joint]),
                    Writer.Value(text.Sign * Frame.Loads[joint], Quantity.Moment)
                )
            );
        var how =
            table.Releases.Count == 0 ? Writer.Say(table.Scale == 0 ? "cross.nothing" : "cross.balancedAlready")
            : !schedule.OneAtATime ? Writer.Say("cross.together")
            : schedule.Order is { } order
                ? Writer.Say("cross.inOrder", order.Select(joint => text.Name(Frame.Joints[joint])))
            : Writer.Say("cross.largestFirst");
        return
        [
            .. working.SwayCount == 0
                ? (Block[])[]
                : [text.Say("cross.proppedIntro"), HandFigures.Propped(text, Writer.Say("cross.proppedCaption"))],
            HandText.Sentences([how, .. couples]),
            .. table.Scale == 0 ? [] : Written(0),
        ];
    }

    /// <summary>The whole table of the loads (stage 0) or of a sway, and how far it is from convergence.</summary>
    public IEnumerable<Block> Written(int stage)
    {
        var (table, converged) = (working.Tables[stage], working.Converged[stage].Forces);
        var sheet = new MomentSheet(text, table.Scale)
            .Add(table, working.Distributor, table.Releases.Count)
            .Add(Writer.Say("cross.row.total"), table.State.Forces, RowStyle.Total);
        if (table.Releases.Count == 0)
            return sheet.Tables();
        var (error, closed) = (Distance(sheet, table.State.Forces, converged), table.Releases[^1].Closing);
        if (error <= 1e-11 * table.Scale)
            return [.. sheet.Tables(), text.Say("cross.exact")];
        if (working.SwayCount == 0)
            sheet.Add(Writer.Say("cross.row.converged"), converged);
        return
        [
            .. sheet.Tables(),
            HandText.Sentences(text.If(closed && stage == 0, "cross.closing"), Error(error, converged, sheet)),
        ];
    }

    /// <summary>How far some moments are from the converged ones, in words.</summary>
    public Line Error(double error, double[] converged, MomentSheet sheet)
    {
        var (rough, largest) = (
            Writer with
            {
                Options = Writer.Options with { Digits = 2, Exact = false },
            },
            sheet.Columns.Max(row => Math.Abs(text.Shown(row, converged[row])))
        );
        return largest == 0
            ? Writer.Say("cross.errorZero", rough.Value(error, Quantity.Moment))
            : Writer.Say("cross.error", rough.Value(error, Quantity.Moment), rough.Number(100 * error / largest));
    }

    public static double Distance(MomentSheet sheet, double[] forces, double[] converged) =>
        sheet.Columns.Select(row => Math.Abs(forces[row] - converged[row])).DefaultIfEmpty().Max();

    /// <summary>The table of the loads part of the way, with the moments so far.</summary>
    public IEnumerable<Block> UpTo(int count)
    {
        if (text.IsLarge)
            return [text.Say("cross.largeTable", working.JointCount)];
        var table = working.Tables[0];
        var (forces, release) = (table.After(count), count == 0 ? null : table.Releases[count - 1]);
        var sheet = new MomentSheet(text, table.Scale)
            .Add(table, working.Distributor, count)
            .Add(Writer.Say("cross.row.soFar"), forces, RowStyle.Total);
        var left = Enumerable
            .Range(0, working.JointCount)
            .Select(joint =>
                Writer.Say(
                    "cross.at",
                    sheet.Fixed(text.Sign * (Frame.Equations[joint].Dot(forces) - Frame.Loads[joint])),
                    text.Name(Frame.Joints[joint])
                )
            );
        List<int> released = [.. release?.Joints.Select(joint => Frame.Joints[joint]) ?? []];
        var caption = release is null
            ? Writer.Say("cross.lockedCaption")
            : Writer.Say("cross.releasedCaption", count, released.Select(text.Name));
        return
        [
            HandFigures.EndMoments(text, end => working.Moment(end.In(forces)), sheet.Fixed, caption, released),
            .. working.JointCount == 0 ? (Block[])[] : [text.Say("cross.left", Line.Join("; ", left))],
            .. sheet.Tables(),
        ];
    }

    private Tex StiffnessFormula(MemberEnd? end) =>
        end is null ? Tex.Raw("k")
        : !end.Clamped.IsPlain
            ? HandText.Symbol(
                end.Slides ? "K''"
                    : end.IsModified ? "K'"
                    : "K",
                end
            )
        : end.Slides
            ? Chain(
                Tex.Raw(@"\frac{EI}{l}"),
                $@"\frac{Writer.Bare(end.Clamped.Rigidity, Quantity.BendingRigidity)}{Writer.Bare(end.Element.Length, Quantity.Length)}"
            )
        : Chain(
            $@"\frac{{{(end.IsModified ? 3 : 4)}EI}}{{L}}",
            $@"\frac{Multiple(end.IsModified ? 3 : 4, Writer.Bare(end.Clamped.Rigidity, Quantity.BendingRigidity))}{Writer.Bare(end.Element.Length, Quantity.Length)}"
        );
}
