namespace Lintel.Statics;

/// <summary>
/// Supports and rigid members as exact constraints. They tie some freedoms to the others, u = T z + u₀, and the forces
/// that they carry follow from equilibrium once the elastic forces are known.
/// </summary>
internal sealed class Constraints
{
    /// <summary>
    /// A misfit left in a rigid member is round-off if it is below this share of the largest imposed deformation.
    /// </summary>
    private const double UnclosedShare = 1e-8;

    /// <summary>A pin has no length, so it yields only this share of what the stiffest rigid member would.</summary>
    private const double PinFlexibilityShare = 1e-10;

    private const int MostNamed = 8;

    private readonly Skeleton skeleton;

    /// <summary>The freedoms that rigid members tie.</summary>
    private readonly int[] tied;

    /// <summary>
    /// Writes an equation for each held freedom and each deformation that is rigid. Elimination then ties one freedom
    /// to the others for each independent equation, and the freedoms that are left are the unknowns.
    /// </summary>
    public Constraints(Skeleton skeleton)
    {
        this.skeleton = skeleton;
        skeleton.Mobility.RequireStable();
        var freedoms = Enumerable.Range(0, skeleton.FreedomCount);
        // An idle freedom is a rotation that nothing resists, as at a truss joint. It is held at 0 like a fixed one.
        int[] held = [.. freedoms.Where(skeleton.IsFixed), .. skeleton.Mobility.IdleFreedoms];

        var equations = new Elimination(skeleton.Scales());
        foreach (var freedom in held)
            equations.Add(SparseRow.Unit(freedom));
        for (var row = 0; row < skeleton.ForceCount; row++)
        {
            if (skeleton.Rigid[row])
                equations.Add(skeleton.Compatibility[row]);
        }

        Independent = [.. freedoms.Where(freedom => !equations.IsTied(freedom))];
        tied = [.. freedoms.Where(equations.IsTied).Except(held)];
        Transformation = InTermsOfUnknowns(equations);
    }

    /// <summary>The freedom that each unknown z is.</summary>
    public int[] Independent { get; }

    /// <summary>The rows of T: each freedom in terms of the unknowns.</summary>
    public SparseRow[] Transformation { get; }

    public bool HasRigidMembers => skeleton.Rigid.Contains(true);

    /// <summary>
    /// The flexibility that each member with a rigid part, and each pin of a joint, would have if it were elastic. It
    /// shares out the forces that statics leaves open among them.
    /// </summary>
    public MatrixBlock[] LimitFlexibilities => field ??= FindLimitFlexibilities();

    /// <summary>The rigid members alone, made elastic, on the freedoms that they tie.</summary>
    private ElasticSystem RigidSystem => field ??= BuildRigidSystem();

    /// <summary>
    /// The displacements u₀: the settlements, and the movements that they, misfits and temperatures force on the nodes
    /// through rigid members.
    /// </summary>
    /// <exception cref="LintelException">Rigid members cannot take it up.</exception>
    public double[] ImposedDisplacements(Loading loading)
    {
        var displacements = BestFitDisplacements(loading);
        if (!loading.HasImposed || !HasRigidMembers)
            return displacements;

        // A gap is a deformation asked of a rigid member. The fit must close each, to a small share of what is imposed.
        var largestGap = RigidGaps(loading.Gaps(loading.Settlements)).Select(gap => gap.Size).DefaultIfEmpty().Max();
        var largestSettlement = loading
            .Settlements.Zip(skeleton.Scales(), (move, scale) => Math.Abs(move * scale))
            .Max();
        var allowed = UnclosedShare * Math.Max(largestGap, largestSettlement);

        var unclosed = RigidGaps(loading.Gaps(displacements)).Where(gap => gap.Size > allowed);
        var stuck = unclosed.Select(gap => gap.Member).Distinct().Take(MostNamed).ToList();
        return stuck.Count == 0 ? displacements : throw new LintelException("solve.rigidMisfit", stuck);
    }

    /// <summary>
    /// For the rigid members, the part of the imposed deformations that no movement of the nodes can take up.
    /// </summary>
    public double[] UnclosedGaps(Loading loading) => loading.Gaps(BestFitDisplacements(loading));

    /// <summary>The displacements T z + u₀.</summary>
    public double[] Displacements(double[] unknowns, double[] imposed)
    {
        var displacements = new double[imposed.Length];
        for (var freedom = 0; freedom < imposed.Length; freedom++)
            displacements[freedom] = imposed[freedom] + Transformation[freedom].Dot(unknowns);
        return displacements;
    }

    /// <summary>The loads Tᵀf that work through the unknowns.</summary>
    public double[] Reduce(double[] loads)
    {
        var reduced = new double[Independent.Length];
        for (var freedom = 0; freedom < loads.Length; freedom++)
            Transformation[freedom].AddTo(reduced, loads[freedom]);
        return reduced;
    }

