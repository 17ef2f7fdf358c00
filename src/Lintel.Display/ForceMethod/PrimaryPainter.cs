namespace Lintel.Display.ForceMethod;

/// <summary>Draws a primary structure, its redundants and its canonical states.</summary>
internal static class PrimaryPainter
{
    /// <summary>How far along a bar its cut is drawn: away from the middle, where diagonals cross.</summary>
    public const double CutShare = 0.27;

    /// <summary>An empty sketch of a structure whose released reactions are no longer held.</summary>
    public static Sketch Sketch(Skeleton skeleton, IEnumerable<Redundant> redundants, Writer writer, FigureSize size) =>
        new(
            new Skeleton(
                redundants
                    .OfType<ReactionRedundant>()
                    .Aggregate(skeleton.Model, (model, freed) =>
                    {
                        var support = model.Supports[skeleton.Nodes[freed.Node].Name]!;
                        return model.With(
                            support with
                            {
                                Fixed = support.Fixed & ~Component.Flag(freed.Component),
                                Springs = SixVector.Of(component =>
                                    component == freed.Component ? 0 : support.Springs[component]
                                ),
                            }
                        );
                    })
            ),
            writer,
            size
        );

    /// <summary>Marks each released section: a ring for a hinge and a gap for anything more.</summary>
    public static Sketch Releases(this Sketch sketch, IEnumerable<Redundant> redundants)
    {
        foreach (
            var section in redundants.OfType<SectionRedundant>().GroupBy(redundant => (redundant.Element, redundant.At))
        )
        {
            var (at, along) = Place(sketch, section.First());
            if (section.All(redundant => redundant.IsBending))
                sketch.Hinge(at);
            else
                sketch.Cut(at, along);
        }
        return sketch;
    }

    /// <summary>A gap in a member, between two strokes that lie <paramref name="half"/> pixels either side of a point.</summary>
    public static void Cut(this Sketch sketch, Vec at, Vec along, double half = 3, Ink ink = Ink.Black)
    {
        var (back, on, across) = (at - half * along, at + half * along, 5.5 * along.Left);
        sketch.Canvas.Polygon(null, new Fill(Ink.Paper), back - across, on - across, on + across, back + across);
        foreach (var face in (Vec[])[back, on])
            sketch.Canvas.Line(new Pen(ink, 1.2), face - across, face + across);
    }

    /// <summary>Draws a redundant in its positive sense, or reversed: one action on a support, or a pair on the two faces of a section.</summary>
    public static Sketch Redundant(this Sketch sketch, Redundant redundant, Tex label, int sign = 1)
    {
        const Ink ink = Ink.Purple;
        if (redundant is ReactionRedundant reaction)
        {
            sketch.Action(
                reaction.Node,
                sign * SixVector.Unit(reaction.Component),
                ink,
                sketch.Skeleton.NodeAxes(reaction.Node),
                (_, _) => label
            );
            return sketch;
        }
        var (section, pen) = ((SectionRedundant)redundant, new Pen(ink, 1.5));
        var (at, along) = Place(sketch, section);
        var (axes, above) = (
            section.Element.AxesAt(section.At),
            along.Left.Y + 0.1 * along.Left.X > 0 ? along.Left : -along.Left
        );
        var places = new List<(Vec, Vec)>();
        foreach (var face in (int[])[1, -1])
        {
            // Face 1 looks along +x, so it ends the part before the section.
            var way =
                face
                * sign
                * MemberState.Sign(section.Component)
                * sketch.Heading(axes.ToGlobal(Vec.Axis(section.Component % 3)));
            if (section.IsBending && sketch.IsFlat)
            {
                sketch.Canvas.Turn(
                    pen,
                    at - 34 * face * along,
                    18,
                    Math.Atan2(face * along.Y, face * along.X),
                    face * sign > 0,
                    2.4
                );
                places.Add((at - 27 * face * along + 17 * above, above));
            }
            else if (section.Component % 3 == 0)
            {
                var middle =
                    at
                    - (section.Component == Component.Rx ? 24 : 19) * face * along
                    - (section.Element.IsBeam ? 24 : 9) * above;
                sketch.Canvas.Arrow(
                    pen,
                    middle - 13 * way,
                    middle + 13 * way,
                    section.Component == Component.Rx ? 2 : 1
                );
                places.Add((middle - 4 * above, -above));
            }
            else
            {
                var middle = at - (section.IsBending ? 24 : 9) * face * along;
                sketch.Canvas.Arrow(pen, middle - 15 * way, middle + 15 * way, section.IsBending ? 2 : 1);
                places.Add((middle + 15 * way, way));
            }
        }
        sketch.Canvas.Label(label, places, ink);
        return sketch;
    }

