using MathNet.Numerics.LinearAlgebra;

namespace Lintel;

/// <summary>An <see cref="AxialBar"/> solved by finite elements, step by step. Nodes are numbered along the bar.</summary>
public sealed class BarElements
{
    private readonly double middle;

    internal BarElements(AxialBar bar, int count, int nodes, int gaussPoints, double middle)
    {
        (Bar, Count, Nodes, Rule) = (
            bar,
            Data.Count(nameof(count), count, 1, 2000),
            Data.Count(nameof(nodes), nodes, 2, 3),
            new Gauss(Data.Count(nameof(gaussPoints), gaussPoints, 1, 8))
        );
        this.middle = middle is > 0.25 and < 0.75 ? middle : throw new LintelException("bar.middle", middle);
        if (gaussPoints < nodes - 1)
            throw new LintelException("bar.hourglass");
        var (size, loads) = (count * (nodes - 1) + 1, new double[count * (nodes - 1) + 1]);
        Matrices =
        [
            .. Enumerable
                .Range(0, count)
                .Select(element => new MatrixBlock(
                    [.. Enumerable.Range(element * (nodes - 1), nodes)],
                    [
                        .. Enumerable
                            .Range(0, nodes * nodes)
                            .Select(entry =>
                                Integrate(element, Rule, point =>
                                    point.B[entry / nodes] * bar.Rigidity(point.X) * point.B[entry % nodes]
                                )
                            ),
                    ]
                )),
        ];
        for (var element = 0; element < count; element++)
            foreach (var (node, share) in ElementLoads(element).Index())
                loads[Matrices[element].Rows[node]] += share;
        loads[^1] += bar.EndForce;
        var free = size - (bar.HeldAtEnd ? 2 : 1);
        SparseRow[] rows =
        [
            .. Enumerable
                .Range(-1, size)
                .Select(unknown => unknown >= 0 && unknown < free ? SparseRow.Unit(unknown) : SparseRow.Empty),
        ];
        var unknowns = new ElasticSystem(free, rows, Matrices).Solve(loads[1..(free + 1)], new double[size]).Unknowns;
        (Loads, Values) = (
            loads,
            Array.ConvertAll(rows, row => RoundOff.Clean(row.Dot(unknowns), bar.Scales.Displacement))
        );
    }

    /// <summary>The stiffness matrix, before any support is applied.</summary>
    public Matrix<double> K
    {
        get
        {
            var matrix = Matrix<double>.Build.Sparse(Values.Length, Values.Length);
            foreach (var part in Matrices)
                for (var entry = 0; entry < part.Values.Length; entry++)
                    matrix[part.Rows[entry / Nodes], part.Rows[entry % Nodes]] += part.Values[entry];
            return matrix;
        }
    }

    /// <summary>The consistent nodal loads, with the force on the end.</summary>
    public Vector<double> F => Vector<double>.Build.Dense([.. Loads]);

    /// <summary>The error in the energy norm, as a share of the exact solution's: the error of the strains, weighted by EA.</summary>
    public double EnergyError =>
        Relative(
            Total(
                (element, point) => Math.Pow(ForceIn(element, point) - Bar.Force(point.X), 2) / Bar.Rigidity(point.X)
            ),
            2 * Bar.Energy
        );

    /// <summary>The root-mean-square error of the displacement, as a share of the exact solution's.</summary>
    public double DisplacementError =>
        Relative(
            Total((element, point) => Math.Pow(Interpolate(element, point.N) - Bar.Displacement(point.X), 2)),
            Total((_, point) => Math.Pow(Bar.Displacement(point.X), 2))
        );

    /// <summary>The mesh and the shape functions.</summary>
    public Step ShapeFunctions => new(this);

    /// <summary>The map from ξ to x, its Jacobian and the strain matrix.</summary>
    public Step Jacobian => new(this);

    /// <summary>The first element's stiffness and loads, by Gauss quadrature.</summary>
    public Step Quadrature => new(this);

    /// <summary>The assembled equations and their solution.</summary>
    public Step Assembly => new(this);

