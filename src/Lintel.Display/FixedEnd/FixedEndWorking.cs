using static Lintel.Display.Documents.Algebra;

namespace Lintel.Display.FixedEnd;

/// <summary>The fixed-end moments of one beam, load by load: formula, substitution and value.</summary>
internal static class FixedEndWorking
{
    private const int MostLoads = 12;

    /// <summary>Both moments of the beam with both ends clamped. There are no lines where its loads do not bend it.</summary>
    public static List<EquationLine> Clamped(ClampedBeam beam, IReadOnlyList<Load> loads, Writer writer)
    {
        var (element, total) = (beam.Element, beam.FixedEndMoments(loads));
        var parts = loads
            .SelectMany(Separate)
            .Select(load => (Formula: FixedEndFormula.For(load, element), Moments: Bending(beam, load)))
            .Where(part => part.Moments != default)
            .ToList();
        if (parts.Count == 0)
            return [];
        if (!HasFormulas(beam, loads))
            return ByIntegration(beam, loads, writer);

        Tex Moment((double Start, double End) pair, bool start) =>
            writer.Addend(writer.EndMomentSign * (start ? pair.Start : pair.End), Quantity.Moment);
        var lines = (
            from part in parts
            from start in (bool[])[true, false]
            select new EquationLine(
                writer.Worked(
                    Chain(writer.FixedEnd(element, start), part.Formula!.Letters(start, writer)),
                    part.Formula.Numbers(start, writer),
                    writer.EndMomentSign * (start ? part.Moments.Start : part.Moments.End),
                    Quantity.Moment
                ),
                start ? writer.Say($"fem.load.{part.Formula.Name}") : null
            )
        ).ToList();
        if (parts.Count > 1)
            lines.AddRange(
                ((bool[])[true, false]).Select(start => new EquationLine(
                    writer.Worked(
                        writer.FixedEnd(element, start),
                        Tex.Sum(parts.Select(part => Moment(part.Moments, start))),
                        writer.EndMomentSign * (start ? total.Start : total.End),
                        Quantity.Moment
                    ),
                    start ? writer.Say("fem.together") : null
                ))
            );
        return lines;
    }

    /// <summary>The moment at one end once the far end is let turn until it carries only what it is given.</summary>
    /// <param name="given">The far end's own, counter-clockwise moment.</param>
    public static EquationLine Released(
        ClampedBeam beam,
        IReadOnlyList<Load> loads,
        bool start,
        double given,
        Writer writer
    )
    {
        var (element, carried, sign) = (beam.Element, beam.CarryOver(!start), writer.EndMomentSign);
        var (near, far) = beam.FixedEndMoments(loads);
        (near, far) = start ? (near, far) : (far, near);
        var (letter, number) = beam.IsPlain
            ? (Tex.Raw(@"\frac{1}{2}"), Tex.Raw(@"\frac{1}{2}"))
            : (EndSymbols.Of("C", element, !start), writer.Factor(carried, Quantity.Ratio));
        var freed =
            given == 0
                ? writer.FixedEnd(element, !start)
                : Bracket($"{writer.FixedEnd(element, !start)} - {EndSymbols.Of("M", element, !start)}");
        return new EquationLine(
            writer.Worked(
                Chain(
                    writer.FixedEnd(element, start, released: true),
                    $@"{writer.FixedEnd(element, start)} - {letter}\,{freed}"
                ),
                $"{writer.Bare(sign * near, Quantity.Moment)} - {number}{Bracket(Tex.Sum(writer.Bare(sign * far, Quantity.Moment), writer.Addend(-sign * given, Quantity.Moment)))}",
                sign * RoundOff.Sum(near, -carried * far, carried * given),
                Quantity.Moment
            ),
            writer.Say("fem.released", element.Member.NodeAt(!start))
        );
    }

