using static Lintel.Measures.Quantity;

namespace Lintel.Formats;

/// <summary>What each key of a file measures, so that a value there may be given with its unit.</summary>
internal static class Dimensions
{
    /// <summary>What the number at a path of keys measures, or null where none belongs.</summary>
    public static Quantity? QuantityAt(IReadOnlyList<string> keys) =>
        keys switch
        {
            ["nodes", _] => Length,
            ["materials", _, "E" or "G" or "fy"] => Stress,
            ["materials", _, "weight"] => Force / Length.ToThe(3),
            ["sections", _, "A" or "As"] => Area,
            ["sections", _, "I" or "Iy" or "Iz" or "J"] => Inertia,
            ["sections", _, "points", "y" or "width"] => Length,
            ["sections", _, "points", "Q"] => Length.ToThe(3),
            ["members", _, "k"] => Force / Length,
            ["members", _, "foundation"] => Stress,
            ["members", _, "endSprings", _] or ["joints", "k"] => Moment,
            ["members", _, "arc", "rise"] or ["members", _, "segments", "over"] => Length,
            ["supports", _, "springs", "ux" or "uy" or "uz"] => Force / Length,
            ["supports", _, "springs", _] => Moment,
            ["loads", "fx" or "fy" or "fz" or "N"] or ["load", .., "N"] => Force,
            ["loads", "mx" or "my" or "mz"] or ["load", "Mx" or "My"] => Moment,
            ["loads", "w"] => Force / Length,
            ["loads", "at" or "over" or "length" or "ux" or "uy" or "uz"] or ["load", .., "at"] => Length,
            ["loads", "rx" or "ry" or "rz"] => Ratio,
            ["parts" or "sections", .., "polygon" or "center" or "radius" or "radii"] => Length,
            _ => null,
        };
}
