namespace Lintel.Members;

/// <summary>
/// A beam that floats on a Winkler foundation under given end forces and loads: the solution of (EI v″)″ + k v = w,
/// with any shear deformation, taper, free curvature or dislocation.
/// </summary>
/// <remarks>
/// Between breaks, which are no further apart than the characteristic length, the solution is a power series summed to
/// round-off. The two solutions that the start leaves open are carried along and rescaled at each break, so the growing
/// exponentials never swamp the decaying ones, and nothing cancels however short the beam is.
/// </remarks>
internal sealed class BeamOnFoundation
{
    /// <summary>The most characteristic lengths in one member.</summary>
    private const int MostCharacteristicLengths = 20_000;

    private readonly double modulus;
    private readonly double[] breaks;

    /// <summary>The solution between each pair of breaks.</summary>
    private readonly StateSeries[] series;

    /// <summary>
    /// Solves the beam in two sweeps over its short stretches. A section's state is its deflection, rotation, shear and
    /// moment. At the start only the forces are known, so a family of states, with two free weights, is carried to the
    /// far end, whose forces fix the weights.
    /// </summary>
    /// <param name="ends">What the nodes apply to the member.</param>
    public BeamOnFoundation(MemberLoading loading, Element element, Ends ends)
    {
        modulus = element.Member.Foundation ?? 0;
        breaks = loading.Breaks;
        var count = breaks.Length - 1;
        var jumps = Jumps(loading);

        // Forward: at each break, every state that the beam behind it allows, by its deflection and rotation there.
        var stretches = new FoundationStretch[count];
        var leaving = new StateFamily[count + 1];
        var arriving = new StateFamily[count];
        leaving[0] = StateFamily.WithForces(
            jumps[0].Force - ends.Start.Linear.Y,
            jumps[0].Moment - ends.Start.Angular.Z
        );
        for (var i = 0; i < count; i++)
        {
            stretches[i] = new FoundationStretch(element, loading, breaks[i], breaks[i + 1]);
            arriving[i] = stretches[i].Carry(leaving[i], jumps[i + 1]);
            leaving[i + 1] = arriving[i].ByItsOwnMovement();
        }

        // Backward: the forces at the far end fix the movement there, which fixes that at the break before.
        var movement = leaving[count].WeightsForForces(ends.End.Linear.Y, ends.End.Angular.Z);
        series = new StateSeries[count];
        for (var i = count - 1; i >= 0; i--)
        {
            movement = arriving[i].WeightsForMovement(movement.First, movement.Second);
            series[i] = stretches[i].Expand(leaving[i].Member(movement), loaded: true);
        }
    }

    /// <summary>The resultant of the soil's pressure, about the start.</summary>
    public SixVector Total
    {
        get
        {
            var force = Gauss.Eight.Integrate(breaks, Pressure);
            var moment = Gauss.Eight.Integrate(breaks, at => at * Pressure(at));
            return new SixVector(force * Vec.UnitY, moment * Vec.UnitZ);
        }
    }

    /// <summary>
    /// βL, with β = (k/4EI)^¼: how many characteristic lengths 1/β the member spans. β is the greatest at any of the
    /// distances in <paramref name="places"/>, and is √(k/GAs) where that is greater.
    /// </summary>
    /// <exception cref="LintelException">They are too many to follow.</exception>
    public static double CharacteristicLengths(Element element, Elasticity elasticity, IEnumerable<double> places)
    {
        var modulus = element.Member.Foundation ?? 0;
        double DecayPerLength(double at)
        {
            var compliance = elasticity.Compliance(at);
            var inBending = Math.Pow(modulus * compliance.Angular.Z / 4, 0.25);
            var inShear = Math.Sqrt(modulus * compliance.Linear.Y);
            return Math.Max(inBending, inShear);
        }
        var count = element.Length * places.Max(DecayPerLength);
        return count <= MostCharacteristicLengths
            ? count
            : throw new LintelException("soil.long", element.Name, Math.Round(count), MostCharacteristicLengths);
    }

    /// <summary>What the soil applies along local y, per length.</summary>
    public double Pressure(double distance)
    {
        var (stretch, share) = Locate(distance);
        return -modulus * Polynomial.At(stretch.Deflection, share);
    }

    /// <summary>
    /// The section forces at a distance: this solution's shear and moment, which include the soil's pressure, with the
    /// axial force of <paramref name="statical"/>, which the soil does not change.
    /// </summary>
    public SixVector Resultant(SixVector statical, double distance)
    {
        var (stretch, share) = Locate(distance);
        var force = new Vec(statical.Linear.X, Polynomial.At(stretch.Force, share));
        return new SixVector(force, Polynomial.At(stretch.Moment, share) * Vec.UnitZ);
    }

    /// <summary>
    /// The virtual work in the soil, ∫ p p′/k dx, with p the pressure of this solution and p′ that of another.
    /// </summary>
    public double Work(BeamOnFoundation other)
    {
        var shared = Piecewise.Breaks(breaks[^1], breaks.Concat(other.breaks));
        return Gauss.Eight.Integrate(shared, at => Pressure(at) * other.Pressure(at)) / modulus;
    }

    /// <summary>
    /// The power series of the stretch that holds a distance, and how far along that stretch it is, from 0 to 1.
    /// </summary>
    private (StateSeries Series, double Share) Locate(double distance)
    {
        var found = Array.BinarySearch(breaks, distance);
        var next = found < 0 ? ~found : found;
        var i = Math.Clamp(next - 1, 0, series.Length - 1);
        return (series[i], (distance - breaks[i]) / (breaks[i + 1] - breaks[i]));
    }

    /// <summary>
    /// For each break (a point where two smooth stretches meet), the sudden change across it: in force and moment from
    /// point loads, and in deflection and rotation from dislocations.
    /// </summary>
    private BeamState[] Jumps(MemberLoading loading)
    {
        int NearestBreak(double at) => Enumerable.Range(0, breaks.Length).MinBy(i => Math.Abs(breaks[i] - at));

        var jumps = new BeamState[breaks.Length];
        foreach (var (at, load) in loading.Points)
            jumps[NearestBreak(at)] += new BeamState(Force: -load.Linear.Y, Moment: -load.Angular.Z);
        foreach (var (_, at, jump) in loading.Dislocations)
            jumps[NearestBreak(at)] += new BeamState(Deflection: jump.Linear.Y, Rotation: jump.Angular.Z);
        return jumps;
    }
}
