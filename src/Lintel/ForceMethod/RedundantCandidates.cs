namespace Lintel.ForceMethod;

/// <summary>Every release that could serve a structure, in the order that a lecturer would try them.</summary>
internal static class RedundantCandidates
{
    /// <summary>Lengths and slopes that agree to this many decimals tie, so that round-off orders nothing.</summary>
    private const int Decimals = 9;

    /// <summary>
    /// The forces that could be released, in the order that a lecturer would try them. Some may appear twice.
    /// </summary>
    public static IEnumerable<Redundant> Of(Skeleton skeleton)
    {
        var candidates = Springs(skeleton);

        // A beam of three or more spans is hinged over its supports, which gives the equation of three moments.
        if (IsContinuousBeam(skeleton))
            candidates = candidates.Concat(HingesOverSupports(skeleton));

        // A frame loses its braces before its supports, and a truss its supports before its bars.
        if (!skeleton.IsTruss)
            candidates = candidates.Concat(CutBars(skeleton));
        return candidates.Concat(Reactions(skeleton)).Concat(CutBars(skeleton)).Concat(CutBeams(skeleton));
    }

    private static IEnumerable<int> SupportedNodes(Skeleton skeleton) =>
        Enumerable.Range(0, skeleton.Nodes.Count).Where(node => skeleton.Supports[node] is not null);

    private static bool JoinsMembers(Skeleton skeleton, int node) => skeleton.EndsAt[node].Count() > 1;

    /// <summary>Whether it is one straight plane beam that runs over two or more inner supports.</summary>
    private static bool IsContinuousBeam(Skeleton skeleton)
    {
        bool IsInLine(Element element) =>
            element is { IsBeam: true, Line.IsStraight: true }
            && Math.Abs(element.Axes.X.Dot(skeleton.Elements[0].Axes.Y)) < Tolerance.Negligible;
        var innerSupports = SupportedNodes(skeleton).Count(node => JoinsMembers(skeleton, node));
        return skeleton.Kind == Kind.Plane && innerSupports > 1 && skeleton.Elements.All(IsInLine);
    }

    private static IEnumerable<Redundant> Springs(Skeleton skeleton)
    {
        foreach (var freedom in skeleton.Springs)
            yield return new ReactionRedundant(skeleton.NodeOf(freedom), skeleton.ComponentOf(freedom));
    }

    private static IEnumerable<Redundant> HingesOverSupports(Skeleton skeleton) =>
        SupportedNodes(skeleton).SelectMany(node => SectionRedundant.AtHinge(skeleton, node));

    /// <summary>
    /// The reactions, from the supports that hold least (rollers, inner ones first) to those that hold most.
    /// </summary>
    private static IEnumerable<Redundant> Reactions(Skeleton skeleton)
    {
        IEnumerable<int> Held(int node) => skeleton.Kind.Components.Where(skeleton.Supports[node]!.Holds);
        var nodes = SupportedNodes(skeleton)
            .Reverse()
            .OrderBy(node => Held(node).Count())
            .ThenByDescending(node => LiesBetweenSupports(skeleton, node));
        foreach (var node in nodes)
        {
            // A lone bar is cut rather than freed.
            if (skeleton.IsTruss && !JoinsMembers(skeleton, node))
                continue;
            foreach (var component in Held(node))
                yield return new ReactionRedundant(node, component);
        }
    }

    /// <summary>Whether there are supports both to the left and to the right of a node.</summary>
    private static bool LiesBetweenSupports(Skeleton skeleton, int node)
    {
        var x = skeleton.Nodes[node].At.X;
        var others = skeleton.Model.Supports.Items.Select(support => skeleton.Model.Node(support.Node).At.X).ToList();
        return others.Min() < x && x < others.Max();
    }

    /// <summary>The tension of each bar, longest first, so that diagonals are cut before chords.</summary>
    private static IEnumerable<Redundant> CutBars(Skeleton skeleton) =>
        skeleton
            .Elements.Where(element => !element.IsBeam)
            .Reverse()
            .OrderByDescending(bar => Math.Round(bar.Length / skeleton.Size, Decimals))
            .SelectMany(bar => SectionRedundant.AllAt(bar, bar.Length / 2));

    /// <summary>
    /// The internal forces of the beams, level ones before columns: first at each midspan that has no point load, and
    /// then at the ends.
    /// </summary>
    private static IEnumerable<Redundant> CutBeams(Skeleton skeleton)
    {
        var beams = skeleton
            .Elements.Where(element => element.IsBeam)
            .Reverse()
            .OrderBy(beam => Math.Round(Math.Abs(beam.Axes.X.Y), Decimals));
        var loadedAt = skeleton.Model.Loads.Items.OfType<PointLoad>().ToLookup(load => load.Member, load => load.At);
        var atMidspan = beams
            .Where(beam => !loadedAt[beam.Name].Contains(beam.Length / 2))
            .SelectMany(beam => SectionRedundant.AllAt(beam, beam.Length / 2));
        var atEnds = beams.SelectMany(beam =>
            SectionRedundant.AllAt(beam, 0).Concat(SectionRedundant.AllAt(beam, beam.Length))
        );
        return atMidspan.Concat(atEnds);
    }
}
