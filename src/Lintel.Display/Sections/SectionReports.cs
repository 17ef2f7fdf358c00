namespace Lintel.Display.Sections;

/// <summary>Reports that are made of several workings about one section.</summary>
internal static class SectionReports
{
    /// <summary>Everything about the section of a file.</summary>
    public static IEnumerable<Block> OfFile(SectionFile file, Writer writer)
    {
        List<Block> blocks = [.. writer.Show(file.Section.Properties()), .. writer.Show(file.Section.Kern())];
        if (file.Stress is not null)
            blocks.AddRange(writer.Show(file.Stress));
        blocks.AddRange(WorkingOrWarning(() => file.Section.Torsion(), writer));
        return blocks;
    }

    /// <summary>The stresses at a point of a member: the working of each kind that acts there.</summary>
    public static IEnumerable<Block> OfMember(MemberStresses stresses, Writer writer)
    {
        var place = writer.Sentence("section.member", stresses.Member, writer.Length(stresses.At));
        List<Block> blocks = [place, .. writer.Show(stresses.Normal)];

        void AddIfItActs(Term force, string key, Func<object> working)
        {
            if (force.Value == 0)
                return;
            blocks.Add(writer.Sentence(key, writer.Value(force)));
            blocks.AddRange(WorkingOrWarning(working, writer));
        }

        AddIfItActs(stresses.ShearForce, "section.member.shear", () => stresses.Shear);
        AddIfItActs(stresses.ShearForceZ, "section.member.shearZ", () => stresses.ShearZ);
        AddIfItActs(stresses.Torque, "section.member.torque", () => stresses.Torsion);
        return blocks;
    }

    /// <summary>
    /// A working's display or, if it is refused, the reason as a warning, so that the rest of a report is still shown.
    /// </summary>
    private static IReadOnlyList<Block> WorkingOrWarning(Func<object> working, Writer writer)
    {
        try
        {
            return writer.Show(working());
        }
        catch (LintelException refusal)
        {
            return [new Notice(Tone.Warning, refusal.Reason.In(writer.Options.Language))];
        }
    }
}
