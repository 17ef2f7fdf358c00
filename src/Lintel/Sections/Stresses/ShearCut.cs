namespace Lintel.Sections.Stresses;

/// <summary>A horizontal cut through a section.</summary>
/// <param name="FirstMoments">∫(x, y) dA of the part above the cut, about the centroid. Its y component is Q.</param>
/// <param name="Flow">The shear force per length that crosses the cut.</param>
internal readonly record struct ShearCut(double Y, double Width, Vec FirstMoments, double Flow, double Stress);

/// <summary>A stretch of the depth over which the width varies linearly.</summary>
/// <param name="Cuts">From its bottom to its top, with its peak among them.</param>
internal sealed record ShearBand(IReadOnlyList<ShearCut> Cuts)
{
    public ShearCut Bottom => Cuts[0];

    public ShearCut Top => Cuts[^1];

    public double Depth => Top.Y - Bottom.Y;
}
