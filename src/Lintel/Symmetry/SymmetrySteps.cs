namespace Lintel.Symmetry;

/// <summary>The size of the reaction of a restraint that has no image.</summary>
internal sealed record LoneReaction(string Node, Term Size);

/// <summary>A structure, a half or a quarter, under its part of the loads.</summary>
/// <param name="Signs">For each mirror so far, 1 for the symmetric part and -1 for the antisymmetric.</param>
internal sealed record MirroredPart(Model Model, params IReadOnlyList<int> Signs)
{
    public Skeleton Skeleton => field ??= new Skeleton(Model);
}

/// <summary>The stiffness at one end of a beam that crosses the mirror, under each part of the loads.</summary>
internal sealed record CrossingStiffness(string Beam, Term Symmetric, Term Antisymmetric);

/// <summary>A result along a member that crosses the mirror.</summary>
/// <param name="Parity">1 where it is even under symmetric loads, and -1 where it is odd.</param>
internal sealed record MirroredResult(Symbol Symbol, int Parity)
{
    public bool IsEvenUnder(int sign) => Parity == sign;
}

/// <summary>The mirror, with any others and any restraints that it does not match.</summary>
internal sealed class MirrorStep(MirrorSplit split, IEnumerable<MirrorSplit> all) : Step(split.Notation)
{
    public Skeleton Whole => split.Whole;

    public Mirror Mirror => split.Mirror;

    public List<Mirror> Others => [.. all.Where(other => other != split).Select(other => other.Mirror)];

    public IEnumerable<LoneReaction> LoneReactions => split.Restraints.Lone.Zip(split.LoneReactions, Describe);

    private LoneReaction Describe(LoneRestraint lone, double reaction) =>
        new(Whole.Nodes[lone.Node].Name, new Absolute(new Number(reaction, Quantity.ForceAlong(lone.LikeComponent))));
}

/// <summary>The whole structure under the symmetric and the antisymmetric part of the loads.</summary>
internal sealed class SplitLoadsStep(MirrorSplit split) : Step(split.Notation)
{
    public MirrorSplit Split { get; } = split;

    public IEnumerable<MirroredPart> Parts => Split.Halves.Select(half => new MirroredPart(half.Whole, half.Sign));
}

/// <summary>The two halves with their supports on the mirror, and any quarters.</summary>
/// <param name="quarterSplits">Each half held against a second mirror, or none.</param>
internal sealed class HalvesStep(MirrorSplit split, IReadOnlyList<MirrorSplit> quarterSplits) : Step(split.Notation)
{
    public MirrorSplit Split { get; } = split;

    public UnknownCounter Counter => new(Split, quarterSplits);

    public Mirror? SecondMirror => quarterSplits.Count > 0 ? quarterSplits[0].Mirror : null;

    public IEnumerable<MirroredPart> Halves => Split.Halves.Select(half => new MirroredPart(half.Model, half.Sign));

    public IEnumerable<MirroredPart> Quarters
    {
        get
        {
            foreach (var (half, again) in Split.Halves.Zip(quarterSplits))
            {
                foreach (var quarter in again.Halves)
                    yield return new MirroredPart(quarter.Model, half.Sign, quarter.Sign);
            }
        }
    }

    public List<string> MembersInMirror =>
        [
            .. Split
                .Pairing.Skeleton.Elements.Where((_, index) => Split.Pairing.Side(index) == 0)
                .Select(member => member.Name),
        ];

    /// <summary>The structure's own nodes at which a half is held only to stop it drifting.</summary>
    public List<string> SteadiedNodes =>
        [
            .. Split
                .Halves.SelectMany(half => half.Steadying)
                .Where(node => Split.Whole.Model.Nodes[node] is not null)
                .Distinct(),
        ];

    /// <summary>For each plain beam of a plane structure that is its own image.</summary>
    public IEnumerable<CrossingStiffness> CrossingBeams =>
        Split.Whole.Kind == Kind.Plane ? Split.CrossingBeams.Where(IsPlain).Select(Stiffnesses) : [];

    /// <summary>
    /// Whether 2EI/L and 6EI/L hold for a beam: it is prismatic, rigidly jointed, and deforms in bending but not shear.
    /// </summary>
    private static bool IsPlain(Element beam) =>
        beam is { IsPrismatic: true, Member: { StartSpring: null, Shear: false, RigidBending: false } };

    /// <summary>2EI/L when the two ends turn as mirror images, and 6EI/L when they turn as opposites.</summary>
    private static CrossingStiffness Stiffnesses(Element beam)
    {
        var rigidity = new Named("EI", 1 / beam.Elasticity.Compliance(0)[Component.Rz], Quantity.BendingRigidity);
        var length = new Named("L", beam.Length, Quantity.Length);
        return new CrossingStiffness(beam.Name, 2 * rigidity / length, 6 * rigidity / length);
    }
}

/// <summary>The unknowns that symmetry saves, and which results are even and which odd.</summary>
internal sealed class SymmetrySavingsStep(HalvesStep halves) : Step(halves.Notation)
{
    /// <summary>For the whole, each half and any quarters.</summary>
    public IReadOnlyList<UnknownCounts> Counts => field ??= [.. halves.Counter.All()];

    /// <summary>The members that lie in either mirror, some of whose forces are zero in each part.</summary>
    public List<string> MembersInMirror => [.. Whole.Elements.Where(LiesInAMirror).Select(member => member.Name)];

    /// <summary>Whether the whole has movements, such as a hinge's rotation, that are left out of the counts.</summary>
    public bool LeavesOutMovements => Counts[0].JointMovements < Whole.Constraints.Independent.Length;

    public IEnumerable<MirroredPart> Halves => halves.Halves;

    public IEnumerable<MirroredResult> Results
    {
        get
        {
            if (Whole.Kind != Kind.Grillage)
                yield return new MirroredResult("N", Parity: 1);
            yield return new MirroredResult("V", Parity: -1);
            yield return new MirroredResult("M", Parity: 1);
            if (Whole.Kind != Kind.Plane)
                yield return new MirroredResult("T", Parity: -1);
            yield return new MirroredResult("θ", Parity: -1);
            yield return new MirroredResult("v", Parity: 1);
        }
    }

    private Skeleton Whole => halves.Split.Whole;

    private bool LiesInAMirror(Element member) =>
        halves.Split.Mirror.Holds(member) || halves.SecondMirror?.Holds(member) == true;
}

/// <summary>The solutions of the symmetric and the antisymmetric half.</summary>
/// <param name="whole">
/// The user's model. Its warnings are the ones to show, since a half's would name new nodes.
/// </param>
internal sealed class SolvedHalvesStep(Solution symmetric, Solution antisymmetric, Model whole, bool isByQuarters)
    : Step(symmetric.Skeleton.Model.Notation with { Subject = whole })
{
    public Solution Symmetric { get; } = symmetric;

    public Solution Antisymmetric { get; } = antisymmetric;

    public bool IsByQuarters { get; } = isByQuarters;
}

/// <summary>The whole structure's solution, put together from the halves.</summary>
internal sealed class RecombinedStep(Solution solution) : Step(solution.Skeleton.Model.Notation)
{
    public Solution Solution { get; } = solution;
}

/// <summary>The equilibrium of that solution.</summary>
internal sealed class RecombinedCheckStep(ForceState state) : Step(state.Skeleton.Model.Notation)
{
    public ForceState State { get; } = state;
}