    /// <summary>
    /// All the forces, given the elastic ones: those of rigid members follow from the nodes' balance.
    /// </summary>
    public double[] WithRigidForces(double[] elastic, Loading loading)
    {
        if (!HasRigidMembers)
            return elastic;
        double[] known = [.. elastic.Select((force, row) => skeleton.Rigid[row] ? 0 : force)];
        var unbalanced = skeleton.Unbalanced(loading.Equivalent, known);
        var loads = Array.ConvertAll(tied, freedom => unbalanced[freedom]);
        // Where balance is not enough, rigid parts share the load as if elastic (the "limit" values). The gaps are how
        // they would then deform under the known forces and their own loads.
        var gaps = Added(MatrixBlock.Multiply(LimitFlexibilities, known), loading.LimitDeformations);
        return Added(RigidSystem.Solve(loads, gaps).Forces, known);
    }

    private static double[] Added(double[] first, double[] second) => [.. first.Zip(second, (a, b) => a + b)];

    /// <summary>Each freedom as the equations leave it, with the free ones renumbered as the unknowns z.</summary>
    private SparseRow[] InTermsOfUnknowns(Elimination equations)
    {
        var unknownOf = new int[skeleton.FreedomCount];
        for (var unknown = 0; unknown < Independent.Length; unknown++)
            unknownOf[Independent[unknown]] = unknown;

        var rows = new SparseRow[skeleton.FreedomCount];
        for (var freedom = 0; freedom < rows.Length; freedom++)
        {
            var expression = equations.Expression(freedom);
            rows[freedom] = expression with
            {
                Columns = Array.ConvertAll(expression.Columns, column => unknownOf[column]),
            };
        }
        return rows;
    }

    /// <summary>
    /// The misfit in each rigid deformation of each member, as a length: a rotation is multiplied by the member's
    /// length.
    /// </summary>
    private IEnumerable<(string Member, double Size)> RigidGaps(double[] gaps)
    {
        foreach (var element in skeleton.Elements)
        {
            foreach (var force in element.Forces.Where(element.IsRigid))
            {
                var arm = force == BasicForce.Axial ? 1 : element.Length;
                yield return (element.Name, Math.Abs(gaps[element.IndexOf(force)]) * arm);
            }
        }
    }

    /// <summary>
    /// The flexibility that each member with a rigid part would have if it were elastic, and a far smaller one for each
    /// pin between two nodes. They share out the forces that statics leaves open among rigid parts.
    /// </summary>
    private MatrixBlock[] FindLimitFlexibilities()
    {
        var withRigidPart = skeleton.Elements.Where(element => Array.Exists(element.Forces, element.IsRigid));
        var members = withRigidPart.Select(element => element.Elasticity.Flexibility(limit: true)).ToList();

        var axial = members.Select(member => member[0, 0]).Where(flexibility => flexibility > 0).ToList();
        var referenceFlexibility =
            axial.Count > 0 ? axial.Min() : members.SelectMany(member => member.Values).DefaultIfEmpty(1).Max();
        var pinRows = Enumerable.Range(skeleton.FirstTie, skeleton.Ties.Length).Where(row => skeleton.Rigid[row]);
        return
        [
            .. members,
            .. pinRows.Select(row => new MatrixBlock([row], [PinFlexibilityShare * referenceFlexibility])),
        ];
    }

    /// <summary>
    /// The settlements, with the freedoms that rigid members govern (the tied ones) moved so that those members fit
    /// between their nodes as nearly as they can.
    /// </summary>
    private double[] BestFitDisplacements(Loading loading)
    {
        var displacements = (double[])loading.Settlements.Clone();
        if (!loading.HasImposed || !HasRigidMembers)
            return displacements;
        var moves = RigidSystem.Solve(new double[tied.Length], loading.Gaps(displacements)).Unknowns;
        for (var i = 0; i < moves.Length; i++)
            displacements[tied[i]] = moves[i];
        return displacements;
    }

    /// <summary>
    /// The stiffness equations of the rigid parts alone, treated as elastic, with only the tied freedoms free to move.
    /// </summary>
    private ElasticSystem BuildRigidSystem()
    {
        var onlyTied = new SparseRow[skeleton.FreedomCount];
        Array.Fill(onlyTied, SparseRow.Empty);
        for (var i = 0; i < tied.Length; i++)
            onlyTied[tied[i]] = SparseRow.Unit(i);

        var rows = skeleton.Compatibility.Select(
            (row, index) => skeleton.Rigid[index] ? row.Times(onlyTied) : SparseRow.Empty
        );
        var stiffnesses = LimitFlexibilities.Select(flexibility => flexibility.Where(skeleton.Rigid, true).Inverse());
        return new ElasticSystem(tied.Length, [.. rows], [.. stiffnesses]);
    }
}
