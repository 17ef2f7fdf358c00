using static Lintel.Display.Documents.Algebra;

namespace Lintel.Display.HandMethods;

/// <summary>The steps that count the unknowns and work out the geometry of the sways.</summary>
internal sealed class UnknownSteps(HandText text)
{
    private const int MostDrawn = 6,
        MostNamed = 12;

    private HandFrame Frame => text.Frame;

    private Writer Writer => text.Writer;

    /// <summary>Whether settlements or changes of length turn some chord or joint of the locked frame.</summary>
    private bool IsImposed =>
        Frame.Loading.HasImposed
        && (
            text.Framed.Any(element => Frame.Sways.Chord(element).CleanDot(Frame.Imposed) != 0)
            || Frame.Locked.Zip(Frame.FixedEnd).Any(pair => pair.First != pair.Second)
        );

    /// <param name="method">The prefix of the method's own words.</param>
    /// <param name="joint">What the method calls each joint that turns.</param>
    public IEnumerable<Block> Unknowns(string method, Func<int, Line> joint)
    {
        var (joints, sways) = (Frame.Joints.Length, Frame.Sways.Count);
        List<string> pinned =
        [
            .. Frame
                .Ends.Where(end => end.Kind == EndKind.Pinned)
                .OrderBy(end => end.Node)
                .Select(end =>
                    Frame.IsPinned(end.Node) || !text.Skeleton.Turns(end.Node)
                        ? text.Name(end.Node)
                        : EndSymbols.Name(end.Element, end.Start)
                )
                .Distinct(),
        ];
        List<string> guided =
        [
            .. Frame.Ends.Where(end => end.Kind == EndKind.Guided).Select(end => text.Name(end.Node)),
        ];
        List<string> hanging = [.. Frame.Overhangs.FromTips.Select(entry => entry.Element.Name)];
        List<string> rigid =
        [
            .. text.Framed.Where(element => element.Member.RigidBending).Select(element => element.Name),
        ];
        Line? Listed(string key, List<string> names) =>
            text.If(names.Count > 0, key, names.Count > MostNamed ? [.. names.Take(MostNamed), "…"] : names);
        yield return HandText.Sentences(
            Writer.Say($"{method}.idea"),
            Writer.Say("hand.convention", text.Sense),
            text.If(Frame.WasExtensible, "hand.extensible")
        );
        yield return new Bullets([
            .. new[]
            {
                joints == 0 ? Writer.Say("hand.noJoints")
                : joints > MostNamed ? Writer.Say("hand.manyJoints", joints)
                : Writer.Say($"{method}.joints", Enumerable.Range(0, joints).Select(joint)),
                sways == 0 ? Writer.Say(guided.Count > 0 ? "hand.onlySliding" : "hand.noSway")
                : sways > MostNamed ? Writer.Say("hand.manySways", sways)
                : Writer.Say(
                    sways == 1 ? "hand.oneSway" : "hand.sways",
                    Line.Join("; ", Enumerable.Range(0, sways).Select(Meaning)),
                    sways
                ),
                Listed("hand.pinned", pinned),
                Listed("hand.guided", guided),
                Listed("hand.overhangs", hanging),
                Listed("hand.rigid", rigid),
                text.If(Frame.Links.Length > 0, "hand.links"),
            }.OfType<Line>(),
        ]);
        if (text.IsLarge)
            yield return text.Say("hand.large");
        else if (Frame.Count > 0)
            yield return HandFigures.Unknowns(text, Writer.Say($"{method}.unknownsCaption"));
    }

    /// <summary>The step that draws the sways and what is imposed, where there are any.</summary>
    public Stage? SwayStage() =>
        Frame.Sways.Count > 0 || IsImposed
            ? new(
                nameof(HandWorking.Sways),
                Writer.Say(Frame.Sways.Count > 0 ? "hand.swaysTitle" : "hand.imposedTitle"),
                Sways
            )
            : null;

    private IEnumerable<Block> Sways()
    {
        yield return HandText.Sentences(
            text.If(Frame.Sways.Count > 0, "hand.swaysIntro"),
            Writer.Say("hand.chordIntro", text.Sense),
            text.If(Frame.Guides.Members.Any(), "hand.guidedFollows")
        );
        if (text.IsLarge)
            yield break;
        for (var sway = 0; sway < Math.Min(MostDrawn, Frame.Sways.Count); sway++)
            yield return Sway(sway);
        if (Frame.Sways.Count > MostDrawn)
            yield return text.Say("hand.otherSways", Frame.Sways.Count - MostDrawn);
        if (!IsImposed)
            yield break;
        yield return text.Say("hand.imposedIntro");
        if (
            text.Framed.Where(element => element.IsInextensible).Select(Lengthening).OfType<Tex>().ToArray() is
            { Length: > 0 } lengthenings
        )
            yield return new Equations(lengthenings);
        var shape = (double[])Frame.Imposed.Clone();
        Frame.Overhangs.Move(shape, new double[text.Skeleton.ForceCount]);
        yield return Movement(shape, null, Writer.Say("hand.imposedCaption"));
    }

