using static Lintel.Display.Documents.Algebra;
using static Lintel.Display.Documents.LineWriting;

namespace Lintel.Display.HandMethods;

/// <summary>Lays out the stiffnesses and carry-over factors of beams that the standard formulas do not cover.</summary>
internal static class MemberConstantsView
{
    /// <summary>How many beams of a large frame are worked.</summary>
    private const int Samples = 2;

    /// <summary>
    /// Derives the flexibilities f, carry-over factors C and stiffnesses K of each beam that the standard 4EI/L and ½
    /// do not fit.
    /// </summary>
    public static IEnumerable<Block> Show(MemberConstantsStep step, Writer writer)
    {
        var beams = step.Frame.NonStandardBeams.ToList();
        var members = beams.ConvertAll(start => start.Element.Member);
        yield return Sentences(
            writer.Say("hand.constantsIntro"),
            writer.SayIf(members.Exists(member => member.Shear), "hand.constantsShear"),
            writer.SayIf(
                members.Exists(member => member.StartSpring > 0 || member.EndSpring > 0),
                "hand.constantsSpring"
            ),
            writer.SayIf(beams.Exists(start => start.IsOnGuidedBeam), "hand.constantsGuided")
        );
        yield return Legend(
            @"f_{ii} = \int_0^L \frac{(1 - x/L)^2}{EI}\,\mathrm dx",
            @"f_{ij} = \int_0^L \frac{(x/L)(1 - x/L)}{EI}\,\mathrm dx",
            @"f_{jj} = \int_0^L \frac{(x/L)^2}{EI}\,\mathrm dx"
        );
        yield return Legend(
            @"C_{ij} = \frac{f_{ij}}{f_{jj}}",
            @"K_{ij} = \frac{1}{f_{ii} - C_{ij}f_{ij}}",
            @"K'_{ij} = K_{ij}(1 - C_{ij}C_{ji})"
        );
        foreach (var start in step.Frame.IsLarge ? beams.Take(Samples) : beams)
            yield return ClampedMomentsView.HeadedByMember(start.Element, OfBeam(start, writer), writer);
    }

    private static Equations Legend(params string[] formulas) => new(Row(formulas.Select(Tex.Raw)));

    /// <summary>The lines that derive one beam's flexibilities, carry-over factors and stiffnesses.</summary>
    private static List<EquationLine> OfBeam(MemberEnd start, Writer writer)
    {
        var beam = start.Clamped.Constants;
        MemberEnd[] ends = [start, start.Far];
        // A rigid beam has no flexibility of its own, so only its end springs give it a stiffness.
        if (start.Element.Member.RigidBending)
        {
            var springs = ends.Where(end => end.IsElastic).Select(end => writer.Worked(beam.Stiffness(end.Start)));
            return [new EquationLine(Row(springs), writer.Say("hand.springOnly"))];
        }

        Named[] flexibilities = [beam.Flexibility(start: true), beam.MutualFlexibility, beam.Flexibility(start: false)];
        var withoutUnits = flexibilities.Select(known => Chain(writer.Symbol(known.Symbol), writer.Bare(known)));
        var carryOvers = ends.Select(end => writer.Substituted(beam.CarryOver(end.Start)));
        return
        [
            new EquationLine(Row(withoutUnits), writer.Say("hand.flexibility")),
            new EquationLine(Row(carryOvers), writer.Say("hand.carryOver")),
            .. Labelled(writer.Say("hand.stiffness"), ends.Select(end => Stiffness(beam, end.Start, writer))),
            .. ends.SelectMany(end => WithFarEndFreed(end, writer)),
        ];
    }

    /// <summary>
    /// An end's K with its substitution, and then as a multiple of EI₀/L where the beam has a section.
    /// </summary>
    private static Tex Stiffness(BeamConstants beam, bool start, Writer writer)
    {
        var stiffness = writer.Substituted(beam.Stiffness(start));
        if (beam.RelativeStiffness(start) is not { } relative)
            return stiffness;
        return Chain(stiffness, $@"{writer.Bare(relative)}\,\frac{{EI_0}}{{L}}");
    }

    /// <summary>
    /// The lines for an end's reduced stiffness: K′ if the far end is pinned; or, if that slides without turning, K″
    /// and r, this end's share of the moments that a turn of the chord causes.
    /// </summary>
    private static IEnumerable<EquationLine> WithFarEndFreed(MemberEnd end, Writer writer)
    {
        var farNode = end.Element.Member.NodeAt(!end.Start);
        if (end.HasPinnedFarEnd)
            return Labelled(writer.Say("fem.released", farNode), writer.Substituted(end.StiffnessTerm));
        if (end.Far.Kind != EndKind.Guided)
            return [];
        var share = end.Clamped.Constants.SlidingShare(end.Start);
        return Labelled(
            writer.Say("fem.slid", farNode),
            writer.Substituted(end.StiffnessTerm),
            writer.Substituted(share)
        );
    }
}
