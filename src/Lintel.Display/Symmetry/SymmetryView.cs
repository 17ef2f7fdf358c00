namespace Lintel.Display.Symmetry;

/// <summary>A structure worked by halves.</summary>
internal sealed class SymmetryView : WorkingView<SymmetryWorking>
{
    protected override Notation NotationOf(SymmetryWorking value) => value.Split.Whole.Model.Notation;

    protected override Line Title(SymmetryWorking working, Writer writer) => writer.Say("sym.title");

    protected override IEnumerable<Stage> Stages(SymmetryWorking working, Writer writer) =>
        [
            new(nameof(working.Axis), writer.Say("sym.axis"), () => Axis(working, writer)),
            new(nameof(working.Loads), writer.Say("sym.loads"), () => Loads(working.Split, writer)),
            new(nameof(working.Halves), writer.Say("sym.halves"), () => Halves(working, writer)),
            new(nameof(working.Savings), writer.Say("sym.savings"), () => Savings(working, writer)),
            new(nameof(working.HalfSolutions), writer.Say("sym.solve"), () => Solutions(working, writer)),
            new(nameof(working.Results), writer.Say("sym.recombine"), () =>
                [new Paragraph(writer.Say("sym.recombineIntro")), .. ResultFigures.All(working.Solution, writer)]
            ),
            new(nameof(working.Check), writer.Say("result.check"), () =>
                ResultTables.Check(working.Solution.State, writer)
            ),
        ];

    private static Line Name(HalfModel half, Writer writer) =>
        writer.Say(half.Sign > 0 ? "sym.symmetric" : "sym.antisymmetric");

    private static Figure Draw(Model model, Skeleton extent, Writer writer, Line caption, params Mirror[] mirrors)
    {
        var sketch = new Sketch(new Skeleton(model), writer, FigureSize.Small, scaleOf: extent);
        foreach (var mirror in mirrors)
            sketch.Mirror(mirror);
        sketch.Structure().Loads().NodeNames();
        foreach (
            var element in sketch.Elements.Where(element =>
                !sketch.IsCrowded
                && mirrors.Any(mirror =>
                    mirror.Side(element.Origin) == 0 && mirror.Side(element.Point(element.Length / 2)) == 0
                )
            )
        )
            sketch.Beside(
                element,
                extent.Nodes.Count > sketch.Nodes.Count ? writer.Say("sym.halved").ToTex() : Tex.Empty,
                Ink.Grey,
                -1,
                Canvas.SmallText
            );
        return sketch.Finish(caption, model.Loads.Items.Count == 0 ? writer.Say("sym.unloaded", caption) : caption);
    }

    private static IEnumerable<Block> Axis(SymmetryWorking working, Writer writer)
    {
        var (split, kind) = (working.Split, working.Split.Whole.Kind);
        yield return new Paragraph(
            Line.Join(
                " ",
                new[]
                {
                    writer.Say("sym.found", split.Mirror.Describe(kind)),
                    working.Mirrors.Count > 1
                        ? writer.Say(
                            "sym.others",
                            working
                                .Mirrors.Where(other => other != split)
                                .Take(5)
                                .Select(other => other.Mirror.Describe(kind))
                        )
                        : null,
                }.OfType<Line>()
            )
        );
        yield return new Sketch(split.Whole, writer)
            .Mirror(split.Mirror)
            .Structure()
            .Loads()
            .NodeNames()
            .Finish(writer.Say("sym.axis"));
        foreach (var (index, lone) in split.Restraints.Lones.Index())
            yield return new Paragraph(
                writer.Say(
                    "sym.lone",
                    split.Whole.Nodes[lone.Node].Name,
                    writer.Value(
                        Math.Abs(split.LoneReactions[index]),
                        lone.IsRotation ? Quantity.Moment : Quantity.Force
                    )
                )
            );
    }

    private static IEnumerable<Block> Loads(MirrorSplit split, Writer writer) =>
        [
            new Paragraph(writer.Say("sym.loadsIntro")),
            new SideBySide([
                .. split.Halves.Select(half =>
                    Draw(half.Whole, split.Pairing.Skeleton, writer, Name(half, writer), split.Mirror)
                ),
            ]),
        ];

