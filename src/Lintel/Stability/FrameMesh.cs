namespace Lintel.Stability;

/// <summary>
/// A plane frame divided into finite elements. Its unknowns are those that supports and rigid members leave at the
/// nodes, and then those inside the members.
/// </summary>
internal sealed class FrameMesh
{
    private readonly ElementFamily family;

    /// <param name="divisions">For each member, the distances of its elements' ends, from 0 to its length.</param>
    public FrameMesh(Skeleton skeleton, double[][] divisions, ElementFamily family)
    {
        Skeleton = skeleton;
        this.family = family;

        var unknowns = new MeshUnknowns(skeleton);
        ElementsOf = [.. divisions.Select((nodes, member) => new MemberMesher(unknowns, family, member).Divide(nodes))];
        foreach (var spring in skeleton.Flexibilities.Skip(skeleton.Elements.Length))
        {
            var force = spring.Rows[0];
            if (!skeleton.Rigid[force])
                unknowns.AddSpring(unknowns.Deformation(force), 1 / spring.Values[0]);
        }

        Unknowns = unknowns.Count;
        Rows = [.. unknowns.Rows];
        EndTurns = unknowns.EndTurns;
        Stiffness = [.. unknowns.Springs, .. Elements.Select(ElasticStiffness)];
    }

    public Skeleton Skeleton { get; }

    public int Unknowns { get; }

    /// <summary>
    /// The size of each shape function, and the deformation of each spring, in terms of the unknowns.
    /// </summary>
    public SparseRow[] Rows { get; }

    /// <summary>The elements of each member.</summary>
    public MeshElement[][] ElementsOf { get; }

    public IEnumerable<MeshElement> Elements => ElementsOf.SelectMany(elements => elements);

    /// <summary>The matrices of the springs, and then of the elements in order.</summary>
    public MatrixBlock[] Stiffness { get; }

    /// <summary>The symbol of each unknown that is the turn of a hinged or semi-rigid end against its chord.</summary>
    public IReadOnlyDictionary<int, Symbol> EndTurns { get; }

    /// <summary>Whether a member can bend between its nodes.</summary>
    public static bool Bends(Element member) =>
        member.IsBeam && member.Elasticity.Compliance(member.Length / 2).Angular.Z > 0;

    /// <summary>The product of an assembled matrix with a vector of the unknowns.</summary>
    public double[] Multiply(MatrixBlock[] matrix, double[] vector)
    {
        var forces = MatrixBlock.Multiply(matrix, Array.ConvertAll(Rows, row => row.Dot(vector)));
        var product = new double[Unknowns];
        for (var row = 0; row < Rows.Length; row++)
            Rows[row].AddTo(product, forces[row]);
        return product;
    }

    /// <summary>Half the product uᵀ A u.</summary>
    public double Energy(MatrixBlock[] matrix, double[] vector) =>
        Multiply(matrix, vector).Zip(vector, (force, move) => force * move).Sum() / 2;

    /// <summary>How a point of a member moves, in global axes.</summary>
    public Vec Move(double[] unknowns, int member, double distance)
    {
        var element = Array.Find(ElementsOf[member], element => distance <= element.To) ?? ElementsOf[member][^1];
        var natural = element.Natural(distance);
        var local = default(Vec);
        foreach (var (row, shape) in element.Rows.Zip(element.Shapes))
        {
            var unit = new Vec(shape.At(ShapeMeasure.Along, natural), shape.At(ShapeMeasure.Across, natural));
            local += Rows[row].Dot(unknowns) * unit;
        }
        return Skeleton.Elements[member].Axes.ToGlobal(local);
    }

    /// <summary>An element's k, from its energy of bending, shear and stretching, and that of any foundation.</summary>
    private MatrixBlock ElasticStiffness(MeshElement element)
    {
        var member = Skeleton.Elements[element.Member];

        // Where a member cannot deform it has no such shape functions, and so no energy.
        double Rigidity(int component, double at)
        {
            var compliance = member.Elasticity.Compliance(at)[component];
            return compliance > 0 ? 1 / compliance : 0;
        }
        return element.Matrix(
            member.Elasticity.Breaks,
            new EnergyDensity(ShapeMeasure.Curvature, at => Rigidity(Component.Rz, at)),
            new EnergyDensity(ShapeMeasure.Shear, at => Rigidity(Component.Y, at)),
            // Without inertia, the whole member's stretching is one spring, which is added with its unknowns.
            new EnergyDensity(ShapeMeasure.Stretch, at => family.HasInertia ? Rigidity(Component.X, at) : 0),
            new EnergyDensity(ShapeMeasure.Across, _ => member.Member.Foundation ?? 0)
        );
    }
}
