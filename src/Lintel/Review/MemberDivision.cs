namespace Lintel.Review;

/// <summary>A straight member divided in two at a node that lies on it, with its loads where they were.</summary>
internal sealed class MemberDivision
{
    private readonly Model model;
    private readonly Member whole;
    private readonly string node;
    private readonly double length;

    /// <param name="at">The node's distance from the member's start.</param>
    public MemberDivision(Model model, Member whole, string node, double at)
    {
        this.model = model;
        this.whole = whole;
        this.node = node;
        length = model.Length(whole);
        string NewName(string from, string to) =>
            Names.Unused(Names.OfMember(from, to), name => model.Members[name] is not null);
        First = new MemberPiece(NewName(whole.From, node), 0, at);
        Second = new MemberPiece(NewName(node, whole.To), at, length);
    }

    public MemberPiece First { get; }

    public MemberPiece Second { get; }

    public Model Divided()
    {
        var divided = model with { Members = model.Members.With(whole.Name, null) };
        divided = divided.With(MemberOf(First) with { To = node }).With(MemberOf(Second) with { From = node });
        return divided.WithLoads([.. model.Loads.Items.SelectMany(OnPieces)]);
    }

    /// <summary>
    /// A piece as a member. It keeps the whole's buckling lengths, since the new joint may brace nothing.
    /// </summary>
    private Member MemberOf(MemberPiece piece)
    {
        // Bracing gives buckling lengths as multiples of the member's length, so they grow as it gets shorter.
        var timesShorter = length / (piece.To - piece.From);
        var bracing = whole.Bracing with
        {
            InPlane = timesShorter * whole.Bracing.InPlane,
            OutOfPlane = timesShorter * whole.Bracing.OutOfPlane,
        };
        return piece.Of(whole, length, slack: Tolerance.RoundOff * length) with { Bracing = bracing };
    }

    private MemberPiece PieceAt(double distance) => distance < Second.From ? First : Second;

    /// <summary>
    /// The loads that replace one load once the member is divided. A load that acts elsewhere stays as it is.
    /// </summary>
    private IEnumerable<Load> OnPieces(Load load)
    {
        if (load is not MemberLoad onMember || onMember.Member != whole.Name)
            return [load];
        MemberPiece[] pieces = [First, Second];
        return onMember switch
        {
            PointLoad point => [point with { Member = PieceAt(point.At).Name, At = point.At - PieceAt(point.At).From }],
            Dislocation jump => [jump with { Member = PieceAt(jump.At).Name, At = jump.At - PieceAt(jump.At).From }],
            DistributedLoad distributed => pieces.Select(piece => piece.PartOf(distributed, length)).OfType<Load>(),
            _ => pieces.Select(piece => piece.ShareOf(onMember, length)),
        };
    }
}
