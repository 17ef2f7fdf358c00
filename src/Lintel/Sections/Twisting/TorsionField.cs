namespace Lintel.Sections.Twisting;

/// <summary>The bounds on J that one mesh gave.</summary>
internal readonly record struct TorsionRound(int Elements, double Lower, double Upper)
{
    public double Mean => (Lower + Upper) / 2;

    /// <summary>The most by which the mean can differ from J, as a share of it.</summary>
    public double Error => Math.Abs(Upper - Lower) / (Upper + Lower);
}

/// <summary>The torsion of a section for Gθ = 1, on a mesh refined until the bounds on J meet.</summary>
/// <param name="Corners">The sharp re-entrant corners, where the elastic stress has no limit.</param>
/// <param name="Clearance">How far from those corners the peak is sought: the mean thickness, 2A over the perimeter.</param>
internal sealed record TorsionField(
    TorsionSolution Solution,
    IReadOnlyList<TorsionRound> Rounds,
    double Peak,
    Vec PeakAt,
    IReadOnlyList<Vec> Corners,
    double Clearance
)
{
    /// <summary>Errors in J: the one sought on a small mesh, the one that ends the work on a large mesh, and the most that is ever accepted.</summary>
    private const double Sought = 5e-5,
        Enough = 2.5e-4,
        Promised = 2e-3;

    /// <summary>The turn of the outline, in radians, beyond which it is a corner and not a step along a curve.</summary>
    private const double SharpTurn = 0.2;

    private const int LargeMesh = 1500,
        MostElements = 80_000,
        MostRounds = 80,
        PeakRounds = 4;

    public double J => Rounds[^1].Mean;

    public static TorsionField Solve(Layout layout)
    {
        var (mesh, rounds) = (Triangulate(layout), new List<TorsionRound>());
        var (corners, clearance) = Survey(mesh);
        var (size, centroid, polished) = (layout.Size, layout.Moments.Centroid, 0);
        Grade(mesh, [.. corners], clearance / 8);
        while (true)
        {
            var solution = new TorsionSolution(mesh);
            var round = new TorsionRound(
                mesh.Triangles.Count,
                solution.Lower * Math.Pow(size, 4),
                solution.Upper * Math.Pow(size, 4)
            );
            rounds.Add(round);
            var spent = round.Elements > MostElements || rounds.Count == MostRounds || !double.IsFinite(round.Error);
            if (round.Error > (round.Elements < LargeMesh ? Sought : Enough) && !spent)
            {
                mesh.Refine(Worst(solution.Gaps));
                continue;
            }
            if (!(round.Error <= Promised))
                throw new LintelException("section.torsion");
            var samples = EdgeStresses(mesh, solution).OrderByDescending(sample => sample.Stress).ToList();
            var clear = samples
                .Where(sample => corners.TrueForAll(corner => (sample.At - corner).Length > clearance))
                .Take(24)
                .DefaultIfEmpty(samples[^1])
                .ToList();
            var coarse = clear.FindAll(sample =>
                sample.Stress > 0.97 * clear[0].Stress && sample.Length > clearance / 12
            );
            if (spent || coarse.Count == 0 || polished++ >= (round.Elements < 4 * LargeMesh ? PeakRounds : 1))
                return new TorsionField(
                    solution,
                    rounds,
                    size * clear[0].Stress,
                    layout.Tidy(centroid + size * clear[0].At),
                    [.. corners.Select(corner => centroid + size * corner)],
                    size * clearance
                );
            mesh.Refine(coarse.Select(sample => sample.Element));
        }
    }

    private static Mesh Triangulate(Layout layout)
    {
        try
        {
            return new Mesh(layout);
        }
        catch (Exception failure)
            when (failure is InvalidOperationException or ArgumentException or ApplicationException)
        {
            throw new LintelException("section.torsion");
        }
    }

    /// <summary>Starts with small triangles at the re-entrant corners, which would otherwise take a round for each halving.</summary>
    private static void Grade(Mesh mesh, HashSet<Vec> corners, double side)
    {
        bool IsCoarse(Triangle t) =>
            (
                corners.Contains(mesh.Points[t.A])
                || corners.Contains(mesh.Points[t.B])
                || corners.Contains(mesh.Points[t.C])
            )
            && mesh.Size(t) > side;
        while (
            mesh.Triangles.Count < LargeMesh
            && Enumerable.Range(0, mesh.Triangles.Count).Where(index => IsCoarse(mesh.Triangles[index])).ToList()
                is [_, ..] coarse
        )
            mesh.Refine(coarse);
    }

    /// <summary>The fewest elements that hold most of the gap.</summary>
    private static IEnumerable<int> Worst(double[] gaps)
    {
        var left = 0.9 * gaps.Sum();
        foreach (var element in Enumerable.Range(0, gaps.Length).OrderByDescending(element => gaps[element]))
        {
            yield return element;
            if ((left -= gaps[element]) <= 0)
                yield break;
        }
    }

    private static (List<Vec> Corners, double Clearance) Survey(Mesh mesh)
    {
        var boundary = mesh
            .Triangles.SelectMany(t => new (int From, int To)[] { (t.A, t.B), (t.B, t.C), (t.C, t.A) })
            .Where(edge => mesh.Across(edge.From, edge.To) < 0)
            .ToList();
        Vec Along((int From, int To) edge) => mesh.Points[edge.To] - mesh.Points[edge.From];
        var leaving = boundary.ToLookup(edge => edge.From, Along);
        var corners = boundary.Where(edge =>
            leaving[edge.To].All(next => Math.Atan2(Along(edge).Cross(next).Z, Along(edge).Dot(next)) < -SharpTurn)
        );
        var twiceArea = boundary.Sum(edge => mesh.Points[edge.From].Cross(mesh.Points[edge.To]).Z);
        return (
            [.. corners.Select(edge => mesh.Points[edge.To])],
            twiceArea / boundary.Sum(edge => Along(edge).Length)
        );
    }

    /// <summary>The stress at the middle of each side on the edge of a material, which is where the greatest lies.</summary>
    private static IEnumerable<(int Element, Vec At, double Length, double Stress)> EdgeStresses(
        Mesh mesh,
        TorsionSolution solution
    ) =>
        from index in Enumerable.Range(0, mesh.Triangles.Count)
        from side in Enumerable.Range(0, 3)
        let other = mesh.Across(mesh.Triangles[index][side], mesh.Triangles[index][side + 1])
        where other < 0 || mesh.Triangles[other].Ratio != mesh.Triangles[index].Ratio
        let element = solution.Elements[index]
        let place = QuadraticTriangle.Middles[side]
        select (
            index,
            element.Point(place),
            (element[side + 1] - element[side]).Length,
            solution.Stress(index, side).Length
        );
}
