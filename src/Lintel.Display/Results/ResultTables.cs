namespace Lintel.Display.Results;

/// <summary>The tables of a solved structure, and its equilibrium check.</summary>
internal static class ResultTables
{
    public static Table Reactions(Reactions reactions, Writer writer)
    {
        var state = reactions.State;
        var skeleton = state.Skeleton;
        bool IsListed(int component) =>
            !Component.IsRotation(component) || skeleton.Model.Supports.Items.Any(support => support.Holds(component));
        var components = skeleton.Kind.Components.Order().Where(IsListed).ToList();

        Line Cell(int node, int component) =>
            writer.Bare(state.Reaction(node)[component], Quantity.ForceAlong(component));
        var headings = components.Select(component => ForceHeading(skeleton.Kind, component, writer, letter: "R"));
        return Table.Of(writer, [writer.Say("word.support"), .. headings], reactions.Nodes, node =>
            [skeleton.Nodes[node].Name, .. components.Select(component => Cell(node, component))]
        );
    }

    public static Table Displacements(Displacements displacements, Writer writer)
    {
        var skeleton = displacements.Solution.Skeleton;
        bool IsListed(int component) => !Component.IsRotation(component) || !skeleton.IsTruss;
        var components = skeleton.Kind.Components.Order().Where(IsListed).ToList();

        Line Heading(int component)
        {
            var symbol = writer.Symbol(StandardSymbols.Movement(skeleton.Kind, component));
            return writer.Column(symbol, Quantity.MovementAlong(component));
        }
        Line Cell(int node, int component) =>
            displacements.At(node, component) is { } value
                ? writer.Bare(value, Quantity.MovementAlong(component))
                : "–";
        return Table.Of(writer, [writer.Say("word.node"), .. components.Select(Heading)], displacements.Nodes, node =>
            [skeleton.Nodes[node].Name, .. components.Select(component => Cell(node, component))]
        );
    }

    /// <summary>The internal forces just inside each end, and the extremes of the bending moment.</summary>
    public static IEnumerable<Block> MemberForces(ForceState state, Writer writer)
    {
        var members = Enumerable.Range(0, state.Skeleton.Elements.Length).ToList();
        if (state.Skeleton.IsTruss && !members.Exists(state.IsLoaded))
            return [BarForces(state.Diagram(Component.X), writer)];
        var bent = members.FindAll(member => state.Skeleton.Elements[member].IsBeam || state.IsLoaded(member));
        return [EndForces(state, writer), ExtremeMoments(state.Diagram(Component.Rz), bent, writer)];
    }

    /// <summary>The loads and the reactions, summed along each component.</summary>
    public static IEnumerable<Block> Check(ForceState state, Writer writer) => Check(state.OverallEquilibrium, writer);

    /// <summary>
    /// The check that the loads and the reactions add up to zero, in each component of force and moment.
    /// </summary>
    public static IEnumerable<Block> Check(OverallEquilibrium equilibrium, Writer writer)
    {
        Line[] Row(OverallBalance balance) =>
            [
                Line.Math($@"\Sigma {writer.Symbol(StandardSymbols.Force(equilibrium.Kind, balance.Component))}"),
                writer.Value(balance.Loads),
                writer.Value(balance.Reactions),
                writer.Value(balance.Residual),
            ];
        Line[] header = [Line.Empty, writer.Say("word.loads"), writer.Say("word.reactions"), writer.Say("word.sum")];

        yield return new Paragraph(writer.Say("result.checkIntro", equilibrium.About.Name));
        yield return Table.Of(writer, header, equilibrium.Balances, Row);
        yield return equilibrium.Holds
            ? new Notice(Tone.Check, writer.Say("result.balanced"))
            : new Notice(Tone.Warning, writer.Say("result.unbalanced"));
    }

    /// <summary>The heading of a column of forces or moments along one global axis.</summary>
    public static Line ForceHeading(Kind kind, int component, Writer writer, string letter = "F")
    {
        var symbol = writer.Symbol(StandardSymbols.Force(kind, component, letter: letter));
        return writer.Column(symbol, Quantity.ForceAlong(component));
    }

    private static Line DiagramHeading(Diagram diagram, Writer writer) =>
        writer.Column(writer.Symbol(diagram.Symbol), diagram.Effect.Quantity);

    private static Table BarForces(Diagram axial, Writer writer)
    {
        Line[] Row(int bar)
        {
            var tension = axial.Of(bar).Start;
            var sense = tension > 0 ? "word.tension" : "word.compression";
            var name = axial.Skeleton.Elements[bar].Name;
            return [name, writer.Bare(tension, Quantity.Force), tension == 0 ? Line.Empty : writer.Say(sense)];
        }
        return Table.Of(
            writer,
            [writer.Say("word.bar"), DiagramHeading(axial, writer), Line.Empty],
            axial.Members,
            Row
        );
    }

    private static Table EndForces(ForceState state, Writer writer)
    {
        var diagrams = state.Diagrams();
        IEnumerable<Line> Row(Member member, bool start)
        {
            yield return start ? member.Name : "";
            yield return member.NodeAt(start);
            foreach (var diagram in diagrams.Select(whole => whole[member.Name]))
                yield return writer.Bare(start ? diagram.Start : diagram.End, diagram.Effect.Quantity);
        }

        var headings = diagrams.Select(diagram => DiagramHeading(diagram, writer));
        var members = state.Skeleton.Elements.Select(element => element.Member);
        var rows = members.SelectMany(member => new[] { Row(member, start: true), Row(member, start: false) });
        var table = Table.Of(writer, [writer.Say("word.member"), writer.Say("word.at"), .. headings], rows, row => row);
        return table with { LabelColumns = 2 };
    }

    private static Table ExtremeMoments(Diagram moment, List<int> members, Writer writer)
    {
        Line[] Headings(Tex symbol) =>
            [writer.Column(symbol, Quantity.Moment), writer.Column(writer.Say("word.atX"), Quantity.Length)];
        Line[] Cells(Ordinate extreme) => [writer.Bare(extreme.Result), writer.Bare(extreme.At, Quantity.Length)];

        Line[] header = [writer.Say("word.member"), .. Headings($@"M_\max"), .. Headings($@"M_\min")];
        return Table.Of(writer, header, members, member =>
            [moment.Skeleton.Elements[member].Name, .. Cells(moment.Of(member).Max), .. Cells(moment.Of(member).Min)]
        );
    }
}
