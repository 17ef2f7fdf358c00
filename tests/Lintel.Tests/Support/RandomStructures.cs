namespace Lintel.Tests;

/// <summary>Stable plane structures with every feature mixed in, the same ones for the same seed.</summary>
internal static class RandomStructures
{
    /// <summary>The first seeds. LINTEL_SEEDS=10 runs ten times as many.</summary>
    public static TheoryData<int> Seeds(int count) =>
        [.. Enumerable.Range(1, count * int.Parse(Environment.GetEnvironmentVariable("LINTEL_SEEDS") ?? "1", null))];

    public static double Between(this Random random, double low, double high) =>
        low + (high - low) * random.NextDouble();

    public static T Pick<T>(this Random random, IReadOnlyList<T> items) => items[random.Next(items.Count)];

    /// <summary>
    /// A loaded frame of up to two bays and three storeys, with leaning columns and members drawn in either direction.
    /// </summary>
    /// <param name="exotic">
    /// Whether to add arcs, tapers, semi-rigid joints, shear deformation and rigid members.
    /// </param>
    public static Structure Frame(int seed, bool exotic = true) => Stable(seed, random =>
        {
            var (lines, floors) = (random.Next(2, 4), random.Next(1, 4));
            var frame = Steel(random).AxiallyRigid(random.Next(3) == 0);
            string Name(int line, int floor) => $"{(char)('A' + line)}{floor}";
            string Path(string a, string b) => random.Next(2) == 0 ? $"{a}-{b}" : $"{b}-{a}";
            for (var floor = 0; floor <= floors; floor++)
            for (var line = 0; line < lines; line++)
            {
                frame = frame.Nodes(
                    (Name(line, floor), 5 * line + random.Between(-1, 1), 3.5 * floor + random.Between(-0.6, 0.6))
                );
                frame =
                    floor == 0
                        ? Supported(random, frame, Name(line, 0))
                        : frame.Beams(Path(Name(line, floor - 1), Name(line, floor)), EI: random.Between(1e4, 5e4));
                if (floor > 0 && line > 0)
                    frame = frame.Beams(Path(Name(line - 1, floor), Name(line, floor)), EI: random.Between(1e4, 5e4));
            }
            foreach (var member in frame.Model.Members.Items)
                frame = random.Next(exotic ? 18 : 7) switch
                {
                    0 => frame.HingedEnd(member.Name, random.Next(2) == 0 ? member.From : member.To),
                    7 => frame.SemiRigidEnd(member.Name, member.To, random.Between(1e3, 1e5)),
                    8 => frame.Curved(member.Name, degrees: random.Between(-100, 100)),
                    9 => frame.Tapered(member.Name, random.Between(0.7, 2), random.Between(0.7, 2)),
                    10 => frame.WithShear(member.Name),
                    11 => frame.Rigid(member.Name, bending: random.Next(2) == 0),
                    _ => frame,
                };
            frame = random.Next(4) switch
            {
                0 => frame.Bars("A0-B1", EA: 2e4),
                1 => frame.Springs("B0-A1", 3e3),
                _ => frame,
            };
            return Loaded(random, frame);
        });

    /// <summary>A loaded truss, built by triangles and then given some extra bars and supports.</summary>
    public static Structure Truss(int seed) => Stable(seed, random =>
        {
            var count = random.Next(4, 9);
            var truss = Steel(random)
                .Nodes([
                    .. Enumerable
                        .Range(0, count)
                        .Select(i =>
                            ($"N{i}", 2 * i + random.Between(-0.5, 0.5), 3 * (i % 2) + random.Between(-0.5, 0.5))
                        ),
                ]);
            for (var i = 1; i < count; i++)
                foreach (var back in ((int[])[1, 2, 3]).Where(back => back <= i && (back < 3 || random.Next(2) == 0)))
                    truss = truss.Bars($"N{i - back}-N{i}", EA: random.Between(1e5, 5e5));
            truss = truss.Pinned("N0");
            truss = random.Next(3) switch
            {
                0 => truss.Pinned($"N{count - 1}"),
                1 => truss.Roller($"N{count - 1}", random.Between(-30, 30)),
                _ => truss.Roller($"N{count - 1}").SpringSupport("N2", Freedom.Uy, 2e4),
            };
            return Loaded(random, truss);
        });

