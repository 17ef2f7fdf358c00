namespace Lintel.Stability;

/// <summary>A stretch of a member with its shape functions, and the row of the mesh that gives the size of each.</summary>
internal sealed record MeshElement(int Member, double From, double To, int[] Rows, ShapeFunction[] Shapes)
{
    public double Place(double distance) => (2 * distance - From - To) / (To - From);
}

/// <summary>
/// A plane frame divided into finite elements. Its unknowns are those that supports and rigid members leave at the nodes,
/// and then those inside the members, which are measured from each member's chord so that a stiff one loses no digits.
/// </summary>
internal sealed class FrameMesh
{
    /// <summary>The shape functions that a piece has beyond the cubics, unless it is a plain textbook element.</summary>
    private const int Bulges = 4;

    private readonly List<SparseRow> rows = [];
    private readonly List<MatrixBlock> springs = [];
    private readonly bool plain,
        inertia;

    /// <param name="cuts">Gives the ends of a member's pieces, from 0 to its length.</param>
    /// <param name="plain">Whether pieces are the textbook's elements, cubic across and linear along.</param>
    /// <param name="inertia">Whether to follow the axial movement inside members, which only their mass feels.</param>
    public FrameMesh(Skeleton skeleton, Func<int, double[]> cuts, bool plain = false, bool inertia = false)
    {
        (Skeleton, this.plain, this.inertia, Unknowns) = (
            skeleton,
            plain,
            inertia,
            skeleton.Constraints.Independent.Length
        );
        Pieces = [.. skeleton.Elements.Select((_, member) => Divide(member, cuts(member)))];
        foreach (
            var spring in skeleton
                .Flexibilities.Skip(skeleton.Elements.Length)
                .Where(spring => !skeleton.Rigid[spring.Rows[0]])
        )
            AddSpring(Basic(spring.Rows[0]), 1 / spring.Values[0]);
        Rows = [.. rows];
        Stiffness = [.. springs, .. Pieces.SelectMany(pieces => pieces).Select(Elastic)];
    }

    public Skeleton Skeleton { get; }

    public int Unknowns { get; private set; }

    /// <summary>The size of each shape function, and the deformation of each spring, in terms of the unknowns.</summary>
    public SparseRow[] Rows { get; }

    public MeshElement[][] Pieces { get; }

    /// <summary>The matrices of the springs, and then of the pieces in order.</summary>
    public MatrixBlock[] Stiffness { get; }

    /// <summary>The unknowns that are the turn of a hinged or semi-rigid end against its member's chord.</summary>
    public Dictionary<int, (Element Element, bool Start)> EndTurns { get; } = [];

    /// <summary>Whether a member can bend between its nodes.</summary>
    public static bool Bends(Element element) =>
        element.IsBeam && element.Elasticity.Compliance(element.Length / 2).Angular.Z > 0;

    /// <summary>The matrix ∫ Σ weight · mᵢ mⱼ dx over some measures m of a piece's shapes. The weights are smooth between the breaks.</summary>
    public static MatrixBlock Form(
        MeshElement piece,
        IEnumerable<double> breaks,
        params (Measure Measure, Func<double, double> Weight)[] terms
    )
    {
        var size = piece.Shapes.Length;
        var (matrix, values) = (new double[size * size], new double[size]);
        double[] fences = [piece.From, .. breaks.Where(at => at > piece.From && at < piece.To), piece.To];
        for (var point = 0; point < (fences.Length - 1) * Gauss.Eight.Order; point++)
        {
            var (at, share) = Gauss.Eight.Point(
                point % Gauss.Eight.Order,
                fences[point / Gauss.Eight.Order],
                fences[point / Gauss.Eight.Order + 1]
            );
            foreach (var (measure, weigh) in terms)
                if (share * weigh(at) is not 0 and var weight)
                {
                    for (var i = 0; i < size; i++)
                        values[i] = piece.Shapes[i].At(measure, piece.Place(at));
                    for (var i = 0; i < size; i++)
                    for (var j = 0; values[i] != 0 && j < size; j++)
                        matrix[i * size + j] += weight * (values[i] * values[j]);
                }
        }
        return new MatrixBlock(piece.Rows, matrix);
    }

