namespace Lintel.HandMethods;

/// <summary>
/// The equilibrium that goes with one sway. Where the sway slides part of the frame as one body, that is a sum of
/// forces on the part cut free; otherwise it is an equation of virtual work.
/// </summary>
/// <remarks>
/// Its sums take a function that gives the term of each force. A force with a symbol is always written, and one that is
/// only a value is left out where it is zero.
/// </remarks>
internal sealed class SwayEquilibrium
{
    private readonly HandTerms terms;
    private readonly double[] shape;
    private readonly HashSet<int> moving;
    private readonly List<LoadWork> works;

    /// <summary>
    /// Sets up one sway's equation. If every node that moves slides by the same amount, those nodes are a free body,
    /// cut from the beams that join it to the rest, and its load is a force P. Otherwise the equation is one of virtual
    /// work, with W the work of the loads.
    /// </summary>
    /// <param name="sway">The sway's index, from 0.</param>
    public SwayEquilibrium(HandTerms terms, int sway)
    {
        this.terms = terms;
        Sway = sway;
        shape = Frame.Sways.Shape(sway);
        Direction = Frame.Sways.Direction(sway);

        bool StaysPut(int node) => Translates(node, by: default);
        moving = [.. Enumerable.Range(0, Frame.Skeleton.Nodes.Count).Where(node => !StaysPut(node))];
        IsFreeBody = moving.All(node => Translates(node, by: Direction));
        Cuts = IsFreeBody ? [.. Frame.Ends.Where(end => Moves(end.Node) && !Moves(end.Far.Node))] : [];

        // A force's coefficient is its deformation in the sway, so these are the bars and springs that resist it.
        Springs = Array.FindAll(Frame.BarsAndSprings, barOrSpring => Coefficients[barOrSpring.Row] != 0);

        works = LoadWork.Of(Frame, shape, without: Cuts.Select(cut => cut.Element));
        Load = new Named(IsFreeBody ? "P" : "W", LoadWork.Total(works, Quantity.Ratio, sign: 1), Quantity.Force);
    }

    public int Sway { get; }

    public Vec Direction { get; }

    public bool IsFreeBody { get; }

    /// <summary>The end, on the moving side, of each beam that the free body is cut from.</summary>
    public IReadOnlyList<MemberEnd> Cuts { get; }

    /// <summary>The bars and springs that the sway stretches.</summary>
    public IReadOnlyList<BarOrSpring> Springs { get; }

    /// <summary>The work of the loads in a unit sway, without that of loads on the beams that are cut.</summary>
    public Named Load { get; }

    /// <summary><see cref="Load"/>, plus the part of the cut beams' own loads that reaches the free body.</summary>
    public Term WholeLoad => new Evaluated(new Sum([Load, .. Cuts.Select(LoadPassedBy)]), Quantity.Force);

    /// <summary>The loads that work in the sway: on a free body, those that act on it.</summary>
    public IEnumerable<Load> WorkingLoads =>
        works.Select(work => work.Load).Distinct<Load>(ReferenceEqualityComparer.Instance);

    /// <summary>Whether a beam that is cut has loads of its own along the sway.</summary>
    public bool CutsLoadedBeam => Cuts.Any(cut => LoadPassedBy(cut).Value != 0);

    public bool TurnsRigidMember =>
        Frame.NonOverhangs.Any(member => member.Member.RigidBending && terms.ChordRotation(member, shape).Value != 0);

    private HandFrame Frame => terms.Frame;

    /// <summary>The deformation that a unit sway gives each force.</summary>
    private SparseRow Coefficients => Frame.Equations[Frame.Joints.Length + Sway];

    public bool Moves(int node) => moving.Contains(node);

    /// <summary>H for a horizontal force on a cut, and Q for any other.</summary>
    public Symbol ShearSymbol(MemberEnd cut) => cut.Symbol(Direction == Vec.UnitX ? "H" : "Q");

    /// <summary>
    /// The shear, along the sway, at a beam end where the swaying part is cut free: (M_AB + M_BA)/h, less what the
    /// beam's own loads pass to that end.
    /// </summary>
    /// <param name="loaded">Whether the beam's own loads act.</param>
    /// <param name="force">Gives an end moment from its index among the structure's forces.</param>
    public Named Shear(MemberEnd cut, Func<int, Term> force, bool loaded)
    {
        var ownLoads = loaded ? Sum.OfNonZero((-LoadPassedBy(cut)).Evaluated()) : new Sum();
        var moments = WorkOfMoments(cut.Start ? cut : cut.Far, force);
        return new Named(ShearSymbol(cut), new Sum([.. moments, ownLoads]), Quantity.Force);
    }