    /// <summary>Forces of every kind and, where the members can take them up, imposed deformations.</summary>
    public static Structure Loaded(Random random, Structure structure)
    {
        double Size() => random.Between(-20, 20);
        var beams = structure
            .Model.Members.Items.Where(member => member.Type == MemberType.Beam)
            .Select(member => member.Name)
            .ToList();
        structure = structure
            .NodeLoad(structure.NodeNames[^2], Size(), Size())
            .NodeLoad(random.Pick(structure.NodeNames), Size(), Size());
        for (var i = 0; i < Math.Min(3, beams.Count); i++)
        {
            var (spread, pointed) = (random.Pick(beams), random.Pick(beams));
            var direction = random.Pick<Direction>([
                Direction.X,
                Direction.Y,
                Direction.LocalX,
                Direction.LocalY,
                Direction.ProjectedX,
                Direction.ProjectedY,
            ]);
            structure = structure
                .DistributedLoad(
                    spread,
                    Size(),
                    Size(),
                    random.Next(2) == 0 ? null : (0.2 * structure.Length(spread), 0.7 * structure.Length(spread)),
                    direction
                )
                .PointLoad(
                    pointed,
                    random.Between(0.05, 0.95) * structure.Length(pointed),
                    Size(),
                    Size(),
                    mz: Size(),
                    local: random.Next(2) == 0
                );
        }
        var straight = structure
            .Model.Members.Items.Where(member => member is { Arc: 0, K: null })
            .Select(member => member.Name)
            .ToList();
        var held = structure.Model.Supports.Items.FirstOrDefault(support => support.Fixed.HasFlag(Freedom.Uy));
        return random.Next(2) == 0 || held is null || straight.Count == 0
            ? structure
            : structure
                .Temperature(random.Pick(straight), Size(), beams.Count > 0 ? Size() : 0)
                .Misfit(random.Pick(straight), 1e-4 * Size())
                .Prestress(random.Pick(straight), Size())
                .Settlement(held.Node, uy: 2e-4 * Size());
    }

    /// <summary>Whether a structure is no mechanism, and its rigid members can follow what is imposed.</summary>
    public static bool IsSolvable(Structure structure)
    {
        var skeleton = new Skeleton(structure.Model);
        try
        {
            skeleton.Constraints.ImposedDisplacements(new Loading(skeleton));
            return true;
        }
        catch (LintelException refusal)
            when (refusal.Reason.Key is "mechanism.one" or "mechanism.several" or "solve.rigidMisfit")
        {
            return false;
        }
    }

    private static Structure Steel(Random random) =>
        Structure
            .Plane()
            .Material("default", E: 2e8, nu: 0.3, alpha: 1.2e-5)
            .Section("default", A: random.Between(2e-3, 8e-3), I: 1e-4, As: 1e-3);

    private static Structure Supported(Random random, Structure structure, string node) =>
        random.Next(7) switch
        {
            0 => structure.Pinned(node),
            1 => structure.Roller(node, random.Between(-40, 40)),
            2 => structure
                .Fixed(node)
                .SpringSupport(node, random.Pick<Freedom>([Freedom.Ux, Freedom.Uy, Freedom.Rz]), 8e3),
            3 => structure.Support(node, Freedom.Uy | Freedom.Rz),
            _ => structure.Fixed(node),
        };

    /// <summary>The first solvable structure from a seed.</summary>
    private static Structure Stable(int seed, Func<Random, Structure> make)
    {
        var random = new Random(seed);
        return Enumerable.Range(0, 1000).Select(_ => make(random)).First(IsSolvable);
    }
}
