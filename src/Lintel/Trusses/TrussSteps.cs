namespace Lintel.Trusses;

/// <summary>The reactions of a truss, from the equilibrium of the whole.</summary>
internal sealed class TrussReactionsStep(DeterminateTruss truss) : Step(truss.Notation)
{
    public DeterminateTruss Truss { get; } = truss;
}

/// <summary>The bars that inspection shows to carry nothing.</summary>
internal sealed class ZeroBarsStep(JointWalk walk) : Step(walk.Truss.Notation)
{
    public Loading Loading => walk.Truss.Statics.Loading;

    public IReadOnlyList<ZeroBar> Bars => walk.ZeroBars;
}

/// <summary>Each joint's equations, in order.</summary>
internal sealed class JointsStep(JointWalk walk) : Step(walk.Truss.Notation)
{
    public JointWalk Walk { get; } = walk;
}

/// <summary>All the bar forces, checked at a joint that was not used to find them.</summary>
internal sealed class SpareJointStep : Step
{
    /// <summary>
    /// Checks the bar forces by the balance of a joint that was not used to find them: the one with the most bars that
    /// carry force, or the last joint if all were used.
    /// </summary>
    public SpareJointStep(JointWalk walk)
        : base(walk.Truss.Notation)
    {
        Truss = walk.Truss;
        var count = Truss.Skeleton.Nodes.Count;
        var unused = Enumerable.Range(0, count).Except(walk.Joints.Select(joint => joint.Node));
        int WorkingBars(int node) => Truss.BarsAt(node).Count(bar => walk.Tension(bar).Value != 0);
        Node = unused.DefaultIfEmpty(count - 1).MaxBy(WorkingBars);

        Equations = walk.EquationsAt(Node);
        var unbalanced = new Sum(Equations.Select(equation => equation.Left.Squared())).SquareRoot();
        Check = new Agreement(unbalanced, 0, Truss.LargestForce);
    }

    public DeterminateTruss Truss { get; }

    public int Node { get; }

    /// <summary>The joint's balance along x and y.</summary>
    public IReadOnlyList<Equation> Equations { get; }

    public Agreement Check { get; }
}

/// <summary>The part of a truss that a cut frees.</summary>
internal sealed class CutFreeBodyStep(TrussCut cut) : Step(cut.Truss.Notation)
{
    public TrussCut Cut { get; } = cut;
}

/// <summary>The equation for each cut bar, checked against the balance of all the joints.</summary>
internal sealed class CutForcesStep(TrussCut cut) : Step(cut.Truss.Notation)
{
    public IReadOnlyList<RitterEquation> Equations => cut.Equations;

    /// <summary>The cut bars that no single equation gives.</summary>
    public IReadOnlyList<Element> Open => [.. cut.Bars.Except(Equations.Select(equation => equation.Bar))];

    public Agreement Check
    {
        get
        {
            var errors = Equations.Select(found => new Absolute(found.Tension - cut.Truss.TensionByStatics(found.Bar)));
            return new Agreement(errors.MaxBy(error => error.Value)!, 0, cut.Truss.LargestForce);
        }
    }
}
