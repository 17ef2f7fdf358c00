namespace Lintel.Stability;

/// <summary>What can be measured at a point of a deformed member.</summary>
internal enum ShapeMeasure
{
    Along,
    Across,
    Slope,
    Stretch,
    Shear,
    Curvature,
}

/// <summary>
/// A shape function of an element. Each of its measures is a polynomial in the natural coordinate t, which runs from -1
/// to 1, and is held as its coefficients from the constant up.
/// </summary>
internal sealed class ShapeFunction
{
    // Hermite's cubics: each has a unit value, or a unit slope in t, at one end.
    private static readonly double[] StartValue = [0.5, -0.75, 0, 0.25];
    private static readonly double[] StartSlope = [0.25, -0.25, -0.25, 0.25];
    private static readonly double[] EndValue = [0.5, 0.75, 0, -0.25];
    private static readonly double[] EndSlope = [-0.25, -0.25, 0.25, 0.25];

    /// <summary>A polynomial for each <see cref="ShapeMeasure"/>, in their order.</summary>
    private readonly double[][] measures;

    /// <summary>
    /// A shape from its axial movement, deflection and shear strain. Each is a polynomial in t, which runs from -1 to 1
    /// along the element, given by its coefficients from the constant up.
    /// </summary>
    /// <param name="length">The length of the element.</param>
    public ShapeFunction(double length, double[]? along = null, double[]? across = null, double[]? shear = null)
    {
        along ??= [];
        across ??= [];
        shear ??= [];
        double[] RateAlongX(double[] terms) => Scaled(2 / length, Polynomial.Derivative(terms));
        var slope = RateAlongX(across);
        var sectionTurn = Added(slope, Scaled(-1, shear));
        // In the order of ShapeMeasure: the two movements, slope, axial strain, shear strain and curvature.
        measures = [along, across, slope, RateAlongX(along), shear, RateAlongX(sectionTurn)];
    }

    /// <summary>The straight line with a unit axial movement at one end of the element.</summary>
    public static ShapeFunction Axial(double length, bool start) => new(length, along: [0.5, start ? -0.5 : 0.5]);

    /// <summary>The cubic with a unit deflection at one end of the element.</summary>
    public static ShapeFunction Deflection(double length, bool start) =>
        new(length, across: start ? StartValue : EndValue);

    /// <summary>The cubic with a unit rotation at one end of the element.</summary>
    public static ShapeFunction Rotation(double length, bool start) =>
        new(length, across: Scaled(length / 2, start ? StartSlope : EndSlope));

    /// <summary>The deflection (1 - t²)² times a power of t, which leaves both ends still.</summary>
    public static ShapeFunction Bubble(double length, int power) =>
        new(length, across: Raised([1, 0, -2, 0, 1], power));

    /// <summary>The axial movement 1 - t² times a power of t, which leaves both ends still.</summary>
    public static ShapeFunction AxialBubble(double length, int power) => new(length, along: Raised([1, 0, -1], power));

    /// <summary>
    /// A shear strain of some power of t, which runs from -1 to 1 along the element. A section turns by the slope less
    /// the shear strain, so it comes with a deflection whose end slopes equal that strain: neither end section turns.
    /// </summary>
    public static ShapeFunction Shearing(double length, int power)
    {
        var strainAtStart = power % 2 == 0 ? 1 : -1;
        var deflection = Scaled(length / 2, Added(Scaled(strainAtStart, StartSlope), EndSlope));
        return new ShapeFunction(length, across: deflection, shear: Raised([1], power));
    }

    public double At(ShapeMeasure measure, double t) => Polynomial.At(measures[(int)measure], t);

    /// <summary>A polynomial times a power of t.</summary>
    private static double[] Raised(double[] terms, int power) => [.. new double[power], .. terms];

    private static double[] Scaled(double factor, double[] terms) => Array.ConvertAll(terms, term => factor * term);

    private static double[] Added(double[] first, double[] second)
    {
        var sum = new double[Math.Max(first.Length, second.Length)];
        for (var power = 0; power < sum.Length; power++)
            sum[power] = first.ElementAtOrDefault(power) + second.ElementAtOrDefault(power);
        return sum;
    }
}
