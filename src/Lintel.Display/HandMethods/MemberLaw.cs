using static Lintel.Display.Documents.Algebra;

namespace Lintel.Display.HandMethods;

/// <summary>The slope-deflection equation of an end, or the law of a spring, with the member's own data put in.</summary>
/// <param name="movement">Writes a combination of the freedoms, which is a rotation or a displacement; empty where it is zero.</param>
internal sealed class MemberLaw(HandText text, Func<SparseRow, Quantity, Tex> movement)
{
    private Writer Writer => text.Writer;

    /// <summary>The law for some known displacements.</summary>
    public static MemberLaw Under(double[] displacements, HandText text) =>
        new(text, (row, quantity) =>
            text.Writer.Addend((quantity == Quantity.Rotation ? text.Sign : 1) * row.CleanDot(displacements), quantity)
        );

    /// <summary>The force that the movement causes, or nothing where it causes none.</summary>
    public Tex Of(int row) =>
        text.EndAt(row) is { } end ? Of(end) : Of(Array.Find(text.Frame.Links, link => link.Row == row)!);

    /// <summary>The formula of an end moment where only the chord turns, and nothing otherwise.</summary>
    public Tex ChordFormula(int row) =>
        text.EndAt(row) is { Clamped.IsPlain: true, Slides: false } end
        && Turn(end).IsEmpty
        && (end.IsModified || Turn(end.Far).IsEmpty)
            ? Tex.Raw(end.IsModified ? @"-\frac{3EI}{L}\psi" : @"-\frac{6EI}{L}\psi")
            : Tex.Empty;

    /// <summary>A multiple of a movement, with brackets unless the movement is a single letter.</summary>
    private Tex Times(double factor, Tex moved) =>
        moved.IsEmpty || factor == 0 ? Tex.Empty
        : factor == 1 ? moved
        : Writer.Term(factor, Quantity.Ratio, Operand(moved));

    private Tex Of(MemberEnd end)
    {
        if (end.Slides)
            return Sliding(end);
        var (near, chord) = (Turn(end), movement(text.Frame.Sways.Chord(end.Element), Quantity.Rotation));
        var far = end.Mutual == 0 ? Tex.Empty : Turn(end.Far);
        if (near.IsEmpty && far.IsEmpty && chord.IsEmpty)
            return Tex.Empty;
        if (!end.Clamped.IsPlain)
            return $"{Writer.Bare(end.Stiffness, HandText.Stiffness)}{Bracket(Tex.Sum(near, Times(end.CarryOver, far), Times(-1 - end.CarryOver, chord)))}";

        Tex Stiffness(int factor) =>
            $@"\frac{Multiple(factor, Writer.Bare(end.Clamped.Rigidity, Quantity.BendingRigidity))}{Writer.Bare(end.Element.Length, Quantity.Length)}";
        return near.IsEmpty && far.IsEmpty ? Tex.Of($"-{Stiffness(end.IsModified ? 3 : 6)}{Bracket(chord)}")
            : end.IsModified ? Tex.Of($"{Stiffness(3)}{Bracket(Tex.Sum(near, Times(-1, chord)))}")
            : $"{Stiffness(2)}{Bracket(Tex.Sum(Times(2, near), far, Times(-3, chord)))}";
    }

    /// <summary>The chord of a beam with a guided end turns freely, so only the rotations of its ends count.</summary>
    private Tex Sliding(MemberEnd end)
    {
        var (near, far) = (Turn(end), Turn(end.Far));
        var stiffness = end.Clamped.IsPlain
            ? Tex.Of(
                $@"\frac{Writer.Bare(end.Clamped.Rigidity, Quantity.BendingRigidity)}{Writer.Bare(end.Element.Length, Quantity.Length)}"
            )
            : Writer.Bare(end.Stiffness, HandText.Stiffness);
        return near.IsEmpty && far.IsEmpty ? Tex.Empty : $"{stiffness}{Bracket(Tex.Sum(near, Times(-1, far)))}";
    }

    private Tex Of(Link link)
    {
        var deformation = text.IsMoment(link.Row) ? Quantity.Rotation : Quantity.Displacement;
        var moved = movement(text.Skeleton.Compatibility[link.Row], deformation);
        var rigidity = link.Element is { Member.K: null } bar
            ? Tex.Of(
                $@"\frac{Writer.Bare(link.Stiffness * bar.Length, Quantity.AxialRigidity)}{Writer.Bare(bar.Length, Quantity.Length)}"
            )
            : Writer.Bare(link.Stiffness, text.ForceQuantity(link.Row) / deformation);
        return moved.IsEmpty ? moved : $"{rigidity}{Bracket(moved)}";
    }

    private Tex Turn(MemberEnd end) => movement(SparseRow.Unit(text.Frame.Rotation(end.Node)), Quantity.Rotation);
}
