using CSparse;
using CSparse.Double;
using CSparse.Double.Factorization;
using CSparse.Storage;

namespace Lintel.Sections.Twisting;

/// <summary>
/// Saint-Venant's problem solved twice on one mesh, for a unit twist and shear modulus. Prandtl's stress function is in
/// equilibrium and gives a lower bound on J; the warping function is compatible and gives an upper bound. The gap
/// between the bounds is the energy of the difference of their stresses (Prager and Synge), so it shows where to refine.
/// </summary>
internal sealed class TorsionSolution
{
    private readonly ElementIntegrals[] integrals;
    private readonly double[] prandtl;

    public TorsionSolution(Mesh mesh)
    {
        Elements =
        [
            .. mesh.Triangles.Select(t => new QuadraticTriangle(
                mesh.Points[t.A],
                mesh.Points[t.B],
                mesh.Points[t.C],
                t.Ratio
            )),
        ];
        var (nodes, levels, held) = Connect(mesh);
        integrals = [.. Elements.Select(element => new ElementIntegrals(element))];
        prandtl = Solve(
            levels,
            held,
            index => 1 / Elements[index].Ratio,
            (index, node) => integrals[index].Radial[node]
        );
        var warping = Solve(
            nodes,
            held,
            index => Elements[index].Ratio,
            (index, node) => Elements[index].Ratio * integrals[index].Turning[node]
        );
        Gaps = new double[Elements.Length];
        foreach (var (index, element) in Elements.Index())
            for (var point = 0; point < 3; point++)
            {
                var weight = element.Area / 3 / element.Ratio;
                var balanced = Stress(index, point);
                var compatible =
                    element.Ratio
                    * (
                        integrals[index].Gradient(warping.AsSpan(6 * index, 6), point)
                        + element.Point(QuadraticTriangle.Middles[point]).Left
                    );
                Lower += weight * balanced.Dot(balanced);
                Upper += weight * compatible.Dot(compatible);
                Gaps[index] += weight * (balanced - compatible).Dot(balanced - compatible);
            }
    }

    public QuadraticTriangle[] Elements { get; }

    public double Lower { get; }

    public double Upper { get; }

    /// <summary>Each element's share of the gap between the bounds.</summary>
    public double[] Gaps { get; }

    /// <summary>Prandtl's function at an element's six nodes.</summary>
    public ReadOnlySpan<double> Prandtl(int element) => prandtl.AsSpan(6 * element, 6);

    /// <summary>The stress from Prandtl's function at the middle of a side.</summary>
    public Vec Stress(int element, int side) => -integrals[element].Gradient(Prandtl(element), side).Left;

    /// <summary>
    /// Gives a label to each element's six nodes. Nodes are shared across sides only, so bodies that meet at a point stay
    /// apart. In <c>Levels</c> each closed boundary is one node as well, since Prandtl's function is constant along it.
    /// <c>Held</c> is one node on the outside of each body.
    /// </summary>
    private static (int[] Nodes, int[] Levels, int[] Held) Connect(Mesh mesh)
    {
        var count = mesh.Triangles.Count;
        var (nodes, bodies, boundary) = (new Groups(6 * count), new Groups(count), new List<(int, int)>());
        foreach (var (index, triangle) in mesh.Triangles.Index())
            for (var side = 0; side < 3; side++)
            {
                var (start, middle, other) = (
                    6 * index + side,
                    6 * index + 3 + side,
                    mesh.Across(triangle[side], triangle[side + 1])
                );
                if (other < 0)
                {
                    boundary.AddRange((start, middle), (middle, 6 * index + (side + 1) % 3));
                    continue;
                }
                var corner =
                    mesh.Triangles[other].A == triangle[side] ? 0
                    : mesh.Triangles[other].B == triangle[side] ? 1
                    : 2;
                nodes.Join(start, 6 * other + corner);
                nodes.Join(middle, 6 * other + 3 + (corner + 2) % 3);
                bodies.Join(index, other);
            }
        var separate = nodes.Labels();
        foreach (var (a, b) in boundary)
            nodes.Join(a, b);
        var held = boundary
            .Select(pair => pair.Item1)
            .Where(node => node % 6 < 3)
            .GroupBy(node => bodies.Find(node / 6))
            .Select(body => body.MinBy(node => mesh.Points[mesh.Triangles[node / 6][node % 6]].X));
        return (separate, nodes.Labels(), [.. held]);
    }

    /// <summary>Assembles and solves K u = f, and gives u at each element's nodes. K is each element's Laplacian times its <paramref name="factor"/>.</summary>
    private double[] Solve(int[] labels, int[] held, Func<int, double> factor, Func<int, int, double> load)
    {
        var (numbers, count) = (held.ToDictionary(node => labels[node], _ => -1), 0);
        int[] unknowns =
        [
            .. labels.Select(label => numbers.TryGetValue(label, out var number) ? number : numbers[label] = count++),
        ];
        var (entries, right) = (new CoordinateStorage<double>(count, count, 36 * Elements.Length), new double[count]);
        for (var index = 0; index < Elements.Length; index++)
        {
            var (scale, laplacian) = (factor(index), integrals[index].Laplacian);
            for (var i = 0; i < 6; i++)
                if (unknowns[6 * index + i] is >= 0 and var row)
                {
                    right[row] += load(index, i);
                    for (var j = 0; j < 6; j++)
                        if (unknowns[6 * index + j] is >= 0 and var column)
                            entries.At(row, column, scale * laplacian[6 * i + j]);
                }
        }
        var solution = new double[count];
        if (count > 0)
            SparseLDL
                .Create(SparseMatrix.OfIndexed(entries), ColumnOrdering.MinimumDegreeAtPlusA)
                .Solve(right, solution);
        return [.. unknowns.Select(unknown => unknown < 0 ? 0 : solution[unknown])];
    }

    /// <summary>Disjoint sets of numbers.</summary>
    private sealed class Groups(int count)
    {
        private readonly int[] parents = [.. Enumerable.Range(0, count)];

        public int Find(int item)
        {
            while (parents[item] != item)
                item = parents[item] = parents[parents[item]];
            return item;
        }

        public void Join(int a, int b) => parents[Find(a)] = Find(b);

        public int[] Labels() => [.. Enumerable.Range(0, parents.Length).Select(Find)];
    }
}
