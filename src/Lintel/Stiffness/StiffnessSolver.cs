namespace Lintel.Stiffness;

/// <summary>The stiffness method. It factorises the structure once, for any number of loadings.</summary>
internal sealed class StiffnessSolver
{
    private readonly Skeleton skeleton;

    /// <summary>
    /// Sets up the stiffness equations in the freedoms that supports and rigid members leave unknown, from the
    /// stiffness of each elastic force and its deformation in terms of those unknowns.
    /// </summary>
    /// <exception cref="LintelException">The structure is a mechanism, or a member lacks a property.</exception>
    public StiffnessSolver(Skeleton skeleton)
    {
        this.skeleton = skeleton;
        var constraints = skeleton.Constraints;
        Stiffnesses = Array.ConvertAll(skeleton.Flexibilities, flexibility =>
            flexibility.Where(skeleton.Rigid, false).Inverse()
        );
        var rows = new SparseRow[skeleton.ForceCount];
        for (var row = 0; row < rows.Length; row++)
            rows[row] = skeleton.Rigid[row]
                ? SparseRow.Empty
                : skeleton.Compatibility[row].Times(constraints.Transformation);
        System = new ElasticSystem(constraints.Independent.Length, rows, Stiffnesses);
    }

    /// <summary>The basic stiffness of each member's elastic forces, and then of each support spring.</summary>
    public MatrixBlock[] Stiffnesses { get; }

    public ElasticSystem System { get; }

    public static Solution Solve(Model model)
    {
        var skeleton = new Skeleton(model);
        return new StiffnessSolver(skeleton).Solve(new Loading(skeleton));
    }

    /// <summary>
    /// Solves for one loading: first the movements that settlements and rigid members impose, then the unknown
    /// displacements with the elastic forces, and last the forces in rigid members, by equilibrium.
    /// </summary>
    public Solution Solve(Loading loading)
    {
        var constraints = skeleton.Constraints;
        var imposed = constraints.ImposedDisplacements(loading);
        var (unknowns, forces) = System.Solve(constraints.Reduce(loading.Equivalent), loading.Gaps(imposed));
        var displacements = constraints.Displacements(unknowns, imposed);
        return new Solution(loading, displacements, constraints.WithRigidForces(forces, loading));
    }
}
