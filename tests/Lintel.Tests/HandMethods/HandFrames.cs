namespace Lintel.Tests;

/// <summary>Structures that exercise the hand methods.</summary>
internal static class HandFrames
{
    private static Structure Unit => Structure.Plane(EI: 1);

    private static Structure Steel =>
        Structure
            .Plane()
            .Material("default", E: 2e8, nu: 0.3, alpha: 1.2e-5, weight: 78.5)
            .Section("default", A: 5e-3, I: 1e-4, As: 1e-3)
            .AxiallyRigid();

    /// <summary>One of each thing that needs special treatment.</summary>
    public static Dictionary<string, Structure> Special { get; } =
        new()
        {
            ["no unknowns"] = Unit.ContinuousBeam(6)
                .Fixed("A", "B")
                .DistributedLoad("AB", -4, to: -10)
                .PointLoad("AB", 2, fy: -9, mz: 5),
            ["unloaded"] = Unit.Portal(6, 4),
            ["simple beam"] = Unit.ContinuousBeam(6).DistributedLoad("AB", -4, over: (1, 3)).NodeLoad("B", mz: 7),
            ["cantilever"] = Unit.Nodes(("A", 0, 0), ("B", 0, 3), ("C", 2, 4), ("D", -2, 3))
                .Beams("A-B-C, D-B")
                .Fixed("A")
                .NodeLoad("C", 2, -5, mz: 3)
                .DistributedLoad("DB", -2),
            ["overhangs"] = Unit.ContinuousBeam(2, 6, 5, 1.5)
                .Unsupported("A", "E")
                .Pinned("B")
                .DistributedLoad("A-B-C-D", -6)
                .NodeLoad("E", fy: -10)
                .NodeLoad("C", mz: 12),
            ["rigid overhang"] = Steel
                .ContinuousBeam(6, 5, 1.5)
                .Unsupported("D")
                .Rigid("CD")
                .SpringSupport("C", Freedom.Rz, 5e3)
                .NodeLoad("D", fy: -10)
                .Settlement("C", uy: -0.01),
            ["gerber"] = Unit.ContinuousBeam(6, 2, 4)
                .Fixed("A")
                .Unsupported("C")
                .Hinge("C")
                .DistributedLoad("A-B-C-D", -5),
            ["sliding clamp"] = Unit.ContinuousBeam(6, 4)
                .Support("C", Freedom.Ux | Freedom.Rz)
                .DistributedLoad("BC", -5, over: (1, 3), to: -9),
            ["guided and swaying"] = Unit.Nodes(("M", -3, 4), ("P", -1.5, 4), ("B", 0, 4), ("A", 0, 0))
                .Beams("M-P-B-A")
                .Fixed("A")
                .Support("M", Freedom.Ux | Freedom.Rz)
                .NodeLoad("M", fy: -7, mz: 2)
                .PointLoad("PB", 1, fy: -4),
            ["guided haunch"] = Steel
                .ContinuousBeam(6, 4)
                .Support("C", Freedom.Ux | Freedom.Rz)
                .Haunched("BC", start: (2, 2))
                .WithShear("BC")
                .SemiRigidEnd("BC", "B", 1e4)
                .DistributedLoad("BC", -5)
                .NodeLoad("C", fy: -8)
                .Settlement("B", uy: -0.01)
                .Settlement("C", rz: 0.002),
            ["guided from a pin"] = Steel
                .ContinuousBeam(4)
                .Support("B", Freedom.Rz)
                .PointLoad("AB", 1, fy: -6, mz: 3)
                .Temperature("AB", 10, gradient: 30)
                .Settlement("A", uy: -0.01)
                .Settlement("B", rz: 0.001),
            ["guided on a slope"] = Unit.Nodes(("A", 0, 0), ("B", 0, 4), ("C", 4, 7), ("D", -3, 4))
                .Beams("A-B-C, D-B")
                .Fixed("A")
                .Pinned("D")
                .Support("C", Freedom.Rz)
                .DistributedLoad("BC", -2)
                .NodeLoad("C", 3, -5),
            ["guided from a hinge"] = Unit.ContinuousBeam(6, 4)
                .Hinge("B")
                .Support("C", Freedom.Ux | Freedom.Rz)
                .DistributedLoad("A-B-C", -5),
            ["rigid girder"] = Unit.Portal(6, 4)
                .Pinned("D")
                .Rigid("BC")
                .NodeLoad("B", fx: 10)
                .DistributedLoad("BC", -3),
            ["rigid girder on leaning legs"] = Unit.Nodes(
                    ("A", 0, 0),
                    ("B", 3, 4),
                    ("C", 8, 4),
                    ("D", 8, 0),
                    ("E", 10, 4)
                )
                .Beams("A-B-C-D, C-E")
                .Fixed("A", "D")
                .Rigid("BC")
                .NodeLoad("B", fx: 10, mz: 4)
                .NodeLoad("E", fy: -3),
            ["rigid beam on hangers"] = Cases.Structure("frames/energy-rigid-beam-on-three-hangers"),
            ["gable"] = Unit.Nodes(("A", 0, 0), ("B", 0, 4), ("C", 6, 6.5), ("D", 12, 4), ("E", 12, 0))
                .Beams("A-B-C-D-E")
                .Fixed("A")
                .Pinned("E")
                .DistributedLoad("B-C-D", -5, direction: Direction.ProjectedY)
                .DistributedLoad("AB", 2, direction: Direction.X),
            ["rigid tie"] = Unit.Portal(6, 4)
                .Pinned("A")
                .Roller("D")
                .Bars("A-D")
                .Rigid("AD")
                .PointLoad("BC", 2, fy: -12),
            ["prestressed brace"] = Steel
                .Portal(6, 4)
                .Bars("A-C", EA: 2e4)
                .Prestress("AC", 30)
                .Misfit("BC", 0.004)
                .NodeLoad("B", fx: 15),
            ["end misfit"] = Steel
                .Portal(6, 4)
                .EndMisfit("BC", "B", ux: 0.002, uy: 0.003, rz: 0.001)
                .Temperature("BC", 10),
            ["springs"] = Steel
                .ContinuousBeam(6, 5)
                .SpringSupport("A", Freedom.Rz, 8e3)
                .SpringSupport("B", Freedom.Uy, 4e3)
                .DistributedLoad("A-B-C", -12),
            ["inclined roller"] = Unit.Portal(6, 4)
                .Roller("D", angle: 30)
                .PointLoad("BC", 3, fy: -10)
                .PointLoad("CD", 1, fx: 4),
            ["settlement and heat"] = Steel
                .Portal(6, 4)
                .Pinned("D")
                .Settlement("A", uy: -0.01, rz: 0.002)
                .Temperature("BC", 25, gradient: 40)
                .SelfWeight(),
            ["determinate settlement"] = Steel
                .ContinuousBeam(6, 2, 4)
                .Unsupported("C")
                .Hinge("C")
                .Settlement("B", uy: -0.01),
            ["semi-rigid and shear"] = Steel
                .Portal(6, 4)
                .SemiRigidEnd("BC", "B", 1e4)
                .WithShear("CD")
                .Pinned("D")
                .DistributedLoad("BC", -10)
                .PointLoad("CD", 1, fx: 6),
            ["rigid beam on springs"] = Steel
                .Portal(6, 4)
                .Rigid("BC")
                .SemiRigidEnd("BC", "B", 1e4)
                .DistributedLoad("BC", -10)
                .NodeLoad("B", fx: 5),
            ["haunched"] = Unit.ContinuousBeam(8, 10)
                .Fixed("A")
                .Haunched("AB", end: (2, 2))
                .Haunched("BC", start: (3, 2), parabolic: true)
                .DistributedLoad("A-B-C", -10),
            ["three storeys"] = Unit.MultiStorey([6], [4, 3, 3], beamEI: 2)
                .NodeLoad("A1", fx: 20)
                .NodeLoad("A3", fx: 10)
                .DistributedLoad("A1A2", 3, direction: Direction.X)
                .DistributedLoad("A2B2", -8),
            ["in letters"] = Unit.InTermsOf(lineLoad: "q", length: "L")
                .Portal(2, 1)
                .Pinned("D")
                .DistributedLoad("BC", -1)
                .PointLoad("AB", 0.5, fx: 1),
        };

