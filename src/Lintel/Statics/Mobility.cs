namespace Lintel.Statics;

/// <summary>
/// The null space of the compatibility matrix: the movements that deform nothing. It depends on geometry alone, never
/// on loads, stiffness or units. Nodes that members join rigidly are first merged into bodies, which is exact, so a
/// finely divided frame is as easy to judge as a coarse one.
/// </summary>
internal sealed class Mobility
{
    private const int MostModesKept = 6;
    private const int MostCauses = 3;

    private readonly Skeleton skeleton;

    /// <summary>
    /// Finds the movements that deform nothing. Rigidly joined nodes are merged into bodies, and each support and each
    /// link between bodies gives an equation. What those equations leave free can move.
    /// </summary>
    /// <param name="supported">False takes the supports away, to count how the structure holds itself together.</param>
    public Mobility(Skeleton skeleton, bool supported = true)
    {
        this.skeleton = skeleton;
        var bodies = new RigidBodies(skeleton);
        var scales = skeleton.Scales()[..(bodies.Count * skeleton.Width)];
        var equations = new Elimination(scales);
        foreach (var restraint in Restraints(bodies, supported))
            equations.Add(restraint);
        Nullity = equations.Nullity;
        // Nullity counts the independent movements. Without the supports, only that count is wanted.
        if (Nullity == 0 || !supported)
            return;

        // Of the movements that are left, the mechanisms are those in which some node changes its place.
        var movements = Array.ConvertAll(bodies.Freedoms, equations.Reduce);
        var translations = new Elimination(scales);
        foreach (var movement in movements.Where((_, freedom) => !skeleton.IsRotation(freedom)))
            translations.Add(movement);
        MechanismCount = translations.Rank;

        // Transposed, each row is one mode: how every freedom moves for a unit value of one unknown that is left free.
        var modes = SparseRow.Transpose(movements, scales.Length);
        var translating = modes.Where((_, unknown) => translations.IsTied(unknown));
        Mechanisms = [.. translating.Take(MostModesKept).Select(mode => new Mechanism(skeleton, mode))];
        Modes = [.. modes.Where(mode => mode.Count > 0)];
    }

    /// <summary>How many independent movements deform nothing: mechanisms and idle rotations together.</summary>
    public int Nullity { get; }

    public int MechanismCount { get; }

    /// <summary>A basis of the null space, as displacements of the freedoms.</summary>
    public SparseRow[] Modes { get; } = [];

    /// <summary>The first few movements in which some node changes its place.</summary>
    public IReadOnlyList<Mechanism> Mechanisms { get; } = [];

    /// <summary>
    /// Movements of a stable structure in which nodes only turn, as the joints of a truss can. They are dropped unless
    /// a load works through them.
    /// </summary>
    public SparseRow[] IdleRotations => MechanismCount > 0 ? [] : Modes;

    /// <summary>One freedom for each idle rotation, which stops it when held.</summary>
    public int[] IdleFreedoms => field ??= FindIdleFreedoms();

    public void RequireStable()
    {
        if (skeleton.Elements.Length == 0)
            throw new LintelException("solve.noMembers");
        if (MechanismCount == 0)
            return;
        var key = MechanismCount == 1 ? "mechanism.one" : "mechanism.several";
        var motion = Mechanisms[0];
        throw new LintelException(key, motion.Description, MechanismCount, PossibleCause()) { Illustration = motion };
    }

    /// <summary>
    /// A sentence that lists the first few near misses that could explain a mechanism, such as two nodes that almost
    /// coincide; or "" where there are none.
    /// </summary>
    private object PossibleCause()
    {
        var gaps = NearMissFinder.In(skeleton.Model).Where(miss => miss is not TwinMembers).Take(MostCauses).ToList();
        return gaps.Count == 0
            ? ""
            : new Message("mechanism.cause", new Sentences([.. gaps.Select(gap => gap.Description)]));
    }

    /// <summary>
    /// Subtracts from some displacements their part along the idle rotations, which deform nothing, so that the result
    /// does not depend on which freedoms were held to stop those.
    /// </summary>
    public void RemoveIdle(double[] displacements)
    {
        // A rotation of a single freedom was held at 0, so there is nothing to subtract.
        if (IdleRotations.All(rotation => rotation.Count == 1))
            return;

        // A least-squares fit of the idle rotations to the displacements is an elastic problem with unit springs.
        var unitSprings = Enumerable.Range(0, displacements.Length).Select(freedom => new MatrixBlock([freedom], [1]));
        var rows = SparseRow.Transpose(IdleRotations, displacements.Length);
        var fit = new ElasticSystem(IdleRotations.Length, rows, [.. unitSprings]);
        var amounts = fit.Solve(new double[IdleRotations.Length], displacements).Unknowns;
        for (var i = 0; i < amounts.Length; i++)
            IdleRotations[i].AddTo(displacements, -amounts[i]);
    }

    /// <summary>
    /// One freedom to hold for each idle rotation, which is a turning of nodes that nothing resists, as at a truss
    /// joint. Elimination picks them, so that together they stop every such rotation.
    /// </summary>
    private int[] FindIdleFreedoms()
    {
        if (IdleRotations.Length == 0)
            return [];
        var pivots = new Elimination(skeleton.FreedomCount);
        foreach (var rotation in IdleRotations)
            pivots.Add(rotation);
        return [.. Enumerable.Range(0, skeleton.FreedomCount).Where(pivots.IsTied)];
    }

    /// <summary>
    /// The equations row · u = 0 of a movement that deforms nothing, in the rigid bodies' freedoms: one for each
    /// support freedom, and for each force of a member or pin between two bodies.
    /// </summary>
    private IEnumerable<SparseRow> Restraints(RigidBodies bodies, bool supported)
    {
        for (var freedom = 0; freedom < skeleton.FreedomCount; freedom++)
        {
            if (supported && skeleton.IsHeld(freedom))
                yield return bodies.Freedom(freedom);
        }
        foreach (var element in skeleton.Elements)
        {
            foreach (var force in element.Forces)
            {
                var isSoil = force is BasicForce.StartSoil or BasicForce.EndSoil;
                // Soil is a support. Any other force restrains only between two bodies, since one body cannot deform.
                var restrains = isSoil ? supported : bodies.AreApart(element.Start, element.End);
                if (restrains)
                    yield return skeleton.Compatibility[element.IndexOf(force)].Times(bodies.Freedoms);
            }
        }
        foreach (var tie in skeleton.Ties)
        {
            if (bodies.AreApart(skeleton.NodeIndex(tie.Pivot.First), skeleton.NodeIndex(tie.Pivot.Second)))
                yield return tie.Row.Times(bodies.Freedoms);
        }
    }
}
