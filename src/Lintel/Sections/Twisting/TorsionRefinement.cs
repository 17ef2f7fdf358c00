namespace Lintel.Sections.Twisting;

/// <summary>
/// Refines a section's mesh until the bounds on J meet, and then round the place of the greatest stress.
/// </summary>
internal sealed class TorsionRefinement
{
    // Errors in J: the one sought on a small mesh, the one that ends the work on a large mesh, and the most accepted.
    private const double Sought = 5e-5;
    private const double Enough = 2.5e-4;
    private const double Promised = 2e-3;

    private const int LargeMesh = 1500;
    private const int MostElements = 80_000;
    private const int MostRounds = 80;

    /// <summary>The share of the gap between the bounds that the elements refined in one round hold.</summary>
    private const double ShareRefined = 0.9;

    /// <summary>
    /// The turn of the outline, in radians, beyond which it is a corner and not a step along a curve.
    /// </summary>
    private const double SharpTurn = 0.2;

    // The sides that are wanted at a re-entrant corner and at the peak, as shares of the mean thickness.
    private const double CornerSide = 1.0 / 8;
    private const double PeakSide = 1.0 / 12;

    // The peak is sought among this many of the most stressed sides, and those within this share of the greatest.
    private const int PeakCandidates = 24;
    private const double NearPeak = 0.97;
    private const int PeakRounds = 4;

    private readonly SectionGeometry geometry;
    private readonly SectionMesh mesh;
    private readonly List<TorsionRound> rounds = [];

    /// <summary>The sharp re-entrant corners.</summary>
    private readonly List<Vec> corners;

    /// <summary>The mean thickness: twice the area over the perimeter.</summary>
    private readonly double thickness;

    private TorsionRefinement(SectionGeometry geometry)
    {
        this.geometry = geometry;
        mesh = Triangulate(geometry);
        var boundary = mesh
            .Triangles.SelectMany(triangle => triangle.Sides)
            .Where(edge => mesh.Across(edge) is null)
            .ToList();
        corners = ReentrantCorners(boundary);
        // The mean thickness is twice the area over the perimeter, as it is for a thin strip.
        var twiceArea = boundary.Sum(edge => mesh.Points[edge.From].Cross(mesh.Points[edge.To]).Z);
        thickness = twiceArea / boundary.Sum(edge => mesh.Along(edge).Length);
    }

    /// <summary>Whether the work has reached a limit, or has broken down.</summary>
    private bool MustStop =>
        rounds[^1].Elements > MostElements || rounds.Count == MostRounds || !double.IsFinite(rounds[^1].Error);

    /// <summary>Solves the torsion of a section for a unit twist.</summary>
    /// <exception cref="LintelException">The section cannot be meshed, or the bounds do not meet.</exception>
    public static TorsionField FieldOf(SectionGeometry geometry) => new TorsionRefinement(geometry).Run();

    private static SectionMesh Triangulate(SectionGeometry geometry)
    {
        try
        {
            return new SectionMesh(geometry);
        }
        catch (Exception failure)
            when (failure is InvalidOperationException or ArgumentException or ApplicationException)
        {
            throw new LintelException("section.torsion");
        }
    }

    /// <summary>The fewest elements that together account for most of the difference between the bounds on J.</summary>
    private static IEnumerable<int> WorstElements(double[] gaps)
    {
        var remaining = ShareRefined * gaps.Sum();
        foreach (var element in Enumerable.Range(0, gaps.Length).OrderByDescending(element => gaps[element]))
        {
            yield return element;
            remaining -= gaps[element];
            if (remaining <= 0)
                yield break;
        }
    }

    /// <summary>
    /// Solves for J, then refines round the greatest stress and solves again, until the mesh is fine there or the work
    /// reaches a limit.
    /// </summary>
    private TorsionField Run()
    {
        RefineAtCorners();
        for (var peakRound = 0; ; peakRound++)
        {
            var solution = SolveUntilBoundsMeet();
            var candidates = MostStressedSides(solution);
            var peak = candidates[0];
            bool IsNearPeak(SideStress side) => side.Stress > NearPeak * peak.Stress;
            var coarse = candidates.FindAll(side => IsNearPeak(side) && side.Length > PeakSide * thickness);
            var isSlowToSolve = mesh.Triangles.Count >= 4 * LargeMesh;
            var roundsAllowed = isSlowToSolve ? 1 : PeakRounds;
            if (MustStop || coarse.Count == 0 || peakRound >= roundsAllowed)
                return InSectionsUnits(solution, peak);
            mesh.Refine(coarse.Select(side => side.Element));
        }
    }

