namespace Lintel.Display.Results;

/// <summary>How a joint of a grillage or space frame passes bending in one member on as torsion in another.</summary>
internal static class TorsionTransfer
{
    private const int MostJoints = 2;

    /// <summary>The joints at which members meet at an angle and one of them is twisted, the most twisted first.</summary>
    public static List<int> Joints(ForceState state)
    {
        var skeleton = state.Skeleton;
        double Torque(int node) =>
            skeleton
                .EndsAt[node]
                .Max(end => Math.Abs(state.EndForce(skeleton.ElementIndex(end.Element.Name), end.Start).Angular.X));
        return
        [
            .. skeleton
                .EndsAt.Where(ends =>
                    ends.Any(end => end.Element.Axes.X.Cross(ends.First().Element.Axes.X).Length > 1e-6)
                )
                .Select(ends => ends.Key)
                .Where(node => Torque(node) != 0)
                .OrderByDescending(node => Math.Round(Torque(node) / state.RoundOff.Angular * 1e-6))
                .Take(MostJoints),
        ];
    }

    public static IEnumerable<Block> Show(ForceState state, Writer writer)
    {
        var skeleton = state.Skeleton;
        var axes = skeleton.Kind.Components.Where(Component.IsRotation).ToList();
        yield return new Paragraph(writer.Say("torsion.intro"));
        foreach (var node in Joints(state))
        {
            var parts = skeleton
                .EndsAt[node]
                .SelectMany(end =>
                {
                    var moment = -state.EndForce(skeleton.ElementIndex(end.Element.Name), end.Start).Angular;
                    return new[]
                    {
                        ("source.Torsion", moment.X * Vec.UnitX),
                        ("source.Bending", moment with { X = 0 }),
                    }.Select(part =>
                        (
                            Name: (Line)end.Element.Name,
                            Kind: writer.Say(part.Item1),
                            Moment: end.Element.Axes.ToGlobal(part.Item2)
                        )
                    );
                })
                .Append((writer.Say("word.loads"), Line.Empty, skeleton.AtNode(state.Loading.Nodal, node).Angular))
                .Append((writer.Say("word.reactions"), Line.Empty, state.Reaction(node).Angular))
                .Where(part => part.Item3 != default)
                .ToList();
            IEnumerable<Line> Cells(Vec moment) =>
                axes.Select(axis => (Line)writer.Bare(state.RoundOff.Clean(axis, moment[axis % 3]), Quantity.Moment));
            var title = writer.Say("free.joint", skeleton.Nodes[node].Name);
            yield return new SideBySide([
                FreeBodies
                    .JointFigure(state, node, writer, momentsOnly: true)
                    .GlobalAxes()
                    .Finish(title, writer.Say("torsion.caption", skeleton.Nodes[node].Name)),
                Table
                    .Of(
                        writer,
                        [
                            writer.Say("free.from"),
                            writer.Say("work.source"),
                            .. axes.Select(axis => writer.Column(Signs.Force(skeleton.Kind, axis), Quantity.Moment)),
                        ],
                        parts,
                        part => [part.Item1, part.Item2, .. Cells(part.Item3)]
                    )
                    .WithTotal([
                        writer.Say("word.sum"),
                        Line.Empty,
                        .. Cells(parts.Aggregate(default(Vec), (sum, part) => sum + part.Item3)),
                    ]) with
                {
                    LabelColumns = 2,
                },
            ]);
        }
    }
}
