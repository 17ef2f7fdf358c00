namespace Lintel;

/// <summary>
/// The free vibration of a plane frame or truss, with the consistent mass of its members. Loads play no part.
/// </summary>
public sealed class Vibration : IWorking
{
    internal Vibration(Model model, int count, int? elements, double? mass)
    {
        Request = new ModeRequest(model, count, elements);
        Problem = new VibrationProblem(model, mass);
        Solved = Problem.Solve(Request);
        if (Solved.Pairs.Count == 0)
            throw new LintelException("modes.still");
        Modes = Mode.AllOf(Problem.Frame, Solved, vibrates: true);
        Frequencies = [.. Modes.Select(mode => mode.Value)];
    }

    /// <summary>The natural circular frequencies ω, in radians per second, lowest first.</summary>
    public IReadOnlyList<double> Frequencies { get; }

    /// <summary>The mode of each frequency.</summary>
    public IReadOnlyList<Mode> Modes { get; }

    /// <summary>The consistent mass matrices of the elements.</summary>
    public Step MassMatrices => new ConsistentMassStep(this);

    /// <summary>The assembled equations.</summary>
    public Step Equations => new VibrationEquationsStep(this);

    /// <summary>The frequencies and periods, with the modes drawn.</summary>
    public Step Results => new FrequenciesStep(this);

    /// <summary>The balance of energy in the first mode.</summary>
    public Step Check => new RayleighQuotientStep(this);

    Notation IWorking.Notation => Notation;

    IEnumerable<Step> IWorking.Steps => [MassMatrices, Equations, Results, Check];

    /// <summary>Its numbers are plain, since a mass has no letter.</summary>
    internal Notation Notation => Problem.Frame.Original.Model.NotationInNumbers;

    internal ModeRequest Request { get; }

    internal VibrationProblem Problem { get; }

    internal MeshModes Solved { get; }

    /// <summary>The frequencies in one line.</summary>
    public override string ToString() =>
        Summary.Of("Vibration", Modes.Select(mode => $"{mode.Result.Symbol} = {Summary.Number(mode.Value)} rad/s"));
}
