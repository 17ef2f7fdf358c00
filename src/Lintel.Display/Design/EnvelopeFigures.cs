namespace Lintel.Display.Design;

/// <summary>Draws envelopes, and names combinations.</summary>
internal static class EnvelopeFigures
{
    /// <summary>"1.35 dead + 1.5 live", or a combination's own name.</summary>
    public static Line Name(Scenarios scenarios, LoadOption option, Writer writer) =>
        option.Name is { } name ? name
        : scenarios.Cases.Length == 0 ? writer.Say("combo.allLoads")
        : Sum(scenarios.Terms(option), writer);

    public static Line Sum(IReadOnlyList<Factored> terms, Writer writer) =>
        terms.Count == 0
            ? writer.Say("combo.noLoad")
            : Line.Concat(
                terms.Select(
                    (term, index) =>
                        Line.Concat(
                            term.Factor < 0 ? " − "
                                : index > 0 ? " + "
                                : "",
                            Math.Abs(term.Factor) == 1
                                ? Line.Empty
                                : Line.Concat(MathRuns.Plain(writer.Number(Math.Abs(term.Factor))), "\u00A0"),
                            term.Case
                        )
                )
            );

    /// <summary>A warning for the cases that take no part.</summary>
    public static IEnumerable<Block> LeftOut(Scenarios scenarios, Writer writer) =>
        scenarios.LeftOut.Length == 0
            ? []
            :
            [
                new Notice(
                    Tone.Warning,
                    writer.Say(
                        "combo.leftOut",
                        scenarios.LeftOut.Select(name => name is null ? writer.Say("model.noCase") : name)
                    )
                ),
            ];

    /// <summary>The band between the two bounds: the greatest in a full line and the least in a broken one.</summary>
    public static Figure Draw(EnvelopeDiagram envelope, Writer writer, FigureSize size = FigureSize.Full)
    {
        var (upper, lower, skeleton) = (envelope.Upper, envelope.Lower, envelope.Scenarios.Skeleton);
        var sketch = new Sketch(skeleton, writer, size, upper.Only is { } only ? [skeleton.Elements[only]] : null);
        var (effect, peak) = (upper.Effect, Math.Max(upper.Max.Value, -lower.Min.Value));
        var bending = effect is { IsMovement: false, Component: Component.Rz or Component.Ry };
        var sense =
            (bending && writer.Options.MomentSide == MomentSide.Compression ? -1 : 1)
            * (bending && effect.Component == Component.Rz ? -1 : 1);
        Vec Side(int member, double at) =>
            sense
            * sketch.Way(
                effect.Component is Component.Z or Component.Ry
                    ? skeleton.Elements[member].AxesAt(at).Z
                    : skeleton.Elements[member].AxesAt(at).Y
            );
        Vec Tip(int member, double at, double value) =>
            sketch.At(skeleton.Elements[member], at)
            + (peak == 0 ? 0 : 1.25 * sketch.Height() * value / peak) * Side(member, at);
        List<Vec> Trace(Diagram bound, int member) =>
            [
                .. bound
                    .Curve(member)
                    .Pieces.SelectMany(piece =>
                    {
                        var count = (int)Math.Ceiling((piece.To - piece.From) * sketch.Scale / 5);
                        return Enumerable
                            .Range(0, count + 1)
                            .Select(i => piece.From + (piece.To - piece.From) * i / count)
                            .Select(at => Tip(member, at, piece.At(at)));
                    }),
            ];

        if (upper.Only is null)
            sketch.Supports(Ink.Grey, soil: false);
        foreach (var member in upper.Members)
        {
            var (top, bottom, length) = (Trace(upper, member), Trace(lower, member), skeleton.Elements[member].Length);
            sketch.Canvas.Add(
                new Shape([.. top, .. Enumerable.Reverse(bottom)], null, new Fill(Ink.Grey, 0.22), Closed: true),
                background: true
            );
            sketch.Canvas.Line(new Pen(Ink.Blue, 1.4), [Tip(member, 0, 0), .. top, Tip(member, length, 0)]);
            sketch.Canvas.Line(
                new Pen(Ink.Red, 1.4, Dash.Dashed),
                [Tip(member, 0, 0), .. bottom, Tip(member, length, 0)]
            );
        }
        var written = new List<(string Text, Vec At, Ordinate Of)>();
        var labels = sketch.IsCrowded
            ? [upper.Max, lower.Min]
            : upper.Members.SelectMany(member => Peaks(upper, member, 1).Concat(Peaks(lower, member, -1)));
        foreach (
            var ordinate in labels
                .Where(ordinate => Math.Abs(ordinate.Value) > 0.06 * peak)
                .OrderByDescending(ordinate => Math.Abs(ordinate.Value))
        )
        {
            var member = skeleton.ElementIndex(ordinate.Member);
            var (text, tip) = (writer.Bare(ordinate.Value, effect.Quantity), Tip(member, ordinate.At, ordinate.Value));
            if (
                written.Exists(other =>
                    (other.Text == text.ToString() && (other.At - tip).Length < 4)
                    || (
                        other.Of.Diagram == ordinate.Diagram
                        && other.Of.Member == ordinate.Member
                        && (other.At - tip).Length < 50
                    )
                )
            )
                continue;
            written.Add((text.ToString(), tip, ordinate));
            sketch.Canvas.Label(
                text,
                tip,
                (Math.Sign(ordinate.Value) * Side(member, ordinate.At) + new Vec(1e-9, 0)).Unit,
                DiagramPainter.InkOf(ordinate.Value),
                12.5
            );
        }
        var (name, quantity) = (ResultFigures.Name(effect, skeleton.Kind, writer), effect.Quantity);
        return sketch
            .Members()
            .Joints()
            .NodeNames(Ink.Grey)
            .Finish(
                writer.Say(
                    "result.diagramAlt",
                    name,
                    writer.Value(lower.Min.Value, quantity),
                    writer.Value(upper.Max.Value, quantity)
                ),
                writer.Say("combo.caption", writer.Column(name, quantity))
            );
    }

    /// <summary>Where a bound is furthest out on its own side of the axis. A level one is labelled in its middle.</summary>
    private static IEnumerable<Ordinate> Peaks(Diagram bound, int member, int sense)
    {
        var keys = bound.KeyOrdinates(member);
        if (keys.TrueForAll(key => RoundOff.Sum(key.Value, -keys[0].Value) == 0))
            keys = [new Ordinate(bound, keys[0].Member, keys[^1].At / 2, keys[0].Value)];
        return keys.Where(
            (key, i) =>
                sense * key.Value > 0
                && (i == 0 || sense * RoundOff.Sum(key.Value, -keys[i - 1].Value) > 0)
                && (i == keys.Count - 1 || sense * RoundOff.Sum(key.Value, -keys[i + 1].Value) >= 0)
        );
    }
}

internal sealed class EnvelopeDiagramView : View<EnvelopeDiagram>
{
    protected override Notation NotationOf(EnvelopeDiagram value) => value.Scenarios.Skeleton.Model.Notation;

    protected override IEnumerable<Block> Show(EnvelopeDiagram value, Writer writer) =>
        [EnvelopeFigures.Draw(value, writer), .. EnvelopeFigures.LeftOut(value.Scenarios, writer)];
}
