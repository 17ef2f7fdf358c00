namespace Lintel.FiniteElements;

/// <summary>The mesh and the shape functions.</summary>
internal sealed class BarShapeFunctionsStep(BarElements mesh) : Step(AxialBar.Notation)
{
    public BarElements Mesh { get; } = mesh;
}

/// <summary>The first element's map x = Σ Nᵢ xᵢ, multiplied out in powers of ξ, and its derivative.</summary>
internal sealed class BarJacobianStep : Step
{
    /// <summary>Writes an element's map from ξ (-1 to 1) to x as a polynomial in ξ, and its Jacobian dx/dξ.</summary>
    public BarJacobianStep(BarElement element)
        : base(AxialBar.Notation)
    {
        IsLinear = element.IsLinear;
        Places = [.. element.Places.Select((x, node) => new Named(new Symbol("x").Sub(node + 1), x, Quantity.Length))];
        var first = Places[0];
        var last = Places[^1];

        var centre = IsLinear ? (first + last) / 2 : Places[1];
        var halfLength = (last - first) / 2;
        var offCentre = (first + last) / 2 - centre;
        var xi = new Unknown("ξ", Quantity.Ratio);
        Map = new Sum(centre.Evaluated(), new Multiple(halfLength, xi), new Multiple(offCentre, xi.Squared()));
        Jacobian = new Sum(halfLength.Evaluated(), new Multiple(2 * offCentre, xi));
    }

    public bool IsLinear { get; }

    /// <summary>The x of each node.</summary>
    public IReadOnlyList<Named> Places { get; }

    public Term Map { get; }

    public Term Jacobian { get; }
}

/// <summary>All that the quadrature needs at one Gauss point.</summary>
internal sealed class BarGaussPoint
{
    public BarGaussPoint(AxialBar bar, BarPoint point, double weight)
    {
        static Number Cleaned(double value, double scale, Quantity quantity) =>
            new(RoundOff.Clean(value, scale), quantity);

        Xi = Cleaned(point.Xi, 1, Quantity.Ratio);
        Weight = new Number(weight, Quantity.Ratio);
        X = new Number(point.X, Quantity.Length);
        Jacobian = new Number(point.Jacobian, Quantity.Length);
        Rigidity = new Number(bar.Rigidity(point.X), Quantity.AxialRigidity);
        Load = Cleaned(bar.Load(point.X), bar.LargestForce / bar.Length, Quantity.LineLoad);
        N = [.. point.N.Select(shape => Cleaned(shape, 1, Quantity.Ratio))];
        B = [.. point.B.Select(slope => Cleaned(slope, 1 / point.Jacobian, Quantity.Ratio / Quantity.Length))];
    }

    public Term Xi { get; }

    public Term Weight { get; }

    public Term X { get; }

    public Term Jacobian { get; }

    public Term Rigidity { get; }

    public Term Load { get; }

    public IReadOnlyList<Term> N { get; }

    public IReadOnlyList<Term> B { get; }
}

/// <summary>The first element's stiffness and loads, as sums over its Gauss points.</summary>
internal sealed class BarQuadratureStep(BarElements mesh) : Step(AxialBar.Notation)
{
    public int Nodes => mesh.NodesPerElement;

    public IReadOnlyList<BarGaussPoint> Points => field ??= [.. Enumerable.Range(0, mesh.Rule.Order).Select(PointAt)];

    /// <summary>The highest degree of polynomial that the rule integrates exactly.</summary>
    public int ExactDegree => 2 * Points.Count - 1;

    /// <summary>One entry of the first element's stiffness matrix, as its Gauss sum Σ w Bᵢ EA Bⱼ J.</summary>
    public Term Stiffness(int row, int column) =>
        new Sum(
            Points.Select(point => point.Weight * point.B[row] * point.Rigidity * point.B[column] * point.Jacobian)
        );

    public Term Load(int node) =>
        new Sum(Points.Select(point => point.Weight * point.N[node] * point.Load * point.Jacobian));

    private BarGaussPoint PointAt(int index)
    {
        var (xi, weight) = mesh.Rule.Point(index, -1, 1);
        return new BarGaussPoint(mesh.Bar, mesh.Elements[0].Point(xi), weight);
    }
}

/// <summary>The assembled equations K u = f + R, and their solution.</summary>
internal sealed class BarAssemblyStep(BarElements mesh) : Step(AxialBar.Notation)
{
    public int Size => mesh.Displacements.Length;

    /// <summary>The displacement of each node that is free to move.</summary>
    public IEnumerable<Named> Solution =>
        Enumerable
            .Range(0, Size)
            .Where(node => !mesh.IsHeld(node))
            .Select(node => new Named(Numbered("u", node), mesh.Displacements[node], Quantity.Displacement));

    private MathNet.Numerics.LinearAlgebra.Matrix<double> K => field ??= mesh.K;

    public Term Stiffness(int row, int column) => new Number(K[row, column], Quantity.Force / Quantity.Displacement);

    /// <summary>A node's unknown displacement, or 0 where it is held.</summary>
    public Term Displacement(int node) =>
        mesh.IsHeld(node) ? 0 : new Unknown(Numbered("u", node), Quantity.Displacement);

    /// <summary>A node's load, with its unknown reaction where it is held.</summary>
    public Term Force(int node)
    {
        var load = new Number(mesh.Loads[node], Quantity.Force);
        return mesh.IsHeld(node) ? Sum.OfNonZero(load, new Unknown(Numbered("R", node), Quantity.Force)) : load;
    }

    private static Symbol Numbered(Symbol letter, int node) => letter.Sub(node + 1);
}

/// <summary>The displacement and the axial force, against the exact ones.</summary>
internal sealed class BarResultsStep(BarElements mesh) : Step(AxialBar.Notation)
{
    public BarElements Mesh { get; } = mesh;
}

/// <summary>The reaction and the strain energy, against the exact ones.</summary>
internal sealed class BarCheckStep(BarElements mesh) : Step(AxialBar.Notation)
{
    public Term Reaction => new Number(mesh.Reaction, Quantity.Force);

    public Term ExactReaction => new Number(RoundOff.Clean(mesh.Bar.Reaction, mesh.Bar.LargestForce), Quantity.Force);

    public Term Energy => new Number(mesh.Energy, Quantity.Energy);

    public Term ExactEnergy => new Number(mesh.Bar.Energy, Quantity.Energy);

    /// <summary>The error in the energy norm.</summary>
    public Term PercentError => field ??= 100 * new Number(mesh.EnergyError, Quantity.Ratio);

    /// <summary>Whether the elements store no more energy than the bar, as they must under exact quadrature.</summary>
    public bool IsTooStiff => Energy.Value <= ExactEnergy.Value;
}
