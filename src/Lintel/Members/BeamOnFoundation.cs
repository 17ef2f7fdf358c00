namespace Lintel.Members;

/// <summary>
/// A beam that floats on a Winkler foundation under given end forces and loads: the solution of (EI v″)″ + k v = w, with
/// any shear deformation, taper, free curvature or dislocation.
/// </summary>
/// <remarks>
/// Between breaks, which are no further apart than the characteristic length, the solution is a power series summed to
/// round-off. The two solutions that the start leaves open are carried along and rescaled at each break, so the growing
/// exponentials never swamp the decaying ones, and nothing cancels however short the beam is.
/// </remarks>
internal sealed class BeamOnFoundation
{
    /// <summary>The most characteristic lengths in one member.</summary>
    private const int Longest = 20_000;

    private const int Terms = 26,
        FitDegree = 8;

    /// <summary>The places in a state of the deflection, the rotation, and the force and moment on the face that looks along +x.</summary>
    private const int Deflection = 0,
        Rotation = 1,
        Force = 2,
        Moment = 3;

    private readonly double modulus;
    private readonly double[] breaks;
    private readonly double[][][] series;

    /// <param name="ends">What the nodes apply to the member.</param>
    public BeamOnFoundation(MemberLoading loading, Element element, Ends ends)
    {
        (modulus, breaks) = (element.Member.Foundation ?? 0, loading.Breaks);
        var (count, jumps) = (breaks.Length - 1, Jumps(loading));
        Stretch[] stretches =
        [
            .. Enumerable
                .Range(0, count)
                .Select(piece => Stretch.Of(element, loading, breaks[piece], breaks[piece + 1])),
        ];

        // At each break: the state with no movement there, and what a unit deflection and a unit rotation add to it.
        var (leaving, arriving) = (new double[count + 1][][], new double[count][][]);
        leaving[0] =
        [
            [0, 0, jumps[0][Force] - ends.Start.Linear.Y, jumps[0][Moment] - ends.Start.Angular.Z],
            [1, 0, 0, 0],
            [0, 1, 0, 0],
        ];
        for (var piece = 0; piece < count; piece++)
        {
            var reached = arriving[piece] = [
                .. leaving[piece]
                    .Select(
                        (state, i) =>
                            Array.ConvertAll(Expand(stretches[piece], state, loaded: i == 0), terms => terms.Sum())
                    ),
            ];
            reached[0] = [.. reached[0].Zip(jumps[piece + 1], (value, jump) => value + jump)];
            double[][] unloaded = [new double[4], reached[1], reached[2]];
            leaving[piece + 1] =
            [
                Mix(reached, Shares(reached, Deflection, 0, 0)),
                Mix(unloaded, Shares(unloaded, Deflection, 1, 0)),
                Mix(unloaded, Shares(unloaded, Deflection, 0, 1)),
            ];
        }

        var movement = Shares(leaving[count], Force, ends.End.Linear.Y, ends.End.Angular.Z);
        series = new double[count][][];
        for (var piece = count - 1; piece >= 0; piece--)
        {
            movement = Shares(arriving[piece], Deflection, movement.First, movement.Second);
            series[piece] = Expand(stretches[piece], Mix(leaving[piece], movement), loaded: true);
        }
    }

    /// <summary>The resultant of the soil's pressure, about the start.</summary>
    public SixVector Total =>
        new(
            Gauss.Eight.Integrate(breaks, Pressure) * Vec.UnitY,
            Gauss.Eight.Integrate(breaks, at => at * Pressure(at)) * Vec.UnitZ
        );

    /// <summary>How many characteristic lengths the member spans where it is most flexible.</summary>
    /// <exception cref="LintelException">They are too many to follow.</exception>
    public static double Span(Element element, Elasticity elasticity, IEnumerable<double> places)
    {
        var modulus = element.Member.Foundation ?? 0;
        var span =
            element.Length
            * places
                .Select(at => elasticity.Compliance(at))
                .Max(c => Math.Max(Math.Pow(modulus * c.Angular.Z / 4, 0.25), Math.Sqrt(modulus * c.Linear.Y)));
        return span <= Longest ? span : throw new LintelException("soil.long", element.Name, Math.Round(span), Longest);
    }

    /// <summary>What the soil applies along local y, per length.</summary>
    public double Pressure(double distance) => -modulus * At(Deflection, distance);

    /// <summary>The section forces: the axial force of <paramref name="statical"/>, with the shear and moment that the soil leaves.</summary>
    public SixVector Resultant(SixVector statical, double distance) =>
        new(new(statical.Linear.X, At(Force, distance)), At(Moment, distance) * Vec.UnitZ);

