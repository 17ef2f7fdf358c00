namespace Lintel.Influence;

/// <summary>One placing of some traffic: each axle on the path with the ordinate under it, and the area that the uniform load covers.</summary>
internal sealed record Placing(
    int Sign,
    List<(double At, double Load, double Ordinate)> Axles,
    double Area,
    double Value
);
