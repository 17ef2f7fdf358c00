namespace Lintel.Display.HandMethods;

/// <summary>
/// Writes the forces and unknowns of one frame in the reader's convention. A clockwise reader sees every moment and
/// every rotation with its sign changed, so the formulas are the same for both.
/// </summary>
internal sealed class HandText(HandWorking working, Writer writer)
{
    /// <summary>The most members, and unknowns, whose working is written out line by line.</summary>
    private const int MostMembers = 20,
        MostUnknowns = 12;

    public HandWorking Working => working;

    public Writer Writer => writer;

    public HandFrame Frame => working.Frame;

    public Skeleton Skeleton => Frame.Skeleton;

    public int Sign => writer.EndMomentSign;

    public bool IsLarge => Skeleton.Elements.Length > MostMembers || Frame.Count > MostUnknowns;

    /// <summary>"counter-clockwise" or "clockwise".</summary>
    public Line Sense => writer.Say($"hand.sense.{writer.Options.EndMoments}");

    public static Quantity Stiffness => Quantity.Moment / Quantity.Rotation;

    private Dictionary<int, MemberEnd> Ends =>
        field ??= Frame.Ends.Where(end => end.Row >= 0).ToDictionary(end => end.Row);

    private Dictionary<int, Link> Links => field ??= Frame.Links.ToDictionary(link => link.Row);

    public static Tex Symbol(string letter, MemberEnd end) => EndSymbols.Of(letter, end.Element, end.Start);

    public Paragraph Say(string key, params object[] arguments) => new(writer.Say(key, arguments));

    /// <summary>A paragraph of those sentences that are not null.</summary>
    public static Paragraph Sentences(params Line?[] sentences) => new(Line.Join(" ", sentences.OfType<Line>()));

    /// <summary>A sentence, if it applies.</summary>
    public Line? If(bool applies, string key, params object[] arguments) => applies ? writer.Say(key, arguments) : null;

    public string Name(int node) => Skeleton.Nodes[node].Name;

    /// <summary>x or y, with a prime where the support's axes are turned.</summary>
    public Tex Axis(int freedom) =>
        $"{Signs.Axis(Skeleton.ComponentOf(freedom))}{Tex.Raw(Skeleton.Supports[Skeleton.NodeOf(freedom)] is { Angle: not 0 } ? "'" : "")}";

    public MemberEnd? EndAt(int row) => Ends.GetValueOrDefault(row);

    public bool IsMoment(int row) =>
        Ends.ContainsKey(row) || (Links[row] is { Element: null } spring && Skeleton.IsRotation(spring.Freedom));

    /// <summary>M_AB for an end moment, N for a bar and S for a support spring.</summary>
    public Tex Force(int row) =>
        EndAt(row) is { } end ? Symbol("M", end)
        : Links[row].Element is { } bar ? EndSymbols.Of("N", bar, start: true)
        : $"S_{{{Name(Skeleton.NodeOf(Links[row].Freedom))}{(IsMoment(row) ? Tex.Raw(@"\theta") : Signs.Axis(Skeleton.ComponentOf(Links[row].Freedom)))}}}";

    public int ForceSign(int row) => IsMoment(row) ? Sign : 1;

    public Quantity ForceQuantity(int row) => IsMoment(row) ? Quantity.Moment : Quantity.Force;

    /// <summary>A stored force as it is shown, without round-off.</summary>
    public double Shown(int row, double force) =>
        ForceSign(row) * working.Solution.State.RoundOff.Clean(IsMoment(row) ? Component.Rz : Component.X, force);

    public Tex Bare(int row, double[] forces) => writer.Bare(Shown(row, forces[row]), ForceQuantity(row));

    public bool IsJoint(int unknown) => unknown < Frame.Joints.Length;

    /// <summary>θ_B for a joint, and Δ or Δ₁, Δ₂ ... for the sways.</summary>
    public Tex Unknown(int unknown) =>
        IsJoint(unknown)
            ? $@"\theta_{Name(Frame.Joints[unknown])}"
            : Numbered(@"\Delta", unknown - Frame.Joints.Length);

    /// <summary>A letter that belongs to a sway, with its number where there are several.</summary>
    public Tex Numbered(string letter, int sway) =>
        Frame.Sways.Count == 1 ? Tex.Raw($"{{{letter}}}") : $"{Tex.Raw(letter)}_{sway + 1}";

    public int UnknownSign(int unknown) => IsJoint(unknown) ? Sign : 1;

    public Quantity UnknownQuantity(int unknown) => IsJoint(unknown) ? Quantity.Rotation : Quantity.Displacement;

    /// <summary>The quantity of the equation that goes with an unknown.</summary>
    public Quantity EquationQuantity(int unknown) => IsJoint(unknown) ? Quantity.Moment : Quantity.Force;

    /// <summary>The terms of a stored combination of the unknowns, whose value is shown times <paramref name="sign"/>.</summary>
    /// <param name="unknown">What stands for each unknown. The default is its symbol.</param>
    public IEnumerable<Tex> Terms(SparseRow row, int sign, Quantity quantity, Func<int, Tex>? unknown = null) =>
        row.Entries.Select(entry =>
            writer.Term(
                sign * UnknownSign(entry.Column) * entry.Value,
                quantity / UnknownQuantity(entry.Column),
                (unknown ?? Unknown)(entry.Column)
            )
        );

    /// <summary>The same for a movement, in which a sway that is divided by a length shows as a fraction.</summary>
    public IEnumerable<Tex> MovementTerms(SparseRow row, int sign, Quantity quantity) =>
        row.Entries.Select(entry =>
            writer.Over(
                sign * UnknownSign(entry.Column) * entry.Value,
                quantity / UnknownQuantity(entry.Column),
                Unknown(entry.Column)
            )
        );

    /// <summary>A combination of the freedoms, in terms of the unknowns and of what is imposed. It is empty where it is zero.</summary>
    public Tex Movement(SparseRow freedoms, Quantity quantity)
    {
        var sign = quantity == Quantity.Rotation ? Sign : 1;
        var sum = Tex.Sum([
            .. MovementTerms(freedoms.CleanTimes(Frame.Freedoms), sign, quantity),
            writer.Addend(sign * freedoms.CleanDot(Frame.Imposed), quantity),
        ]);
        return sum.ToString() == "0" ? Tex.Empty : sum;
    }

    /// <summary>Some blocks, under the name of their sway where there are several.</summary>
    public IEnumerable<Block> UnderSway(int sway, params Block[] blocks) =>
        Frame.Sways.Count == 1
            ? blocks
            : [new Titled(writer.Say("hand.sway", Unknown(Frame.Joints.Length + sway)), blocks)];

    /// <summary>The members that are no part of an overhang.</summary>
    public IEnumerable<Element> Framed => Skeleton.Elements.Where(element => !Frame.Overhangs.Contains(element));
}
