namespace Lintel.FixedEnd;

/// <summary>The fixed-end moments of one load, from the table of standard formulas.</summary>
/// <param name="Name">The kind of load, which is the last part of the key of its description.</param>
internal sealed record StandardLoad(string Name, EndPair<Named> Moments);

/// <summary>
/// The table of fixed-end moments of a plain beam. Each formula is for a load towards local -y, a counter-clockwise
/// couple or a beam that is hotter on its +y side. Its letters stand for sizes, and its sign is put in front.
/// </summary>
/// <param name="sense">1 where end moments are positive counter-clockwise, and -1 where clockwise.</param>
internal sealed class FixedEndFormulas(ClampedBeam beam, int sense)
{
    private Element Element => beam.Element;

    private Named L => beam.Constants.Length;

    /// <summary>The formulas that a load needs: a point load may be both a force and a couple.</summary>
    public IEnumerable<StandardLoad> For(Load load) =>
        load switch
        {
            PointLoad point => [Force(point), Couple(point)],
            DistributedLoad spread => [Distributed(spread)],
            SelfWeight weight => [Weight(weight)],
            Temperature heat => [Gradient(heat)],
            _ => [],
        };

    private static Named Magnitude(Symbol symbol, double value, Quantity quantity) =>
        new(symbol, Math.Abs(value), quantity);

    /// <summary>
    /// The fixed-end moments of a point force across the beam: PL/8 at midspan, and otherwise Pab²/L² and Pa²b/L².
    /// </summary>
    private StandardLoad Force(PointLoad load)
    {
        var force = InMemberAxes(load).Linear;
        var downward = RoundOff.Clean(-force.Y, force.Length);
        var P = Magnitude("P", downward, Quantity.Force);
        var isAtMidspan = Math.Abs(2 * load.At - L.Value) < Tolerance.Tie * L.Value;
        if (isAtMidspan)
            return Opposed("central", downward, P * L / 8, P * L / 8);

        var (a, b) = DistancesFromEnds(load.At);
        return Opposed("point", downward, P * a * b.Squared() / L.Squared(), P * a.Squared() * b / L.Squared());
    }

    /// <summary>
    /// The fixed-end moments of a couple M₀ that is a from the start and b from the end: M₀b(2a - b)/L² and M₀a(2b -
    /// a)/L², each in the sense of the couple.
    /// </summary>
    private StandardLoad Couple(PointLoad load)
    {
        var couple = InMemberAxes(load).Angular;
        var turning = RoundOff.Clean(couple.Z, couple.Length);
        var M = Magnitude(new Symbol("M").Sub(0), turning, Quantity.Moment);
        var (a, b) = DistancesFromEnds(load.At);
        var atStart = M * b * (2 * a - b) / L.Squared();
        var atEnd = M * a * (2 * b - a) / L.Squared();
        return new StandardLoad("couple", new(Moment(true, turning, atStart), Moment(false, turning, atEnd)));
    }

    /// <summary>The fixed-end moments of a distributed load, by the formula that fits its shape.</summary>
    private StandardLoad Distributed(DistributedLoad load)
    {
        var direction = load.IsLocal ? Vec.Axis(load.Axis) : Element.Axes.ToLocal(Vec.Axis(load.Axis));

        // A projected load is given per length square to itself, which is the beam's length times the sine between
        // them.
        var projection = load.IsProjected ? Vec.UnitX.Cross(direction).Length : 1;

        // The share of the load that acts across the beam, towards local -y.
        var downward = RoundOff.Clean(-direction.Y, 1) * projection;
        var first = downward * load.Start;
        var last = downward * load.End;
        var (from, to) = load.Over ?? (0, L.Value);

        var coversBeam = to - from >= (1 - Tolerance.Tie) * L.Value;
        if (first == last)
            return coversBeam ? Uniform("uniform", first) : Patch(first, from, to);
        if (!coversBeam)
            return Varying(first, last, from, to);
        return first == 0 || last == 0 ? Triangle(first + last, rises: first == 0) : Trapezoid(first, last);
    }

    /// <summary>
    /// The fixed-end moments of the beam's own weight, of which only the part square to the beam counts.
    /// </summary>
    private StandardLoad Weight(SelfWeight load)
    {
        var perLength = Element.Elasticity.Material?.Weight * Element.Elasticity.Section?.A ?? 0;
        return Uniform("weight", load.Factor * perLength * RoundOff.Clean(Element.Axes.Y.Y, 1));
    }

    /// <summary>The fixed-end moments wL²/12 of a load over the whole beam, positive towards local -y.</summary>
    /// <param name="name">The kind of load, by which the working describes it.</param>
    private StandardLoad Uniform(string name, double intensity)
    {
        var w = Magnitude("w", intensity, Quantity.LineLoad);
        var moment = w * L.Squared() / 12;
        return Opposed(name, intensity, moment, moment);
    }

