namespace Lintel.Sections.Properties;

/// <summary>One part's row in the table of first moments.</summary>
internal sealed record PartRow(SignedPart Part, OwnProperties Own, SectionPoint Centroid)
{
    public Term AreaTimesX { get; } = Own.Area * Centroid.X;

    public Term AreaTimesY { get; } = Own.Area * Centroid.Y;
}

/// <summary>The parallel-axis theorem for one second moment, with an entry of each list for each part.</summary>
/// <param name="Own">The second moments about the parts' own centroids.</param>
/// <param name="Transfer">Their areas times two distances from the section's centroid.</param>
internal sealed record ParallelAxisSum(
    IReadOnlyList<Term> Own,
    IReadOnlyList<Term> Transfer,
    Term OwnSum,
    Term TransferSum
)
{
    public Term Total { get; } = OwnSum.Evaluated() + TransferSum.Evaluated();

    public bool HasEntries => Own.Concat(Transfer).Any(entry => entry.Value != 0);
}

/// <summary>A built-up section summed part by part: first moments for the centroid, then second moments.</summary>
internal sealed class PartTable
{
    private readonly SectionGeometry geometry;

    /// <summary>
    /// The hand calculation by parts: the total area, the centroid from ΣAx and ΣAy, and the second moments by parallel
    /// axes. Holes and overlaps are rows of negative area.
    /// </summary>
    public PartTable(CrossSection section)
    {
        geometry = section.Geometry;
        Rows = [.. geometry.SignedParts.Select(part => RowOf(part, section.Parts[part.Index]))];

        var area = new Sum(Rows.Select(row => row.Own.Area)).Called("A");
        var firstMomentScale = area.Value * geometry.Size;
        AreaTimesX = geometry.Tidy(new Sum(Rows.Select(row => row.AreaTimesX)), firstMomentScale);
        AreaTimesY = geometry.Tidy(new Sum(Rows.Select(row => row.AreaTimesY)), firstMomentScale);
        CentroidX = (AreaTimesX.Evaluated() / area).Called("x", "G");
        CentroidY = (AreaTimesY.Evaluated() / area).Called("y", "G");

        var centroid = new SectionPoint(CentroidX, CentroidY);
        Arms = [.. Rows.Select(row => row.Centroid.From(centroid, geometry))];
        Ixx = SumByParallelAxes(row => row.Own.Ixx, arm => arm.Y.Squared(), roundOffScale: 0);
        Iyy = SumByParallelAxes(row => row.Own.Iyy, arm => arm.X.Squared(), roundOffScale: 0);
        Ixy = SumByParallelAxes(OwnProductOfArea, arm => arm.X * arm.Y, ProductScale);
        Constants = new SectionConstants(area.Definition, centroid, Ixx.Total, Iyy.Total, Ixy.Total);
    }

    public IReadOnlyList<PartRow> Rows { get; }

    /// <summary>ΣAx, about the drawing's origin.</summary>
    public Term AreaTimesX { get; }

    /// <summary>ΣAy, about the drawing's origin.</summary>
    public Term AreaTimesY { get; }

    public Named CentroidX { get; }

    public Named CentroidY { get; }

    /// <summary>From the section's centroid to that of each row.</summary>
    public IReadOnlyList<SectionPoint> Arms { get; }

    public ParallelAxisSum Ixx { get; }

    public ParallelAxisSum Iyy { get; }

    public ParallelAxisSum Ixy { get; }

    /// <summary>What the table adds up to.</summary>
    public SectionConstants Constants { get; }

    /// <summary>The size beside which a product of area is round-off. The other second moments are never 0.</summary>
    private double ProductScale => Math.Max(geometry.Moments.Ixx, geometry.Moments.Iyy);

    private PartRow RowOf(SignedPart part, Part given) =>
        new(part, OwnProperties.Of(part, given is EllipsePart), SectionPoint.Of(geometry.Tidy(part.Moments.Centroid)));

    /// <summary>Ixy of one part about its own centroid.</summary>
    private Term OwnProductOfArea(PartRow row) =>
        new Number(geometry.Tidy(row.Part.Moments.Ixy, ProductScale), Quantity.Inertia);

    /// <summary>One second moment of the whole section, such as Ixx = Σ Ixx,i + Σ Aᵢ dy².</summary>
    /// <param name="ownMoment">A part's second moment about its own centroid.</param>
    /// <param name="armProduct">What its area is multiplied by: dy², dx² or dx dy.</param>
    /// <param name="roundOffScale">A sum that is negligible beside this is written as 0.</param>
    private ParallelAxisSum SumByParallelAxes(
        Func<PartRow, Term> ownMoment,
        Func<SectionPoint, Term> armProduct,
        double roundOffScale
    )
    {
        var own = Rows.Select(ownMoment).ToList();
        var transfer = Rows.Zip(Arms, (row, arm) => row.Own.Area * armProduct(arm)).ToList();
        var ownSum = geometry.Tidy(new Sum(own), roundOffScale);
        var transferSum = geometry.Tidy(new Sum(transfer), roundOffScale);
        return new ParallelAxisSum(own, transfer, ownSum, transferSum);
    }
}
