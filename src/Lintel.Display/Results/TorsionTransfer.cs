namespace Lintel.Display.Results;

/// <summary>How a joint of a grillage or space frame passes bending in one member on as torsion in another.</summary>
internal static class TorsionTransfer
{
    /// <summary>
    /// The free body and the moments of each joint that best shows one member's bending passed on as another's torsion.
    /// </summary>
    public static IEnumerable<Block> Show(ForceState state, Writer writer)
    {
        yield return new Paragraph(writer.Say("torsion.intro"));
        foreach (var joint in state.TwistedJoints)
            yield return new SideBySide([FreeBody(joint, writer), Moments(joint, writer)]);
    }

    private static Figure FreeBody(FreeJoint joint, Writer writer) =>
        FreeBodies
            .JointFigure(joint.State, joint.Node, writer, momentsOnly: true)
            .GlobalAxes()
            .Finish(writer.Say("free.joint", joint.Name), writer.Say("torsion.caption", joint.Name));

    /// <summary>
    /// A row for each moment on a joint, with where it comes from and its components, and a row of their sums.
    /// </summary>
    private static Table Moments(FreeJoint joint, Writer writer)
    {
        var kind = joint.State.Skeleton.Kind;
        var components = kind.Components.Where(Component.IsRotation).ToList();
        var moments = joint.Moments();

        IEnumerable<Line> Cells(Func<int, Term> along) =>
            components.Select(component => (Line)writer.Bare(along(component)));
        var headings = components.Select(component => ResultTables.ForceHeading(kind, component, writer));
        var table = Table.Of(
            writer,
            [writer.Say("free.from"), writer.Say("work.source"), .. headings],
            moments,
            moment => [FreeBodies.Origin(moment, writer), TorsionOrBending(moment, writer), .. Cells(moment.Along)]
        );
        var totals = Cells(component => joint.Total(moments, component));
        return table.WithTotal([writer.Say("word.sum"), Line.Empty, .. totals]) with { LabelColumns = 2 };
    }

    private static Line TorsionOrBending(ForceOnJoint moment, Writer writer) =>
        moment.Source switch
        {
            JointForceSource.MemberTorsion => writer.Say("source.Torsion"),
            JointForceSource.MemberBending => writer.Say("source.Bending"),
            _ => Line.Empty,
        };
}
