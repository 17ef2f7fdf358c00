using static Lintel.Stability.ShapeMeasure;

namespace Lintel;

/// <summary>
/// A <see cref="Plate"/> solved by the conforming rectangles of Bogner, Fox and Schmit. Each shape function is a beam's
/// cubic along x times one along y, so a node has w, its two slopes and its twist.
/// </summary>
public sealed class PlateElements : IWorking
{
    /// <summary>The sixteen shape functions of an element.</summary>
    private static readonly ProductShape[] Shapes =
    [
        .. Enumerable.Range(0, 16).Select(index => new ProductShape(index / 4, index % 4)),
    ];

    private readonly PlateSide alongX;
    private readonly PlateSide alongY;
    private readonly double[] values;

    internal PlateElements(Plate plate, int countX, int countY)
    {
        Plate = plate;
        alongX = new PlateSide(plate.A, countX, plate.Clamped);
        alongY = new PlateSide(plate.B, countY, plate.Clamped);
        values = Solve();
    }

    /// <summary>The plate's rigidity and its equation.</summary>
    public Step Rigidity => new PlateRigidityStep(Plate);

    /// <summary>The element and the mesh.</summary>
    public Step Mesh => new PlateMeshStep(this);

    /// <summary>The contours of the deflection, and the moments along the centre lines.</summary>
    public Step Results => new PlateResultsStep(this);

    /// <summary>The centre's deflection and moments, against Navier's series and the grillage.</summary>
    public Step Check => new PlateCheckStep(this);

    Notation IWorking.Notation => Plate.Notation;

    IEnumerable<Step> IWorking.Steps => [Rigidity, Mesh, Results, Check];

    internal Plate Plate { get; }

    internal int CountX => alongX.Count;

    internal int CountY => alongY.Count;

    internal int Unknowns => alongX.Unknowns * alongY.Unknowns;

    /// <summary>
    /// The deflection and the moments per length at a point. Between elements the moments are the mean of those on
    /// either side.
    /// </summary>
    /// <exception cref="LintelException">The point is outside the plate.</exception>
    public (double Deflection, double Mx, double My, double Mxy) At(double x, double y)
    {
        var inX = alongX.Locate(DatumChecks.Within(nameof(x), x, Plate.A));
        var inY = alongY.Locate(DatumChecks.Within(nameof(y), y, Plate.B));
        double Mean(ShapeMeasure ofX, ShapeMeasure ofY) =>
            inX.SelectMany(_ => inY, (pointX, pointY) => Derivative(pointX, ofX, pointY, ofY)).Average();

        // Across takes no derivative, Slope one and Curvature two; first along x, then along y.
        var shape = new PlateShape(
            W: Mean(Across, Across),
            Wxx: Mean(Curvature, Across),
            Wyy: Mean(Across, Curvature),
            Wxy: Mean(Slope, Slope)
        );
        return Plate.Results(shape);
    }

    /// <summary>The mesh and the deflection of the centre, in one line.</summary>
    public override string ToString()
    {
        var deflection = Summary.Value(At(Plate.Centre.X, Plate.Centre.Y).Deflection, Quantity.Length, Plate.Notation);
        var mesh = $"{Summary.Number(CountX)} by {Summary.Count(CountY, "element")}";
        return Summary.Of("Plate by finite elements", mesh, $"w = {deflection} at the centre");
    }

    /// <summary>
    /// The centre's results in the grillage of this mesh, with one more bay wherever the centre would fall between
    /// nodes.
    /// </summary>
    internal PlateCentre InGrillage(bool torsion) =>
        new PlateGrillage(Plate, CountX + CountX % 2, CountY + CountY % 2, torsion).AtCentre();

    /// <summary>
    /// Assembles and solves K u = f for the deflections, slopes and twists of the nodes. All elements are equal, so
    /// they share one matrix and one load vector.
    /// </summary>
    private double[] Solve()
    {
        double[] stiffness = [.. Shapes.SelectMany(_ => Shapes, Stiffness)];
        var elementLoads = Array.ConvertAll(Shapes, shape =>
            Plate.Pressure * alongX.Area(shape.X) * alongY.Area(shape.Y)
        );

        var rows = new List<SparseRow>();
        var matrices = new List<MatrixBlock>();
        var loads = new double[Unknowns];
        for (var element = 0; element < CountX * CountY; element++)
        {
            var (j, i) = Math.DivRem(element, CountX);
            matrices.Add(new MatrixBlock([.. Enumerable.Range(rows.Count, Shapes.Length)], stiffness));
            foreach (var (shape, load) in Shapes.Zip(elementLoads))
            {
                var row = Row(i, j, shape);
                row.AddTo(loads, load);
                rows.Add(row);
            }
        }
        return new ElasticSystem(Unknowns, [.. rows], [.. matrices]).Solve(loads, new double[rows.Count]).Unknowns;
    }

    /// <summary>
    /// One entry of an element's matrix. Each part of the energy is an integral along x times one along y.
    /// </summary>
    private double Stiffness(ProductShape first, ProductShape second)
    {
        double InX(ShapeMeasure ofFirst, ShapeMeasure ofSecond) => alongX.Product(first.X, ofFirst, second.X, ofSecond);
        double InY(ShapeMeasure ofFirst, ShapeMeasure ofSecond) => alongY.Product(first.Y, ofFirst, second.Y, ofSecond);

        // Across is a shape function's own value, Slope its first derivative and Curvature its second.
        var bending = InX(Curvature, Curvature) * InY(Across, Across) + InX(Across, Across) * InY(Curvature, Curvature);
        var poisson = InX(Curvature, Across) * InY(Across, Curvature) + InX(Across, Curvature) * InY(Curvature, Across);
        var twisting = InX(Slope, Slope) * InY(Slope, Slope);
        return Plate.Rigidity * (bending + Plate.Nu * poisson + 2 * (1 - Plate.Nu) * twisting);
    }

    /// <summary>The deflection w, or a derivative of it, at a point of one element.</summary>
    /// <param name="ofX">
    /// How often to differentiate along x: Across for not at all, Slope for once, Curvature for twice.
    /// </param>
    /// <param name="ofY">The same along y.</param>
    private double Derivative(SidePoint inX, ShapeMeasure ofX, SidePoint inY, ShapeMeasure ofY)
    {
        var total = 0.0;
        foreach (var shape in Shapes)
        {
            var size = Row(inX.Element, inY.Element, shape).Dot(values);
            total += size * alongX.Shapes[shape.X].At(ofX, inX.Natural) * alongY.Shapes[shape.Y].At(ofY, inY.Natural);
        }
        return total;
    }

    /// <summary>
    /// A row that picks out the unknown which multiplies one shape function of element (i, j), counted along x and y
    /// from 0. It is empty where an edge holds that freedom.
    /// </summary>
    private SparseRow Row(int i, int j, ProductShape shape)
    {
        var inX = alongX.Unknown(i, shape.X);
        var inY = alongY.Unknown(j, shape.Y);
        var isHeld = inX == PlateSide.Held || inY == PlateSide.Held;
        return isHeld ? SparseRow.Empty : SparseRow.Unit(inX * alongY.Unknowns + inY);
    }

    /// <summary>A shape function, by which of a beam's four cubics it has along x and which along y.</summary>
    private readonly record struct ProductShape(int X, int Y);
}
