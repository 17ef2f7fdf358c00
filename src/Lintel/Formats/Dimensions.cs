namespace Lintel.Formats;

/// <summary>What each key of a file measures, so that a value there may be given with its unit.</summary>
internal static class Dimensions
{
    /// <summary>The powers of force and length of the number at a path of keys, or null where none belongs.</summary>
    /// <param name="keys">From the top of the file down, without the indices of lists.</param>
    public static (int Force, int Length)? Of(IReadOnlyList<string> keys) =>
        keys switch
        {
            ["nodes", _] => (0, 1),
            ["materials", _, "E" or "G" or "fy"] => (1, -2),
            ["materials", _, "weight"] => (1, -3),
            ["sections", _, "A" or "As"] => (0, 2),
            ["sections", _, "I" or "Iy" or "Iz" or "J"] => (0, 4),
            ["sections", _, "points", "y" or "width"] => (0, 1),
            ["sections", _, "points", "Q"] => (0, 3),
            ["members", _, "k"] => (1, -1),
            ["members", _, "foundation"] => (1, -2),
            ["members", _, "endSprings", _] or ["joints", "k"] => (1, 1),
            ["members", _, "arc", "rise"] or ["members", _, "segments", "over"] => (0, 1),
            ["supports", _, "springs", "ux" or "uy" or "uz"] => (1, -1),
            ["supports", _, "springs", _] => (1, 1),
            ["loads", "fx" or "fy" or "fz" or "N"] or ["load", .., "N"] => (1, 0),
            ["loads", "mx" or "my" or "mz"] or ["load", "Mx" or "My"] => (1, 1),
            ["loads", "w"] => (1, -1),
            ["loads", "at" or "over" or "length" or "ux" or "uy" or "uz"] or ["load", .., "at"] => (0, 1),
            ["loads", "rx" or "ry" or "rz"] => (0, 0),
            ["parts" or "sections", .., "polygon" or "center" or "radius" or "radii"] => (0, 1),
            _ => null,
        };
}
