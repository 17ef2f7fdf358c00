namespace Lintel.Tests.Derivations;

/// <summary>One kind of working, on a problem that a seed makes.</summary>
/// <param name="LeastConfirmed">The fewest equalities that a student must be able to redo in any one of them.</param>
internal sealed record RandomWorking(
    Func<int, object> Make,
    int LeastConfirmed,
    double Closeness = Student.UsualCloseness
);

/// <summary>Every working that prints arithmetic, on random problems. A new method adds its line here.</summary>
internal static class EveryWorking
{
    public static Dictionary<string, RandomWorking> ByName { get; } =
        new()
        {
            ["stiffness of a frame"] = new(seed => SmallFrame(seed).StiffnessMethod(), 40),
            ["stiffness of a truss"] = new(seed => BracedPanel(seed).StiffnessMethod(), 10),
            ["stiffness of a grillage"] = new(seed => Grillage(seed).StiffnessMethod(), 10),
            ["force of a frame"] = new(seed => SmallFrame(seed).ForceMethod(), 20),
            ["force of any frame"] = new(seed => RandomStructures.Frame(seed).ForceMethod(), 4),
            ["force of a truss"] = new(seed => RandomStructures.Truss(seed).ForceMethod(), 4),
            ["force of a grillage"] = new(seed => Grillage(seed).ForceMethod(), 10),
            ["force of an arch"] = new(seed => Arch(seed).ForceMethod(), 8),
            ["slope-deflection"] = new(seed => HandFrames.Random(seed).SlopeDeflection(modified: seed % 2 == 0), 4),
            ["moment distribution"] = new(
                seed => HandFrames.Random(seed).MomentDistribution(modified: seed % 2 == 1),
                4
            ),
            ["symmetry"] = new(seed => Portal(seed).Symmetry(), 3),
            ["joints"] = new(seed => DeterminateTruss(seed).MethodOfJoints(), 15),
            ["sections"] = new(seed => DeterminateTruss(seed).MethodOfSections("U1U2, U1L2, L1L2"), 6),
            ["unit load"] = new(seed => SmallFrame(seed).UnitLoadMethod(Movement.Of("B", Freedom.Ux)), 1),
            ["unit load on a truss"] = new(seed => DeterminateTruss(seed).UnitLoadMethod(Movement.Down("L2")), 10),
            ["strain energy"] = new(seed => SmallFrame(seed).Energy(), 2),
            ["Clapeyron"] = new(seed => SmallFrame(seed).Energy().Clapeyron, 2),
            ["Castigliano's first"] = new(seed => Portal(seed).Energy().CastiglianoFirst, 2),
            ["Castigliano's second"] = new(seed => Portal(seed).Energy().CastiglianoSecond(Movement.Down("BC", 1)), 3),
            ["Crotti-Engesser"] = new(seed => SmallFrame(seed).Energy().CrottiEngesser(Movement.Down("BC", 1)), 3),
            ["Menabrea"] = new(seed => Portal(seed).ForceMethod().LeastWork(), 1),
            ["Betti"] = new(seed => Portal(seed).Energy().Betti(Portal(seed).Unloaded().NodeLoad("C", 3, mz: 2)), 2),
            ["worst traffic"] = new(
                seed => Portal(seed).InfluenceLine(Response.Moment("BC", 1), "B-C").Worst(Traffic.Axles([30, 50], 1.2)),
                2
            ),
            ["classification"] = new(seed => RandomStructures.Frame(seed).Classify(), 1),
            ["equilibrium"] = new(seed => RandomStructures.Frame(seed).Solve().Check, 3),
            ["buckling"] = new(seed => Portal(seed).Unloaded().NodeLoad("B", fy: -1).NodeLoad("C", fy: -2).Buckle(), 1),
            ["vibration"] = new(seed => Portal(seed).Vibrate(mass: 2), 1),
            ["member check"] = new(seed => SteelBeam(seed).Utilisation()["AB"], 1),
            ["envelope"] = new(seed => SteelBeam(seed).Envelope(), 2),
            ["bar elements"] = new(seed => Bar(seed).Elements(2 + seed % 3, nodes: 2 + seed % 2), 1),
            ["section properties"] = new(seed => Shape(seed).Properties(), 15),
            ["section stress"] = new(seed => Shape(seed).Stress(-50, at: (10, 20), Mx: 300), 8),
            ["kern"] = new(seed => Shape(seed).Kern(), 2),
            ["no tension"] = new(seed => Footing(seed).NoTension(-400, at: (0.4, 0.6)), 4),
            ["shear"] = new(seed => Footing(seed).Shear(12), 1),
            // A stress from the mesh is printed to three figures, however many the reader asks for.
            ["torsion"] = new(seed => Footing(seed).Torsion(5), 1, Closeness: 1e-2),
        };

