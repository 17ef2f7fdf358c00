namespace Lintel.Sections.Stresses;

/// <summary>One trial neutral axis and the zone on its compressed side.</summary>
/// <param name="Area">The zone's real area.</param>
/// <param name="Depth">c, from the axis to the most compressed fibre.</param>
/// <param name="Arm">c − d, from the axis to the load.</param>
/// <param name="First">μ, the zone's first moment about the axis.</param>
/// <param name="Second">I, its second moment about the axis.</param>
/// <param name="Drift">How far along the axis the resultant of the pressure misses the load.</param>
internal sealed record ContactTrial(
    StressPlane Plane,
    double Area,
    double Depth,
    double Arm,
    double First,
    double Second,
    double Drift
);

/// <summary>
/// Finds the compressed zone of a section without tension. Each round drops what is stretched and solves the rest as an
/// elastic section. That is Newton's method on the convex energy ½∫σ² dA − N σ(load), so shortening any step that
/// does not lower the energy makes it converge for every load inside the convex hull.
/// </summary>
internal static class ContactSearch
{
    private const int MostRounds = 400;

    public static List<ContactTrial> Run(Layout layout, double force, Vec load, StressPlane elastic)
    {
        // Measured from the load, a small zone next to it keeps its digits.
        Region[] regions = [.. layout.Regions.Select(region => region.Map(point => point - load))];
        var plane = new StressPlane(default, elastic.At(load), elastic.Slope);
        var (trials, previous) = (new List<ContactTrial>(), double.MaxValue);
        while (trials.Count < MostRounds)
        {
            // In axes along and across the neutral axis, a thin zone's second moments do not cancel.
            var across = plane.Slope.Unit;
            Region[] turned =
            [
                .. regions.Select(region => region.Map(point => new Vec(point.Dot(across), point.Dot(across.Left)))),
            ];
            var current = plane with { Slope = new Vec(plane.Slope.Length, 0) };
            Region[] zone = [.. turned.Select(region => region.Below(current))];
            var moments = Moments.Of(zone);
            trials.Add(Describe(zone, moments, current, plane with { Origin = load }));

            var slope = moments.SlopeFor(-force * moments.Centroid);
            var step = new StressPlane(
                default,
                force / moments.Area - slope.Dot(moments.Centroid) - current.Value,
                slope - current.Slope
            );
            var error = Math.Sqrt(Math.Abs(moments.Square(step) / moments.Square(current)));
            if (error < 1e-12 || (error < 1e-5 && error > previous / 2))
                return trials;
            if (!double.IsFinite(error))
                break;
            previous = error;
            var next = error < 1e-3 ? Along(current, step, 1) : Descend(turned, force, current, step);
            plane = next with { Slope = next.Slope.X * across + next.Slope.Y * across.Left };
        }
        throw new LintelException("section.nearEdge", load.X, load.Y);
    }

    private static StressPlane Along(StressPlane plane, StressPlane step, double share) =>
        new(default, plane.Value + share * step.Value, plane.Slope + share * step.Slope);

    private static StressPlane Descend(Region[] regions, double force, StressPlane plane, StressPlane step)
    {
        double Energy(StressPlane trial) =>
            Moments.Of([.. regions.Select(region => region.Below(trial))]).Square(trial) / 2 - force * trial.Value;
        var (start, share) = (Energy(plane), 1.0);
        while (share > 1e-12 && Energy(Along(plane, step, share)) >= start)
            share /= 2;
        return Along(plane, step, share);
    }

    /// <param name="local">The plane in axes through the load, with x across the neutral axis and the zone on its -x side.</param>
    private static ContactTrial Describe(Region[] zone, Moments moments, StressPlane local, StressPlane plane)
    {
        var axis = -local.Value / local.Slope.X;
        var lever = axis - moments.Centroid.X;
        var first = moments.Area * lever;
        var depth = axis - zone.SelectMany(region => region.Points).Min(point => point.X);
        return new ContactTrial(
            plane,
            zone.Sum(region => region.Area),
            depth,
            axis,
            first,
            moments.Iyy + first * lever,
            Math.Abs(moments.Centroid.Y - moments.Ixy / first)
        );
    }
}
