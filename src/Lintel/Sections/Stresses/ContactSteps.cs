namespace Lintel.Sections.Stresses;

/// <summary>A step of the working of a section that carries no tension.</summary>
internal abstract class ContactStep(NoTensionStress stress) : SectionStep(stress.Section)
{
    public NoTensionStress Stress { get; } = stress;
}

/// <summary>The elastic stress of the whole section, which shows whether any of it lifts off.</summary>
internal sealed class FullContactStep(NoTensionStress stress) : ContactStep(stress)
{
    public FibreStress Greatest => Stress.Elastic.At(Stress.ElasticHighest.At, Stress.ElasticHighest.Ratio);
}

/// <summary>A compressed zone of one width and one material, which needs no trials.</summary>
internal sealed record RectangularZone(Named Depth, Named FirstMoment);

/// <summary>The search for the neutral axis at which the compressed zone balances the load.</summary>
internal sealed class CompressedZoneStep(NoTensionStress stress) : ContactStep(stress)
{
    /// <summary>Whether every trial axis is parallel to the first, so that only its depth is unknown.</summary>
    public bool KeepsDirection => Stress.Trials.All(trial => trial.Drift < Tolerance.Agreement * Section.Geometry.Size);

    /// <summary>The zone in closed form, where it is a rectangle.</summary>
    public RectangularZone? Rectangle
    {
        get
        {
            if (!KeepsDirection || Section.Geometry.IsComposite)
                return null;
            var corners = Stress.Compressed.SelectMany(region => region.Points);
            var box = BoundingBox.Around(corners.Select(Stress.Plane.AcrossAndAlong));
            if (Math.Abs(Stress.CompressedArea / box.Area - 1) >= Tolerance.Agreement)
                return null;

            var widthAlongAxis = new Named("b", box.Height, Quantity.Length);
            var depth = (3 * Stress.Trials[^1].LoadDepth).Called("c");
            return new RectangularZone(depth, (widthAlongAxis * depth.Squared() / 2).Called("μ"));
        }
    }
}

/// <summary>The greatest pressure, and how much of the section bears.</summary>
internal sealed class PeakPressureStep(NoTensionStress stress) : ContactStep(stress)
{
    /// <summary>The peak where nothing lifts off.</summary>
    public FibreStress InFullContact => Stress.Elastic.At(Stress.Lowest.At, Stress.Lowest.Ratio);

    /// <summary>
    /// The peak pressure where part lifts off: n N c/μ, with c the depth of the compressed zone and μ its first moment
    /// about the neutral axis.
    /// </summary>
    public Named OnZone
    {
        get
        {
            var pressure = Stress.AtCentroid.N * DepthOfPeak() / Stress.Trials[^1].FirstMoment;
            var ratio = Stress.Lowest.Ratio;
            if (ratio != 1)
                pressure = Product.Spaced(new Named("n", ratio, Quantity.Ratio), pressure);
            return pressure.Called(new Symbol("σ").Of("min"));
        }
    }

    public Term CompressedArea => new Number(Stress.CompressedArea, Quantity.Area);

    public Term PercentCompressed => 100 * CompressedArea / new Number(Section.Geometry.RealArea, Quantity.Area);

    /// <summary>
    /// The distance from the neutral axis to the fibre of greatest pressure. It is c, the whole depth of the compressed
    /// zone, unless the peak is in a stiffer material nearer the axis.
    /// </summary>
    private Named DepthOfPeak()
    {
        var depth = -Stress.Plane.DistanceFromAxis(Stress.Lowest.At);
        var farthest = Stress.Trials[^1].Depth;
        var isFarthest = Math.Abs(depth - farthest.Value) < Tolerance.Unseen * depth;
        return isFarthest ? farthest : new Named("z", depth, Quantity.Length);
    }
}
