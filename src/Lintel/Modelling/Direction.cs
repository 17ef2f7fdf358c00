namespace Lintel;

/// <summary>The direction of a distributed load, and the length that it is measured on.</summary>
public enum Direction
{
    /// <summary>Global x, per length of member.</summary>
    X,

    /// <summary>Global y, which points up, per length of member.</summary>
    Y,

    /// <summary>Global z, per length of member.</summary>
    Z,

    /// <summary>Along the member.</summary>
    LocalX,

    /// <summary>Across the member, along its local y.</summary>
    LocalY,

    /// <summary>Across the member, along its local z.</summary>
    LocalZ,

    /// <summary>Global x, per length projected across the load, as wind on a roof is.</summary>
    ProjectedX,

    /// <summary>Global y, per length projected across the load, as snow is.</summary>
    ProjectedY,
}