    /// <summary>Whether a cut beam has neither end moments nor loads to give it a shear.</summary>
    public bool HasNoShear(MemberEnd cut, Func<int, Term> force, bool loaded) =>
        (!loaded || LoadPassedBy(cut).Value == 0) && RowsThatDoWork(cut).TrueForAll(row => force(row).Value == 0);

    /// <summary>What balances <see cref="Load"/>: the forces on the cuts, or the virtual work of the members.</summary>
    public Term Resistance(IEnumerable<Term> shears, Func<int, Term> force) =>
        IsFreeBody ? new Sum([.. shears, .. WorkOfSprings(force)]) : InternalWork(force);

    /// <summary>What balances <see cref="WholeLoad"/>: the virtual work of the end moments and springs.</summary>
    public Term InternalWork(Func<int, Term> force) =>
        new Sum([.. Frame.Beams.SelectMany(start => WorkOfMoments(start, force)), .. WorkOfSprings(force)]);

    /// <summary>Whether a force appears in a sum: always if it has a symbol, and otherwise unless it is zero.</summary>
    private static bool IsWritten(Term force) => force is Named || force.Value != 0;

    /// <summary>Whether the unit sway moves a node by this much, without turning it.</summary>
    private bool Translates(int node, Vec by)
    {
        var movement = Frame.Skeleton.AtNode(shape, node);
        var difference = (movement.Linear - by).Length + Math.Abs(movement.Angular.Z) * Frame.Skeleton.Size;
        return difference < Tolerance.Negligible;
    }

    /// <summary>
    /// The force along the sway that a cut beam's own loads put on the free body, were it simply supported.
    /// </summary>
    private Term LoadPassedBy(MemberEnd cut)
    {
        var reaction = cut.Element.Axes.ToGlobal(Frame.LoadingOf(cut.Element).Reactions.At(cut.Start)).Linear;
        return new Number(RoundOff.Clean(-reaction.Dot(Direction), reaction.Length), Quantity.Force);
    }

    /// <summary>
    /// The indices, among the structure's forces, of those of a beam's two end moments that do work in the sway and are
    /// not known to be zero.
    /// </summary>
    private List<int> RowsThatDoWork(MemberEnd end)
    {
        bool Works(MemberEnd own) =>
            !own.IsHinged && Coefficients[own.Row] != 0 && (own.IsElastic || own.In(Frame.Locked) != 0);
        MemberEnd[] ends = [end, end.Far];
        return [.. ends.Where(Works).Select(own => own.Row)];
    }

    /// <summary>
    /// The virtual work of one beam's end moments in a unit sway: (M_AB + M_BA)/h, or a term for each moment where the
    /// two ends turn by different amounts against the chord.
    /// </summary>
    /// <param name="force">Gives an end moment from its index among the structure's forces.</param>
    private IEnumerable<Term> WorkOfMoments(MemberEnd start, Func<int, Term> force)
    {
        Term Work(int row, Term moment) =>
            new Multiple(new Number(terms.Sense * Coefficients[row], Quantity.Ratio / Quantity.Length), moment)
            {
                PrefersDivision = true,
            };

        var rows = RowsThatDoWork(start);
        var written = rows.FindAll(row => IsWritten(force(row)));
        var shareCoefficient =
            rows.Count == 2 && Math.Abs(Coefficients[rows[0]] / Coefficients[rows[1]] - 1) < Tolerance.Tie;
        if (shareCoefficient && written.Count > 0)
            return [Work(rows[0], force(rows[0]) + force(rows[1]))];
        return written.Select(row => Work(row, force(row)));
    }

    /// <summary>The force in each bar or spring times its stretch in a unit sway.</summary>
    private IEnumerable<Term> WorkOfSprings(Func<int, Term> force)
    {
        foreach (var row in Springs.Select(barOrSpring => barOrSpring.Row))
        {
            var quantity = terms.QuantityOf(row);
            var stretch = new Number(terms.ReaderSign(quantity) * Coefficients[row], Quantity.Force / quantity);
            yield return new Multiple(stretch, Bracketed.Factor(force(row)));
        }
    }
}
