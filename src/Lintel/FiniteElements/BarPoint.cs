namespace Lintel.FiniteElements;

/// <summary>A point of an element: its natural coordinate ξ, its x, the Jacobian dx/dξ, the shape functions N and their slopes B = dN/dx.</summary>
internal sealed record BarPoint(double Xi, double X, double Jacobian, double[] N, double[] B);