    /// <summary>The displacement and the axial force, against the exact ones.</summary>
    public Step Results => new(this);

    /// <summary>The reaction and the strain energy, against the exact ones.</summary>
    public Step Check => new(this);

    internal AxialBar Bar { get; }

    internal int Count { get; }

    internal int Nodes { get; }

    internal Gauss Rule { get; }

    internal MatrixBlock[] Matrices { get; }

    internal double[] Loads { get; }

    /// <summary>The displacement of each node.</summary>
    internal double[] Values { get; }

    internal double Energy => Values.Zip(Loads, (move, load) => move * load).Sum() / 2;

    /// <summary>What the support at x = 0 applies, from the first row of K u - f.</summary>
    internal double Reaction => RoundOff.Clean(MatrixBlock.Multiply(Matrices, Values)[0] - Loads[0], Bar.Scales.Force);

    /// <summary>The displacement at x.</summary>
    /// <exception cref="LintelException">The point is beyond the bar.</exception>
    public double Displacement(double x) => At(x, (element, point) => Interpolate(element, point.N));

    /// <summary>The axial force EA du/dx at x. It jumps between elements, and this is the value just after the jump.</summary>
    /// <exception cref="LintelException">The point is beyond the bar.</exception>
    public double Force(double x) => At(x, ForceIn);

    internal double[] Places(int element) =>
        [.. ((double[])(Nodes == 2 ? [0, 1] : [0, middle, 1])).Select(share => Bar.Length * (element + share) / Count)];

    internal BarPoint Point(int element, double xi)
    {
        double[] shapes =
            Nodes == 2 ? [(1 - xi) / 2, (1 + xi) / 2] : [xi * (xi - 1) / 2, 1 - xi * xi, xi * (xi + 1) / 2];
        double[] slopes = Nodes == 2 ? [-0.5, 0.5] : [xi - 0.5, -2 * xi, xi + 0.5];
        double Map(double[] weights) => weights.Zip(Places(element), (weight, x) => weight * x).Sum();
        var jacobian = Map(slopes);
        return new BarPoint(
            xi,
            Math.Clamp(Map(shapes), 0, Bar.Length),
            jacobian,
            shapes,
            Array.ConvertAll(slopes, slope => slope / jacobian)
        );
    }

    internal double[] ElementLoads(int element) =>
        [
            .. Enumerable
                .Range(0, Nodes)
                .Select(node => Integrate(element, Rule, point => point.N[node] * Bar.Load(point.X))),
        ];

    internal double Interpolate(int element, double[] weights) =>
        RoundOff.Sum(weights.Select((weight, node) => weight * Values[element * (Nodes - 1) + node]));

    internal double ForceIn(int element, BarPoint point) => Bar.Rigidity(point.X) * Interpolate(element, point.B);

    private static double Relative(double error, double whole) =>
        Math.Sqrt(error / whole) is > 1e-10 and var share ? share : 0;

    private double Integrate(int element, Gauss rule, Func<BarPoint, double> function) =>
        RoundOff.Sum(
            from index in Enumerable.Range(0, rule.Order)
            let sample = rule.Point(index, -1, 1)
            let point = Point(element, sample.At)
            select sample.Weight * function(point) * point.Jacobian
        );

    private double Total(Func<int, BarPoint, double> function) =>
        Enumerable.Range(0, Count).Sum(element => Integrate(element, Gauss.Eight, point => function(element, point)));

    /// <summary>Inverts the map, which for a share s of the element's length is s = m + ξ/2 + (1/2 - m) ξ².</summary>
    private double At(double x, Func<int, BarPoint, double> result)
    {
        var place = Bar.Within(x) / Bar.Length * Count;
        var (element, inner) = (Math.Min(Count - 1, (int)(place + 1e-12)), Nodes == 2 ? 0.5 : middle);
        var offset = place - element - inner;
        return result(element, Point(element, 4 * offset / (1 + Math.Sqrt(1 + 16 * (0.5 - inner) * offset))));
    }
}
