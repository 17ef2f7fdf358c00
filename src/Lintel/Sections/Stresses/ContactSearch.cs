namespace Lintel.Sections.Stresses;

/// <summary>One trial neutral axis, and the zone on its compressed side.</summary>
/// <param name="Depth">c, from the axis to the most compressed fibre.</param>
/// <param name="LoadDepth">d, from that fibre to the load.</param>
/// <param name="FirstMoment">μ, the zone's first moment about the axis.</param>
/// <param name="SecondMoment">I, its second moment about the axis.</param>
/// <param name="Drift">How far along the axis the resultant of the pressure misses the load.</param>
internal sealed record ContactTrial(
    StressPlane Plane,
    Named Depth,
    Named LoadDepth,
    Named FirstMoment,
    Named SecondMoment,
    double Drift
)
{
    /// <summary>From the axis to the load.</summary>
    public Term LoadArm => Depth - LoadDepth;

    /// <summary>From the axis to the resultant of the pressure.</summary>
    public Term PressureArm => SecondMoment / FirstMoment;
}

/// <summary>
/// Finds the compressed zone of a section without tension. Each round drops what is stretched and solves the rest as an
/// elastic section. That is Newton's method on the convex energy ½∫σ² dA − N σ(load), so shortening any step that
/// does not lower the energy makes it converge for every load inside the convex hull.
/// </summary>
internal sealed class ContactSearch(SectionGeometry geometry, double force, Vec load)
{
    private const int MostRounds = 400;

    /// <summary>Below this error Newton's whole step is safe, and the energy is too flat to judge it.</summary>
    private const double NearSolution = 1e-3;

    /// <summary>The section measured from the load, so that a small zone next to the load keeps its digits.</summary>
    private readonly Region[] regions = [.. geometry.Regions.Select(region => region.Map(point => point - load))];

    /// <summary>
    /// The trial stresses of a section that takes no tension, from the elastic one to the one that balances the load.
    /// Each round drops what is stretched and solves the rest as an elastic section, which is Newton's method.
    /// </summary>
    public List<ContactTrial> From(StressPlane elastic)
    {
        var plane = new StressPlane(load, elastic.At(load), elastic.Slope);
        var trials = new List<ContactTrial>();
        var lastError = double.MaxValue;
        while (trials.Count < MostRounds)
        {
            // In axes across and along the neutral axis, a thin zone's second moments do not cancel.
            Region[] turned = [.. regions.Select(region => region.Map(plane.AcrossAndAlong))];
            var local = new StressPlane(Origin: default, plane.Value, Slope: new Vec(plane.Slope.Length, 0));
            var zone = CompressedZone(turned, local);
            var moments = AreaMoments.Of(zone);
            trials.Add(TrialOf(plane, zone, moments));

            var step = NewtonStep(local, moments);
            // The size of the correction against that of the stress, each as a root mean square over the zone.
            var error = Math.Sqrt(Math.Abs(moments.IntegralOfSquare(step) / moments.IntegralOfSquare(local)));
            // A small error that no longer halves is round-off.
            var stalled = error < Tolerance.SearchGoodEnough && error > lastError / 2;
            if (error < Tolerance.Tie || stalled)
                return trials;
            var hasBrokenDown = !double.IsFinite(error);
            if (hasBrokenDown)
                break;
            lastError = error;
            // Far from the solution a whole step may overshoot.
            var share = error < NearSolution ? 1 : ShareThatLowersEnergy(turned, local, step);
            plane = InDrawingAxes(AfterStep(local, step, share), plane.Slope.Unit);
        }
        throw new LintelException("section.nearEdge", load.X, load.Y);
    }

    private static Region[] CompressedZone(Region[] section, StressPlane plane) =>
        [.. section.Select(region => region.CompressedBy(plane))];

    /// <summary>The stress plane + share × step.</summary>
    private static StressPlane AfterStep(StressPlane plane, StressPlane step, double share) =>
        new(default, plane.Value + share * step.Value, plane.Slope + share * step.Slope);

    /// <summary>The depths and moments of a trial's compressed zone, as the table of trials lists them.</summary>
    /// <param name="zone">In axes through the load, with x across the neutral axis and towards the tension.</param>
    private static ContactTrial TrialOf(StressPlane plane, Region[] zone, AreaMoments moments)
    {
        // The x of the neutral axis, and then of the most compressed fibre.
        var axis = -plane.Value / plane.Slope.Length;
        var edge = zone.SelectMany(region => region.Points).Min(point => point.X);
        var lever = axis - moments.Centroid.X;
        var firstMoment = moments.Area * lever;
        return new ContactTrial(
            plane,
            new Named("c", axis - edge, Quantity.Length),
            new Named("d", -edge, Quantity.Length),
            new Named("μ", firstMoment, SectionTerms.LengthCubed),
            new Named("I", moments.Iyy + firstMoment * lever, Quantity.Inertia),
            // How far along the neutral axis the resultant of the pressure misses the load.
            Drift: Math.Abs(moments.Centroid.Y - moments.Ixy / firstMoment)
        );
    }

    /// <summary>
    /// What to add to a trial stress to get the elastic stress that its compressed zone alone would have under the
    /// load.
    /// </summary>
    private StressPlane NewtonStep(StressPlane plane, AreaMoments zone)
    {
        // The origin is at the load, so the load's moment about the zone's centroid is −force × that centroid.
        var slope = zone.SlopeFor(-force * zone.Centroid);
        var atLoad = force / zone.Area - slope.Dot(zone.Centroid);
        return new StressPlane(default, atLoad - plane.Value, slope - plane.Slope);
    }

    /// <summary>The first of 1, ½, ¼ and so on for which that much of Newton's step lowers the energy.</summary>
    private double ShareThatLowersEnergy(Region[] section, StressPlane plane, StressPlane step)
    {
        var before = Energy(section, plane);
        var share = 1.0;
        while (share > Tolerance.Tie && Energy(section, AfterStep(plane, step, share)) >= before)
            share /= 2;
        return share;
    }

    /// <summary>½∫σ² dA over the compressed zone, less N times σ at the load. It is least at equilibrium.</summary>
    private double Energy(Region[] section, StressPlane plane) =>
        AreaMoments.Of(CompressedZone(section, plane)).IntegralOfSquare(plane) / 2 - force * plane.Value;

    /// <summary>A stress plane in drawing coordinates, from one in axes at the load.</summary>
    /// <param name="across">The direction of those axes' x, which is square to the neutral axis.</param>
    private StressPlane InDrawingAxes(StressPlane local, Vec across) =>
        new(load, local.Value, local.Slope.X * across + local.Slope.Y * across.Left);
}
