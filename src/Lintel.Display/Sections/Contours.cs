using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Linemerge;
using NetTopologySuite.Simplify;

namespace Lintel.Display.Sections;

/// <summary>Traces the level lines of Prandtl's function, in pixels.</summary>
internal static class Contours
{
    private const int Intervals = 8;
    private const double Unseen = 0.08;

    public static IReadOnlyList<Vec> Simplified(IEnumerable<Vec> path) =>
        [.. DouglasPeuckerLineSimplifier.Simplify([.. path.Select(Overlay.Coordinate)], Unseen).Select(Overlay.Point)];

    /// <param name="scale">Pixels for each unit of the mesh.</param>
    /// <param name="thickness">The mean wall thickness in pixels. A thin wall gets fewer lines.</param>
    public static IEnumerable<IReadOnlyList<Vec>> Of(TorsionSolution solution, double scale, double thickness)
    {
        var cells = Enumerable
            .Range(0, solution.Elements.Length)
            .SelectMany(element => Cells(solution, element, scale))
            .ToList();
        var intervals = (int)Math.Clamp(thickness / 5, 3, Intervals);
        var step = cells.Max(cell => cell.Max(corner => corner.Z)) / intervals;
        var merger = new LineMerger();
        foreach (var cell in cells)
            for (var level = 1; level < intervals; level++)
                if (Crossing(cell, level * step) is [var from, var to])
                    merger.Add(new LineString([from, to]));
        return merger.GetMergedLineStrings().Select(line => Simplified(line.Coordinates.Select(Overlay.Point)));
    }

    /// <summary>An element cut into triangles small enough to be taken as flat. Each corner has the function's value as its z.</summary>
    private static IEnumerable<Vec[]> Cells(TorsionSolution solution, int index, double scale)
    {
        var element = solution.Elements[index];
        var cuts = (int)Math.Clamp(scale * Math.Sqrt(Math.Abs(element.Area)) / 1.5, 2, 20);
        Vec Node(int i, int j)
        {
            var place = new Vec(i, j, cuts - i - j) / cuts;
            return (scale * element.Point(place)) with { Z = QuadraticTriangle.Value(solution.Prandtl(index), place) };
        }
        Vec[][] nodes =
        [
            .. Enumerable
                .Range(0, cuts + 1)
                .Select(i => Enumerable.Range(0, cuts + 1 - i).Select(j => Node(i, j)).ToArray()),
        ];
        Vec Corner(int i, int j) => nodes[i][j];
        for (var i = 0; i < cuts; i++)
        for (var j = 0; i + j < cuts; j++)
        {
            yield return [Corner(i, j), Corner(i + 1, j), Corner(i, j + 1)];
            if (i + j < cuts - 1)
                yield return [Corner(i + 1, j), Corner(i + 1, j + 1), Corner(i, j + 1)];
        }
    }

    /// <summary>Where a level crosses a cell's sides, rounded so that neighbouring cells give the same point.</summary>
    private static Coordinate[] Crossing(Vec[] cell, double level) =>
        cell[0].Z < level == cell[1].Z < level && cell[1].Z < level == cell[2].Z < level
            ? []
            :
            [
                .. from side in Region.Sides(cell)
                where side.From.Z < level != side.To.Z < level
                let point = side.From + (level - side.From.Z) / (side.To.Z - side.From.Z) * (side.To - side.From)
                select new Coordinate(Math.Round(point.X, 3) + 0.0, Math.Round(point.Y, 3) + 0.0),
            ];
}
