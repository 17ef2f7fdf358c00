namespace Lintel;

/// <summary>The ways in which a node can move. Combine them with <c>|</c>.</summary>
[Flags]
public enum Freedom
{
    /// <summary>No freedom.</summary>
    None = 0,

    /// <summary>Translation along x.</summary>
    Ux = 1,

    /// <summary>Translation along y, which points up.</summary>
    Uy = 2,

    /// <summary>Translation along z.</summary>
    Uz = 4,

    /// <summary>Rotation about x.</summary>
    Rx = 8,

    /// <summary>Rotation about y.</summary>
    Ry = 16,

    /// <summary>Rotation about z: counter-clockwise in a plane model.</summary>
    Rz = 32,
}