    /// <summary>The product of an assembled matrix with a vector of the unknowns.</summary>
    public double[] Multiply(MatrixBlock[] matrix, double[] vector)
    {
        var (forces, product) = (
            MatrixBlock.Multiply(matrix, Array.ConvertAll(Rows, row => row.Dot(vector))),
            new double[Unknowns]
        );
        for (var row = 0; row < Rows.Length; row++)
            Rows[row].AddTo(product, forces[row]);
        return product;
    }

    /// <summary>Half the product uᵀ A u.</summary>
    public double Work(MatrixBlock[] matrix, double[] vector) =>
        Multiply(matrix, vector).Zip(vector, (force, move) => force * move).Sum() / 2;

    /// <summary>An assembled matrix in full, with 0 for round-off.</summary>
    public double[][] Dense(MatrixBlock[] matrix)
    {
        double[][] full =
        [
            .. Enumerable
                .Range(0, Unknowns)
                .Select(column =>
                    Multiply(matrix, [.. Enumerable.Range(0, Unknowns).Select(row => row == column ? 1.0 : 0)])
                ),
        ];
        return
        [
            .. full.Select(
                (row, i) =>
                    row.Select((entry, j) => RoundOff.Clean(entry, Math.Sqrt(Math.Abs(full[i][i] * full[j][j]))))
                        .ToArray()
            ),
        ];
    }

    /// <summary>How a point of a member moves, in global axes.</summary>
    public Vec Move(double[] unknowns, int member, double distance)
    {
        var piece = Array.Find(Pieces[member], piece => distance <= piece.To) ?? Pieces[member][^1];
        double Total(Measure measure) =>
            piece
                .Shapes.Select(
                    (shape, i) => Rows[piece.Rows[i]].Dot(unknowns) * shape.At(measure, piece.Place(distance))
                )
                .Sum();
        return Skeleton.Elements[member].Axes.ToGlobal(new Vec(Total(Measure.Along), Total(Measure.Across)));
    }

    private MatrixBlock Elastic(MeshElement piece)
    {
        var element = Skeleton.Elements[piece.Member];
        Func<double, double> Rigidity(int component) =>
            at => element.Elasticity.Compliance(at)[component] is > 0 and var compliance ? 1 / compliance : 0;
        return Form(
            piece,
            element.Elasticity.Breaks,
            (Measure.Curvature, Rigidity(Component.Rz)),
            (Measure.Shear, Rigidity(Component.Y)),
            (Measure.Stretch, inertia ? Rigidity(Component.X) : _ => 0),
            (Measure.Across, _ => element.Member.Foundation ?? 0)
        );
    }

    private int Add(SparseRow row)
    {
        rows.Add(row);
        return rows.Count - 1;
    }

    private int NewUnknown() => Add(SparseRow.Unit(Unknowns++));

    private void AddSpring(SparseRow deformation, double stiffness) =>
        springs.Add(new MatrixBlock([Add(deformation)], [stiffness]));

    private SparseRow Basic(int force) => Skeleton.Compatibility[force].Times(Skeleton.Constraints.Transformation);

    /// <summary>A weighted sum of the two nodes' movements along a direction, without the round-off that would pass for a freedom.</summary>
    private SparseRow Nodal(Element element, Vec direction, double start, double end)
    {
        var row = SparseRow
            .Of(
                from side in ((int Node, double Weight)[])[(element.Start, start), (element.End, end)]
                from axis in (int[])[Component.X, Component.Y]
                select (
                    Skeleton.FreedomOf(side.Node, axis),
                    side.Weight * Skeleton.NodeAxes(side.Node).ToLocal(direction)[axis]
                )
            )
            .Times(Skeleton.Constraints.Transformation);
        return SparseRow.Of(
            row.Entries.Where(entry =>
                Math.Abs(entry.Value)
                > 1e-10
                    * Math.Abs(start)
                    * (Skeleton.IsRotation(Skeleton.Constraints.Independent[entry.Column]) ? Skeleton.Size : 1)
            )
        );
    }

