namespace Lintel.Tests.Review;

/// <summary>Rounding a structure's coordinates gives nearly the same forces, or else a warning or a refusal.</summary>
public class RoundingTests
{
    /// <summary>The share of the largest force by which any force may differ without a warning.</summary>
    private const double NearlyTheSame = 0.1;

    private static readonly Dictionary<string, Func<int, Structure>> Families = new()
    {
        ["frame"] = seed => RandomStructures.Frame(seed, exotic: false),
        ["truss"] = RandomStructures.Truss,
        ["rafter"] = Rafter,
        ["propped rafter"] = ProppedRafter,
        ["flat arch"] = FlatArch,
        ["concurrent bars"] = ConcurrentBars,
    };

    public static TheoryData<string, int> Structures
    {
        get
        {
            var structures = new TheoryData<string, int>();
            foreach (var family in Families.Keys)
            {
                foreach (int seed in RandomStructures.Seeds(25))
                    structures.Add(family, seed);
            }
            return structures;
        }
    }

    public static TheoryData<int> Seeds => RandomStructures.Seeds(25);

    [Theory]
    [MemberData(nameof(Structures))]
    public void A_rounded_structure_gives_nearly_the_same_answer_or_a_warning(string family, int seed)
    {
        var exact = Families[family](seed);
        var meant = Forces(exact);
        foreach (var decimals in new[] { 2, 3, 4 })
        {
            var typed = Rounded(exact, decimals);
            var found = Forces(typed);
            if (found is null || Doubts(typed).Except(Doubts(exact)).Any())
                continue;

            Assert.True(meant is not null, $"A mechanism is solved without a word at {decimals} decimals.");
            var error = meant.Zip(found, (first, second) => Math.Abs(first - second)).Max();
            Assert.True(
                error <= NearlyTheSame * meant.Max(Math.Abs),
                $"A force is out by {error} at {decimals} decimals."
            );
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_sound_truss_is_not_warned_of_for_being_rounded(int seed)
    {
        var random = new Random(seed);
        var truss = Structure.Plane(EA: 1).PrattTruss(random.Next(4, 20), random.Between(2, 4), random.Between(1.5, 3));
        Assert.Empty(Rounded(truss, decimals: 2 + seed % 3).Warnings);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Mending_a_rounded_rafter_gives_back_the_forces_that_were_meant(int seed)
    {
        foreach (var exact in new[] { Rafter(seed), ProppedRafter(seed) })
        {
            var mended = Rounded(exact, decimals: 3).Mend();
            Assert.DoesNotContain(Doubts(mended), key => !key.StartsWith("mend.", StringComparison.Ordinal));

            var meant = exact.Mend().Solve().Moment.Max.Value;
            Assert.Equal(meant, mended.Solve().Moment.Max.Value, 0.01 * meant);
        }
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(0.25)]
    [InlineData(0.15)]
    [InlineData(0.05)]
    public void A_shallow_truss_that_is_meant_stays_quiet(double rise)
    {
        var truss = Structure
            .Plane(EA: 1)
            .Nodes(("A", 0, 0), ("B", 5, rise), ("C", 10, 0))
            .Bars("A-B-C")
            .Pinned("A", "C");
        Assert.Empty(truss.Warnings);
    }

    [Theory]
    [InlineData(1.5, 0.9)]
    [InlineData(2.5, 1.1)]
    [InlineData(1.25, 0.75)]
    public void A_long_and_slender_girder_stays_quiet(double panel, double depth) =>
        Assert.Empty(Structure.Plane(EA: 1).PrattTruss(20, panel, depth).Warnings);

    [Fact]
    public void A_rafter_that_is_typed_exactly_straight_stays_quiet()
    {
        var rafter = Structure
            .Plane(EI: 1)
            .Nodes(("A", 0, 0), ("B", 2.25, 0.75), ("C", 6, 2))
            .Beams("A-B-C")
            .Pinned("A", "C");
        Assert.Empty(rafter.Warnings);
    }

    [Fact]
    public void A_rounding_is_found_in_millimetres_and_with_no_stiffness()
    {
        var bars = Structure
            .Plane()
            .Nodes(("A", 0, 0), ("B", 2000, 667), ("C", 6000, 2000))
            .Bars("A-B-C")
            .Pinned("A", "C");
        Assert.Equal(["warning.rounding"], Doubts(bars));
    }

    private static IEnumerable<string> Doubts(Structure structure) => structure.Review.Select(warning => warning.Key);

    /// <summary>
    /// The reactions and the forces at each member's start, as forces; null for a structure that is refused.
    /// </summary>
    private static List<double> Forces(Structure structure)
    {
        try
        {
            var solution = structure.Solve();
            var skeleton = solution.Skeleton;
            return
            [
                .. solution.State.Forces.Select((force, row) => skeleton.IsMoment(row) ? force / skeleton.Size : force),
            ];
        }
        catch (LintelException)
        {
            return null;
        }
    }

    private static Structure Rounded(Structure structure, int decimals)
    {
        Vec Round(Vec at) => new(Math.Round(at.X, decimals), Math.Round(at.Y, decimals));
        return new Structure(
            structure.Model.WithNodesAt(
                structure.Model.Nodes.Items.ToDictionary(node => node.Name, node => Round(node.At))
            )
        );
    }

    /// <summary>A straight beam that keeps its length, between pins, with two nodes along it.</summary>
    private static Structure Rafter(int seed)
    {
        var random = new Random(seed);
        var slope = random.Between(0.1, 1.2);
        double[] stations = [0, random.Between(1, 3), random.Between(4, 5), random.Between(6, 9)];
        var nodes = stations.Select((x, i) => (Names.Letters(i), x, slope * x));
        return Structure.Plane(EI: 1).Nodes([.. nodes]).Beams("A-B-C-D").Pinned("A", "D").NodeLoad("B", fy: -9);
    }

    /// <summary>A post whose head lies on a rafter that has no node there.</summary>
    private static Structure ProppedRafter(int seed)
    {
        var random = new Random(seed);
        var slope = random.Between(0.1, 1.2);
        var post = random.Between(2, 4);
        return Structure
            .Plane(EI: 1, EA: 1000)
            .Nodes(("A", 0, 0), ("B", post, slope * post), ("C", 7, slope * 7), ("D", post, -3))
            .Beams("A-C, D-B")
            .Pinned("A")
            .Roller("C")
            .Fixed("D")
            .DistributedLoad("AC", -10);
    }

    /// <summary>
    /// Three hinges that are in line, or within a few hundredths of it, with bent members between them.
    /// </summary>
    private static Structure FlatArch(int seed)
    {
        var random = new Random(seed);
        var slope = random.Between(0, 0.5);
        var crown = random.Between(3, 5);
        var rise = seed % 2 == 0 ? 0 : random.Between(0.001, 0.05);
        return Structure
            .Plane(EI: 1)
            .Nodes(("A", 0, 0), ("B", 1, 3), ("C", crown, slope * crown + rise), ("D", 7, 6), ("E", 8, slope * 8))
            .Beams("A-B-C-D-E")
            .Hinge("C")
            .Pinned("A", "E")
            .NodeLoad("B", 2, -9);
    }

    /// <summary>A beam on three bars whose lines meet at one point, about which it can turn.</summary>
    private static Structure ConcurrentBars(int seed)
    {
        var random = new Random(seed);
        var centre = new Vec(random.Between(2, 4), random.Between(4, 7));
        var structure = Structure.Plane(EI: 1, EA: 100).Nodes(("A", 0, 0), ("B", 3, 0), ("C", 6, 0)).Beams("A-B-C");
        foreach (var node in structure.Model.Nodes.Items)
        {
            var anchor = node.At + random.Between(0.3, 0.6) * (centre - node.At);
            var name = node.Name + "1";
            structure = structure.Nodes((name, anchor.X, anchor.Y)).Bars($"{node.Name}-{name}").Pinned(name);
        }
        return structure.NodeLoad("A", fy: -9);
    }
}
