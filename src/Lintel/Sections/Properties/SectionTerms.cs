namespace Lintel.Sections.Properties;

/// <summary>The symbols, quantities and small formulas that the workings of sections share.</summary>
internal static class SectionTerms
{
    /// <summary>What a first moment of area or an elastic modulus measures.</summary>
    public static Quantity LengthCubed => Quantity.Length.ToThe(3);

    /// <summary>x′, measured from the centroid.</summary>
    public static Unknown X { get; } = new(new Symbol("x") { Primes = 1 }, Quantity.Length);

    /// <summary>y′, measured from the centroid.</summary>
    public static Unknown Y { get; } = new(new Symbol("y") { Primes = 1 }, Quantity.Length);

    public static Number Length(double value) => new(value, Quantity.Length);

    /// <summary>A term under a letter with an index, such as I_xx.</summary>
    public static Named Called(this Term term, string letter, string index) =>
        term.Called(new Symbol(letter).Sub(index));

    public static Term ArctanInDegrees(Term ratio) => Function.Arctan(ratio) * 180 / new Pi();
}

/// <summary>A point, or a distance from one, whose two coordinates are terms.</summary>
internal sealed record SectionPoint(Term X, Term Y)
{
    public Vec Value => new(X.Value, Y.Value);

    public static SectionPoint Of(Vec point) => new(SectionTerms.Length(point.X), SectionTerms.Length(point.Y));

    /// <summary>This point measured from another.</summary>
    public SectionPoint From(SectionPoint origin, SectionGeometry geometry) =>
        new(geometry.Offset(X, origin.X, geometry.Size), geometry.Offset(Y, origin.Y, geometry.Size));
}