    /// <summary>
    /// The fixed-end moments of a load that varies from 0 at one end to its peak, positive towards local -y, at the
    /// other.
    /// </summary>
    /// <param name="rises">Whether the peak is at the beam's end rather than at its start.</param>
    private StandardLoad Triangle(double peak, bool rises)
    {
        var w = Magnitude("w", peak, Quantity.LineLoad);
        var atTip = w * L.Squared() / 30;
        var atPeak = w * L.Squared() / 20;
        return rises ? Opposed("triangle", peak, atTip, atPeak) : Opposed("triangle", peak, atPeak, atTip);
    }

    /// <summary>
    /// The fixed-end moments of a load over the whole beam that varies linearly from <paramref name="first"/> to
    /// <paramref name="last"/>, both positive towards local -y.
    /// </summary>
    private StandardLoad Trapezoid(double first, double last)
    {
        var sign = SignOfLarger(first, last);
        var w1 = new Named(new Symbol("w").Sub(1), sign * first, Quantity.LineLoad);
        var w2 = new Named(new Symbol("w").Sub(2), sign * last, Quantity.LineLoad);
        return Opposed("trapezoid", sign, (3 * w1 + 2 * w2) * L.Squared() / 60, (2 * w1 + 3 * w2) * L.Squared() / 60);
    }

    /// <summary>
    /// The fixed-end moments of a uniform load, positive towards local -y, over a length c whose middle is a from the
    /// start and b from the end.
    /// </summary>
    private StandardLoad Patch(double intensity, double from, double to)
    {
        var w = Magnitude("w", intensity, Quantity.LineLoad);
        var c = new Named("c", to - from, Quantity.Length);
        var (a, b) = DistancesFromEnds((from + to) / 2);
        var atStart = w * c * (12 * a * b.Squared() + c.Squared() * (a - 2 * b)) / (12 * L.Squared());
        var atEnd = w * c * (12 * a.Squared() * b + c.Squared() * (b - 2 * a)) / (12 * L.Squared());
        return Opposed("patch", intensity, atStart, atEnd);
    }

    /// <summary>A load that varies over part of the beam: the formula of a point load, summed along it.</summary>
    private StandardLoad Varying(double first, double last, double from, double to)
    {
        var sign = SignOfLarger(first, last);
        var x = new Unknown("x", Quantity.Length);
        var x1 = new Named(new Symbol("x").Sub(1), from, Quantity.Length);
        var x2 = new Named(new Symbol("x").Sub(2), to, Quantity.Length);
        var w1 = new Named(new Symbol("w").Sub(1), sign * first, Quantity.LineLoad);
        var rise = sign * (last - first) / (to - from);
        var slope = new Named(new Symbol("w") { Primes = 1 }, rise, Quantity.LineLoad / Quantity.Length);

        var w = w1 + slope * (x - x1);
        var atStart = new Integral(x, x1, x2, w * x * (L - x).Squared() / L.Squared());
        var atEnd = new Integral(x, x1, x2, w * x.Squared() * (L - x) / L.Squared());
        return Opposed("varying", sign, atStart, atEnd);
    }

    /// <summary>The moment EIαT′ that keeps a beam straight under a temperature gradient T′.</summary>
    private StandardLoad Gradient(Temperature load)
    {
        var alpha = new Named("α", Element.Elasticity.Material?.Alpha ?? 0, Quantity.Ratio);
        var gradient = Magnitude(new Symbol("T") { Primes = 1 }, load.Gradient, Quantity.Ratio / Quantity.Length);
        var moment = beam.Constants.Rigidity * alpha * gradient;
        return Opposed("gradient", -load.Gradient, moment, moment);
    }

    private static int SignOfLarger(double first, double last) =>
        Math.Sign(Math.Abs(first) > Math.Abs(last) ? first : last);

    private SixVector InMemberAxes(PointLoad load) => load.Local ? load.Force : Element.Axes.ToLocal(load.Force);

    private EndPair<Named> DistancesFromEnds(double place) =>
        new(
            new Named("a", RoundOff.Clean(place, L.Value), Quantity.Length),
            new Named("b", RoundOff.Sum(L.Value, -place), Quantity.Length)
        );

    /// <summary>
    /// The pair of moments of a transverse load: counter-clockwise on the start and clockwise on the end.
    /// </summary>
    /// <param name="load">Positive where the load acts towards local -y. Otherwise both moments are reversed.</param>
    private StandardLoad Opposed(string name, double load, Term atStart, Term atEnd) =>
        new(name, new(Moment(start: true, load, atStart), Moment(start: false, -load, atEnd)));

    /// <summary>The fixed-end moment at one end: a formula for its size, with the sign that this reader sees.</summary>
    /// <param name="sign">Positive where the moment is counter-clockwise.</param>
    private Named Moment(bool start, double sign, Term formula) =>
        new(ClampedMoments.SymbolOf(Element, start), sense * sign < 0 ? -formula : formula, Quantity.Moment);
}