    private static IEnumerable<Block> Halves(SymmetryWorking working, Writer writer)
    {
        var (split, pairing) = (working.Split, working.Split.Pairing);
        var inMirror = pairing
            .Skeleton.Elements.Where((_, index) => pairing.Side(index) == 0)
            .Select(element => element.Name)
            .ToList();
        var steadied = split
            .Halves.SelectMany(half => half.Steadying)
            .Where(node => split.Whole.Model.Nodes[node] is not null)
            .Distinct()
            .ToList();
        yield return new Bullets([
            .. new[]
            {
                writer.Say($"sym.symmetricSupport.{split.Whole.Kind.Name}"),
                writer.Say($"sym.antisymmetricSupport.{split.Whole.Kind.Name}"),
                writer.Say("sym.loadsOnAxis"),
                inMirror.Count > 0 ? writer.Say("sym.membersOnAxis", inMirror) : null,
                steadied.Count > 0 ? writer.Say("sym.steadied", steadied) : null,
            }.OfType<Line>(),
        ]);
        yield return new SideBySide([
            .. split.Halves.Select(half =>
                Draw(half.Model, pairing.Skeleton, writer, Name(half, writer), split.Mirror)
            ),
        ]);
        foreach (var block in Crossing(split, writer))
            yield return block;
        if (working.QuarterSplits.Count == 0)
            yield break;
        var second = working.QuarterSplits[0].Mirror;
        yield return new Paragraph(writer.Say("sym.quarters", second.Describe(split.Whole.Kind)));
        yield return new SideBySide([
            .. working
                .QuarterSplits.Zip(split.Halves)
                .SelectMany(pair =>
                    pair.First.Halves.Select(quarter =>
                        Draw(
                            quarter.Model,
                            pairing.Skeleton,
                            writer,
                            Line.Join(" / ", [Name(pair.Second, writer), Name(quarter, writer)]),
                            split.Mirror,
                            second
                        )
                    )
                ),
        ]);
    }

    /// <summary>The stiffness of each beam that crosses the mirror, when its two ends turn as mirror images or as opposites.</summary>
    private static IEnumerable<Block> Crossing(MirrorSplit split, Writer writer)
    {
        var beams = split
            .CrossingBeams.FindAll(beam =>
                beam is { IsPrismatic: true, Member: { StartSpring: null, Shear: false, RigidBending: false } }
            )
            .Take(6)
            .ToList();
        if (split.Whole.Kind != Kind.Plane || beams.Count == 0)
            yield break;
        Line Stiffness(Element beam, int times) =>
            writer.Value(
                times / (beam.Elasticity.Compliance(0)[Component.Rz] * beam.Length),
                Quantity.Moment / Quantity.Rotation
            );
        yield return new Paragraph(writer.Say("sym.crossing"));
        yield return Table.Of(
            writer,
            [
                writer.Say("word.member"),
                Line.Concat(writer.Say("sym.symmetric"), ": ", Line.Math($"2EI/L")),
                Line.Concat(writer.Say("sym.antisymmetric"), ": ", Line.Math($"6EI/L")),
            ],
            beams,
            beam => [beam.Name, Stiffness(beam, 2), Stiffness(beam, 6)]
        );
    }

