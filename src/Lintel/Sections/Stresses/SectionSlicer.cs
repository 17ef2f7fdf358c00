namespace Lintel.Sections.Stresses;

/// <summary>Cuts a section at any level, for its width there and the shear that crosses the cut.</summary>
internal sealed class SectionSlicer
{
    private readonly SectionGeometry geometry;

    /// <summary>The slope of the normal stress that the shear force adds per length of member.</summary>
    private readonly Vec stressGradient;

    /// <summary>Every side that is not level, measured from the centroid.</summary>
    private readonly Side[] sides;

    public SectionSlicer(SectionGeometry geometry, double shear)
    {
        this.geometry = geometry;
        // Since dM/dx = V, this is the slope of the bending stress gained per length of member: V/I on principal axes.
        stressGradient = geometry.Moments.SlopeFor(new Vec(0, shear));
        sides = [.. geometry.Regions.SelectMany(SidesOf)];
    }

    /// <summary>The width of the material at the level y.</summary>
    /// <param name="probe">A level just below or just above y, which says which width is meant where it jumps.</param>
    public double WidthAt(double y, double probe)
    {
        var centre = geometry.Moments.Centroid.Y;
        var width = 0.0;
        // The width is the x of the right-hand edges (sense 1) less that of the left-hand ones (sense -1).
        foreach (var side in sides)
        {
            if (side.Bottom < probe - centre && probe - centre <= side.Top)
                width += side.Sense * side.X(y - centre);
        }
        return Math.Max(0, geometry.Tidy(width, 100 * geometry.Size));
    }

    /// <summary>The shear flow VQ/I across the level y.</summary>
    public double FlowAt(double y) => stressGradient.Dot(FirstMomentsAbove(y));

    /// <summary>Q, the shear flow and the mean shear stress on a cut of a known width at the level y.</summary>
    public ShearCut Cut(double y, double width)
    {
        var firstMoments = FirstMomentsAbove(y);
        var flow = stressGradient.Dot(firstMoments);
        var stress = width > geometry.Snap ? flow / width : 0;
        return new ShearCut(geometry.Tidy(y, geometry.Size), width, firstMoments, flow, stress);
    }

    /// <summary>
    /// A region's sides that are not level, measured from the centroid, each from its lower end to its upper. The sense
    /// is 1 for a side with the material on its left, and -1 for one with it on its right.
    /// </summary>
    private IEnumerable<Side> SidesOf(Region region)
    {
        foreach (var (from, to) in region.Map(point => point - geometry.Moments.Centroid).Edges)
        {
            if (from.Y < to.Y)
                yield return new Side(from, to, sense: 1, region.Ratio);
            else if (from.Y > to.Y)
                yield return new Side(to, from, sense: -1, region.Ratio);
        }
    }

    /// <summary>
    /// ∫x dA and ∫y dA of the area above a level, about the centroid. By Green's theorem they are ∮x²/2 dy and ∮xy dy,
    /// to which the level cut itself adds nothing.
    /// </summary>
    private Vec FirstMomentsAbove(double y)
    {
        var level = y - geometry.Moments.Centroid.Y;
        var aboutY = 0.0;
        var aboutX = 0.0;
        foreach (var side in sides)
        {
            if (side.Top <= level)
                continue;
            var bottom = Math.Max(level, side.Bottom);
            var top = side.Top;
            var a = side.X(bottom);
            var b = side.X(top);
            // Both integrals are exact for an x that runs linearly from a to b. Weight is signed by the side's
            // direction.
            var weight = side.Weight * (top - bottom) / 6;
            aboutY += weight * (a * a + a * b + b * b);
            aboutX += weight * (a * (2 * bottom + top) + b * (bottom + 2 * top));
        }
        var scale = geometry.Moments.Area * geometry.Size;
        return new Vec(geometry.Tidy(aboutY, scale), geometry.Tidy(aboutX, scale));
    }

    /// <summary>A side of the outline that is not level, from its lower end to its upper.</summary>
    /// <param name="sense">1 where the material is on the side's left, and -1 where it is on its right.</param>
    private sealed class Side(Vec low, Vec high, int sense, double ratio)
    {
        public readonly double Bottom = low.Y;
        public readonly double Top = high.Y;
        public readonly double Sense = sense;
        public readonly double Weight = sense * ratio;

        private readonly double start = low.X;
        private readonly double slope = (high.X - low.X) / (high.Y - low.Y);

        public double X(double y) => start + slope * (y - Bottom);
    }
}
