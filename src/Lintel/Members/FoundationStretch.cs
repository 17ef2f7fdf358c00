namespace Lintel.Members;

/// <summary>A beam's state along a stretch, as power series in the share of the way along.</summary>
internal sealed record StateSeries(double[] Deflection, double[] Rotation, double[] Force, double[] Moment)
{
    public BeamState AtEnd => new(Deflection.Sum(), Rotation.Sum(), Force.Sum(), Moment.Sum());
}

/// <summary>
/// A short, smooth stretch of a beam on a foundation, across which a state is carried by power series.
/// </summary>
internal sealed class FoundationStretch
{
    /// <summary>Enough terms to reach round-off over one characteristic length.</summary>
    private const int Terms = 26;

    /// <summary>The degree of the polynomials that follow a tapered member's compliance and load.</summary>
    private const int TaperDegree = 8;

    private readonly double length;
    private readonly double modulus;
    private readonly double freeCurvature;

    // Polynomials in the share of the way along.
    private readonly double[] bendingCompliance;
    private readonly double[] shearCompliance;
    private readonly double[] load;

    /// <summary>
    /// Fits 1/EI, 1/GAs and the load between two distances as polynomials in s, which runs from 0 to 1 along the
    /// stretch.
    /// </summary>
    public FoundationStretch(Element element, MemberLoading loading, double from, double to)
    {
        double[] Fit(int uniformDegree, Func<double, double> function)
        {
            var degree = element.IsUniform ? uniformDegree : TaperDegree;
            return Polynomial.FromZeroToOne(Piecewise.Fit([from, to], degree, function).Pieces[0].Terms);
        }

        length = to - from;
        modulus = element.Member.Foundation ?? 0;
        freeCurvature = loading.FreeStrain(from).Angular.Z;
        bendingCompliance = Fit(0, at => element.Elasticity.Compliance(at).Angular.Z);
        shearCompliance = Fit(0, at => element.Elasticity.Compliance(at).Linear.Y);
        load = Fit(1, at => loading.Intensity(at).Y);
    }

    /// <summary>
    /// Carries a family of states (deflection, rotation, shear and moment) from this stretch's start to just past its
    /// end. Only the particular state takes the load and the jump; the two that may be added to it are unloaded.
    /// </summary>
    /// <param name="jump">What a point load or dislocation at the end adds.</param>
    public StateFamily Carry(StateFamily start, BeamState jump) =>
        new(
            Expand(start.Particular, loaded: true).AtEnd + jump,
            Expand(start.First, loaded: false).AtEnd,
            Expand(start.Second, loaded: false).AtEnd
        );

    /// <summary>
    /// The power series along the stretch, from the state at its start. Each term follows from the last by v′ = θ +
    /// Q/GAs, θ′ = M/EI + κ, Q′ = k v - w and M′ = -Q.
    /// </summary>
    /// <param name="loaded">False leaves out the load w and the free curvature κ.</param>
    public StateSeries Expand(BeamState start, bool loaded)
    {
        var deflection = StartingWith(start.Deflection);
        var rotation = StartingWith(start.Rotation);
        var force = StartingWith(start.Force);
        var moment = StartingWith(start.Moment);
        for (var power = 0; power + 1 < Terms; power++)
        {
            var step = length / (power + 1);
            var loadTerm = loaded && power < load.Length ? load[power] : 0;
            var curvatureTerm = loaded && power == 0 ? freeCurvature : 0;
            deflection[power + 1] = step * (rotation[power] + ProductTerm(shearCompliance, force, power));
            rotation[power + 1] = step * (ProductTerm(bendingCompliance, moment, power) + curvatureTerm);
            force[power + 1] = step * (modulus * deflection[power] - loadTerm);
            moment[power + 1] = -step * force[power];
        }
        return new StateSeries(deflection, rotation, force, moment);
    }

    private static double[] StartingWith(double constant)
    {
        var series = new double[Terms];
        series[0] = constant;
        return series;
    }

    /// <summary>One coefficient of the product of a polynomial and a series.</summary>
    private static double ProductTerm(double[] polynomial, double[] series, int power)
    {
        var sum = 0.0;
        for (var i = 0; i <= power && i < polynomial.Length; i++)
            sum += polynomial[i] * series[power - i];
        return sum;
    }
}
