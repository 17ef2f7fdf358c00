namespace Lintel.Stability;

/// <summary>The eigenproblem (K - ω² M) u = 0 of a plane frame, with the consistent mass of its members.</summary>
internal sealed class VibrationProblem
{
    /// <summary>Standard gravity, in m/s².</summary>
    private const double Gravity = 9.80665;

    private const double SmallestMass = 1e-30;
    private const double LargestMass = 1e30;

    private readonly double? givenMass;

    /// <param name="mass">The mass per length of every member, or null to take it from their weights.</param>
    public VibrationProblem(Model model, double? mass)
    {
        if (mass is not (null or (> SmallestMass and < LargestMass)))
            throw new LintelException("modes.mass", mass);
        givenMass = mass;
        Frame = new ChordFrame(new Skeleton(model.WithLoads()));
    }

    public ChordFrame Frame { get; }

    /// <summary>
    /// The lowest modes of vibration: on the elements that were asked for, or else on a coarse mesh and then on one
    /// that suits the highest ω² found.
    /// </summary>
    public MeshModes Solve(ModeRequest request)
    {
        // A coarse mesh gives frequencies that are too high, so the mesh that suits them is fine enough.
        var first = SolveFor(request, frequencySquared: 0);
        var isFinal = request.Elements is not null || first.Pairs.Count == 0;
        return isFinal ? first : SolveFor(request, first.Pairs[^1].Value);
    }

    /// <summary>M, which is ∫ m (uᵢ uⱼ + vᵢ vⱼ) dx in each element.</summary>
    public MatrixBlock[] Mass(FrameMesh mesh)
    {
        MatrixBlock Of(MeshElement element)
        {
            var member = mesh.Skeleton.Elements[element.Member];
            var along = new EnergyDensity(ShapeMeasure.Along, at => MassPerLength(member, at));
            return element.Matrix(member.Elasticity.Breaks, along, along with { Measure = ShapeMeasure.Across });
        }
        return [.. mesh.Elements.Select(Of)];
    }

    /// <summary>
    /// The mass that was given for every member, or else the weight per length at this distance over g. A spring has
    /// none.
    /// </summary>
    public double MassPerLength(Element member, double at)
    {
        if (member.Member.Type == MemberType.Spring)
            return 0;
        if (givenMass is { } mass)
            return mass;

        var elasticity = member.Elasticity;
        var (section, depth) = elasticity.SectionAt(at);
        var weightPerVolume = elasticity.Needed(elasticity.Material?.Weight, "weight");
        var area = elasticity.Needed(section, section?.A, "A");
        return weightPerVolume * area * depth / GravityIn(member.Model.Units.Length);
    }

    /// <summary>g in the model's unit of length per second squared.</summary>
    private static double GravityIn(string lengthUnit) =>
        lengthUnit.Length > 0 ? Gravity * LengthUnit.Factor("m", lengthUnit) : throw new LintelException("modes.units");

    /// <summary>The modes on the mesh that suits a frequency.</summary>
    private MeshModes SolveFor(ModeRequest request, double frequencySquared)
    {
        double[] Divide(Element member, int chord) =>
            request.Divide(Frame, chord, corners: [], at => WaveNumberSquared(member, at, frequencySquared));

        var family = new ElementFamily(IsTextbook: request.Elements is not null, HasInertia: true);
        var mesh = new FrameMesh(Frame.Straight, [.. Frame.Straight.Elements.Select(Divide)], family);
        var mass = Mass(mesh);
        return new MeshModes(mesh, Eigenproblem.Lowest(mesh, mass, mass, request.Modes));
    }

    /// <summary>
    /// The k² of a mode that goes as sin kx: √(ω²m/EI) for bending, plus ω²m/EA and ω²m/GA_s for axial and shear waves.
    /// </summary>
    private double WaveNumberSquared(Element member, double at, double frequencySquared)
    {
        var compliance = member.Elasticity.Compliance(at);
        var inertia = frequencySquared * MassPerLength(member, at);
        return Math.Sqrt(inertia * compliance.Angular.Z) + inertia * (compliance.Linear.X + compliance.Linear.Y);
    }
}
