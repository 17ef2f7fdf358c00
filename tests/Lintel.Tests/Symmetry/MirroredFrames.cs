namespace Lintel.Tests;

/// <summary>Symmetric frames with something of every kind on or across the mirror, turned to any direction.</summary>
internal sealed class MirroredFrames
{
    private readonly Random random;
    private readonly double degrees;
    private readonly double foot;
    private readonly double knee;
    private readonly double top;

    private MirroredFrames(Random random, bool isUpright)
    {
        this.random = random;
        degrees = isUpright ? 0 : random.Between(0, 360);
        foot = random.Between(3, 5);
        knee = random.Between(3, 5);
        top = random.Between(7, 8);
    }

    /// <summary>A frame that is loaded at random, the same one for the same seed.</summary>
    public static Structure Loaded(int seed)
    {
        var random = new Random(seed);
        while (true)
        {
            var frame = new MirroredFrames(random, isUpright: seed % 2 == 0).Build();

            // A post that is rigidly joined to only one rafter spoils the symmetry.
            var isLopsided = frame.Model.Nodes["K"] is not null && frame.Model.Member("BC").EndSpring is not null;
            if (RandomStructures.IsSolvable(frame) && !isLopsided)
                return frame;
        }
    }

    private Structure Build()
    {
        var frame = WithSupports(WithRafters(WithTie(Gable())));
        var loaded = RandomStructures.Loaded(random, random.Next(3) == 0 ? frame.SelfWeight() : frame);
        if (degrees == 0)
            return loaded;

        // A projected load on an arc has no image in a slanting mirror.
        var model = loaded.Model;
        bool IsProjectedOnArc(Load load) =>
            load is DistributedLoad { IsProjected: true } spread && model.Member(spread.Member).Arc != 0;
        return new Structure(model.WithLoads(model.Loads.Items.Where(load => !IsProjectedOnArc(load))));
    }

    private (string, double, double) At(string name, double x, double y)
    {
        var point = Axes.Along(Vec.Heading(degrees)).ToGlobal(new Vec(x, y));
        return (name, point.X + 3, point.Y - 7);
    }

    private Structure Gable() =>
        Structure
            .Plane()
            .Material("default", 2e8, 0.3, alpha: 1e-5, weight: 78)
            .Section("default", A: 5e-3, I: 1e-4, As: 2e-3)
            .AxiallyRigid(random.Next(3) == 0)
            .Nodes(At("A", -foot, 0), At("Z", foot, 0), At("B", -knee, 4), At("Y", knee, 4), At("C", 0, top))
            .Beams(random.Next(2) == 0 ? "A-B, Y-Z" : "A-B, Z-Y")
            .Beams("B-C-Y", EI: 3e4);

    private Structure WithTie(Structure frame) =>
        random.Next(5) switch
        {
            0 => frame.Beams("Y-B"),
            1 => frame.Bars("B-Y"),
            2 => frame.Bars("A-Y, B-Z"),
            3 => frame.Springs("B-Y", 4e3),
            _ => frame.Beams("B-Y").Curved("BY", degrees: 50),
        };

    private Structure WithRafters(Structure frame) =>
        random.Next(5) switch
        {
            0 => frame.HingedEnd("BC", "C"),
            1 => frame.Curved("BC, CY", degrees: 40),
            2 => frame.Tapered("BC", 2, 1).Tapered("CY", 1, 2),
            3 => frame.WithShear("BC, CY"),
            _ => frame,
        };

    private Structure WithSupports(Structure frame) =>
        random.Next(4) switch
        {
            0 => frame.Support("A", Freedom.Ux | Freedom.Uy, degrees).Roller("Z", degrees),
            1 => frame.Fixed("A", "Z"),
            2 => frame
                .Roller("A", degrees + 20)
                .Roller("Z", degrees - 20)
                .Support("C", Freedom.None, degrees)
                .SpringSupport("C", Freedom.Ux | Freedom.Uy, 5e3),
            _ => frame.Pinned("A", "Z").Nodes(At("K", 0, top + 3)).Beams("C-K").Pinned("K"),
        };
}
