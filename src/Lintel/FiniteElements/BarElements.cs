using MathNet.Numerics.LinearAlgebra;

namespace Lintel;

/// <summary>
/// An <see cref="AxialBar"/> solved by finite elements, step by step. Nodes are numbered along the bar.
/// </summary>
public sealed class BarElements : IWorking
{
    private const int MostElements = 2000;
    private const int MostGaussPoints = 8;

    /// <summary>Where an element's inner node lies, as a share of its length.</summary>
    private readonly double middle;
    private readonly MatrixBlock[] stiffnesses;

    /// <summary>
    /// Divides a bar into <paramref name="count"/> equal elements, and solves for the displacements of their nodes.
    /// </summary>
    /// <param name="nodes">The nodes of each element: 2 or 3.</param>
    /// <param name="middle">Where a middle node lies, as a share of its element's length.</param>
    internal BarElements(AxialBar bar, int count, int nodes, int gaussPoints, double middle)
    {
        Bar = bar;
        DatumChecks.Count(nameof(count), count, 1, MostElements);
        NodesPerElement = DatumChecks.Count(nameof(nodes), nodes, 2, 3);
        Rule = new Gauss(DatumChecks.Count(nameof(gaussPoints), gaussPoints, 1, MostGaussPoints));

        // Beyond the quarter points the Jacobian changes sign inside the element.
        if (middle is not (> 0.25 and < 0.75))
            throw new LintelException("bar.middle", middle);

        // With too few points an element could deform with no energy, so its stiffness would be singular.
        if (gaussPoints < nodes - 1)
            throw new LintelException("bar.hourglass");
        this.middle = nodes == 2 ? 0.5 : middle;

        Elements = [.. Enumerable.Range(0, count).Select(index => ElementAt(index, count))];
        stiffnesses = Array.ConvertAll(Elements, element => element.Stiffness(Rule));
        Loads = AssembleLoads();
        Displacements = Solve();
    }

    /// <summary>The stiffness matrix, before any support is applied.</summary>
    public Matrix<double> K
    {
        get
        {
            var matrix = Matrix<double>.Build.Sparse(NodeCount, NodeCount);
            foreach (var stiffness in stiffnesses)
            {
                foreach (var (i, row) in stiffness.Rows.Index())
                {
                    foreach (var (j, column) in stiffness.Rows.Index())
                        matrix[row, column] += stiffness[i, j];
                }
            }
            return matrix;
        }
    }

    /// <summary>The consistent nodal loads, with the force on the end.</summary>
    public Vector<double> F => Vector<double>.Build.Dense([.. Loads]);

    /// <summary>
    /// The error in the energy norm, as a share of the exact solution's: the error of the strains, weighted by EA.
    /// </summary>
    public double EnergyError
    {
        get
        {
            double Density(BarElement element, BarPoint point) =>
                Math.Pow(ForceIn(element, point) - Bar.Force(point.X), 2) / Bar.Rigidity(point.X);
            return RelativeError(IntegrateOverBar(Density), 2 * Bar.Energy);
        }
    }

    /// <summary>The root-mean-square error of the displacement, as a share of the exact solution's.</summary>
    public double DisplacementError
    {
        get
        {
            var error = IntegrateOverBar(
                (element, point) => Math.Pow(DisplacementIn(element, point) - Bar.Displacement(point.X), 2)
            );
            var exact = IntegrateOverBar((_, point) => Math.Pow(Bar.Displacement(point.X), 2));
            return RelativeError(error, exact);
        }
    }

    /// <summary>The mesh and the shape functions.</summary>
    public Step ShapeFunctions => new BarShapeFunctionsStep(this);

    /// <summary>The map from ξ to x, its Jacobian and the strain matrix.</summary>
    public Step Jacobian => new BarJacobianStep(Elements[0]);

    /// <summary>The first element's stiffness and loads, by Gauss quadrature.</summary>
    public Step Quadrature => new BarQuadratureStep(this);

    /// <summary>The assembled equations and their solution.</summary>
    public Step Assembly => new BarAssemblyStep(this);

    /// <summary>The displacement and the axial force, against the exact ones.</summary>
    public Step Results => new BarResultsStep(this);

    /// <summary>The reaction and the strain energy, against the exact ones.</summary>
    public Step Check => new BarCheckStep(this);

    Notation IWorking.Notation => AxialBar.Notation;

    IEnumerable<Step> IWorking.Steps => [ShapeFunctions, Jacobian, Quadrature, Assembly, Results, Check];

    internal AxialBar Bar { get; }

    internal BarElement[] Elements { get; }

    internal int NodesPerElement { get; }

    internal int NodeCount => Elements[^1].Nodes[^1] + 1;

