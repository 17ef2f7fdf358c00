using System.Text.Json.Nodes;

namespace Lintel;

/// <summary>
/// The linear buckling of a plane frame: the factors on all its loads at which a bent shape is in equilibrium too.
/// Members are divided as finely as their modes need, so one member for each column is enough. Loads keep their
/// direction.
/// </summary>
public sealed class Buckling : IWorking
{
    /// <summary>The most members whose equations are written as by hand.</summary>
    private const int MostMembersByHand = 60;

    internal Buckling(Model model, int count, int? elements = null)
    {
        Request = new ModeRequest(model, count, elements);
        Solution = StiffnessSolver.Solve(model);
        Problem = new BucklingProblem(Solution);
        Solved = Problem.Solve(Request);
        Modes = Mode.AllOf(Problem.Frame, Solved, vibrates: false);
        Factors = [.. Modes.Select(mode => mode.Value)];
    }

    /// <summary>
    /// The critical load factors, lowest first. There are none where the loads cannot buckle the frame.
    /// </summary>
    public IReadOnlyList<double> Factors { get; }

    /// <summary>The lowest critical load factor.</summary>
    /// <exception cref="LintelException">The loads cannot buckle the frame.</exception>
    public double Factor => Buckles ? Factors[0] : throw new LintelException(WhyNoBuckling());

    /// <summary>The mode of each factor.</summary>
    public IReadOnlyList<Mode> Modes { get; }

    /// <summary>The axial forces under the loads as given.</summary>
    public Step AxialForces => new BucklingAxialForcesStep(Solution);

    /// <summary>The geometric stiffness of the members.</summary>
    public Step GeometricStiffness => Buckles ? new GeometricStiffnessStep(Solution) : new AbsentStep();

    /// <summary>The equations with one element for each member, as they are written by hand.</summary>
    public Step Equations => Buckles && SuitsHand ? new BucklingEquationsStep(this) : new AbsentStep();

    /// <summary>The factors with their modes drawn.</summary>
    public Step CriticalLoads => Buckles ? new CriticalLoadsStep(this) : new NoBucklingStep(WhyNoBuckling(), Notation);

    /// <summary>The effective length of each member in compression.</summary>
    public Step EffectiveLengths => Buckles && HasColumns ? new EffectiveLengthsStep(this) : new AbsentStep();

    /// <summary>The balance of energy in the first mode.</summary>
    public Step Check => Buckles ? new BucklingCheckStep(this) : new AbsentStep();

    Notation IWorking.Notation => Notation;

    IEnumerable<Step> IWorking.Steps =>
        [AxialForces, GeometricStiffness, Equations, CriticalLoads, EffectiveLengths, Check];

    /// <summary>The linear analysis under the loads as given.</summary>
    internal Solution Solution { get; }

    internal Notation Notation => Solution.Notation;

    internal ModeRequest Request { get; }

    internal BucklingProblem Problem { get; }

    internal MeshModes Solved { get; }

    private Skeleton Skeleton => Solution.Skeleton;

    private bool Buckles => Factors.Count > 0;

    private bool HasColumns => Problem.Struts.Exists(strut => strut.Bends);

    private bool SuitsHand =>
        Skeleton.Elements.Length <= MostMembersByHand && Skeleton.Elements.All(member => member.Line.IsStraight);

    /// <summary>
    /// The length of the pinned column that buckles under this member's greatest compression at the first critical
    /// load.
    /// </summary>
    /// <exception cref="LintelException">
    /// The frame does not buckle, or the member is not a beam in compression.
    /// </exception>
    public double EffectiveLength(string member)
    {
        var element = Skeleton.Element(member);
        var column = Problem.Struts.Find(strut => strut.Member == element)?.ColumnAt(Factor);
        return column?.Length.Value ?? throw new LintelException("buckle.noLength", element.Name);
    }

    /// <summary>The critical load factors in one line.</summary>
    public override string ToString() =>
        Buckles
            ? Summary.Of("Buckling", Modes.Select(mode => mode.Result), Notation)
            : "Buckling: none under these loads";

    /// <summary>What <c>lintel buckle --json</c> prints.</summary>
    internal JsonObject ToJson()
    {
        var warnings = ModelReview.Of(Solution).ToList();
        if (!Buckles)
            warnings.Add(WhyNoBuckling());
        return new JsonObject
        {
            ["factors"] = JsonText.List(Factors),
            ["members"] = JsonText.Map(Buckles ? Problem.Struts : [], strut => strut.Member.Name, StrutJson),
            ["warnings"] = JsonText.List(warnings.Select(warning => warning.ToString())),
        };
    }

    /// <summary>
    /// A compressed member's axial force (negative) and effective length, at the first critical load.
    /// </summary>
    private JsonObject StrutJson(Strut strut)
    {
        var column = strut.ColumnAt(Factor);
        return JsonText.Object(
            ("N", -Factor * strut.Compression),
            ("effectiveLength", column?.Length.Value),
            ("lengthFactor", column?.LengthFactor.Value)
        );
    }

    /// <summary>
    /// Why no mode was found: nothing is compressed, too few elements were asked for, or what is compressed cannot bend
    /// and is held at its ends.
    /// </summary>
    private Message WhyNoBuckling()
    {
        if (Problem.Struts.Count == 0)
            return new Message("buckle.noCompression");
        return new Message(Request.Elements is not null && HasColumns ? "buckle.tooFew" : "buckle.held");
    }
}
