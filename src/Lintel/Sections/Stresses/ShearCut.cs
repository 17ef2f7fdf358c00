namespace Lintel.Sections.Stresses;

/// <summary>A horizontal cut through a section.</summary>
/// <param name="First">∫(x, y) dA of the part above the cut, about the centroid. Its y component is Q.</param>
/// <param name="Flow">The shear force per length that crosses the cut.</param>
internal readonly record struct ShearCut(double Y, double Width, Vec First, double Flow, double Stress);
