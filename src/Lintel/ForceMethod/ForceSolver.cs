namespace Lintel.ForceMethod;

/// <summary>The force method in plain numbers, for any size: canonical states by statics, then compatibility.</summary>
internal sealed class ForceSolver
{
    /// <summary>The flexibility matrix is full, so its cost grows as the cube of this.</summary>
    public const int MostRedundants = 2000;

    private readonly Skeleton skeleton;

    /// <param name="releases">With none, Lintel picks them.</param>
    public ForceSolver(Skeleton skeleton, IEnumerable<Release> releases)
    {
        this.skeleton = skeleton;
        List<Redundant> given = [.. releases.SelectMany(release => release.Resolve(skeleton))];
        skeleton.Model.RequireStatical();
        skeleton.Mobility.RequireStable();
        var degree = PrimaryStructure.Degree(skeleton);
        if (degree > MostRedundants)
            throw new LintelException("release.limit", degree, MostRedundants);

        Primary = RedundantChoice.Primary(skeleton, given);
        UnitStates = Primary.UnitStates();
        Gaps = new GapCloser(skeleton, Primary.Redundants, UnitStates);
    }

    public PrimaryStructure Primary { get; }

    /// <summary>The canonical states E1, E2 ...</summary>
    public ForceState[] UnitStates { get; }

    public GapCloser Gaps { get; }

    public static Solution Solve(Model model)
    {
        var skeleton = new Skeleton(model);
        return new ForceSolver(skeleton, []).Solve(new Loading(skeleton));
    }

    /// <summary>Finds the forces by statics and compatibility, and then the displacements that they cause.</summary>
    public Solution Solve(Loading loading)
    {
        // Rigid members that cannot follow what is imposed are refused here, as by every method.
        if (Gaps.Undecided.Count > 0)
            skeleton.Constraints.ImposedDisplacements(loading);
        var forces = Gaps.Close(Primary.State(loading));
        return PrimaryStructure.Settled(loading, Primary.Movements(forces, loading), forces);
    }
}
