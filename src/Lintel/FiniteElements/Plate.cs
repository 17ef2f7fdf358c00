namespace Lintel;

/// <summary>
/// A thin rectangular plate under a uniform pressure, by Kirchhoff's theory, with a corner at the origin. Numbers are
/// in kN and m. As in plate theory, the pressure and the deflection are positive downward, and a sagging moment is
/// positive.
/// </summary>
public sealed class Plate
{
    private const int LongestAspectRatio = 20;
    private const int MostDivisions = 40;
    private const int MostTerms = 2000;

    /// <summary>A plate is thin while its shorter span is at least this many times its thickness.</summary>
    private const double LeastSlenderness = 10;

    /// <param name="a">The side along x.</param>
    /// <param name="b">The side along y.</param>
    /// <param name="clamped">Whether the four edges are clamped rather than simply supported.</param>
    /// <exception cref="LintelException">A size or a property makes no sense.</exception>
    public Plate(double a, double b, double thickness, double E, double nu, double pressure, bool clamped = false)
    {
        A = DatumChecks.Positive(nameof(a), a);
        B = DatumChecks.Positive(nameof(b), b);
        Thickness = DatumChecks.Positive(nameof(thickness), thickness);
        Modulus = DatumChecks.Positive(nameof(E), E);
        Nu = nu is > -1 and <= 0.5 ? nu : throw new LintelException("check.poisson", nu);
        Pressure = DatumChecks.Positive(nameof(pressure), pressure);
        Clamped = clamped;
        if (Math.Max(a / b, b / a) > LongestAspectRatio)
            throw new LintelException("plate.long", LongestAspectRatio);
        FlexuralRigidity = DeriveRigidity();
    }

    /// <summary>The flexural rigidity D = E t³/12(1 - ν²).</summary>
    public double Rigidity => FlexuralRigidity.Value;

    internal static Notation Notation { get; } = new(Units.Default, Symbols.None);

    internal Named FlexuralRigidity { get; }

    internal double A { get; }

    internal double B { get; }

    internal double Thickness { get; }

    internal double Modulus { get; }

    internal double Nu { get; }

    internal double Pressure { get; }

    internal bool Clamped { get; }

    internal Vec Centre => new(A / 2, B / 2);

    /// <summary>Whether the shear deformation that this theory leaves out would matter.</summary>
    internal bool IsThick => Thickness > ShorterSpan / LeastSlenderness;

    private double ShorterSpan => Math.Min(A, B);

    /// <summary>Solves the plate with equal bicubic elements, so many along x and along y.</summary>
    /// <exception cref="LintelException">A count is out of range.</exception>
    public PlateElements Elements(int alongX, int alongY) =>
        new(this, Divisions(nameof(alongX), alongX), Divisions(nameof(alongY), alongY));

    /// <summary>The deflection and the moments per length at a point, by Navier's double sine series.</summary>
    /// <param name="terms">How many odd terms to take each way.</param>
    /// <exception cref="LintelException">The edges are clamped, or the point is outside the plate.</exception>
    public (double Deflection, double Mx, double My, double Mxy) Navier(double x, double y, int terms = 100)
    {
        if (Clamped)
            throw new LintelException("plate.navier");
        x = DatumChecks.Within(nameof(x), x, A);
        y = DatumChecks.Within(nameof(y), y, B);
        DatumChecks.Count(nameof(terms), terms, 1, MostTerms);

        var shape = default(PlateShape);
        for (var m = 1; m < 2 * terms; m += 2)
        {
            for (var n = 1; n < 2 * terms; n += 2)
                shape += NavierTerm(m, n, x, y);
        }
        return Results(shape);
    }

    /// <summary>
    /// The grillage that stands for the plate, with so many bays each way. A beam for a strip of width s has I = s
    /// t³/12 and J = s t³/6, and each node takes the pressure around it. Node C3 is two bays along x and three along
    /// the grillage's z.
    /// </summary>
    /// <param name="torsion">Whether the beams resist twisting.</param>
    /// <exception cref="LintelException">A count is out of range.</exception>
    public Structure Grillage(int alongX, int alongY, bool torsion = true)
    {
        var grillage = new PlateGrillage(
            this,
            Divisions(nameof(alongX), alongX),
            Divisions(nameof(alongY), alongY),
            torsion
        );
        return new Structure(grillage.Build());
    }

    /// <summary>Its edges, its sides and its rigidity, in one line.</summary>
    public override string ToString()
    {
        Named[] data = [new("a", A, Quantity.Length), new("b", B, Quantity.Length), FlexuralRigidity];
        return Summary.Of(Clamped ? "Clamped plate" : "Simply supported plate", data, Notation);
    }

    /// <summary>The deflection and the moments that go with some curvatures, with 0 for round-off.</summary>
    internal (double Deflection, double Mx, double My, double Mxy) Results(PlateShape shape)
    {
        var momentScale = Pressure * ShorterSpan * ShorterSpan;
        var deflectionScale = momentScale * ShorterSpan * ShorterSpan / Rigidity;
        double Moment(double curvature) => RoundOff.Clean(-Rigidity * curvature, momentScale);
        return (
            Deflection: RoundOff.Clean(shape.W, deflectionScale),
            Mx: Moment(shape.Wxx + Nu * shape.Wyy),
            My: Moment(shape.Wyy + Nu * shape.Wxx),
            Mxy: Moment((1 - Nu) * shape.Wxy)
        );
    }

    private static int Divisions(string name, int count) => DatumChecks.Count(name, count, 2, MostDivisions);

    private Named DeriveRigidity()
    {
        var modulus = new Named("E", Modulus, Quantity.Stress);
        var thickness = new Named("t", Thickness, Quantity.Length);
        var nu = new Named("ν", Nu, Quantity.Ratio);
        return (modulus * thickness.Cubed() / (12 * (1 - nu.Squared()))).Called("D");
    }

    /// <summary>
    /// The deflection w and its second derivatives at (x, y), for the term of Navier's series with m half-waves along x
    /// and n along y: w = 16 Pressure sin(px) sin(qy) / (π² m n Rigidity (p² + q²)²). The plate's sides are A and B.
    /// </summary>
    private PlateShape NavierTerm(int m, int n, double x, double y)
    {
        var p = m * Math.PI / A;
        var q = n * Math.PI / B;
        var (sinX, cosX) = double.SinCosPi(m * (x / A));
        var (sinY, cosY) = double.SinCosPi(n * (y / B));
        var amplitude = 16 * Pressure / (Math.PI * Math.PI * m * n * Rigidity * Math.Pow(p * p + q * q, 2));
        var w = amplitude * sinX * sinY;
        return new PlateShape(w, Wxx: -p * p * w, Wyy: -q * q * w, Wxy: p * q * amplitude * cosX * cosY);
    }
}
