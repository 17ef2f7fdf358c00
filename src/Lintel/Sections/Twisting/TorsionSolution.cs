using CSparse;
using CSparse.Double;
using CSparse.Double.Factorization;
using CSparse.Storage;
using static Lintel.Sections.Twisting.QuadraticTriangle;

namespace Lintel.Sections.Twisting;

/// <summary>
/// Saint-Venant's problem solved twice on one mesh, for a unit twist and shear modulus. Prandtl's stress function is in
/// equilibrium and gives a lower bound on J; the warping function is compatible and gives an upper bound. The gap
/// between the bounds is the energy of the difference of their stresses (Prager and Synge), so it shows where to
/// refine.
/// </summary>
internal sealed class TorsionSolution
{
    /// <summary>The number given to a node that is held at 0, in place of an unknown's.</summary>
    private const int NoUnknown = -1;

    private readonly ElementIntegrals[] integrals;

    // Each function at the six nodes of each element in turn.
    private readonly double[] prandtl;
    private readonly double[] warping;

    /// <summary>
    /// Solves a unit twist twice by finite elements: for Prandtl's stress function, which gives a lower bound on J, and
    /// for the warping function, which gives an upper bound. An element's modular ratio stands for its G.
    /// </summary>
    public TorsionSolution(SectionMesh mesh)
    {
        var points = mesh.Points;
        Elements =
        [
            .. mesh.Triangles.Select(corners => new QuadraticTriangle(
                points[corners.A],
                points[corners.B],
                points[corners.C],
                corners.Ratio
            )),
        ];
        integrals = [.. Elements.Select(element => new ElementIntegrals(element))];

        var nodes = new TorsionNodes(mesh);
        prandtl = Solve(
            NumberUnknowns(nodes.PrandtlLabels, nodes.Held),
            factor: element => 1 / Elements[element].Ratio,
            load: (element, node) => integrals[element].PrandtlLoad[node]
        );
        warping = Solve(
            NumberUnknowns(nodes.WarpingLabels, nodes.Held),
            factor: element => Elements[element].Ratio,
            load: (element, node) => Elements[element].Ratio * integrals[element].WarpingLoad[node]
        );
        Gaps = new double[Elements.Length];
        IntegrateEnergies();
    }

    public QuadraticTriangle[] Elements { get; }

    public double Lower { get; private set; }

    public double Upper { get; private set; }

    /// <summary>Each element's share of the gap between the bounds.</summary>
    public double[] Gaps { get; }

    /// <summary>Prandtl's function at a place in an element.</summary>
    public double PrandtlAt(int element, Vec place) => Interpolate(NodalValues(prandtl, element), place);

    /// <summary>The stress from Prandtl's function at the middle of a side.</summary>
    public Vec Stress(int element, int side) => -integrals[element].Gradient(NodalValues(prandtl, element), side).Left;

    private static ReadOnlySpan<double> NodalValues(double[] function, int element) =>
        function.AsSpan(NodeCount * element, NodeCount);

    /// <summary>The index of each node's unknown, from 0.</summary>
    /// <param name="labels">A number for each node. Nodes with the same number share one unknown.</param>
    /// <param name="held">The nodes at which the function is 0, which get <see cref="NoUnknown"/>.</param>
    private static int[] NumberUnknowns(int[] labels, int[] held)
    {
        var ofLabel = held.ToDictionary(node => labels[node], _ => NoUnknown);
        var unknowns = new int[labels.Length];
        var count = 0;
        for (var node = 0; node < labels.Length; node++)
        {
            if (ofLabel.TryAdd(labels[node], count))
                count++;
            unknowns[node] = ofLabel[labels[node]];
        }
        return unknowns;
    }

    /// <summary>
    /// The shear stress G (∇ω + (−y, x)) of the warping function ω under a unit twist, at the middle of a side of an
    /// element. The modular ratio stands for G.
    /// </summary>
    private Vec CompatibleStress(int element, int side)
    {
        var fromWarping = integrals[element].Gradient(NodalValues(warping, element), side);
        var fromTurning = Elements[element].Point(Middles[side]).Left;
        return Elements[element].Ratio * (fromWarping + fromTurning);
    }

    /// <summary>
    /// Integrates τ²/G for Prandtl's stresses, which gives the lower bound on J, and for the warping function's, which
    /// gives the upper. That of their difference is each element's share of the gap between the bounds.
    /// </summary>
    private void IntegrateEnergies()
    {
        for (var element = 0; element < Elements.Length; element++)
        {
            // The middles of the three sides each stand for a third of the area. The modular ratio stands for G.
            var weight = Elements[element].Area / 3 / Elements[element].Ratio;
            for (var side = 0; side < 3; side++)
            {
                var balanced = Stress(element, side);
                var compatible = CompatibleStress(element, side);
                Lower += weight * balanced.Dot(balanced);
                Upper += weight * compatible.Dot(compatible);
                Gaps[element] += weight * (balanced - compatible).Dot(balanced - compatible);
            }
        }
    }

    /// <summary>Solves K u = f, and gives u at each element's nodes.</summary>
    /// <param name="unknowns">
    /// For the six nodes of each element in turn, the index in u, or NoUnknown where u is 0.
    /// </param>
    /// <param name="factor">What an element's Laplacian is multiplied by in K.</param>
    /// <param name="load">The part of f at one node of an element.</param>
    private double[] Solve(int[] unknowns, Func<int, double> factor, Func<int, int, double> load)
    {
        var count = unknowns.Max() + 1;
        var loads = new double[count];
        for (var node = 0; node < unknowns.Length; node++)
        {
            if (unknowns[node] != NoUnknown)
                loads[unknowns[node]] += load(node / NodeCount, node % NodeCount);
        }

        var solution = new double[count];
        if (count > 0)
        {
            var matrix = SparseMatrix.OfIndexed(Assemble(unknowns, count, factor));
            SparseLDL.Create(matrix, ColumnOrdering.MinimumDegreeAtPlusA).Solve(loads, solution);
        }
        return [.. unknowns.Select(unknown => unknown == NoUnknown ? 0 : solution[unknown])];
    }

    /// <summary>
    /// The entries of K: each element's Laplacian times its factor, at the rows and columns of its unknowns.
    /// </summary>
    private CoordinateStorage<double> Assemble(int[] unknowns, int count, Func<int, double> factor)
    {
        var entries = new CoordinateStorage<double>(count, count, NodeCount * NodeCount * Elements.Length);
        for (var element = 0; element < Elements.Length; element++)
        {
            var scale = factor(element);
            var laplacian = integrals[element].Laplacian;
            var own = unknowns.AsSpan(NodeCount * element, NodeCount);
            for (var i = 0; i < NodeCount; i++)
            for (var j = 0; j < NodeCount; j++)
            {
                if (own[i] != NoUnknown && own[j] != NoUnknown)
                    entries.At(own[i], own[j], scale * laplacian[NodeCount * i + j]);
            }
        }
        return entries;
    }
}
