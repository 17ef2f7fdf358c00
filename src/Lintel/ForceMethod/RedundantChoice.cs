namespace Lintel.ForceMethod;

/// <summary>The motion that a bad choice of releases allows, as a solution with no force in it.</summary>
internal sealed record ReleasedMotion(Solution Motion, IReadOnlyList<Redundant> Redundants);

/// <summary>Checks the user's releases, or picks those that a lecturer would. A release is valid if statics does not already give its force.</summary>
internal sealed class RedundantChoice
{
    /// <summary>A release that only just leaves the structure stable, by less than this, is passed over while there are others.</summary>
    private const double Firm = 0.15;

    private readonly Skeleton skeleton;
    private readonly double[] scales;
    private readonly Elimination equations;
    private readonly List<Redundant> chosen = [];

    private RedundantChoice(Skeleton skeleton)
    {
        skeleton.Mobility.RequireStable();
        this.skeleton = skeleton;
        scales =
        [
            .. Enumerable.Range(0, skeleton.ForceCount).Select(row => skeleton.IsMoment(row) ? 1 / skeleton.Size : 1),
        ];
        equations = new Elimination(scales);
        foreach (var freedom in PrimaryStructure.FreeFreedoms(skeleton))
            equations.Add(skeleton.Equilibrium[freedom]);
    }

    /// <summary>The primary structure of some releases, or of Lintel's own if there are none.</summary>
    /// <exception cref="LintelException">The releases leave a mechanism, or too few are given.</exception>
    public static PrimaryStructure Primary(Skeleton skeleton, IReadOnlyList<Redundant> given)
    {
        var choice = new RedundantChoice(skeleton);
        var degree = choice.equations.Nullity;
        foreach (var redundant in given)
            if (!choice.TryAdd(redundant, 0))
                throw choice.Refuse(redundant, given, degree);
        var primary = choice.Complete();
        return given.Count == 0 || given.Count == degree
            ? primary
            : throw new LintelException(
                "release.tooFew",
                degree,
                given.Count,
                degree - given.Count,
                primary.Redundants.Skip(given.Count).Take(6).Select(other => other.Describe(skeleton)).ToList()
            );
    }

    private bool TryAdd(Redundant redundant, double firmness)
    {
        double Size(SparseRow row) =>
            row.Entries.Select(entry => Math.Abs(entry.Value) / scales[entry.Column]).DefaultIfEmpty().Max();
        var row = redundant.Row(skeleton);
        if ((firmness > 0 && Size(equations.Reduce(row)) < firmness * Size(row)) || !equations.Add(row))
            return false;
        chosen.Add(redundant);
        return true;
    }

    private PrimaryStructure Complete()
    {
        foreach (var firmness in (double[])[Firm, Firm / 20, 0])
        foreach (var candidate in Candidates().TakeWhile(_ => equations.Nullity > 0))
            TryAdd(candidate, firmness);
        return
            equations.Nullity == 0
            && PrimaryStructure.FreeFreedoms(skeleton).Length + chosen.Count == skeleton.ForceCount
            ? new PrimaryStructure(skeleton, chosen)
            : throw new LintelException("solve.conditioning");
    }

    /// <summary>Every release that could serve, the simplest first.</summary>
    private IEnumerable<Redundant> Candidates()
    {
        var supported = Enumerable
            .Range(0, skeleton.Nodes.Count)
            .Where(node => skeleton.Supports[node] is not null)
            .ToList();
        var bars = skeleton
            .Elements.Where(element => !element.IsBeam)
            .Reverse()
            .OrderByDescending(element => Math.Round(element.Length / skeleton.Size, 9))
            .ToList();
        var beams = skeleton
            .Elements.Where(element => element.IsBeam)
            .Reverse()
            .OrderBy(element => Math.Round(Math.Abs(element.Axes.X.Y), 9));
        var pointLoads = skeleton.Model.Loads.Items.OfType<PointLoad>().ToLookup(load => load.Member, load => load.At);
        bool IsInner(int node) => skeleton.EndsAt[node].Count() > 1;

        // A beam of three or more spans is hinged over its supports, which gives the equation of three moments.
        var continuous =
            skeleton.Kind == Kind.Plane
            && supported.Count(IsInner) > 1
            && skeleton.Elements.All(element =>
                element is { IsBeam: true, Line.IsStraight: true }
                && Math.Abs(element.Axes.X.Dot(skeleton.Elements[0].Axes.Y)) < 1e-9
            );

        // Props go first, inner ones before outer; the firmest support stays to the last. A lone bar is cut rather than freed.
        var reactions =
            from node in supported
                .AsEnumerable()
                .Reverse()
                .OrderBy(node => skeleton.Kind.Components.Count(skeleton.Supports[node]!.Holds))
                .ThenByDescending(Centrality)
            where !skeleton.IsTruss || IsInner(node)
            from component in skeleton.Kind.Components
            where skeleton.Supports[node]!.Holds(component)
            select new ReactionRedundant(node, component);
        var cutBars = bars.SelectMany(bar => Release.Section(bar, bar.Length / 2));
        return
        [
            .. skeleton.Springs.Select(freedom => new ReactionRedundant(
                skeleton.NodeOf(freedom),
                skeleton.ComponentOf(freedom)
            )),
            .. continuous ? supported.SelectMany(node => Release.HingeAt(skeleton, node)) : [],
            .. skeleton.IsTruss ? [] : cutBars,
            .. reactions,
            .. cutBars,
            .. beams
                .Where(beam => !pointLoads[beam.Name].Contains(beam.Length / 2))
                .SelectMany(beam => Release.Section(beam, beam.Length / 2)),
            .. beams.SelectMany(beam => Release.Section(beam, 0).Concat(Release.Section(beam, beam.Length))),
        ];
    }

    /// <summary>1 for a support with others on both sides of it along x, and otherwise 0.</summary>
    private int Centrality(int node)
    {
        var sides = skeleton
            .Model.Supports.Items.Select(support =>
                Math.Sign(skeleton.Model.Node(support.Node).At.X - skeleton.Nodes[node].At.X)
            )
            .ToHashSet();
        return sides.Contains(-1) && sides.Contains(1) ? 1 : 0;
    }

    /// <summary>Opens the needless release by one unit and lets the earlier ones follow, which deforms nothing.</summary>
    private LintelException Refuse(Redundant needless, IReadOnlyList<Redundant> given, int degree)
    {
        var (row, name) = (needless.Row(skeleton), needless.Describe(skeleton));
        if (chosen.Contains(needless) || row.Count == 0)
            return new LintelException(row.Count == 0 ? "release.known" : "release.twice", name);
        var deformations = new double[skeleton.ForceCount];
        row.AddTo(deformations, 1);
        var (displacements, gaps) = Complete().Movements(deformations);
        var openings = chosen
            .Select((redundant, i) => redundant.Opening(skeleton, -RoundOff.Clean(gaps[i], 1)))
            .Append(needless.Opening(skeleton, 1));
        var loading = new Loading(skeleton, [.. openings.OfType<Load>()]);
        var motion = new Solution(
            loading,
            [.. displacements.Zip(loading.Settlements, (moved, settled) => moved + settled)],
            new double[skeleton.ForceCount]
        );
        return new LintelException(
            given.Count > degree ? "release.tooMany" : "release.mechanism",
            name,
            degree,
            given.Count
        )
        {
            Illustration = new ReleasedMotion(motion, given),
        };
    }
}