    /// <summary>
    /// Solves, and refines the worst elements, until the lower and upper bounds on J are close enough.
    /// </summary>
    private TorsionSolution SolveUntilBoundsMeet()
    {
        var toSectionsUnits = Math.Pow(geometry.Size, 4);
        while (true)
        {
            var solution = new TorsionSolution(mesh);
            var round = new TorsionRound(
                mesh.Triangles.Count,
                solution.Lower * toSectionsUnits,
                solution.Upper * toSectionsUnits
            );
            rounds.Add(round);
            // The relative error to aim for is eased on a large mesh. One above Promised is refused.
            var goal = round.Elements < LargeMesh ? Sought : Enough;
            if (round.Error <= goal || MustStop)
                return round.Error <= Promised ? solution : throw new LintelException("section.torsion");
            mesh.Refine(WorstElements(solution.Gaps));
        }
    }

    /// <summary>The results in drawing coordinates, from the mesh's, in which the section's size is 1.</summary>
    private TorsionField InSectionsUnits(TorsionSolution solution, SideStress peak)
    {
        var size = geometry.Size;
        Vec OnSection(Vec point) => geometry.Moments.Centroid + size * point;
        var peakAt = geometry.Tidy(OnSection(peak.At));
        return new TorsionField(
            solution,
            rounds,
            size * peak.Stress,
            peakAt,
            corners.ConvertAll(OnSection),
            size * thickness
        );
    }

    /// <summary>The points at which the boundary, with the material on its left, turns sharply right.</summary>
    private List<Vec> ReentrantCorners(List<MeshEdge> boundary)
    {
        static double Turn(Vec from, Vec to) => Math.Atan2(from.Cross(to).Z, from.Dot(to));
        var leaving = boundary.ToLookup(edge => edge.From, mesh.Along);
        bool EndsInCorner(MeshEdge edge) => leaving[edge.To].All(next => Turn(mesh.Along(edge), next) < -SharpTurn);
        return [.. boundary.Where(EndsInCorner).Select(edge => mesh.Points[edge.To])];
    }

    /// <summary>
    /// Makes the triangles at re-entrant corners small before the first solution, which saves a solution for each
    /// halving.
    /// </summary>
    private void RefineAtCorners()
    {
        var cornerSet = corners.ToHashSet();
        bool IsCorner(int point) => cornerSet.Contains(mesh.Points[point]);
        bool IsCoarseAtCorner(int index)
        {
            var triangle = mesh.Triangles[index];
            var isAtCorner = IsCorner(triangle.A) || IsCorner(triangle.B) || IsCorner(triangle.C);
            return isAtCorner && mesh.Size(triangle) > CornerSide * thickness;
        }

        while (mesh.Triangles.Count < LargeMesh)
        {
            var coarse = Enumerable.Range(0, mesh.Triangles.Count).Where(IsCoarseAtCorner).ToList();
            if (coarse.Count == 0)
                return;
            mesh.Refine(coarse);
        }
    }

    /// <summary>
    /// The few sides on the edge of a material that are most stressed, greatest first, leaving out those near a
    /// re-entrant corner. If every side is near one, it is the least stressed side alone.
    /// </summary>
    private List<SideStress> MostStressedSides(TorsionSolution solution)
    {
        bool IsClear(SideStress side) => corners.TrueForAll(corner => (side.At - corner).Length > thickness);
        var sides = EdgeStresses(solution).OrderByDescending(side => side.Stress).ToList();
        return [.. sides.Where(IsClear).Take(PeakCandidates).DefaultIfEmpty(sides[^1])];
    }

    /// <summary>The stress at the middle of each side on the edge of a material, where the greatest lies.</summary>
    private IEnumerable<SideStress> EdgeStresses(TorsionSolution solution)
    {
        foreach (var (index, triangle) in mesh.Triangles.Index())
        {
            for (var side = 0; side < 3; side++)
            {
                var edge = triangle.Side(side);
                var isInsideMaterial = mesh.Across(edge) is { } other && mesh.Triangles[other].Ratio == triangle.Ratio;
                if (isInsideMaterial)
                    continue;
                var middle = solution.Elements[index].Point(QuadraticTriangle.Middles[side]);
                yield return new SideStress(
                    index,
                    middle,
                    mesh.Along(edge).Length,
                    solution.Stress(index, side).Length
                );
            }
        }
    }

    private readonly record struct SideStress(int Element, Vec At, double Length, double Stress);
}
