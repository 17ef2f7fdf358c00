namespace Lintel.FiniteElements;

/// <summary>The plate's flexural rigidity.</summary>
internal sealed class PlateRigidityStep(Plate plate) : Step(Plate.Notation)
{
    public Plate Plate { get; } = plate;
}

/// <summary>The element and the mesh.</summary>
internal sealed class PlateMeshStep(PlateElements mesh) : Step(Plate.Notation)
{
    public PlateElements Mesh { get; } = mesh;
}

/// <summary>The deflection over the plate, and the moments along its centre lines.</summary>
internal sealed class PlateResultsStep(PlateElements mesh) : Step(Plate.Notation)
{
    // A contour is found between samples, taken along rays from the centre across one quarter.
    private const int Rays = 12;
    private const int SamplesPerRay = 16;

    private static readonly double[] ContourLevels = [0.2, 0.4, 0.6, 0.8];

    public Plate Plate => mesh.Plate;

    /// <summary>The deflection of the centre, which is the greatest.</summary>
    public double Peak => mesh.At(Plate.Centre.X, Plate.Centre.Y).Deflection;

    public PlateCentreLine AlongX => new(mesh, isAlongX: true);

    public PlateCentreLine AlongY => new(mesh, isAlongX: false);

    /// <summary>
    /// The closed lines on which the deflection is each fifth of the peak. It falls away from the centre along every
    /// ray, and is the same in the four quarters.
    /// </summary>
    public IEnumerable<List<Vec>> Contours()
    {
        var peak = Peak;
        var rays = Enumerable.Range(0, Rays + 1).Select(ray => SampleRay(degrees: 90.0 * ray / Rays, peak)).ToList();
        foreach (var level in ContourLevels)
        {
            var quarter = rays.ConvertAll(ray => Crossing(ray, level));
            var mirrored = Enumerable.Reverse(quarter).Select(arm => arm with { X = -arm.X });
            List<Vec> half = [.. quarter, .. mirrored];
            yield return [.. half.Select(arm => Plate.Centre + arm), .. half.Select(arm => Plate.Centre - arm)];
        }
    }

    /// <summary>
    /// The point, measured from the centre, at which the deflection along a ray first falls below a share of the peak.
    /// </summary>
    private static Vec Crossing(List<RaySample> ray, double level)
    {
        var below = ray.FindIndex(1, sample => sample.ShareOfPeak < level);
        var inner = ray[below - 1];
        var outer = ray[below];
        var part = (level - inner.ShareOfPeak) / (outer.ShareOfPeak - inner.ShareOfPeak);
        return inner.Arm + part * (outer.Arm - inner.Arm);
    }

    /// <summary>
    /// The deflection, as a share of the peak, at equal steps along a line from the centre to the edge.
    /// </summary>
    /// <param name="degrees">The ray's angle, were the plate square.</param>
    private List<RaySample> SampleRay(double degrees, double peak)
    {
        var centre = Plate.Centre;
        var way = Vec.Heading(degrees);
        var toEdge = new Vec(way.X * centre.X, way.Y * centre.Y) / Math.Max(way.X, way.Y);
        var samples = new List<RaySample>();
        for (var i = 0; i <= SamplesPerRay; i++)
        {
            var arm = (double)i / SamplesPerRay * toEdge;
            samples.Add(new RaySample(arm, mesh.At(centre.X + arm.X, centre.Y + arm.Y).Deflection / peak));
        }
        return samples;
    }

    private sealed record RaySample(Vec Arm, double ShareOfPeak);
}

/// <summary>The bending moment per length along one of a plate's two centre lines.</summary>
internal sealed class PlateCentreLine(PlateElements mesh, bool isAlongX)
{
    /// <summary>Enough terms of the series, each way, for a graph.</summary>
    private const int SeriesTerms = 25;

    public bool IsAlongX => isAlongX;

    public double Span => isAlongX ? Plate.A : Plate.B;

    public int ElementCount => isAlongX ? mesh.CountX : mesh.CountY;

    public bool HasSeries => !Plate.Clamped;

    private Plate Plate => mesh.Plate;

    public double ByElements(double at) => isAlongX ? mesh.At(at, Plate.Centre.Y).Mx : mesh.At(Plate.Centre.X, at).My;

    public double BySeries(double at) =>
        isAlongX ? Plate.Navier(at, Plate.Centre.Y, SeriesTerms).Mx : Plate.Navier(Plate.Centre.X, at, SeriesTerms).My;
}

/// <summary>The deflection and the bending moments per length at a plate's centre, by some method.</summary>
internal sealed record PlateCentre(double Deflection, double Mx, double My)
{
    public static PlateCentre Of((double Deflection, double Mx, double My, double Mxy) point) =>
        new(point.Deflection, point.Mx, point.My);
}

/// <summary>The centre's results by the elements, by Navier's series where it holds, and by two grillages.</summary>
internal sealed class PlateCheckStep(PlateElements mesh) : Step(Plate.Notation)
{
    /// <summary>A deflection within this per cent of the series comes from a mesh that is fine enough.</summary>
    private const double AcceptedPercent = 1;

    public bool HasSeries => !mesh.Plate.Clamped;

    public PlateCentre ByElements => PlateCentre.Of(mesh.At(Centre.X, Centre.Y));

    public PlateCentre BySeries => field ??= PlateCentre.Of(mesh.Plate.Navier(Centre.X, Centre.Y));

    public PlateCentre ByFirstTerm => PlateCentre.Of(mesh.Plate.Navier(Centre.X, Centre.Y, terms: 1));

    public PlateCentre ByGrillage => mesh.InGrillage(torsion: true);

    public PlateCentre ByGrillageWithoutTorsion => mesh.InGrillage(torsion: false);

    /// <summary>How far the elements' deflection is from the series'.</summary>
    public Term PercentError
    {
        get
        {
            var found = new Number(ByElements.Deflection, Quantity.Displacement);
            var exact = new Number(BySeries.Deflection, Quantity.Displacement);
            return 100 * new Absolute(found / exact - 1);
        }
    }

    public bool IsFineEnough => PercentError.Value < AcceptedPercent;

    private Vec Centre => mesh.Plate.Centre;
}