    /// <summary>The row of an end's turn against the chord, or -1 where the member stays straight.</summary>
    private int EndTurn(Element element, bool start)
    {
        var (force, spring) = (
            element.IndexOf(start ? BasicForce.StartMoment : BasicForce.EndMoment),
            element.Member.SpringAt(start)
        );
        if (Bends(element) && spring is null)
            return Add(Basic(force));
        var own = Bends(element) ? NewUnknown() : -1;
        if (own >= 0)
            EndTurns[Unknowns - 1] = (element, start);
        if (spring > 0)
            AddSpring(SparseRow.Of(Basic(force).Entries.Concat(own < 0 ? [] : [(Unknowns - 1, -1.0)])), spring.Value);
        return own;
    }

    private MeshElement[] Divide(int member, double[] cuts)
    {
        var element = Skeleton.Elements[member];
        var (length, axial, bends) = (element.Length, element.IndexOf(BasicForce.Axial), Bends(element));
        var stretches = inertia && !Skeleton.Rigid[axial] && element.Member.K is null;
        if (!inertia && !Skeleton.Rigid[axial])
            AddSpring(Basic(axial), 1 / Skeleton.Flexibilities[member][0, 0]);
        cuts = bends || stretches ? cuts : [0, length];
        var last = cuts.Length - 1;
        int[] Inner(bool wanted) => [.. cuts.Select((_, cut) => wanted && cut > 0 && cut < last ? NewUnknown() : -1)];
        var (along, across, turns) = (Inner(stretches), Inner(bends), Inner(bends));
        (turns[0], turns[last]) = (EndTurn(element, start: true), EndTurn(element, start: false));
        var (shift, tilt) = (
            Add(Nodal(element, element.Axes.Y, 1, 0)),
            Add(Nodal(element, element.Axes.Y, -1 / length, 1 / length))
        );
        var (slide, strain) = (
            Add(Nodal(element, element.Axes.X, 1, 0)),
            Add(Nodal(element, element.Axes.X, -1 / length, 1 / length))
        );
        var bulges = plain ? 0 : Bulges;

        MeshElement Between(int cut)
        {
            var (h, middle) = (cuts[cut + 1] - cuts[cut], (cuts[cut + 1] + cuts[cut]) / 2);
            IEnumerable<(int, ShapeFunction)> Inside(bool wanted, int count, Func<double, int, ShapeFunction> shape) =>
                Enumerable.Range(0, wanted ? count : 0).Select(power => (NewUnknown(), shape(h, power)));
            List<(int Row, ShapeFunction Shape)> parts =
            [
                (shift, new ShapeFunction(h, across: [1])),
                (tilt, new ShapeFunction(h, across: [middle, h / 2])),
                (slide, new ShapeFunction(h, along: [1])),
                (strain, new ShapeFunction(h, along: [middle, h / 2])),
                (along[cut], new ShapeFunction(h, along: [0.5, -0.5])),
                (along[cut + 1], new ShapeFunction(h, along: [0.5, 0.5])),
                (across[cut], ShapeFunction.Deflection(h, start: true)),
                (turns[cut], ShapeFunction.Rotation(h, start: true)),
                (across[cut + 1], ShapeFunction.Deflection(h, start: false)),
                (turns[cut + 1], ShapeFunction.Rotation(h, start: false)),
                .. Inside(bends, bulges, ShapeFunction.Bulge),
                .. Inside(bends && element.Member.Shear, plain ? 1 : Bulges + 3, ShapeFunction.Shearing),
                .. Inside(stretches, plain ? 0 : Bulges + 2, ShapeFunction.AxialBulge),
            ];
            parts.RemoveAll(part => part.Row < 0 || rows[part.Row].Count == 0);
            return new MeshElement(
                member,
                cuts[cut],
                cuts[cut + 1],
                [.. parts.Select(part => part.Row)],
                [.. parts.Select(part => part.Shape)]
            );
        }

        return [.. Enumerable.Range(0, last).Select(Between)];
    }
}
