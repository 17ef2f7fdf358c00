namespace Lintel.SlopeDeflection;

/// <summary>A force by its member's law, and the same multiplied out to one term for each unknown.</summary>
internal sealed record MemberEquation(Term Law, Named Force);

/// <summary>The moments on a joint add up to its couple.</summary>
/// <param name="Substituted">
/// The same with each member's equation put in, or null where that is not worth a line.
/// </param>
internal sealed record JointEquation(int Node, Equation InMoments, Equation? Substituted, Equation Collected);

/// <summary>The equilibrium of one sway, from the forces on the cuts, if any, down to the unknowns.</summary>
internal sealed record SwayEquation(
    SwayEquilibrium Equilibrium,
    IReadOnlyList<Named> Shears,
    Term Resistance,
    Equation InMoments,
    Equation Collected
);

/// <summary>
/// The chain of the slope-deflection method. Each member's equation is put into those of the joints and sways, these
/// are collected and solved, and the solution is put back.
/// </summary>
internal sealed class SlopeDerivation
{
    /// <summary>The most terms of a substitution that is worth writing out.</summary>
    private const int MostTerms = 12;

    private readonly HandTerms terms;
    private readonly Named?[] forces;
    private readonly Named?[] finalForces;

    /// <summary>
    /// Writes each elastic force in terms of the unknown rotations and sways, puts those into the equilibrium of each
    /// joint and sway, and gathers these as a linear system.
    /// </summary>
    public SlopeDerivation(HandTerms terms)
    {
        this.terms = terms;
        forces = new Named?[Frame.Skeleton.ForceCount];
        finalForces = new Named?[Frame.Skeleton.ForceCount];

        var law = MemberLaw.InUnknowns(terms);
        var members = new List<MemberEquation>();
        foreach (var row in Frame.ElasticRows)
        {
            var equation = OfMember(row, law);
            members.Add(equation);
            forces[row] = equation.Force;
        }
        Members = members;
        Joints = [.. Enumerable.Range(0, Frame.Joints.Length).Select(OfJoint)];
        Sways = [.. terms.Sways.Select(OfSway)];

        Equation[] collected = [.. Joints.Select(joint => joint.Collected), .. Sways.Select(sway => sway.Collected)];
        System = new LinearSystem(collected, Unknowns);
    }

    public IReadOnlyList<MemberEquation> Members { get; }

    public IReadOnlyList<JointEquation> Joints { get; }

    public IReadOnlyList<SwayEquation> Sways { get; }

    public LinearSystem System { get; }

    private HandFrame Frame => terms.Frame;

    private IReadOnlyList<Unknown> Unknowns => Frame.Symbols.Unknowns;

    /// <summary>A force's equation with the solution put back.</summary>
    public Named FinalForce(int row) =>
        finalForces[row] ??= terms.Force(row, terms.Clean(Force(row).Definition.With(System.Solution)));

    /// <summary>A force in terms of the unknowns. One that statics gives is only its value.</summary>
    private Named Force(int row) => forces[row] ??= terms.Force(row, Sum.OfNonZero(FixedEnd(row)));

    private Term FixedEnd(int row) => terms.Clean(terms.FixedEnd.Of(row)).Evaluated();

    /// <summary>A force's slope-deflection equation with its fixed-end value, and the same multiplied out.</summary>
    /// <param name="row">The force's index among the structure's unknown forces.</param>
    private MemberEquation OfMember(int row, MemberLaw law)
    {
        var sum = (law.Force(row) ?? new Sum()) + Sum.OfNonZero(FixedEnd(row));
        var form = LinearForm.Of(terms.Force(row, sum), Unknowns);
        var multipliedOut = Sum.OfNonZero([.. form.Multiples(), terms.Clean(form.Constant)]);
        return new MemberEquation(sum, terms.Force(row, multipliedOut));
    }

    /// <summary>
    /// A joint's equation, "the end moments add up to the applied couple": as it stands, with each moment's own
    /// equation put in if that is short, and collected by unknowns.
    /// </summary>
    private JointEquation OfJoint(int joint)
    {
        var moments = Array.ConvertAll(Frame.Equations[joint].Columns, Force);
        var inMoments = new Equation(new Sum(moments), terms.Couple(joint));

        // Each moment has a term for each of its unknowns, and a constant.
        var length = moments.Sum(moment => UnknownsIn(moment) + 1);
        var isWorthWriting = moments.Length > 1 && length <= MostTerms;
        var expanded = new Sum(moments.Select(moment => new Bracketed(moment.Definition)));
        var substituted = isWorthWriting ? inMoments with { Left = expanded } : null;
        return new JointEquation(Frame.Joints[joint], inMoments, substituted, Collect(inMoments));
    }

    private static int UnknownsIn(Named force) => ((Sum)force.Definition).Terms.Count(term => !term.IsKnown);

    /// <summary>
    /// The equation of one sway at each stage of its working: the shears on any cuts, what resists it, the balance in
    /// terms of end moments, and that collected by unknowns.
    /// </summary>
    private SwayEquation OfSway(SwayEquilibrium equilibrium)
    {
        List<Named> shears = [.. equilibrium.Cuts.Select(cut => equilibrium.Shear(cut, Force, loaded: true))];
        var resistance = equilibrium.Resistance(shears, Force);
        var inMoments = new Equation(equilibrium.InternalWork(Force), equilibrium.WholeLoad);
        return new SwayEquation(equilibrium, shears, resistance, inMoments, Collect(inMoments));
    }

    /// <summary>An equation with one term for each unknown on the left, and the constant on the right.</summary>
    private Equation Collect(Equation equation)
    {
        var collected = equation.Collected(Unknowns);
        return collected with { Right = terms.Clean(collected.Right) };
    }
}