    private static IEnumerable<Block> Savings(SymmetryWorking working, Writer writer)
    {
        var split = working.Split;
        List<(Line Name, Model Model)> parts =
        [
            (writer.Say("sym.whole"), split.Whole.Model),
            .. split.Halves.Select(half => (Name(half, writer), half.Model)),
            .. working
                .QuarterSplits.Zip(split.Halves)
                .SelectMany(pair =>
                    pair.First.Halves.Select(quarter =>
                        (Line.Join(" / ", [Name(pair.Second, writer), Name(quarter, writer)]), quarter.Model)
                    )
                ),
        ];
        yield return Table.Of(
            writer,
            [Line.Empty, writer.Say("sym.redundants"), writer.Say("sym.displacements")],
            parts,
            part =>
            {
                // The cut through a beam is not a joint of the structure, and a hand method eliminates its movement.
                var counted = new Classification(new Skeleton(part.Model));
                var joints = counted.Skeleton.Constraints.Independent.Count(freedom =>
                    split.Whole.Model.Nodes[counted.Skeleton.Nodes[counted.Skeleton.NodeOf(freedom)].Name] is not null
                );
                return [part.Name, Line.Math($"{counted.Static}"), Line.Math($"{joints}")];
            }
        );
        yield return new Paragraph(writer.Say("sym.parityIntro"));
        (Tex Symbol, bool Even)[] effects =
        [
            (Tex.Raw("N"), true),
            (Tex.Raw("V"), false),
            (Tex.Raw("M"), true),
            (Tex.Raw("T"), false),
            (Tex.Raw(@"\theta"), false),
            (Tex.Raw("v"), true),
        ];
        var present = effects
            .Where(
                (_, i) => (i != 0 || split.Whole.Kind != Kind.Grillage) && (i != 3 || split.Whole.Kind != Kind.Plane)
            )
            .ToList();
        yield return Table.Of(
            writer,
            [Line.Empty, .. present.Select(effect => (Line)effect.Symbol)],
            split.Halves,
            half =>
                [
                    Name(half, writer),
                    .. present.Select(effect => writer.Say(effect.Even == half.Sign > 0 ? "sym.even" : "sym.odd")),
                ]
        );
    }

    private static IEnumerable<Block> Solutions(SymmetryWorking working, Writer writer)
    {
        yield return new Paragraph(
            writer.Say(working.QuarterSplits.Count > 0 ? "sym.solveQuarters" : "sym.solveIntro")
        );
        foreach (var (half, solution) in working.Split.Halves.Zip(working.Solved))
            yield return new Titled(
                Name(half, writer),
                half.Model.Loads.Items.Count == 0
                    ? [new Paragraph(writer.Say("sym.nothing"))]
                    :
                    [
                        new SideBySide([
                            .. ResultFigures.InternalForces(solution.State, writer, FigureSize.Small),
                            ResultFigures.Deflected(solution, writer, FigureSize.Small),
                        ]),
                    ]
            );
    }
}

/// <summary>A structure with the mirror that it nearly has.</summary>
internal sealed class MirrorSplitView : View<MirrorSplit>
{
    protected override IEnumerable<Block> Show(MirrorSplit value, Writer writer) =>
        [
            new Sketch(value.Whole, writer)
                .Mirror(value.Mirror)
                .Structure()
                .NodeNames()
                .Finish(writer.Say("sym.nearest"), writer.Say("sym.nearest")),
        ];
}

internal sealed class EquivalentSpringView : View<EquivalentSpring>
{
    protected override Notation NotationOf(EquivalentSpring value) => value.Solution.Skeleton.Model.Notation;

    protected override IEnumerable<Block> Show(EquivalentSpring value, Writer writer)
    {
        var (movement, sketch) = (
            value.Movement,
            new Sketch(value.Solution.Skeleton, writer, FigureSize.Small).Ghost()
        );
        var (flexibility, symbol) = (
            UnitLoadView.Measure(movement) / UnitLoadView.Per(movement),
            UnitLoadView.Symbol(movement)
        );
        sketch.ElasticCurve(value.Solution);
        UnitLoadView.UnitLoad(sketch, value.Solution.State.Loading.Loads, movement);
        return
        [
            new Titled(
                writer.Say("sym.spring"),
                [
                    sketch.NodeNames().Finish(writer.Say("sym.spring")),
                    new Paragraph(
                        writer.Say(
                            "sym.springIntro",
                            movement.Description,
                            Tex.Of($"{symbol} = {writer.Value(1 / value.Stiffness, flexibility)}")
                        )
                    ),
                    new Equations(
                        $@"k = \frac1{symbol} = {writer.Value(value.Stiffness, Quantity.Ratio / flexibility)}"
                    ),
                ]
            ),
        ];
    }
}
