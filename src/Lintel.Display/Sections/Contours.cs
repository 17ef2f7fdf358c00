using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Linemerge;
using NetTopologySuite.Simplify;

namespace Lintel.Display.Sections;

/// <summary>Traces the level lines of Prandtl's function, in pixels.</summary>
internal static class Contours
{
    // The intervals between the function's zero and its greatest value.
    private const int FewestIntervals = 3;
    private const int MostIntervals = 8;

    // The pieces that each side of an element is cut into.
    private const int FewestCuts = 2;
    private const int MostCuts = 20;

    // In pixels.
    private const double LineSpacing = 5;
    private const double CellSize = 1.5;
    private const double UnseenDetour = 0.08;

    /// <summary>A path without the points that the eye would not miss.</summary>
    public static IReadOnlyList<Vec> Simplified(IEnumerable<Vec> path)
    {
        Coordinate[] coordinates = [.. path.Select(point => new Coordinate(point.X, point.Y))];
        return [.. DouglasPeuckerLineSimplifier.Simplify(coordinates, UnseenDetour).Select(ToPoint)];
    }

    /// <summary>The contour lines at even steps of Prandtl's function, each as a path.</summary>
    /// <param name="scale">Pixels for each unit of the mesh.</param>
    /// <param name="thickness">The mean wall thickness in pixels. A thin wall gets fewer lines.</param>
    public static IEnumerable<IReadOnlyList<Vec>> Of(TorsionSolution solution, double scale, double thickness)
    {
        var elements = Enumerable.Range(0, solution.Elements.Length);
        // Each cell is a small triangle, whose corners have the function's value as their z.
        var cells = elements.SelectMany(element => Cells(Lattice(solution, element, scale))).ToList();
        var intervals = (int)Math.Clamp(thickness / LineSpacing, FewestIntervals, MostIntervals);
        var step = cells.Max(cell => cell.Max(corner => corner.Z)) / intervals;

        var merger = new LineMerger();
        foreach (var cell in cells)
        {
            for (var level = 1; level < intervals; level++)
            {
                if (Crossing(cell, level * step) is [var from, var to])
                    merger.Add(new LineString([from, to]));
            }
        }
        return merger.GetMergedLineStrings().Select(line => Simplified(line.Coordinates.Select(ToPoint)));
    }

    private static Vec ToPoint(Coordinate coordinate) => new(coordinate.X, coordinate.Y);

    /// <summary>
    /// A triangular grid of points over one element of the mesh, row by row. Each has its x and y in pixels, and the
    /// value of Prandtl's function as its z.
    /// </summary>
    private static Vec[][] Lattice(TorsionSolution solution, int index, double scale)
    {
        var element = solution.Elements[index];
        var cuts = (int)Math.Clamp(scale * Math.Sqrt(Math.Abs(element.Area)) / CellSize, FewestCuts, MostCuts);
        var rows = new Vec[cuts + 1][];
        for (var i = 0; i <= cuts; i++)
        {
            rows[i] = new Vec[cuts + 1 - i];
            for (var j = 0; i + j <= cuts; j++)
            {
                // Area coordinates: the weights of the element's three corners.
                var place = new Vec(i, j, cuts - i - j) / cuts;
                var (x, y, _) = scale * element.Point(place);
                rows[i][j] = new Vec(x, y, solution.PrandtlAt(index, place));
            }
        }
        return rows;
    }

    /// <summary>
    /// The small triangles between the rows of a triangular grid, in which each row is a point shorter than the last.
    /// </summary>
    private static IEnumerable<Vec[]> Cells(Vec[][] lattice)
    {
        foreach (var (row, next) in lattice.Zip(lattice.Skip(1)))
        {
            for (var j = 0; j < next.Length; j++)
            {
                yield return [row[j], next[j], row[j + 1]];
                if (j + 1 < next.Length)
                    yield return [next[j], next[j + 1], row[j + 1]];
            }
        }
    }

    /// <summary>
    /// The points at which a contour line crosses a triangle's sides; null where it misses the triangle.
    /// </summary>
    /// <param name="cell">The triangle's corners, in pixels, each with the function's value as its z.</param>
    /// <param name="level">The function's value on the contour.</param>
    private static List<Coordinate>? Crossing(Vec[] cell, double level)
    {
        List<Coordinate>? points = null;
        for (var corner = 0; corner < 3; corner++)
        {
            var from = cell[corner];
            var to = cell[(corner + 1) % 3];
            if ((from.Z < level) == (to.Z < level))
                continue;

            // Rounded, and with no negative zero, so that neighbouring cells give the same point.
            var point = from + (level - from.Z) / (to.Z - from.Z) * (to - from);
            points ??= [];
            points.Add(new Coordinate(Math.Round(point.X, 3) + 0.0, Math.Round(point.Y, 3) + 0.0));
        }
        return points;
    }
}