    /// <summary>The figures of one state of a primary structure: its actions with its reactions, and the forces that deform it.</summary>
    /// <param name="per">What the state's unit action measures, or a ratio for real loads.</param>
    /// <param name="actions">Draws the loads or the unit action.</param>
    /// <param name="index">The subscript of the state's forces.</param>
    public static IEnumerable<Figure> State(
        ForceState state,
        IReadOnlyList<Redundant> redundants,
        Writer writer,
        Quantity per,
        Tex index,
        Line caption,
        Action<Sketch> actions
    )
    {
        var skeleton = state.Skeleton;
        Sketch New() => Sketch(skeleton, redundants, writer, FigureSize.Small);
        var first = New().Supports();
        (skeleton.IsTruss ? first.BarForces(state, Quantity.Force / per) : first.Members())
            .Joints()
            .Releases(redundants);
        first.Reactions(state, (component, size) => writer.Bare(size, Quantity.ForceAlong(component) / per));
        actions(first);
        yield return first.NodeNames(Ink.Grey).Finish(caption, caption);
        foreach (
            var effect in skeleton.IsTruss
                ? []
                : WorkTables.Deforming(skeleton).Where(effect => WorkTables.Acts(state, effect))
        )
        {
            var (diagram, quantity) = (state.Diagram(effect.Component), effect.Quantity / per);
            var name = writer.Column(WorkTables.Symbol(effect, skeleton.Kind, index), quantity);
            yield return New()
                .Supports(Ink.Grey)
                .Diagram(diagram, quantity)
                .Members()
                .Joints()
                .Releases(redundants)
                .NodeNames(Ink.Grey)
                .Finish(name, name);
        }
    }

    /// <summary>Where a section's mark goes: just inside the member if it is at a joint that others share.</summary>
    private static (Vec At, Vec Along) Place(Sketch sketch, SectionRedundant section)
    {
        var (element, along) = (section.Element, sketch.Heading(section.Element.AxesAt(section.At).X));
        var inset =
            section.At == 0 ? 1
            : section.At == element.Length ? -1
            : 0;
        var node = element.NodeAt(start: inset > 0);
        var shared =
            sketch.Skeleton.EndsAt[node].Count() > 2 || sketch.Skeleton.Supports[node]?.Holds(Component.Rz) == true;
        var at = element.IsBeam ? section.At : CutShare * element.Length;
        return (sketch.At(element, at) + (shared ? 7 * inset : 0) * along, along);
    }
}

/// <summary>The motion that a bad choice of releases allows.</summary>
internal sealed class ReleasedMotionView : View<ReleasedMotion>
{
    protected override IEnumerable<Block> Show(ReleasedMotion value, Writer writer)
    {
        var sketch = PrimaryPainter
            .Sketch(value.Motion.Skeleton, value.Redundants, writer, FigureSize.Full)
            .Ghost()
            .Releases(value.Redundants);
        sketch.ElasticCurve(value.Motion);
        return [sketch.NodeNames().Finish(writer.Say("mechanism.caption"), writer.Say("mechanism.caption"))];
    }
}

/// <summary>The primary structure under a trial redundant, with its gap.</summary>
internal sealed class ForceTrialView : View<ForceTrial>
{
    protected override Notation NotationOf(ForceTrial value) => value.Working.Skeleton.Model.Notation;

    protected override IEnumerable<Block> Show(ForceTrial value, Step step, Writer writer) => Show(value, writer);

    protected override IEnumerable<Block> Show(ForceTrial value, Writer writer)
    {
        var (working, number) = (value.Working, value.Redundant + 1);
        var (redundant, loads) = (working.Released[value.Redundant], working.Skeleton.Model.Loads.Items);
        var bars = working.Released.OfType<SectionRedundant>().Where(cut => !cut.Element.IsBeam).ToList();
        var sketch = PrimaryPainter
            .Sketch(working.Skeleton, working.Released, writer, FigureSize.Full)
            .Ghost()
            .Releases(working.Released.Except(bars))
            .Loads(loads);

        // The scale is that of the primary structure with no redundant, so that trials can be compared.
        var (magnification, _, _) = sketch.ElasticCurve(
            value.Solution,
            scaleOf: new ForceTrial(working, value.Redundant, 0).Solution
        );
        foreach (var cut in bars)
        {
            Vec Moved(int node) => sketch.At(node) + sketch.At(magnification * value.Solution.Movement(node).Linear);
            var (from, to) = (Moved(cut.Element.Start), Moved(cut.Element.End));
            var (at, along) = (from + PrimaryPainter.CutShare * (to - from), (to - from).Unit);
            var half = cut == redundant ? value.Gap * magnification * sketch.Scale / 2 : 0;

            // A positive gap is in the sense of tension, so the two ends overlap.
            if (half > 2)
                sketch.Canvas.Line(new Pen(Ink.Purple, 5), at - half * along, at + half * along);
            else
                sketch.Cut(at, along, Math.Max(2, -half), Ink.Purple);
        }
        if (value.Value != 0)
            sketch.Redundant(
                redundant,
                writer.Value(Math.Abs(value.Value), Quantity.ForceAlong(redundant.Component)),
                Math.Sign(value.Value)
            );
        var caption = writer.Say(
            value.Gap == 0 ? "force.trialClosed" : "force.trialOpen",
            Tex.Of($"X_{number} = {writer.Value(value.Value, Quantity.ForceAlong(redundant.Component))}"),
            writer.Value(value.Gap, Quantity.MovementAlong(redundant.Component))
        );
        return [sketch.NodeNames(Ink.Grey).Finish(caption, caption)];
    }
}
