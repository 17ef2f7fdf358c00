namespace Lintel.Statics;

/// <summary>
/// Supports and rigid members as exact constraints. They tie some freedoms to the others, u = T z + u₀, and the forces
/// that they carry follow from equilibrium once the elastic forces are known.
/// </summary>
internal sealed class Constraints
{
    private readonly Skeleton skeleton;

    /// <summary>The freedoms that rigid members tie.</summary>
    private readonly int[] tied;

    public Constraints(Skeleton skeleton)
    {
        this.skeleton = skeleton;
        skeleton.Mobility.RequireStable();
        var (count, equations) = (skeleton.FreedomCount, new Elimination(skeleton.Scales()));
        int[] held = [.. Enumerable.Range(0, count).Where(skeleton.IsFixed), .. skeleton.Mobility.IdleFreedoms];
        foreach (var freedom in held)
            equations.Add(SparseRow.Unit(freedom));
        for (var row = 0; row < skeleton.ForceCount; row++)
            if (skeleton.Rigid[row])
                equations.Add(skeleton.Compatibility[row]);

        Independent = [.. Enumerable.Range(0, count).Where(freedom => !equations.IsTied(freedom))];
        tied = [.. Enumerable.Range(0, count).Where(equations.IsTied).Except(held)];
        var numbers = new int[count];
        for (var number = 0; number < Independent.Length; number++)
            numbers[Independent[number]] = number;
        Transformation = new SparseRow[count];
        for (var freedom = 0; freedom < count; freedom++)
        {
            var expression = equations.Expression(freedom);
            Transformation[freedom] = expression with
            {
                Columns = Array.ConvertAll(expression.Columns, column => numbers[column]),
            };
        }
    }

    /// <summary>The freedom that each unknown z is.</summary>
    public int[] Independent { get; }

    /// <summary>The rows of T: each freedom in terms of the unknowns.</summary>
    public SparseRow[] Transformation { get; }

    public bool HasRigidMembers => skeleton.Rigid.Contains(true);

    /// <summary>The limit flexibility of each member that has a rigid part, and of each pin between groups.</summary>
    public MatrixBlock[] LimitFlexibilities =>
        field ??= WithPins([
            .. skeleton
                .Elements.Where(element => Array.Exists(element.Forces, element.IsRigid))
                .Select(element => element.Elasticity.Flexibility(limit: true)),
        ]);

    /// <summary>The rigid members alone, made elastic, on the freedoms that they tie.</summary>
    private ElasticSystem RigidSystem => field ??= BuildRigidSystem();

    /// <summary>The displacements u₀: the settlements, and what rigid members then need to take up their imposed deformations.</summary>
    /// <exception cref="LintelException">Rigid members cannot take them up.</exception>
    public double[] ImposedDisplacements(Loading loading)
    {
        var displacements = BestFit(loading);
        if (!loading.HasImposed || !HasRigidMembers)
            return displacements;
        var (gaps, rest) = (loading.Gaps(loading.Settlements), loading.Gaps(displacements));
        double AsLength(double[] deformations, Element element, int force) =>
            Math.Abs(deformations[element.Offset + force])
            * (element.Forces[force] == BasicForce.Axial ? 1 : element.Length);
        var rigid = (
            from element in skeleton.Elements
            from force in Enumerable.Range(0, element.Forces.Length)
            where skeleton.Rigid[element.Offset + force]
            select (element.Name, Given: AsLength(gaps, element, force), Left: AsLength(rest, element, force))
        ).ToList();
        var scale = Math.Max(
            rigid.Select(row => row.Given).DefaultIfEmpty().Max(),
            loading.Settlements.Zip(skeleton.Scales(), (move, size) => Math.Abs(move * size)).Max()
        );
        var stuck = rigid.Where(row => row.Left > 1e-8 * scale).Select(row => row.Name).Distinct().Take(8).ToList();
        return stuck.Count == 0 ? displacements : throw new LintelException("solve.rigidMisfit", stuck);
    }

    /// <summary>For the rigid members, the part of the imposed deformations that no movement of the nodes can take up.</summary>
    public double[] UnclosedGaps(Loading loading) => loading.Gaps(BestFit(loading));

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

    /// <summary>All the unknown forces, given the elastic ones: those of rigid members are found by equilibrium of the nodes.</summary>
    public double[] WithRigidForces(double[] elastic, Loading loading)
    {
        if (!HasRigidMembers)
            return elastic;
        double[] forces = [.. elastic.Select((force, row) => skeleton.Rigid[row] ? 0 : force)];
        var unbalanced = skeleton.Unbalanced(loading.Equivalent, forces);
        double[] gaps =
        [
            .. MatrixBlock
                .Multiply(LimitFlexibilities, forces)
                .Zip(loading.LimitDeformations, (coupled, own) => coupled + own),
        ];
        return
        [
            .. RigidSystem
                .Solve(Array.ConvertAll(tied, freedom => unbalanced[freedom]), gaps)
                .Forces.Zip(forces, (rigid, known) => rigid + known),
        ];
    }

    /// <summary>A pin has no length, so it yields far less than any rigid member.</summary>
    private MatrixBlock[] WithPins(MatrixBlock[] members)
    {
        var pin =
            1e-10
            * members
                .Select(member => member.Values[0])
                .Where(axial => axial > 0)
                .DefaultIfEmpty(members.SelectMany(member => member.Values).DefaultIfEmpty(1).Max())
                .Min();
        return
        [
            .. members,
            .. Enumerable
                .Range(skeleton.FirstTie, skeleton.Ties.Length)
                .Where(row => skeleton.Rigid[row])
                .Select(row => new MatrixBlock([row], [pin])),
        ];
    }

    private double[] BestFit(Loading loading)
    {
        var displacements = (double[])loading.Settlements.Clone();
        var moves =
            loading.HasImposed && HasRigidMembers
                ? RigidSystem.Solve(new double[tied.Length], loading.Gaps(displacements)).Unknowns
                : [];
        for (var i = 0; i < moves.Length; i++)
            displacements[tied[i]] = moves[i];
        return displacements;
    }

    private ElasticSystem BuildRigidSystem()
    {
        var selection = new SparseRow[skeleton.FreedomCount];
        Array.Fill(selection, SparseRow.Empty);
        for (var i = 0; i < tied.Length; i++)
            selection[tied[i]] = SparseRow.Unit(i);
        return new ElasticSystem(
            tied.Length,
            [
                .. skeleton.Compatibility.Select(
                    (row, index) => skeleton.Rigid[index] ? row.Times(selection) : SparseRow.Empty
                ),
            ],
            Array.ConvertAll(LimitFlexibilities, flexibility => flexibility.Where(skeleton.Rigid, true).Inverse())
        );
    }
}
