using static Lintel.Display.Documents.LineWriting;

namespace Lintel.Display.SlopeDeflection;

/// <summary>Lays out the general slope-deflection equations that a frame needs, and then each member's own.</summary>
internal static class MemberEquationsView
{
    /// <summary>
    /// The member equations in general symbols and then, unless the frame is large, each one with its numbers.
    /// </summary>
    public static IEnumerable<Block> Show(MemberEquationsStep step, Writer writer)
    {
        var frame = step.Frame;
        yield return Sentences(
            writer.Say("slope.membersIntro"),
            writer.SayIf(frame.Guides.Members.Any(), "hand.guidedStiffness")
        );
        yield return new Equations([.. BeamLaws(frame, writer), .. SpringLaws(frame, writer)]);
        if (frame.IsLarge)
            yield break;

        Tex Written(MemberEquation equation) =>
            Algebra.Chain(
                writer.Symbol(equation.Force.Symbol),
                writer.Print(equation.Law),
                writer.Print(equation.Force)
            );
        yield return new Paragraph(writer.Say("slope.membersEach"));
        yield return new Equations([.. step.Equations(writer.EndMomentSign).Select(Written)]);
    }

    /// <summary>
    /// Each form of the slope-deflection equation that some beam of the frame uses, in general symbols.
    /// </summary>
    private static IEnumerable<EquationLine> BeamLaws(HandFrame frame, Writer writer)
    {
        var mark = writer.Say("fem.mark").ToTex();
        var clamped = Tex.Of($"M_{{ij}}^{mark}");
        var released = Tex.Of($"{{M'}}_{{ij}}^{mark}");
        (string Key, Tex Formula)[] laws =
        [
            ("slope.general", $@"M_{{ij}} = \frac{{2EI}}{{L}}(2\theta_i + \theta_j - 3\psi) + {clamped}"),
            ("slope.modified", $@"M_{{ij}} = \frac{{3EI}}{{L}}(\theta_i - \psi) + {released}"),
            ("slope.guided", $@"M_{{ij}} = \frac{{EI}}{{l}}(\theta_i - \theta_j) + {released}"),
            ("slope.special", $@"M_{{ij}} = K_{{ij}}(\theta_i + C_{{ij}}\theta_j - (1 + C_{{ij}})\psi) + {clamped}"),
            ("slope.specialModified", $@"M_{{ij}} = {{K'}}_{{ij}}(\theta_i - \psi) + {released}"),
            ("slope.specialGuided", $@"M_{{ij}} = {{K''}}(\theta_i - \theta_j) + {released}"),
        ];
        var used = frame.Ends.Where(end => end.IsElastic).Select(KeyOfLaw).ToHashSet();
        return laws.Where(law => used.Contains(law.Key))
            .Select(law => new EquationLine(law.Formula, writer.Say(law.Key)));
    }

    /// <summary>The key of the form of the slope-deflection equation that applies at a member's end.</summary>
    private static string KeyOfLaw(MemberEnd end)
    {
        // A plain beam is prismatic and rigidly jointed, with no shear strain. Any other needs a "special" form.
        var isPlain = end.Clamped.IsPlain;
        if (end.IsOnGuidedBeam)
            return isPlain ? "slope.guided" : "slope.specialGuided";
        if (end.HasPinnedFarEnd)
            return isPlain ? "slope.modified" : "slope.specialModified";
        return isPlain ? "slope.general" : "slope.special";
    }

    /// <summary>
    /// A bar's tension from its extension, N = k e, and a support spring's force from its movement, S = k u, where the
    /// frame has them. N⁰ is a bar's force with the joints held.
    /// </summary>
    private static IEnumerable<EquationLine> SpringLaws(HandFrame frame, Writer writer)
    {
        var isRestrained = frame.BarsAndSprings.Any(barOrSpring => frame.FixedEnd[barOrSpring.Row] != 0);
        if (frame.BarsAndSprings.Any(barOrSpring => !barOrSpring.IsSupportSpring))
            yield return new(Tex.Raw(isRestrained ? @"N = k\,e + N^0" : @"N = k\,e"), writer.Say("slope.bar"));
        if (frame.BarsAndSprings.Any(barOrSpring => barOrSpring.IsSupportSpring))
            yield return new(Tex.Raw(@"S = k\,u"), writer.Say("slope.spring"));
    }
}