    /// <summary>∫ p p′/k dx, with p of this solution and p′ of another.</summary>
    public double Work(BeamOnFoundation other) =>
        Gauss.Eight.Integrate(Piecewise.Breaks(breaks[^1], breaks.Concat(other.breaks)), at =>
            Pressure(at) * other.Pressure(at)
        ) / modulus;

    private static double[] Mix(double[][] states, (double First, double Second) shares) =>
        [
            .. Enumerable
                .Range(0, 4)
                .Select(i => states[0][i] + shares.First * states[1][i] + shares.Second * states[2][i]),
        ];

    /// <summary>How much of the second and third states to add to the first, for two entries from <paramref name="row"/> on to take given values.</summary>
    private static (double First, double Second) Shares(double[][] states, int row, double first, double second)
    {
        var (a, b, c, d) = (states[1][row], states[2][row], states[1][row + 1], states[2][row + 1]);
        var (x, y, determinant) = (first - states[0][row], second - states[0][row + 1], a * d - b * c);
        return ((x * d - b * y) / determinant, (a * y - c * x) / determinant);
    }

    /// <summary>One coefficient of the product of two series.</summary>
    private static double Product(double[] known, double[] growing, int power)
    {
        var sum = 0.0;
        for (var i = 0; i <= power && i < known.Length; i++)
            sum += known[i] * growing[power - i];
        return sum;
    }

    private double At(int entry, double distance)
    {
        var place = Array.BinarySearch(breaks, distance);
        var piece = Math.Clamp((place < 0 ? ~place : place) - 1, 0, series.Length - 1);
        return Polynomial.At(series[piece][entry], (distance - breaks[piece]) / (breaks[piece + 1] - breaks[piece]));
    }

    /// <summary>What the point loads and dislocations at each break add to the state.</summary>
    private double[][] Jumps(MemberLoading loading)
    {
        var jumps = Array.ConvertAll(breaks, _ => new double[4]);
        void Add(double at, int row, SixVector jump)
        {
            var nearest = jumps[Enumerable.Range(0, breaks.Length).MinBy(i => Math.Abs(breaks[i] - at))];
            (nearest[row], nearest[row + 1]) = (nearest[row] + jump.Linear.Y, nearest[row + 1] + jump.Angular.Z);
        }

        foreach (var (at, force) in loading.Points)
            Add(at, Force, -force);
        foreach (var dislocation in loading.Dislocations)
            Add(dislocation.At, Deflection, dislocation.Jump);
        return jumps;
    }

    /// <summary>The power series of a state along a stretch, from v′ = θ + Q/GAs, θ′ = M/EI + κ, Q′ = k v - w and M′ = -Q.</summary>
    private double[][] Expand(Stretch stretch, double[] start, bool loaded)
    {
        double[][] terms = [new double[Terms], new double[Terms], new double[Terms], new double[Terms]];
        for (var entry = 0; entry < 4; entry++)
            terms[entry][0] = start[entry];
        for (var power = 0; power + 1 < Terms; power++)
        {
            var (step, load) = (
                stretch.Length / (power + 1),
                loaded && power < stretch.Load.Length ? stretch.Load[power] : 0
            );
            terms[Deflection][power + 1] =
                step * (terms[Rotation][power] + Product(stretch.Shear, terms[Force], power));
            terms[Rotation][power + 1] =
                step
                * (Product(stretch.Bending, terms[Moment], power) + (loaded && power == 0 ? stretch.Curvature : 0));
            terms[Force][power + 1] = step * (modulus * terms[Deflection][power] - load);
            terms[Moment][power + 1] = -step * terms[Force][power];
        }
        return terms;
    }

    /// <summary>The compliances and the load between two breaks, as polynomials in the share of the way along.</summary>
    private sealed record Stretch(double Length, double[] Bending, double[] Shear, double[] Load, double Curvature)
    {
        public static Stretch Of(Element element, MemberLoading loading, double from, double to)
        {
            double[] Fit(int degree, Func<double, double> function) =>
                Enumerable
                    .Reverse(
                        Polynomial.Through(
                            t => function((from + to + t * (to - from)) / 2),
                            element.IsUniform ? degree : FitDegree
                        )
                    )
                    .Aggregate((double[])[], (sum, term) =>
                        [
                            .. Enumerable
                                .Range(0, sum.Length + 1)
                                .Select(i => (i == 0 ? term : 2 * sum[i - 1]) - sum.ElementAtOrDefault(i)),
                        ]
                    );

            return new Stretch(
                to - from,
                Fit(0, at => element.Elasticity.Compliance(at).Angular.Z),
                Fit(0, at => element.Elasticity.Compliance(at).Linear.Y),
                Fit(1, at => loading.Intensity(at).Y),
                loading.FreeStrain(from).Angular.Z
            );
        }
    }
}