    /// <summary>
    /// A portal with a leaning leg and every kind of load, small enough that its whole working is printed.
    /// </summary>
    private static Structure SmallFrame(int seed)
    {
        var random = new Random(seed);
        var frame = Structure
            .Plane(E: 2e8, A: 5e-3, I: random.Between(1e-4, 3e-4), alpha: 1.2e-5)
            .Nodes(("A", random.Between(-2, 1), 0), ("B", 0, 4), ("C", 6, random.Between(3, 5)), ("D", 6, 0))
            .Beams("A-B-C-D")
            .Fixed("A");
        return RandomStructures.Loaded(random, seed % 2 == 0 ? frame.Pinned("D") : frame.Fixed("D"));
    }

    private static Structure Portal(int seed)
    {
        var random = new Random(seed);
        var portal = Structure.Plane(EI: 1).Portal(random.Between(4, 9), random.Between(3, 5), random.Between(1, 3));
        return portal
            .PointLoad("BC", random.Between(1, 3), fy: -random.Between(5, 20))
            .NodeLoad("B", fx: random.Between(1, 9));
    }

    private static Structure Arch(int seed)
    {
        var random = new Random(seed);
        var arch = Structure
            .Plane(EI: 1)
            .Nodes(("A", 0, 0), ("B", 10, 0))
            .Beams("A-B")
            .Curved("AB", random.Between(60, 180));
        return arch.Pinned("A", "B").PointLoad("AB", random.Between(2, 8), fy: -10);
    }

    private static Structure Grillage(int seed)
    {
        var random = new Random(seed);
        var corner = Structure
            .Grillage(EI: 1, GJ: random.Between(0.2, 1))
            .Nodes(("A", 0, 0), ("B", 4, 0), ("C", random.Between(3, 5), 3));
        return corner.Beams("A-B-C").Fixed("A", "C").DistributedLoad("AB", -random.Between(2, 9)).NodeLoad("B", fy: -5);
    }

    private static Structure DeterminateTruss(int seed)
    {
        var random = new Random(seed);
        var truss = Structure.Plane(EA: 1).PrattTruss(random.Next(4, 7), random.Between(2, 4), random.Between(2, 4));
        return truss
            .NodeLoad("L1", fy: -random.Between(5, 20))
            .NodeLoad("U2", random.Between(-9, 9), -random.Between(5, 20));
    }

    private static Structure BracedPanel(int seed)
    {
        var random = new Random(seed);
        var panel = Structure
            .Plane(E: 2e8, A: 1e-3, alpha: 1.2e-5)
            .Nodes(("A", 0, 0), ("B", random.Between(-1, 1), 3), ("C", 4, random.Between(2, 4)), ("D", 4, 0))
            .Bars("A-B-C-D-B, A-C");
        return RandomStructures.Loaded(random, panel.Pinned("A", "D"));
    }

    private static Structure SteelBeam(int seed)
    {
        var random = new Random(seed);
        var beam = Structure.Plane(E: 2.1e8).Section(CrossSection.Profile("IPE 240")).YieldStress(275e3);
        return beam.ContinuousBeam(random.Between(4, 6), random.Between(4, 6))
            .DistributedLoad("A-B-C", -random.Between(2, 6), loadCase: "G")
            .DistributedLoad("AB", -random.Between(2, 6), loadCase: "Q")
            .NodeLoad("C", fx: -random.Between(10, 40), loadCase: "Q")
            .CaseGroup("G", 1.35, 1)
            .CaseGroup("Q", 1.5, 0);
    }

    private static AxialBar Bar(int seed)
    {
        var growth = new Random(seed).Between(100, 900);
        return new AxialBar(2, x => 1000 + growth * x, x => 3 * x, endForce: 5);
    }

    /// <summary>Two plates and a hole, with no axis of symmetry.</summary>
    private static CrossSection Shape(int seed)
    {
        var random = new Random(seed);
        var width = random.Between(60, 120);
        var flange = CrossSection.Rectangle(width, 20);
        var web = CrossSection
            .Rectangle(random.Between(15, 30), random.Between(80, 150))
            .Move(random.Between(0, 10), 20);
        return flange.Join(web).Cut(CrossSection.Rectangle(8, 6).Move(width - 15, 5));
    }

    private static CrossSection Footing(int seed)
    {
        var random = new Random(seed);
        return CrossSection.Rectangle(random.Between(1.8, 2.4), random.Between(2.5, 3.5));
    }
}
