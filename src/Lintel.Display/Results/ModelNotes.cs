namespace Lintel.Display.Results;

/// <summary>The sentences beneath a model's drawing, which give the data that it cannot show.</summary>
internal static class ModelNotes
{
    /// <summary>The most notes of one kind, and the most names in one note.</summary>
    private const int Most = 8;

    private static Quantity RotationalStiffness => Quantity.Moment / Quantity.Rotation;

    /// <summary>
    /// Sentences for what a drawing of the model does not show, such as its rigidities, springs and self-weight.
    /// </summary>
    public static List<Line> Of(Skeleton skeleton, bool withRigidities, Writer writer)
    {
        var model = skeleton.Model;
        var notes = new List<Line>();
        if (skeleton.Elements.Length > Sketch.Crowd)
            notes.Add(writer.Say("model.counts", skeleton.Nodes.Count, skeleton.Elements.Length));
        if (withRigidities)
            notes.AddRange(Rigidities(skeleton, writer).Take(Most));
        notes.AddRange(Segments(skeleton, writer).Take(Most));
        if (model.AxiallyRigid && !skeleton.IsTruss)
            notes.Add(writer.Say("model.inextensible"));
        notes.AddRange(SupportSprings(skeleton, writer).Take(Most));
        notes.AddRange(SemiRigidEnds(skeleton, writer).Take(Most));
        notes.AddRange(Foundations(skeleton, writer).Take(Most));
        notes.AddRange(Pivots(skeleton, writer).Take(Most));
        if (model.Loads.Items.Any(load => load is SelfWeight))
            notes.Add(writer.Say("model.selfWeight"));
        return notes;
    }

    /// <summary>A sentence for each set of members that have the same rigidities.</summary>
    private static IEnumerable<Line> Rigidities(Skeleton skeleton, Writer writer)
    {
        var sets = skeleton.Elements.GroupBy(element => StructureView.Rigidity(element, writer).ToString());
        foreach (var alike in sets.Where(alike => alike.Key.Length > 0))
        {
            var rigidity = Tex.Raw(alike.Key);
            var first = alike.First();
            if (alike.Count() == skeleton.Elements.Length)
            {
                // Bare letters such as EI need the word "rigidity" before them, and "EI = 2000" does not.
                var isBareLetters = !alike.Key.Contains('=') && !MemberRigidities.IsRigid(first.Member);
                yield return writer.Say(isBareLetters ? "model.allAlike" : "model.allMembers", rigidity);
            }
            else if (alike.Count() > Most)
            {
                var countAndExample = writer.Say("model.some", alike.Count(), first.Name);
                yield return writer.Say("model.members", countAndExample, rigidity);
            }
            else
                yield return writer.Say("model.members", alike.Select(element => element.Name), rigidity);
        }
    }

    private static IEnumerable<Line> Segments(Skeleton skeleton, Writer writer)
    {
        foreach (var element in skeleton.Elements)
        {
            foreach (var segment in element.Member.Segments)
                yield return Describe(element, segment, writer);
        }
    }

    /// <summary>How a stretch of a member differs from the rest.</summary>
    private static Line Describe(Element element, Segment segment, Writer writer)
    {
        var from = writer.Bare(segment.From, Quantity.Length);
        var stretch = writer.Say("model.stretch", element.Name, from, writer.Value(segment.To, Quantity.Length));
        if (segment.Section is null)
        {
            var key = segment.Parabolic ? "model.parabolic" : "model.tapered";
            return writer.Say(key, stretch, segment.StartDepth, segment.EndDepth);
        }
        var stepped = element.Member with { Section = segment.Section };
        return writer.Say("model.stepped", stretch, StructureView.Rigidity(element.Model, stepped, writer));
    }

    private static IEnumerable<Line> SupportSprings(Skeleton skeleton, Writer writer)
    {
        foreach (var freedom in skeleton.Springs)
        {
            var component = skeleton.ComponentOf(freedom);
            var stiffness = writer.Value(skeleton.SpringAt(freedom), Quantity.Stiffness(component, component));
            yield return writer.Say(
                "model.spring",
                writer.Symbol(StandardSymbols.Movement(skeleton, freedom)),
                stiffness
            );
        }
    }

    private static IEnumerable<Line> SemiRigidEnds(Skeleton skeleton, Writer writer)
    {
        Line Note(Member member, string node, double stiffness) =>
            writer.Say("model.joint", member.Name, node, writer.Value(stiffness, RotationalStiffness));
        foreach (var member in skeleton.Elements.Select(element => element.Member))
        {
            if (member.StartSpring > 0)
                yield return Note(member, member.From, member.StartSpring.Value);
            if (member.EndSpring > 0)
                yield return Note(member, member.To, member.EndSpring.Value);
        }
    }

    private static IEnumerable<Line> Foundations(Skeleton skeleton, Writer writer)
    {
        var onSoil = skeleton.Elements.Where(element => element.OnSoil);
        foreach (var alike in onSoil.GroupBy(element => element.Member.Foundation ?? 0))
        {
            var modulus = writer.Value(alike.Key, Quantity.LineLoad / Quantity.Displacement);
            yield return writer.Say("soil.note", alike.Take(Most).Select(element => element.Name), modulus);
        }
    }

    /// <summary>A sentence for each pin, with or without a spring, that joins two rigid groups of members.</summary>
    private static IEnumerable<Line> Pivots(Skeleton skeleton, Writer writer)
    {
        IEnumerable<string> MembersAt(string node) =>
            skeleton.EndsAt[skeleton.NodeIndex(node)].Select(end => end.Element.Name);
        foreach (var (first, second, stiffness) in skeleton.Model.Pivots.Items)
        {
            var key = stiffness > 0 ? "joint.sprung" : "joint.pinned";
            var spring = writer.Value(stiffness, RotationalStiffness);
            yield return writer.Say(key, first, MembersAt(first), second, MembersAt(second), spring);
        }
    }
}
