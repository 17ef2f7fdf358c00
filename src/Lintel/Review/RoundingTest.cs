namespace Lintel.Review;

/// <summary>
/// Finds a structure whose forces hang on the last figure typed. Three pins that are nearly in line, or a rafter that
/// keeps its length and has a slight kink, carry a load by forces that grow as one over a distance that is only
/// rounding. So the nodes are moved within their precision, under trial loads, to see whether the largest force holds.
/// </summary>
internal sealed class RoundingTest
{
    /// <summary>Under trial loads of about 1, a force no greater than this shows no near mechanism.</summary>
    private const double LargestOrdinaryForce = 5;

    /// <summary>The share by which the largest force must change for the answer to be in doubt.</summary>
    private const double DoubtfulChange = 0.08;

    /// <summary>
    /// A force above this is in doubt if moving the nodes raises it. A smaller one is in doubt only if it falls.
    /// </summary>
    private const double EnormousForce = 100;

    /// <summary>Two sets of trial loads are used, since the effects of one set may happen to cancel.</summary>
    private const int LoadSets = 2;

    private const int Trials = 4;
    private const int MostNamed = 4;

    private readonly Model probed;
    private readonly TypedPrecision precision;

    private RoundingTest(Model model, TypedPrecision precision, int loadSet)
    {
        this.precision = precision;
        probed = WithTrialLoads(model, loadSet);
    }

    /// <summary>The warning, or null where the structure is sound, or cannot be solved and is refused anyway.</summary>
    public static Message? Doubt(Model model)
    {
        var precision = new TypedPrecision(model);
        if (precision.Coarsest == 0)
            return null;
        try
        {
            var tests = Enumerable.Range(1, LoadSets).Select(set => new RoundingTest(model, precision, set));
            return tests.Select(test => test.Run()).FirstOrDefault(doubt => doubt is not null);
        }
        catch (LintelException refusal) when (refusal.Reason.Key.StartsWith("member.", StringComparison.Ordinal))
        {
            // Statics needs no stiffness, so a model may have none. Any will do to find a near mechanism.
            var standIn = WithStandInStiffness(model);
            return standIn.Sections.Items.SequenceEqual(model.Sections.Items) ? null : Doubt(standIn);
        }
        catch (LintelException refusal) when (refusal.Reason.Key == "solve.conditioning")
        {
            // Within its rounding the structure comes too near to a mechanism to be solved at all.
            var rounded = model.Nodes.Items.Where(precision.LooksRounded).Take(MostNamed);
            return new Message("warning.rounding", rounded.Select(node => node.Name).ToList());
        }
        catch (LintelException)
        {
            return null;
        }
    }

    /// <summary>The model with one material and one section, whose properties are all 1, for every member.</summary>
    private static Model WithStandInStiffness(Model model)
    {
        var plain = model with { Materials = new(), Sections = new() };
        plain = plain
            .With(new Material(Model.Default, E: 1, G: 1))
            .With(new Section(Model.Default, A: 1, Iz: 1, Iy: 1, J: 1, As: 1));
        foreach (var member in model.Members.Items)
            plain = plain.With(member with { Material = null, Section = null, Segments = [] });
        return plain;
    }

    /// <summary>
    /// A force of about 1 on every node, in directions that follow no pattern and so miss no weakness.
    /// </summary>
    private static Model WithTrialLoads(Model model, int loadSet)
    {
        var random = new Random(loadSet);
        double RandomComponent(int axis) =>
            model.Kind.Has(axis) ? (random.Next(2) == 0 ? -1 : 1) * (0.5 + random.NextDouble() / 2) : 0;
        var loads = model.Nodes.Items.Select(node => new NodeLoad(
            node.Name,
            new SixVector(new Vec(RandomComponent(0), RandomComponent(1), RandomComponent(2)))
        ));
        return model.WithLoads([.. loads]);
    }

    /// <summary>The size of each unknown force, with moments divided by the size of the structure.</summary>
    private static double[] ForceSizes(Solution solution)
    {
        var skeleton = solution.Skeleton;
        return
        [
            .. solution.State.Forces.Select(
                (force, row) => Math.Abs(force) / (skeleton.IsMoment(row) ? skeleton.Size : 1)
            ),
        ];
    }

    /// <summary>
    /// The warning, if moving the nodes within their rounding makes a mechanism or changes the largest force much;
    /// otherwise null.
    /// </summary>
    private Message? Run()
    {
        var solution = StiffnessSolver.Solve(probed);
        var sizes = ForceSizes(solution);
        var (row, largest) = sizes.Index().DefaultIfEmpty().MaxBy(force => force.Item);
        // The trial loads are about 1, so only a far larger force hints at a near mechanism.
        if (largest <= LargestOrdinaryForce)
            return null;

        bool RaisesDoubt(Model shifted)
        {
            if (new Skeleton(shifted).Mobility.MechanismCount > 0)
                return true;
            var change = ForceSizes(StiffnessSolver.Solve(shifted))[row] / largest - 1;
            var fallsMuch = change < -DoubtfulChange;
            // A moderate force may rise only because the shift has bent a line that was typed exactly straight.
            var isEnormousAndRises = change > DoubtfulChange && largest > EnormousForce;
            return fallsMuch || isEnormousAndRises;
        }
        Model[] ShiftedBothWays(int trial) => [Shifted(trial, 1), Shifted(trial, -1)];
        return Enumerable.Range(0, Trials).SelectMany(ShiftedBothWays).Any(RaisesDoubt)
            ? new Message("warning.rounding", Suspects(solution.Skeleton, sizes))
            : null;
    }

    /// <summary>
    /// The model with each coordinate moved up or down, at random, by its possible rounding error. Equal coordinates
    /// stay equal, so what is level stays level.
    /// </summary>
    /// <param name="trial">The seed of the random choices.</param>
    /// <param name="sense">1, or -1 for the opposite moves.</param>
    private Model Shifted(int trial, int sense)
    {
        var random = new Random(trial);
        var flatAxis = probed.Kind.FlatAxis;
        var signs = new Dictionary<(int Axis, double Coordinate), int>();
        double Shift(Vec point, int axis)
        {
            if (axis == flatAxis)
                return point[axis];
            signs.TryAdd((axis, point[axis]), random.Next(2) == 0 ? -sense : sense);
            return point[axis] + signs[(axis, point[axis])] * precision.ErrorOf(point[axis]);
        }

        var nodes = new NamedList<Node>();
        foreach (var node in probed.Nodes.Items)
            nodes = nodes.With(
                node.Name,
                node with
                {
                    At = new Vec(Shift(node.At, 0), Shift(node.At, 1), Shift(node.At, 2)),
                }
            );
        return probed with { Nodes = nodes };
    }

    /// <summary>The rounded nodes at the ends of the most strained members, or else any that are rounded.</summary>
    private List<string> Suspects(Skeleton skeleton, double[] sizes)
    {
        var great = sizes.Max() / 2;
        var strained = skeleton.Elements.Where(element =>
            element.Forces.Any(force => sizes[element.IndexOf(force)] > great)
        );
        var ends = strained.SelectMany(element => new[] { element.Start, element.End }).Distinct().Order();
        var rounded = ends.Select(node => skeleton.Nodes[node]).Where(precision.LooksRounded).ToList();
        var named = rounded.Count > 0 ? rounded : skeleton.Nodes.Where(precision.LooksRounded);
        return [.. named.Take(MostNamed).Select(node => node.Name)];
    }
}