    internal Gauss Rule { get; }

    /// <summary>The load on each node.</summary>
    internal double[] Loads { get; }

    /// <summary>The displacement of each node.</summary>
    internal double[] Displacements { get; }

    internal double Energy => Displacements.Zip(Loads, (move, load) => move * load).Sum() / 2;

    /// <summary>What the support at x = 0 applies, from the first row of K u - f.</summary>
    internal double Reaction =>
        RoundOff.Clean(MatrixBlock.Multiply(stiffnesses, Displacements)[0] - Loads[0], Bar.LargestForce);

    /// <summary>The displacement at x.</summary>
    /// <exception cref="LintelException">The point is beyond the bar.</exception>
    public double Displacement(double x) => At(x, DisplacementIn);

    /// <summary>
    /// The axial force EA du/dx at x. It jumps between elements, and this is the value just after the jump.
    /// </summary>
    /// <exception cref="LintelException">The point is beyond the bar.</exception>
    public double Force(double x) => At(x, ForceIn);

    /// <summary>The mesh and its error in one line.</summary>
    public override string ToString() =>
        Summary.Of(
            "Bar by finite elements",
            $"{Summary.Count(Elements.Length, "element")} of {Summary.Count(NodesPerElement, "node")}",
            $"energy error {Summary.Number(EnergyError)}"
        );

    internal bool IsHeld(int node) => node == 0 || (node == NodeCount - 1 && Bar.HeldAtEnd);

    internal double DisplacementIn(BarElement element, BarPoint point) => Interpolate(element, point.N);

    internal double ForceIn(BarElement element, BarPoint point) =>
        Bar.Rigidity(point.X) * Interpolate(element, point.B);

    /// <summary>√(error/whole), for two integrals of squares; or 0 where the elements are exact to round-off.</summary>
    private static double RelativeError(double error, double whole)
    {
        var share = error / whole;
        return share > Tolerance.EnergyNearRoundOff ? Math.Sqrt(share) : 0;
    }

    /// <summary>
    /// One of <paramref name="count"/> equal elements, numbered from 0. Any middle node lies at the share <c>middle</c>
    /// of its length.
    /// </summary>
    private BarElement ElementAt(int index, int count)
    {
        double[] shares = NodesPerElement == 2 ? [0, 1] : [0, middle, 1];
        var places = Array.ConvertAll(shares, share => Bar.Length * (index + share) / count);
        return new BarElement(Bar, firstNode: index * (NodesPerElement - 1), places);
    }

    private double[] AssembleLoads()
    {
        var loads = new double[NodeCount];
        foreach (var element in Elements)
        {
            foreach (var (ownNode, node) in element.Nodes.Index())
                loads[node] += element.Load(Rule, ownNode);
        }
        loads[^1] += Bar.EndForce;
        return loads;
    }

    private double[] Solve()
    {
        // The first node is always held, so each free node is the unknown of one less than its number.
        var nodes = Enumerable.Range(0, NodeCount).ToArray();
        var rows = Array.ConvertAll(nodes, node => IsHeld(node) ? SparseRow.Empty : SparseRow.Unit(node - 1));
        double[] freeLoads = [.. Loads.Where((_, node) => !IsHeld(node))];
        var unknowns = new ElasticSystem(freeLoads.Length, rows, stiffnesses)
            .Solve(freeLoads, new double[NodeCount])
            .Unknowns;
        return Array.ConvertAll(rows, row => RoundOff.Clean(row.Dot(unknowns), Bar.LargestDisplacement));
    }

    /// <summary>
    /// Σ weightᵢ uᵢ over an element's nodes: its displacement with N as the weights, and its strain with B.
    /// </summary>
    private double Interpolate(BarElement element, double[] weights) =>
        RoundOff.Sum(weights.Zip(element.Nodes, (weight, node) => weight * Displacements[node]));

    private double IntegrateOverBar(Func<BarElement, BarPoint, double> function) =>
        Elements.Sum(element => element.Integrate(Gauss.Eight, point => function(element, point)));

    /// <summary>A result at x, from the element and the ξ that map to it.</summary>
    private double At(double x, Func<BarElement, BarPoint, double> result)
    {
        var inElements = Bar.Within(x) / Bar.Length * Elements.Length;
        var index = Math.Min(Elements.Length - 1, (int)(inElements + Tolerance.Tie));

        // A share s of the element's length is s = m + ξ/2 + (1/2 - m) ξ². This form of its root holds for m = 1/2 too.
        var pastMiddle = inElements - index - middle;
        var xi = 4 * pastMiddle / (1 + Math.Sqrt(1 + 16 * (0.5 - middle) * pastMiddle));
        return result(Elements[index], Elements[index].Point(xi));
    }
}
