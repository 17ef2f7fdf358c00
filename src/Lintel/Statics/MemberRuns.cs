namespace Lintel.Statics;

/// <summary>
/// Joins beams that continue one another into runs, such as the spans of a continuous beam, and gives each run one
/// direction: left to right, or else clockwise, or else upwards. A diagram that is drawn in those directions is the
/// same whichever way each member was entered.
/// </summary>
internal sealed class MemberRuns
{
    /// <summary>The cosine of 40°. Two members that turn by more than that meet at a corner.</summary>
    private const double CornerCosine = 0.766;

    /// <summary>Cosines are compared to these decimals, so that round-off does not choose between two pairs.</summary>
    private const int CosineDecimals = 9;

    private static readonly Vec Unchanged = new(1, 1, 1);

    private readonly Skeleton skeleton;

    /// <summary>For a member's end, the end of the member that continues it.</summary>
    private readonly Dictionary<RunEnd, RunEnd> continuations = [];

    /// <summary>Whether each member, by its name, was entered against the direction of its run.</summary>
    private readonly Dictionary<string, bool> isBackwards = [];

    /// <summary>
    /// Chains beams that continue one another into runs, and gives each run one direction to draw in.
    /// </summary>
    public MemberRuns(Skeleton skeleton)
    {
        this.skeleton = skeleton;
        var joints = skeleton.EndsAt.Select(BeamEnds).ToList();

        // A portal is read round its corners. In a frame that branches, every column is read upwards instead.
        var turnsCorners = joints.TrueForAll(ends => ends.Count <= 2);
        foreach (var ends in joints)
            PairUp(ends, turnsCorners);

        foreach (var element in skeleton.Elements.Where(element => !isBackwards.ContainsKey(element.Name)))
            Add(RunThrough(element));
    }

    /// <summary>The members of each part of a run that lies between two corners, such as a portal's beam.</summary>
    public List<List<Element>> Stretches { get; } = [];

    /// <summary>For each of a member's local axes, 1 if its run's points the same way and -1 if the opposite.</summary>
    public Vec AxisSigns(Element element) => isBackwards[element.Name] ? SignsWhenReversed(element) : Unchanged;

    /// <summary>The <see cref="AxisSigns"/> that a member would have if no other continued it.</summary>
    public Vec AxisSignsAlone(Element element) =>
        IsForwards([new RunEnd(element, IsStart: true)]) ? Unchanged : SignsWhenReversed(element);

    private static List<RunEnd> BeamEnds(IEnumerable<(Element Element, bool Start)> ends) =>
        [.. ends.Where(end => end.Element.IsBeam).Select(end => new RunEnd(end.Element, end.Start))];

    /// <summary>The cosine of the turn from one member into another at their joint: 1 where they are in line.</summary>
    private static double Straightness(RunEnd one, RunEnd other) =>
        Math.Round(-one.Leaving.Dot(other.Leaving), CosineDecimals);

    /// <summary>The same run from its other end.</summary>
    private static List<RunEnd> Reversed(List<RunEnd> run) => [.. Enumerable.Reverse(run).Select(end => end.Far)];

    /// <summary>
    /// Whether a chain of members is listed in the direction to draw it in: to the right; failing that along z, or else
    /// clockwise, or else upwards. The first test that is not zero decides.
    /// </summary>
    private static bool IsForwards(List<RunEnd> run)
    {
        var length = run.Sum(end => end.Element.Length);
        var origin = run[0].Point;
        var chord = (run[^1].Far.Point - origin) / length;

        // Twice the area that the run sweeps about its first point, as a vector by the right-hand rule.
        var swept = default(Vec);
        foreach (var end in run)
        {
            var middle = end.Element.Point(end.Element.Length / 2);
            swept += (middle - origin).Cross(end.Far.Point - end.Point) / (length * length);
        }

        double[] tests = [chord.X, chord.Z, -swept.Z, swept.Y, swept.X, chord.Y];
        return tests.FirstOrDefault(test => Math.Abs(test) > Tolerance.Rounded) >= 0;
    }

    /// <summary>Pairs the beams at one joint that continue one another, the straightest pair first.</summary>
    /// <param name="turnsCorners">
    /// Whether beams that meet at a corner may pair too, or only those nearly in line.
    /// </param>
    private void PairUp(List<RunEnd> ends, bool turnsCorners)
    {
        var pairs = ends.SelectMany((one, index) => ends.Skip(index + 1).Select(other => (one, other)));
        foreach (var (one, other) in pairs.OrderByDescending(pair => Straightness(pair.one, pair.other)))
        {
            var areFree = !continuations.ContainsKey(one) && !continuations.ContainsKey(other);
            if (areFree && (turnsCorners || Straightness(one, other) > CornerCosine))
            {
                continuations[one] = other;
                continuations[other] = one;
            }
        }
    }

    /// <summary>
    /// The chain of beams that a member is in, in the direction to draw it in. Each member is given by the end at which
    /// the chain enters it.
    /// </summary>
    private List<RunEnd> RunThrough(Element element)
    {
        // Walk to one end of the chain, and then back along the whole of it.
        var last = Follow(new RunEnd(element, IsStart: true))[^1];
        var run = Follow(last.Far);
        return IsForwards(run) ? run : Reversed(run);
    }

    /// <summary>
    /// The end by which each member is entered, from one end until the run stops or comes back to it.
    /// </summary>
    private List<RunEnd> Follow(RunEnd first)
    {
        List<RunEnd> entered = [first];
        while (continuations.TryGetValue(entered[^1].Far, out var next) && next != first)
            entered.Add(next);
        return entered;
    }

    /// <summary>
    /// Records which members of a run (a chain of beams) point against its direction, and cuts it into stretches at its
    /// corners.
    /// </summary>
    private void Add(List<RunEnd> run)
    {
        foreach (var (index, end) in run.Index())
        {
            isBackwards[end.Element.Name] = !end.IsStart;
            if (index == 0 || Straightness(run[index - 1].Far, end) <= CornerCosine)
                Stretches.Add([]);
            Stretches[^1].Add(end.Element);
        }
    }

    /// <summary>-1 for each local axis that turns round when a member is entered from its other end.</summary>
    private Vec SignsWhenReversed(Element element)
    {
        // Local z is global z in a plane and for a column. Otherwise it is local y that stays, pointing up.
        var isVertical = element.Axes.X.Cross(Vec.UnitY).Length <= Tolerance.Plumb;
        return skeleton.Kind == Kind.Plane || isVertical ? new Vec(-1, -1, 1) : new Vec(-1, 1, -1);
    }

    /// <summary>One end of a member.</summary>
    private readonly record struct RunEnd(Element Element, bool IsStart)
    {
        /// <summary>The same member's other end.</summary>
        public RunEnd Far => new(Element, !IsStart);

        public Vec Point => Element.Point(IsStart ? 0 : Element.Length);

        /// <summary>The unit direction in which the member leaves this end.</summary>
        public Vec Leaving => IsStart ? Element.AxesAt(0).X : -Element.AxesAt(Element.Length).X;
    }
}
