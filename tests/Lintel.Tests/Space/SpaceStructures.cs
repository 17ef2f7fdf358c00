namespace Lintel.Tests;

/// <summary>Seeded structures that lie anywhere in space.</summary>
internal static class SpaceStructures
{
    /// <summary>A plane frame with only those loads that can be turned with it.</summary>
    public static Model PlaneFrame(int seed)
    {
        static Load InLocalAxes(Load load) =>
            load is DistributedLoad spread ? spread with { Direction = Direction.LocalY } : load;

        var frame = RandomStructures.Frame(seed, exotic: false).Fixed("A0", "B0").Model;
        return frame.WithLoads(frame.Loads.Items.Where(load => load is not Settlement).Select(InLocalAxes));
    }

    public static Axes RandomAxes(int seed)
    {
        var random = new Random(seed);
        Vec Any() => new(random.Between(-1, 1), random.Between(-1, 1), random.Between(-1, 1));
        var x = Any().Unit;
        var y = x.Cross(Any()).Unit;
        return new Axes(x, y, x.Cross(y));
    }

    /// <summary>
    /// A plane model as a space model, in the x-y plane of some axes, with every node held in that plane.
    /// </summary>
    public static Model Turned(Model plane, Axes axes)
    {
        var space = plane with { Kind = Kind.Space, Nodes = new(), Members = new(), Supports = new(), Loads = new() };
        foreach (var node in plane.Nodes.Items)
            space = space.With(node with { At = axes.ToGlobal(node.At) });
        foreach (var section in plane.Sections.Items)
            space = space.With(section with { Iy = 3e-5, J = 2e-5 });

        var withoutMembers = space;
        foreach (var member in plane.Members.Items)
        {
            var unrolled = new Skeleton(withoutMembers.With(member)).Elements[0].Axes;
            var roll = Math.Atan2(-axes.Z.Dot(unrolled.Y), axes.Z.Dot(unrolled.Z));
            space = space.With(member with { Roll = double.RadiansToDegrees(roll) });
        }
        foreach (var node in plane.Nodes.Items)
            space = space.With(Turned(plane.Supports[node.Name] ?? new Support(node.Name, Freedom.None), axes));
        return space.WithLoads(plane.Loads.Items.Select(load => Turned(load, axes)));
    }

    /// <summary>
    /// A deck, a table-like frame or a crossed lattice, with a mirror in any vertical plane and loads of every type.
    /// </summary>
    public static Structure Symmetric(int seed)
    {
        var random = new Random(seed);
        var degrees = seed % 2 == 0 ? 0 : random.Between(0, 180);
        var structure = (seed % 3) switch
        {
            0 => Deck(torsionalRigidity: random.Next(2) * 1e4),
            1 => TableFrame(),
            _ => Lattice(),
        };
        var model = TurnedAboutY(structure.Model, degrees);
        model = model.With(model.Material(Model.Default) with { Alpha = 1e-5 });
        return Loaded(new Structure(model), isTruss: seed % 3 == 2);
    }

    private static Support Turned(Support support, Axes axes) =>
        support with
        {
            Angle = 0,
            Fixed = support.Fixed | Freedom.Uz,
            Turned = new Axes(axes.ToGlobal(support.Axes.X), axes.ToGlobal(support.Axes.Y), axes.Z),
        };

    private static Load Turned(Load load, Axes axes) =>
        load switch
        {
            NodeLoad onNode => onNode with { Force = axes.ToGlobal(onNode.Force) },
            PointLoad { Local: false } point => point with { Force = axes.ToGlobal(point.Force) },
            _ => load,
        };

    private static Model TurnedAboutY(Model model, double degrees)
    {
        var (cos, sin, _) = Vec.Heading(degrees);
        var turned = model with { Nodes = new() };
        foreach (var node in model.Nodes.Items)
        {
            var (x, y, z) = node.At;
            turned = turned.With(node with { At = new Vec(cos * x - sin * z, y, sin * x + cos * z) });
        }
        return turned;
    }

    private static Structure Loaded(Structure structure, bool isTruss)
    {
        // A grillage takes no load in its own plane.
        var inPlane = structure.Model.Kind == Kind.Space ? 1 : 0;
        var member = structure.MemberNames[4];
        var loaded = structure
            .NodeLoad(structure.NodeNames[^2], fx: 4 * inPlane, fy: -9, fz: -3 * inPlane)
            .Settlement(structure.NodeNames[0], uy: -0.002)
            .Temperature(member, 20 * inPlane, 30);
        if (isTruss)
            return loaded.Misfit(member, 0.001);
        return loaded
            .DistributedLoad(member, -3, to: -7, over: (0.5, 2))
            .PointLoad(member, 1, fy: -5, fz: 2 * inPlane, mz: 6, local: true);
    }

    private static Structure Deck(double torsionalRigidity) =>
        Structure
            .Grillage(EI: 3e4, GJ: torsionalRigidity)
            .Deck(12, 6, girders: 3, panels: 3, crossEI: 1e4)
            .SpringSupport("B1", Freedom.Uy, 2e3)
            .SpringSupport("B2", Freedom.Uy, 2e3);

    private static Structure TableFrame() =>
        WithTableNodes(Structure.Space(E: 2e8, nu: 0.3, A: 5e-3, I: 1e-4, Iy: 1e-4, J: 5e-5))
            .Beams("A-E, B-F, C-G, D-H, E-F-G-H-E")
            .HingedEnd("FG", "F")
            .HingedEnd("FG", "G")
            .Bars("E-G, F-H");

    private static Structure Lattice() =>
        WithTableNodes(Structure.Space(EA: 2e5))
            .Bars("A-E, B-F, C-G, D-H, E-F-G-H-E, A-F, B-E, B-G, C-F, C-H, D-G, D-E, A-H");

    private static Structure WithTableNodes(Structure empty) =>
        empty
            .Nodes(("A", 0, 0, 0), ("B", 6, 0, 0), ("C", 6, 0, 4), ("D", 0, 0, 4))
            .Nodes(("E", 1, 3, 0), ("F", 5, 3, 0), ("G", 5, 3, 4), ("H", 1, 3, 4))
            .Fixed("A", "B", "C", "D");
}
