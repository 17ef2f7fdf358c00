using System.Globalization;

namespace Lintel.Numerics;

/// <summary>What the digits of a number say about how it was typed.</summary>
/// <param name="LastPlace">What a 1 in its last figure is worth: 0.001 for 0.667, and 100 for 2500.</param>
/// <param name="Figures">Its significant figures, without trailing zeros. Zero has none.</param>
internal readonly record struct TypedNumber(double LastPlace, int Figures)
{
    /// <summary>Nobody types more figures than this: a number that has more was computed, as 2.0/3 is.</summary>
    private const int MostTyped = 9;

    public bool IsComputed => Figures > MostTyped;

    public static TypedNumber Of(double value)
    {
        if (value == 0 || !double.IsFinite(value))
            return new TypedNumber(0, 0);

        // Fourteen figures hide the round-off of a sum such as 3.33 + 3.33 + 3.34.
        var parts = Math.Abs(value).ToString("E13", CultureInfo.InvariantCulture).Split('E');
        var figures = parts[0].Replace(".", "", StringComparison.Ordinal).TrimEnd('0').Length;
        var exponent = int.Parse(parts[1], CultureInfo.InvariantCulture);
        return new TypedNumber(Math.Pow(10, exponent - figures + 1), figures);
    }
}
