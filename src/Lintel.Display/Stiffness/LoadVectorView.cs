using static Lintel.Display.Documents.LineWriting;

namespace Lintel.Display.Stiffness;

/// <summary>Lays out the fixed-end forces of the loaded members, and the load vector.</summary>
internal static class LoadVectorView
{
    public static Line Title(LoadVectorStep step, Writer writer) =>
        writer.Say(step.HasMemberLoads ? "stiff.fixedEnd" : "stiff.loads");

    /// <summary>
    /// The working of the load vector: for any member loads, the first few beams' fixed-end moments and a table of the
    /// fixed-end forces; then the vector itself, if it is small enough to print.
    /// </summary>
    public static IEnumerable<Block> Show(LoadVectorStep step, Writer writer)
    {
        Paragraph Say(string key) => new(writer.Say(key));
        var blocks = new List<Block>();
        if (step.HasMemberLoads)
        {
            blocks.Add(Say("stiff.fixedEndIntro"));
            var beams = step.Beams.Take(PrintedMatrices.MostMembers).Select(beam => Moments(beam, writer)).ToList();
            if (beams.Count > 0)
                blocks.AddRange([Say("fem.letters"), .. beams, Say("fem.forces")]);
            blocks.Add(ForceTable(step, writer));
        }
        blocks.Add(Say(step.HasFixedEndForces ? "stiff.loadVector" : "stiff.nodalLoads"));
        if (PrintedMatrices.Rows(step.Numbering) > 0)
            blocks.Add(Vector(step, writer));
        return blocks;
    }

    /// <summary>
    /// The working of one beam's fixed-end moments: with both ends clamped, and then with any hinged end let turn.
    /// </summary>
    private static Titled Moments(HeldBeam beam, Writer writer)
    {
        var lines = ClampedMomentsView.Lines(beam.Clamped, writer);
        if (beam is { Hinge: { } hinge, Released: { } released })
            lines.Add(ClampedMomentsView.Released(released, hinge, writer));
        var section = ClampedMomentsView.HeadedByMember(beam.Clamped.Beam.Element, lines, writer);
        // Only a beam that no standard formula covers is worked from its end rotations when simply supported.
        if (beam.Clamped.FreeRotations is null)
            return section;
        var withoutFormulas = Sentences(writer.Say("fem.special"), writer.Say("fem.constants"));
        return section with { Blocks = [withoutFormulas, .. section.Blocks] };
    }

    /// <summary>
    /// The fixed-end forces, with a row for each member end: in the member's axes, and then in the node's.
    /// </summary>
    private static Table ForceTable(LoadVectorStep step, Writer writer)
    {
        var skeleton = step.Skeleton;
        bool IsCarried(int component) => !skeleton.IsTruss || !Component.IsRotation(component);
        var components = skeleton.Kind.Components.Order().Where(IsCarried).ToList();
        var headings = components.ConvertAll(component => ResultTables.ForceHeading(skeleton.Kind, component, writer));

        IEnumerable<Line> Forces(SixVector force) =>
            components.Select(component => (Line)writer.Bare(force[component], Quantity.ForceAlong(component)));
        Line[] Cells(HeldEnd end) =>
            [
                end.Start ? end.Member.Name : "",
                end.Member.Member.NodeAt(end.Start),
                .. Forces(end.InMemberAxes),
                .. Forces(end.InNodeAxes),
            ];
        Line[] header = [writer.Say("word.member"), writer.Say("word.at"), .. headings, .. headings];
        var memberAxes = (writer.Say("stiff.memberAxes"), components.Count);
        var structureAxes = (writer.Say("stiff.structureAxes"), components.Count);
        var table = Table.Of(writer, header, step.Ends, Cells);
        return table with { LabelColumns = 2, Groups = [(Line.Empty, 2), memberAxes, structureAxes] };
    }

    /// <summary>f = nodal loads - fixed-end forces, with each vector written out.</summary>
    private static MatrixEquation Vector(LoadVectorStep step, Writer writer)
    {
        var rows = PrintedMatrices.Rows(step.Numbering);
        Grid Column(Func<int, Term> force) => PrintedMatrices.Column(rows, force, writer);
        var name = Tex.Raw(rows == step.Numbering.Count ? @"\mathbf f" : @"\mathbf f_f");
        var start = Tex.Of($"{name} =");
        var total = Column(step.Total) with { RowLabels = PrintedMatrices.Labels(rows) };
        if (!step.HasFixedEndForces)
            return new MatrixEquation(start, total);
        return new MatrixEquation(start, Column(step.Nodal), Tex.Raw("-"), Column(step.FixedEnd), Tex.Raw("="), total);
    }
}
