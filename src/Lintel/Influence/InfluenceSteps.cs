namespace Lintel.Influence;

/// <summary>
/// How a line follows from the principle of Müller-Breslau. It is a working of its own, in four steps.
/// </summary>
internal sealed class InfluenceWorkingStep(InfluenceLine line) : Step(line.Path.Notation), IWorking
{
    public Response Response => line.Response;

    Notation IWorking.Notation => Notation;

    public IEnumerable<Step> Steps
    {
        get
        {
            var principle = new MullerBreslau(line);
            yield return new UnitActionStep(principle);
            yield return new ReleasedShapeStep(principle);
            yield return new ScaledShapeStep(principle);
            yield return new OrdinateCheckStep(line);
        }
    }
}

/// <summary>The release, with the unit action in place of the force that it carried.</summary>
internal sealed class UnitActionStep(MullerBreslau principle) : Step(principle.Notation)
{
    public MullerBreslau Principle { get; } = principle;
}

/// <summary>The shape that the released structure takes.</summary>
internal sealed class ReleasedShapeStep(MullerBreslau principle) : Step(principle.Notation)
{
    public MullerBreslau Principle { get; } = principle;
}

/// <summary>That shape scaled to a unit movement at the release, which is the line.</summary>
internal sealed class ScaledShapeStep(MullerBreslau principle) : Step(principle.Notation)
{
    public InfluenceLine Line => principle.Line;

    /// <summary>δ₁₁, where the shape is divided by it.</summary>
    public Named? Flexibility => field ??= principle.Flexibility();
}

/// <summary>One ordinate, checked by solving the structure with the unit load there.</summary>
internal sealed class OrdinateCheckStep : Step
{
    /// <summary>
    /// Checks one ordinate of the line against the response found by solving the structure with a unit load at that
    /// place.
    /// </summary>
    public OrdinateCheckStep(InfluenceLine line)
        : base(line.Path.Notation)
    {
        var path = line.Path;
        Distance = new Number(PlaceToCheck(line), Quantity.Length);
        var solved = path.Solve([.. path.Force(Distance.Value, 1)]);
        var quantity = line.Response.OrdinateQuantity;
        var ordinate = new Number(line.At(Distance.Value), quantity);
        Check = new Agreement(ordinate, new Evaluated(line.Response.In(solved), quantity), line.Peak);
    }

    public Term Distance { get; }

    public Agreement Check { get; }

    /// <summary>A middle or quarter point at which the line is large and does not jump.</summary>
    private static double PlaceToCheck(InfluenceLine line)
    {
        static double[] Places(Leg leg) => [leg.From + leg.Element.Length / 2, leg.From + leg.Element.Length / 4];
        var smooth = line.Path.Legs.SelectMany(Places).Where(at => line.Clean(line.At(at) - line.Before(at)) == 0);
        return smooth.MaxBy(at => Math.Abs(line.At(at)));
    }
}

/// <summary>A line as a chart that shows its ordinate under the pointer.</summary>
internal sealed class InfluenceChartStep(InfluenceLine line) : Step(line.Path.Notation)
{
    public InfluenceLine Line { get; } = line;
}

/// <summary>The unit load at one place on a line.</summary>
internal sealed class UnitLoadAtStep(InfluenceLine line, double distance) : Step(line.Path.Notation)
{
    public InfluenceLine Line { get; } = line;

    public double Distance { get; } = distance;
}

/// <summary>An influence surface as a view that can be turned.</summary>
internal sealed class InfluenceSurfaceStep(InfluenceSurface surface) : Step(surface.Notation)
{
    public InfluenceSurface Surface { get; } = surface;
}

/// <summary>The envelope of the moment or of the shear under moving traffic.</summary>
internal sealed class TrafficEnvelopeStep(MovingEnvelope envelope, Effect effect) : Step(envelope.Path.Notation)
{
    public LoadPath Path => envelope.Path;

    public Effect Effect { get; } = effect;

    public bool IsMoment => Effect.Component == Component.Rz;

    /// <summary>The greatest (1) or least (-1) value at each section of a leg.</summary>
    public List<(double At, double Value)> Bound(Leg leg, int sign)
    {
        var sections = envelope.Sections.FindAll(section => section.Leg == leg);
        return sections.ConvertAll(section => (section.At, (IsMoment ? section.Moment : section.Shear).Bound(sign)));
    }

    /// <summary>
    /// The greatest (sign 1) or least (-1) value of the envelope along one member of the path. A moment's is sought
    /// between the sampled sections too, unless it is the least and lies at an end.
    /// </summary>
    public (double At, double Value) Extreme(Leg leg, int sign)
    {
        var sampled = Bound(leg, sign).MaxBy(point => sign * point.Value);
        var isAtAnEnd = sampled.At == 0 || sampled.At == leg.Element.Length;
        if (!IsMoment || (sign < 0 && isAtAnEnd))
            return sampled;

        // The envelope already keeps each member's greatest moment, so only the least needs a new search.
        var peak = sign > 0 ? envelope.Peaks[Path.Legs.IndexOf(leg)] : envelope.Peak(leg, sign);
        return (peak.At, peak.Value);
    }
}

/// <summary>The absolute maximum moment, and the placing of the traffic that causes it.</summary>
internal sealed class AbsoluteMaximumStep(MovingEnvelope envelope) : Step(envelope.Path.Notation)
{
    public Member Member => envelope.Path.Skeleton.Element(envelope.MaxMoment.Member).Member;

    /// <summary>The section's distance from the member's start.</summary>
    public Term At => new Number(envelope.MaxMoment.At, Quantity.Length);

    /// <summary>The traffic on that section's influence line, with the moment of the structure's own loads.</summary>
    public Placing Placing => field ??= WorstPlacingAtSection();

    /// <summary>
    /// Where the traffic stands to cause the envelope's greatest moment, with the permanent loads' moment at that
    /// section.
    /// </summary>
    private Placing WorstPlacingAtSection()
    {
        var (member, at, _) = envelope.MaxMoment;
        var worst = new InfluenceLine(envelope.Path, Response.Moment(member, at)).Worst(envelope.Traffic);
        return worst.Greatest with { Permanent = envelope.Permanent.Moment[member].At(at) };
    }
}