    /// <summary>The working for a member as it stands, with any hinge, for a method that has no pinned ends of its own.</summary>
    public static IEnumerable<Block> OfMember(Element element, IReadOnlyList<Load> loads, Writer writer)
    {
        var held = ((bool[])[true, false]).Where(start => !element.Member.IsHingedAt(start)).ToList();
        if (
            held.Count == 0
            || loads.Count == 0
            || !element.Line.IsStraight
            || element.Member.RigidBending
            || element.Member.Foundation is not null
        )
            return [];
        var beam = new ClampedBeam(element);
        var lines = Clamped(beam, loads, writer);
        if (lines.Count == 0)
            return [];
        var section = Heading(
            element,
            held is [var only] ? [.. lines, Released(beam, loads, only, 0, writer)] : lines,
            writer
        );
        return
        [
            HasFormulas(beam, loads)
                ? section
                : section with
                {
                    Blocks =
                    [
                        HandText.Sentences(writer.Say("fem.special"), writer.Say("fem.constants")),
                        .. section.Blocks,
                    ],
                },
        ];
    }

    /// <summary>Whether the standard formulas cover a beam and all its loads.</summary>
    public static bool HasFormulas(ClampedBeam beam, IReadOnlyList<Load> loads) =>
        loads.Count == 0
        || (beam.IsPlain && loads.SelectMany(Separate).Count() <= MostLoads && !loads.OfType<Dislocation>().Any());

    public static Titled Heading(Element element, IReadOnlyList<EquationLine> lines, Writer writer) =>
        new(writer.Say("fem.member", element.Name), [new Equations(lines)]);

    private static IEnumerable<Load> Separate(Load load) =>
        load is PointLoad point && point.Force.Angular != default
            ?
            [
                point with
                {
                    Force = new SixVector(point.Force.Linear),
                },
                point with
                {
                    Force = new SixVector(default, point.Force.Angular.Z * Vec.UnitZ),
                },
            ]
            : [load];

    /// <summary>The moments of one load, or none where it acts along the beam.</summary>
    private static (double Start, double End) Bending(ClampedBeam beam, Load load)
    {
        var (start, end) = beam.FixedEndMoments([load]);
        var size = new MemberLoading(beam.Element, [load]).Total.Linear.Length * beam.Element.Length;
        return (RoundOff.Clean(start, size), RoundOff.Clean(end, size));
    }

    private static List<EquationLine> ByIntegration(ClampedBeam beam, IReadOnlyList<Load> loads, Writer writer)
    {
        var (element, sign, free, moments) = (
            beam.Element,
            writer.EndMomentSign,
            beam.FreeRotations(loads),
            beam.FixedEndMoments(loads)
        );
        Tex Symbol(bool start) => EndSymbols.Of(@"\varphi", element, start);
        double Turn(bool start) => sign * RoundOff.Clean(start ? free.Start : free.End, start ? free.End : free.Start);

        // Where EI is a letter it cancels between the stiffness and the rotations, and is left out of both.
        var turn = writer.Notation.Stiffness is null ? Quantity.Rotation : Quantity.Moment;
        Tex Turns(bool start) =>
            Tex.Sum(
                writer.Bare(Turn(start), turn),
                writer.Term(beam.CarryOver(start), Quantity.Ratio, Bracket(writer.Bare(Turn(!start), turn)))
            );
        return
        [
            new(
                Row(
                    ((bool[])[true, false]).Select(start =>
                        Tex.Of($"{Symbol(start)} = {writer.Value(Turn(start), Quantity.Rotation)}")
                    )
                ),
                writer.Say("fem.simple")
            ),
            .. ((bool[])[true, false]).Select(start => new EquationLine(
                writer.Worked(
                    $"{writer.FixedEnd(element, start)} = -{EndSymbols.Of("K", element, start)}{Bracket($"{Symbol(start)} + {EndSymbols.Of("C", element, start)}{Symbol(!start)}")}",
                    writer.Term(-beam.Stiffness(start), Quantity.Moment / turn, Bracket(Turns(start))),
                    sign * (start ? moments.Start : moments.End),
                    Quantity.Moment
                ),
                start ? writer.Say("fem.turnedBack") : null
            )),
        ];
    }
}
