namespace Lintel.Numerics;

/// <summary>The six components of a movement or force, numbered 0 to 5 as in a <see cref="SixVector"/>.</summary>
internal static class Component
{
    public const int X = 0,
        Y = 1,
        Z = 2,
        Rx = 3,
        Ry = 4,
        Rz = 5;

    public static string[] Movements { get; } = ["ux", "uy", "uz", "rx", "ry", "rz"];

    public static string[] Forces { get; } = ["fx", "fy", "fz", "mx", "my", "mz"];

    public static bool IsRotation(int component) => component >= Rx;

    public static Freedom Flag(int component) => (Freedom)(1 << component);

    public static bool Has(this Freedom freedoms, int component) => (freedoms & Flag(component)) != 0;

    public static IEnumerable<int> Each(this Freedom freedoms) =>
        Enumerable.Range(0, 6).Where(component => freedoms.Has(component));
}
