namespace Lintel;

/// <summary>
/// A shape in which a frame buckles or vibrates, scaled so that the point that goes furthest moves by 1. It shows as a
/// drawing.
/// </summary>
public sealed class Mode
{
    // The furthest point is sought among about this many in the whole frame, within limits for each member.
    private const int Samples = 4000;
    private const int FewestSamplesPerMember = 6;
    private const int MostSamplesPerMember = 200;

    /// <summary>
    /// An eigenvalue comes from a search, so its check is this many times looser than that of a solve.
    /// </summary>
    private const double CheckMargin = 10;

    private readonly ChordFrame frame;
    private readonly FrameMesh mesh;
    private readonly double[] vector;
    private double? scale;

    private Mode(ChordFrame frame, FrameMesh mesh, Eigenpair pair, int number, bool vibrates)
    {
        this.frame = frame;
        this.mesh = mesh;
        vector = pair.Vector;
        Number = number;
        Vibrates = vibrates;
        Value = vibrates ? Math.Sqrt(pair.Value) : pair.Value;
    }

    /// <summary>The critical load factor, or the circular frequency ω in radians per second.</summary>
    public double Value { get; }

    /// <summary>What a load factor measures: it is a pure number, but it grows with the stiffness.</summary>
    internal static Quantity LoadFactor => new(0, 0, Flexibility: -1);

    internal Skeleton Skeleton => frame.Original;

    internal int Number { get; }

    internal bool Vibrates { get; }

    /// <summary>λ or ω with its number. A factor carries EI/PL² where the stiffness is stated in letters.</summary>
    internal Named Result =>
        new(new Symbol(Vibrates ? "ω" : "λ").Sub(Number), Value, Vibrates ? Quantity.Ratio : LoadFactor);

    /// <summary>How a point of a member moves, in global axes.</summary>
    /// <exception cref="LintelException">There is no such member, or the distance is beyond it.</exception>
    public (double Ux, double Uy) At(string member, double x)
    {
        var distance = Checks.Within(member, Skeleton.Element(member).Length, x);
        var moved = Move(Skeleton.ElementIndex(member), distance);
        return (moved.X, moved.Y);
    }

    /// <summary>Its number and its value, as in "Mode 1: λ_1 = 9.8696".</summary>
    public override string ToString() =>
        Summary.Of(
            $"Mode {Summary.Number(Number)}",
            $"{Result.Symbol} = {Summary.Number(Value)}{(Vibrates ? " rad/s" : "")}"
        );

    internal static List<Mode> AllOf(ChordFrame frame, MeshModes solved, bool vibrates) =>
        [.. solved.Pairs.Select((pair, index) => new Mode(frame, solved.Mesh, pair, index + 1, vibrates))];

    /// <summary>The check of this mode's value against one that was found in another way.</summary>
    internal Agreement AgreementWith(Term found) => new(found, Result, CheckMargin * Value);

    /// <summary>
    /// How a point of a member moves in the scaled mode. A movement within the error of the search is 0.
    /// </summary>
    internal Vec Move(int member, double distance)
    {
        static double Cleaned(double value) => Math.Abs(value) < Tolerance.Unseen ? 0 : value;
        scale ??= FindScale();
        var moved = scale.Value * Unscaled(member, distance);
        return new Vec(Cleaned(moved.X), Cleaned(moved.Y));
    }

    /// <summary>
    /// How a point of a member moves, in global axes, at the arbitrary size that the eigenvector has.
    /// </summary>
    private Vec Unscaled(int member, double distance)
    {
        var (chord, at) = frame.Locate(member, distance);
        return mesh.Move(vector, chord, at);
    }

    /// <summary>
    /// The factor that moves the first of the furthest points by 1, mostly to the right or mostly up.
    /// </summary>
    private double FindScale()
    {
        var count = Math.Clamp(Samples / Skeleton.Elements.Length, FewestSamplesPerMember, MostSamplesPerMember);
        var moves = new List<Vec>();
        foreach (var (index, member) in Skeleton.Elements.Index())
            moves.AddRange(Subdivision.Equal(member, count).Select(at => Unscaled(index, at)));

        var reach = moves.Max(move => move.Length);
        var furthest = moves.First(move => move.Length >= (1 - Tolerance.SearchGoodEnough) * reach);
        var largerPart = Math.Abs(furthest.X) >= Math.Abs(furthest.Y) ? furthest.X : furthest.Y;
        return Math.CopySign(1 / reach, largerPart);
    }
}
