namespace Lintel;

/// <summary>
/// A <see cref="Plate"/> solved by the conforming rectangles of Bogner, Fox and Schmit. Each shape function is a beam's
/// cubic along x times one along y, so a node has w, its two slopes and its twist.
/// </summary>
public sealed class PlateElements
{
    private readonly Strip alongX,
        alongY;
    private readonly double[] values;

    internal PlateElements(Plate plate, int countX, int countY)
    {
        (Plate, alongX, alongY) = (
            plate,
            new Strip(plate.A, countX, plate.Clamped),
            new Strip(plate.B, countY, plate.Clamped)
        );
        double Energy(int i, int j)
        {
            double Term(Measure x1, Measure x2, Measure y1, Measure y2) =>
                alongX.Product(i / 4, x1, j / 4, x2) * alongY.Product(i % 4, y1, j % 4, y2);
            var (w, slope, bend) = (Measure.Across, Measure.Slope, Measure.Curvature);
            return plate.Rigidity
                * (
                    Term(bend, bend, w, w)
                    + Term(w, w, bend, bend)
                    + plate.Nu * (Term(bend, w, w, bend) + Term(w, bend, bend, w))
                    + 2 * (1 - plate.Nu) * Term(slope, slope, slope, slope)
                );
        }

        var (rows, matrices) = (new List<SparseRow>(), new List<MatrixBlock>());
        double[] stiffness = [.. Enumerable.Range(0, 256).Select(entry => Energy(entry / 16, entry % 16))];
        var loads = new double[Unknowns];
        foreach (
            var (i, j) in Enumerable.Range(0, countX * countY).Select(element => (element % countX, element / countX))
        )
        {
            matrices.Add(new MatrixBlock([.. Enumerable.Range(rows.Count, 16)], stiffness));
            for (var shape = 0; shape < 16; shape++)
            {
                rows.Add(Row(i, j, shape));
                rows[^1].AddTo(loads, plate.Pressure * alongX.Area(shape / 4) * alongY.Area(shape % 4));
            }
        }
        values = new ElasticSystem(Unknowns, [.. rows], [.. matrices]).Solve(loads, new double[rows.Count]).Unknowns;
    }

    /// <summary>The plate's rigidity and its equation.</summary>
    public Step Rigidity => new(this);

    /// <summary>The element and the mesh.</summary>
    public Step Mesh => new(this);

    /// <summary>The contours of the deflection, and the moments along the centre lines.</summary>
    public Step Results => new(this);

    /// <summary>The centre's deflection and moments, against Navier's series and the grillage.</summary>
    public Step Check => new(this);

    internal Plate Plate { get; }

    internal (int X, int Y) Counts => (alongX.Count, alongY.Count);

    internal int Unknowns => alongX.Unknowns * alongY.Unknowns;

    /// <summary>The deflection and the moments per length at a point. Between elements the moments are the mean of those on either side.</summary>
    /// <exception cref="LintelException">The point is outside the plate.</exception>
    public (double Deflection, double Mx, double My, double Mxy) At(double x, double y)
    {
        var sides = alongX
            .Around(Data.Within(nameof(x), x, Plate.A))
            .SelectMany(
                _ => alongY.Around(Data.Within(nameof(y), y, Plate.B)),
                (first, second) => (X: first, Y: second)
            )
            .ToList();
        double Mean(Measure inX, Measure inY) =>
            sides.Average(side =>
                Enumerable
                    .Range(0, 16)
                    .Sum(shape =>
                        Row(side.X.Element, side.Y.Element, shape).Dot(values)
                        * alongX.Shapes[shape / 4].At(inX, side.X.Place)
                        * alongY.Shapes[shape % 4].At(inY, side.Y.Place)
                    )
            );
        return Plate.Results(
            Mean(Measure.Across, Measure.Across),
            Mean(Measure.Curvature, Measure.Across),
            Mean(Measure.Across, Measure.Curvature),
            Mean(Measure.Slope, Measure.Slope)
        );
    }

    /// <summary>The centre's deflection and moments per length in the grillage of this mesh, with one more bay wherever the centre would fall between nodes.</summary>
    internal (double Deflection, double Mx, double My) InGrillage(bool torsion)
    {
        var (i, j) = ((Counts.X + 1) / 2, (Counts.Y + 1) / 2);
        var (solution, centre) = (Plate.Grillage(2 * i, 2 * j, torsion).Solve(), Plate.GridNode(i, j));
        double Moment(string from, double width) => solution.Moment[Names.OfMember(from, centre)].End / width;
        return (
            -solution.Displacements[centre].Uy,
            Moment(Plate.GridNode(i - 1, j), Plate.B / (2 * j)),
            Moment(Plate.GridNode(i, j - 1), Plate.A / (2 * i))
        );
    }

    private SparseRow Row(int i, int j, int shape) =>
        (alongX.Unknown(2 * i + shape / 4), alongY.Unknown(2 * j + shape % 4)) is (>= 0, >= 0) and var (first, second)
            ? SparseRow.Unit(first * alongY.Unknowns + second)
            : SparseRow.Empty;

    /// <summary>The beam elements along one side. Their freedoms are the deflection and slope of each node in turn.</summary>
    private sealed class Strip(double length, int count, bool clamped)
    {
        public int Count => count;

        public int Unknowns => 2 * count - (clamped ? 2 : 0);

        public ShapeFunction[] Shapes { get; } =
        [
            ShapeFunction.Deflection(length / count, start: true),
            ShapeFunction.Rotation(length / count, start: true),
            ShapeFunction.Deflection(length / count, start: false),
            ShapeFunction.Rotation(length / count, start: false),
        ];

        /// <summary>The unknown that a freedom is, or -1 where an edge holds it.</summary>
        public int Unknown(int freedom) =>
            clamped
                ? freedom > 1 && freedom < 2 * count
                    ? freedom - 2
                    : -1
                : freedom == 2 * count
                    ? -1
                    : Math.Min(freedom, 2 * count) - 1;

        public double Product(int first, Measure one, int second, Measure other) =>
            Integral(t => Shapes[first].At(one, t) * Shapes[second].At(other, t));

        public double Area(int shape) => Integral(t => Shapes[shape].At(Measure.Across, t));

        /// <summary>The one or two elements that a point belongs to, with its place in each.</summary>
        public IEnumerable<(int Element, double Place)> Around(double at) =>
            ((double[])[-1e-9, 1e-9])
                .Select(nudge => Math.Clamp((int)(at / length * count + nudge), 0, count - 1))
                .Distinct()
                .Select(element => (element, 2 * (at / length * count - element) - 1));

        private double Integral(Func<double, double> function) =>
            length / count / 2 * Gauss.Eight.Integrate([-1, 1], function);
    }
}
