namespace Lintel.Display.Results;

/// <summary>The tables of a solved structure, and its equilibrium check.</summary>
internal static class ResultTables
{
    public static Table Reactions(Reactions reactions, Writer writer)
    {
        var (state, kind) = (reactions.State, reactions.State.Skeleton.Kind);
        var components = kind
            .Components.Order()
            .Where(component =>
                !Component.IsRotation(component)
                || state.Skeleton.Model.Supports.Items.Any(support => support.Holds(component))
            )
            .ToList();
        return Table.Of(
            writer,
            [
                writer.Say("word.support"),
                .. components.Select(component =>
                    writer.Column(Signs.Force(kind, component, letter: "R"), Quantity.ForceAlong(component))
                ),
            ],
            reactions.Nodes,
            node =>
                [
                    state.Skeleton.Nodes[node].Name,
                    .. components.Select(component =>
                        (Line)writer.Bare(state.Reaction(node)[component], Quantity.ForceAlong(component))
                    ),
                ]
        );
    }

    public static Table Displacements(Displacements displacements, Writer writer)
    {
        var skeleton = displacements.Solution.Skeleton;
        var components = skeleton
            .Kind.Components.Order()
            .Where(component => !Component.IsRotation(component) || !skeleton.IsTruss)
            .ToList();
        return Table.Of(
            writer,
            [
                writer.Say("word.node"),
                .. components.Select(component =>
                    writer.Column(Signs.Movement(skeleton.Kind, component), Quantity.MovementAlong(component))
                ),
            ],
            Enumerable.Range(0, skeleton.Nodes.Count),
            node =>
                [
                    skeleton.Nodes[node].Name,
                    .. components.Select(component =>
                        displacements.At(node, component) is { } value
                            ? writer.Bare(value, Quantity.MovementAlong(component))
                            : (Line)"–"
                    ),
                ]
        );
    }

    /// <summary>The internal forces just inside each end, and the extremes of the bending moment.</summary>
    public static IEnumerable<Block> MemberForces(ForceState state, Writer writer)
    {
        var (skeleton, members) = (state.Skeleton, Enumerable.Range(0, state.Skeleton.Elements.Length));
        var diagrams = Effect.ForcesOf(skeleton.Kind).Select(effect => state.Diagram(effect.Component)).ToList();
        Line Heading(Diagram diagram) => writer.Column(diagram.Effect.Symbol(skeleton.Kind), diagram.Effect.Quantity);
        Line Cell(Diagram diagram, double value) => writer.Bare(value, diagram.Effect.Quantity);
        if (skeleton.IsTruss && members.All(member => state.Loading.Member(member).Total == default))
        {
            yield return Table.Of(writer, [writer.Say("word.bar"), Heading(diagrams[0]), Line.Empty], members, member =>
                diagrams[0].Of(member).Start is var force
                    ?
                    [
                        skeleton.Elements[member].Name,
                        Cell(diagrams[0], force),
                        force == 0 ? Line.Empty : writer.Say(force > 0 ? "word.tension" : "word.compression"),
                    ]
                    : []
            );
            yield break;
        }
        yield return Table.Of(
            writer,
            [writer.Say("word.member"), writer.Say("word.at"), .. diagrams.Select(Heading)],
            members.SelectMany(_ => (bool[])[true, false], (member, start) => (member, start)),
            end =>
                [
                    end.start ? skeleton.Elements[end.member].Name : "",
                    skeleton.Elements[end.member].Member.NodeAt(end.start),
                    .. diagrams.Select(diagram =>
                        Cell(diagram, end.start ? diagram.Of(end.member).Start : diagram.Of(end.member).End)
                    ),
                ]
        ) with
        {
            LabelColumns = 2,
        };

        var moment = state.Diagram(Component.Rz);
        Line Place(Ordinate ordinate) => writer.Bare(ordinate.At, Quantity.Length);
        var at = writer.Column(writer.Say("word.atX"), Quantity.Length);
        yield return Table.Of(
            writer,
            [
                writer.Say("word.member"),
                writer.Column(Line.Math($@"M_\max"), Quantity.Moment),
                at,
                writer.Column(Line.Math($@"M_\min"), Quantity.Moment),
                at,
            ],
            members
                .Where(member => skeleton.Elements[member].IsBeam || state.Loading.Member(member).Total != default)
                .Select(moment.Of),
            own =>
                [
                    own.Max.Member,
                    Cell(moment, own.Max.Value),
                    Place(own.Max),
                    Cell(moment, own.Min.Value),
                    Place(own.Min),
                ]
        );
    }

    /// <summary>The loads and the reactions, summed along each component.</summary>
    public static IEnumerable<Block> Check(ForceState state, Writer writer)
    {
        var skeleton = state.Skeleton;
        var pivot = skeleton.Nodes[new Reactions(state).Nodes.FirstOrDefault()];
        SixVector About(SixVector total) => state.RoundOff.Clean(total.ActingAt(-pivot.At));
        var (loads, reactions) = (About(state.TotalLoad()), About(state.TotalReaction()));
        var sums = new RoundOff(1e3 * state.RoundOff.Linear, 1e3 * state.RoundOff.Angular).Clean(loads + reactions);
        Line Cell(SixVector values, int component) => writer.Value(values[component], Quantity.ForceAlong(component));
        yield return new Paragraph(writer.Say("result.checkIntro", pivot.Name));
        yield return Table.Of(
            writer,
            [Line.Empty, writer.Say("word.loads"), writer.Say("word.reactions"), writer.Say("word.sum")],
            skeleton.Kind.Components.Order(),
            component =>
                [
                    Line.Math($@"\Sigma {Signs.Force(skeleton.Kind, component)}"),
                    Cell(loads, component),
                    Cell(reactions, component),
                    Cell(sums, component),
                ]
        );
        yield return sums == default
            ? new Notice(Tone.Check, writer.Say("result.balanced"))
            : new Notice(Tone.Warning, writer.Say("result.unbalanced"));
    }

    /// <summary>The symbols and values of the components at a node, on one line.</summary>
    public static Equations Components(Skeleton skeleton, Func<int, Tex> symbol, Func<int, Tex> value) =>
        new(
            Tex.Join(
                @",\qquad ",
                skeleton
                    .Kind.Components.Order()
                    .Where(component => !symbol(component).IsEmpty)
                    .Select(component => Tex.Of($"{symbol(component)} = {value(component)}"))
            )
        );
}
