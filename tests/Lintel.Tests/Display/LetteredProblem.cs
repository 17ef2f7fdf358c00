namespace Lintel.Tests.Display;

/// <summary>
/// A random frame, truss or grillage that can be built for any values of its letters. Z is its letter for a force or a
/// load per length, and Y that for a length.
/// </summary>
internal sealed class LetteredProblem
{
    private readonly Feature feature;
    private readonly double multiple;
    private readonly double modulus;
    private readonly double lean;
    private readonly bool hasOnlyPointForces;

    public LetteredProblem(int seed)
    {
        var random = new Random(seed);
        var features = Enum.GetValues<Feature>();
        feature = features[seed % features.Length];
        multiple = random.Pick([1, 1, 2, 0.5, 300]);
        modulus = random.Pick([1, 1, 1, 200]);
        lean = random.Between(0.1, 0.4);
        hasOnlyPointForces = feature == Feature.Truss || random.Next(2) == 0;
        var loadLetter = random.Next(5);
        Force = loadLetter < 2 ? "Z" : null;
        LineLoad = loadLetter is 2 or 3 ? "Z" : null;
        Length = loadLetter == 4 || random.Next(4) > 0 ? "Y" : null;
    }

    private enum Feature
    {
        Plain,
        Truss,
        Grillage,
        Tapered,
        Curved,
        Extensible,
        Tie,
        SpringMember,
        SpringSupport,
        SemiRigid,
        Foundation,
        Shear,
        Settlement,
        Temperature,
        Misfit,
        Weight,
    }

    public string? Force { get; }

    public string? LineLoad { get; }

    public string? Length { get; }

    /// <summary>Whether it has a letter for its loads, one kind of stiffness and nothing imposed.</summary>
    public bool IsOrdinary => feature <= Feature.Curved && (Force ?? LineLoad) is not null;

    /// <param name="keepsProportion">
    /// Whether springs and areas change with the length, so that k stays a multiple of EI/L³. Otherwise they do not.
    /// </param>
    public Structure Build(double load, double length, double rigidity, bool keepsProportion = false)
    {
        var force = LineLoad is null ? load : load * length;
        var structure = Unloaded(length, rigidity, keepsProportion ? length : 1);
        structure =
            feature == Feature.Grillage
                ? structure.NodeLoad("B", fy: -force)
                : structure.NodeLoad("B", fx: force, fy: -2 * force);
        if (hasOnlyPointForces)
            return structure;

        // With no letter for loads, these are plain numbers and do not change with the length.
        var arm = (Force ?? LineLoad) is null ? 1 : length;
        return structure.DistributedLoad("BC", -force / arm).NodeLoad("C", mz: force * arm);
    }

    /// <param name="arm">The length that relates every other stiffness to EI.</param>
    private Structure Unloaded(double length, double rigidity, double arm)
    {
        var inertia = multiple * rigidity;
        var area = 40 * inertia / (arm * arm);
        var spring = 5 * modulus * inertia / Math.Pow(arm, 3);
        var empty = feature switch
        {
            Feature.Truss => Structure.Plane(E: modulus, A: inertia),
            Feature.Grillage => Structure.Grillage(E: modulus, nu: 0.25, I: inertia, J: 1.5 * inertia),
            _ => Structure.Plane(E: modulus, I: inertia, A: area, alpha: 1e-3, weight: 0.01 / rigidity).AxiallyRigid(),
        };
        var nodes = empty.Nodes(
            ("A", 0, 0),
            ("B", lean * length, length),
            ("C", 2 * length, 1.2 * length),
            ("D", 2.1 * length, 0)
        );
        if (feature == Feature.Truss)
            return nodes.Bars("A-B-C-D-B, A-C").Pinned("A", "D");

        var frame = nodes.Beams("A-B-C-D").Fixed("A", "D");
        return feature switch
        {
            Feature.Tapered => frame.Tapered("BC", 1, 2),
            Feature.Curved => frame.Curved("BC", degrees: 60),
            Feature.Extensible => frame.AxiallyRigid(false),
            Feature.Tie => frame.Bars("A-C"),
            Feature.SpringMember => frame.Springs("A-C", spring),
            Feature.SpringSupport => frame.SpringSupport("C", Freedom.Ux, spring),
            Feature.SemiRigid => frame.SemiRigidEnd("BC", "B", spring * arm * arm),
            Feature.Foundation => frame.Foundation("BC", spring / arm),
            Feature.Shear => new Structure(
                frame
                    .Model.With(new Material(Model.Default, modulus, Nu: 0.25))
                    .With(new Section(Model.Default, area, inertia, As: area))
            ).WithShear("BC"),
            Feature.Settlement => frame.Settlement("D", uy: -0.01),
            Feature.Temperature => frame.Temperature("BC", 10, 5),
            Feature.Misfit => frame.Misfit("BC", 0.01),
            Feature.Weight => frame.SelfWeight(),
            _ => frame,
        };
    }
}
