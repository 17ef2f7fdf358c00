namespace Lintel.Stability;

/// <summary>What can be measured at a point of a deformed member.</summary>
internal enum Measure
{
    Along,
    Across,
    Slope,
    Stretch,
    Shear,
    Curvature,
}

/// <summary>A shape function of a piece of a member. Each of its measures is a polynomial in t, which runs from -1 to 1.</summary>
internal sealed class ShapeFunction
{
    private static readonly double[][] Hermite =
    [
        [0.5, -0.75, 0, 0.25],
        [0.25, -0.25, -0.25, 0.25],
        [0.5, 0.75, 0, -0.25],
        [-0.25, -0.25, 0.25, 0.25],
    ];

    private readonly double[][] measures;

    /// <param name="length">The length of the piece.</param>
    public ShapeFunction(double length, double[]? along = null, double[]? across = null, double[]? shear = null)
    {
        double[] Rate(double[] terms) => Scaled(2 / length, Polynomial.Derivative(terms));
        var slope = Rate(across ?? []);
        measures =
        [
            along ?? [],
            across ?? [],
            slope,
            Rate(along ?? []),
            shear ?? [],
            Rate(Sum(slope, Scaled(-1, shear ?? []))),
        ];
    }

    /// <summary>The cubic with a unit deflection at one end of the piece.</summary>
    public static ShapeFunction Deflection(double length, bool start) => new(length, across: Hermite[start ? 0 : 2]);

    /// <summary>The cubic with a unit rotation at one end of the piece.</summary>
    public static ShapeFunction Rotation(double length, bool start) =>
        new(length, across: Scaled(length / 2, Hermite[start ? 1 : 3]));

    /// <summary>A deflection of degree 4 + <paramref name="power"/> that leaves both ends still.</summary>
    public static ShapeFunction Bulge(double length, int power) => new(length, across: Raised([1, 0, -2, 0, 1], power));

    /// <summary>An axial movement of degree 2 + <paramref name="power"/> that leaves both ends still.</summary>
    public static ShapeFunction AxialBulge(double length, int power) => new(length, along: Raised([1, 0, -1], power));

    /// <summary>A shear strain of some power of t, with the deflection that keeps the end sections from turning.</summary>
    public static ShapeFunction Shearing(double length, int power) =>
        new(
            length,
            across: Scaled(length / 2, Sum(Scaled(power % 2 == 0 ? 1 : -1, Hermite[1]), Hermite[3])),
            shear: Raised([1], power)
        );

    public double At(Measure measure, double t) => Polynomial.At(measures[(int)measure], t);

    private static double[] Raised(double[] terms, int power) => [.. new double[power], .. terms];

    private static double[] Scaled(double factor, double[] terms) => Array.ConvertAll(terms, term => factor * term);

    private static double[] Sum(double[] a, double[] b) =>
        [
            .. Enumerable
                .Range(0, Math.Max(a.Length, b.Length))
                .Select(i => a.ElementAtOrDefault(i) + b.ElementAtOrDefault(i)),
        ];
}