    public static TheoryData<string> SpecialNames => [.. Special.Keys];

    /// <summary>
    /// A random frame with its members straight and axially rigid, and for odd seeds a branching overhang.
    /// </summary>
    public static Structure Random(int seed)
    {
        var model = RandomStructures.Frame(seed, exotic: seed % 3 != 0).Model;
        var straight = model.WithLoads();
        foreach (var member in model.Members.Items)
            straight = straight.With(member with { Arc = 0 });

        var frame = new Structure(straight).AxiallyRigid();
        if (seed % 2 == 1 && new Skeleton(straight).Turns(model.Nodes.Items.Count - 1))
            frame = WithOverhang(frame, root: model.Nodes.Items[^1]);
        return LoadedWithoutStretching(frame, new Random(seed));
    }

    private static Structure WithOverhang(Structure frame, Node root)
    {
        (string, double, double) At(string name, double dx, double dy) => (name, root.At.X + dx, root.At.Y + dy);
        return frame.Nodes(At("P", 2, 0.5), At("Q", 3, 2), At("R", 3.5, -1)).Beams($"{root.Name}-P-Q, R-P");
    }

    /// <summary>Draws loads until they ask no rigid member to change its length.</summary>
    private static Structure LoadedWithoutStretching(Structure frame, Random random)
    {
        while (true)
        {
            try
            {
                var loaded = RandomStructures.Loaded(random, frame);
                loaded.Solve();
                return loaded;
            }
            catch (LintelException refusal) when (refusal.Reason.Key == "solve.rigidMisfit") { }
        }
    }
}