    /// <summary>What temperature and misfit add to a member's length, if anything.</summary>
    private Tex? Lengthening(Element element)
    {
        var loads = Frame.LoadsOn(element);
        var (heat, misfit) = (
            loads.OfType<Temperature>().Sum(load => load.Uniform),
            loads.OfType<Misfit>().Sum(load => load.Length) + loads.OfType<Dislocation>().Sum(gap => gap.Jump.Linear.X)
        );
        var thermal =
            heat == 0
                ? Tex.Empty
                : $"{Bracket(Writer.Number(element.Elasticity.Material?.Alpha ?? 0))}{Bracket(Writer.Number(heat))}{Bracket(Writer.Bare(element.Length, Quantity.Length))}";
        return heat == 0 && misfit == 0
            ? null
            : Writer.Worked(
                Chain(
                    EndSymbols.Of("e", element, start: true),
                    Tex.Sum(Tex.Raw(heat == 0 ? "" : @"\alpha\,\Delta T\,L"), Tex.Raw(misfit == 0 ? "" : @"\Delta L"))
                ),
                Tex.Sum(thermal, Writer.Addend(misfit, Quantity.Displacement)),
                Frame.Loading.Deformations[element.IndexOf(BasicForce.Axial)],
                Quantity.Displacement
            );
    }

    /// <summary>What measures a sway, in words.</summary>
    private Line Meaning(int sway)
    {
        var (lead, symbol) = (Frame.Sways.Leads[sway], text.Unknown(Frame.Joints.Length + sway));
        var (node, axis) = (text.Skeleton.NodeOf(lead), text.Axis(lead));
        return Frame.Sways.Below[sway] is { } below
            ? Writer.Say(
                "hand.drift",
                symbol,
                text.Name(node),
                axis,
                text.Name(text.Skeleton.NodeOf(Frame.Sways.Leads[below]))
            )
            : Writer.Say("hand.lead", symbol, text.Name(node), axis);
    }

    private SideBySide Sway(int sway) =>
        Movement(
            Frame.Sways.Shape(sway),
            sway,
            Writer.Say("hand.swayCaption", text.Unknown(Frame.Joints.Length + sway))
        );

    /// <summary>A drawing beside the joints' movements and the chord rotations that follow from them.</summary>
    private SideBySide Movement(double[] shape, int? sway, Line caption)
    {
        Tex Amount(double value, Quantity quantity) =>
            sway is { } index
                ? Writer.Over(value, quantity / Quantity.Displacement, text.Unknown(Frame.Joints.Length + index))
            : value == 0 ? Tex.Empty
            : Writer.Value(value, quantity);
        double Chord(Element element) => text.Sign * Frame.Sways.Chord(element).CleanDot(shape);
        var reach = shape.Zip(text.Skeleton.Scales(), (move, scale) => Math.Abs(move) * scale).Max();
        var moves =
            from node in Enumerable.Range(0, text.Skeleton.Nodes.Count)
            where !Frame.Overhangs.Carry(node)
            from component in text.Skeleton.Kind.Components
            let turn = Component.IsRotation(component)
            let amount = Amount(
                (turn ? text.Sign : 1)
                    * RoundOff.Clean(
                        text.Skeleton.AtNode(shape, node)[component],
                        turn ? reach / text.Skeleton.Size : reach
                    ),
                Quantity.MovementAlong(component)
            )
            where !amount.IsEmpty
            group Signs.Movement(text.Skeleton.Kind, component, text.Name(node)) by amount.ToString() into equal
            select Chain([.. equal, Tex.Raw(equal.Key)]);
        var turning = text.Framed.Where(element => element.IsBeam && Chord(element) != 0).ToList();
        var chords = turning.Select(element =>
        {
            var (across, rotation) = (Chord(element) * element.Length, Amount(Chord(element), Quantity.Rotation));
            var obvious =
                sway is not null
                && Math.Abs(Math.Abs(across) - 1) < 1e-12
                && rotation.ToString().Contains(@"\frac", StringComparison.Ordinal);
            return Chain(
                EndSymbols.Of(@"\psi", element, start: true),
                obvious
                    ? Tex.Empty
                    : $@"\frac{Amount(across, Quantity.Displacement)}{Writer.Bare(element.Length, Quantity.Length)}",
                rotation
            );
        });
        var stretches =
            from link in Frame.Links
            where link.Element is not null
            let stretch = Amount(text.Skeleton.Compatibility[link.Row].CleanDot(shape), Quantity.Displacement)
            where !stretch.IsEmpty
            select Chain(EndSymbols.Of("e", link.Element!, start: true), stretch);
        return new SideBySide([
            HandFigures.Movement(text, shape, sway, turning, caption),
            new Equations([.. moves, .. chords, .. stretches]),
        ]);
    }
}
