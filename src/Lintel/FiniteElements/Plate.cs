namespace Lintel;

/// <summary>
/// A thin rectangular plate under a uniform pressure, by Kirchhoff's theory, with a corner at the origin. Numbers are in
/// kN and m. As in plate theory, the pressure and the deflection are positive downward, and a sagging moment is positive.
/// </summary>
public sealed class Plate
{
    /// <param name="a">The side along x.</param>
    /// <param name="b">The side along y.</param>
    /// <param name="clamped">Whether the four edges are clamped rather than simply supported.</param>
    /// <exception cref="LintelException">A size or a property makes no sense.</exception>
    public Plate(double a, double b, double thickness, double E, double nu, double pressure, bool clamped = false)
    {
        (A, B, Thickness, Modulus) = (
            Data.Positive(nameof(a), a),
            Data.Positive(nameof(b), b),
            Data.Positive(nameof(thickness), thickness),
            Data.Positive(nameof(E), E)
        );
        (Nu, Pressure, Clamped) = (
            nu is > -1 and <= 0.5 ? nu : throw new LintelException("check.poisson", nu),
            Data.Positive(nameof(pressure), pressure),
            clamped
        );
        if (Math.Max(a / b, b / a) > 20)
            throw new LintelException("plate.long", 20);
    }

    /// <summary>The flexural rigidity D = E t³/12(1 - ν²).</summary>
    public double Rigidity => Modulus * Math.Pow(Thickness, 3) / (12 * (1 - Nu * Nu));

    internal double A { get; }

    internal double B { get; }

    internal double Thickness { get; }

    internal double Modulus { get; }

    internal double Nu { get; }

    internal double Pressure { get; }

    internal bool Clamped { get; }

    /// <summary>Solves the plate with equal bicubic elements, so many along x and along y.</summary>
    /// <exception cref="LintelException">A count is out of range.</exception>
    public PlateElements Elements(int alongX, int alongY) =>
        new(this, Data.Count(nameof(alongX), alongX, 2, 40), Data.Count(nameof(alongY), alongY, 2, 40));

    /// <summary>The deflection and the moments per length at a point, by Navier's double sine series.</summary>
    /// <param name="terms">How many odd terms to take each way.</param>
    /// <exception cref="LintelException">The edges are clamped, or the point is outside the plate.</exception>
    public (double Deflection, double Mx, double My, double Mxy) Navier(double x, double y, int terms = 100)
    {
        (x, y, terms) = Clamped
            ? throw new LintelException("plate.navier")
            : (Data.Within(nameof(x), x, A), Data.Within(nameof(y), y, B), Data.Count(nameof(terms), terms, 1, 2000));
        double w = 0,
            wxx = 0,
            wyy = 0,
            wxy = 0;
        for (var m = 1; m < 2 * terms; m += 2)
        for (var n = 1; n < 2 * terms; n += 2)
        {
            var (p, q, (sinX, cosX), (sinY, cosY)) = (
                m * Math.PI / A,
                n * Math.PI / B,
                double.SinCosPi(m * (x / A)),
                double.SinCosPi(n * (y / B))
            );
            var size = 16 * Pressure / (Math.PI * Math.PI * m * n * Rigidity * Math.Pow(p * p + q * q, 2));
            (w, wxx, wyy, wxy) = (
                w + size * sinX * sinY,
                wxx - p * p * size * sinX * sinY,
                wyy - q * q * size * sinX * sinY,
                wxy + p * q * size * cosX * cosY
            );
        }
        return Results(w, wxx, wyy, wxy);
    }

    /// <summary>
    /// The grillage that stands for the plate, with so many bays each way. A beam for a strip of width s has I = s t³/12 and
    /// J = s t³/6, and each node takes the pressure around it. Node C3 is two bays along x and three along the grillage's z.
    /// </summary>
    /// <param name="torsion">Whether the beams resist twisting.</param>
    /// <exception cref="LintelException">A count is out of range.</exception>
    public Structure Grillage(int alongX, int alongY, bool torsion = true)
    {
        var (dx, dy) = (A / Data.Count(nameof(alongX), alongX, 2, 40), B / Data.Count(nameof(alongY), alongY, 2, 40));
        var model = new Model(Kind.Grillage).With(new Material(Model.Default, Modulus, Nu));
        foreach (
            var (name, width) in ((string, double)[])[("x", dy), ("z", dx), ("x edge", dy / 2), ("z edge", dx / 2)]
        )
            model = model.With(
                new Section(
                    name,
                    Iz: width * Math.Pow(Thickness, 3) / 12,
                    J: torsion ? width * Math.Pow(Thickness, 3) / 6 : 0
                )
            );
        for (var j = 0; j <= alongY; j++)
        for (var i = 0; i <= alongX; i++)
        {
            var (name, edgeX, edgeZ) = (GridNode(i, j), j % alongY == 0, i % alongX == 0);
            Model Join(string from, string section) =>
                model.With(new Member(Names.OfMember(from, name), from, name) { Section = section });
            model = model.With(new Node(name, new Vec(i * dx, 0, j * dy)));
            model = i > 0 ? Join(GridNode(i - 1, j), edgeX ? "x edge" : "x") : model;
            model = j > 0 ? Join(GridNode(i, j - 1), edgeZ ? "z edge" : "z") : model;
            model =
                edgeX || edgeZ
                    ? model.With(new Support(name, Clamped ? Kind.Grillage.Freedoms : Freedom.Uy))
                    : model.With(new NodeLoad(name, new SixVector(-Pressure * dx * dy * Vec.UnitY)));
        }
        return new Structure(model);
    }

    internal static string GridNode(int i, int j) => FormattableString.Invariant($"{Structure.Letters(i)}{j}");

    /// <summary>The deflection and the moments that go with some curvatures, with 0 for round-off.</summary>
    internal (double Deflection, double Mx, double My, double Mxy) Results(double w, double wxx, double wyy, double wxy)
    {
        var moment = Pressure * Math.Pow(Math.Min(A, B), 2);
        double Moment(double curvature) => RoundOff.Clean(-Rigidity * curvature, moment);
        return (
            RoundOff.Clean(w, moment * Math.Pow(Math.Min(A, B), 2) / Rigidity),
            Moment(wxx + Nu * wyy),
            Moment(wyy + Nu * wxx),
            Moment((1 - Nu) * wxy)
        );
    }
}
