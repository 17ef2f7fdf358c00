using static Lintel.Display.Documents.LineWriting;

namespace Lintel.Display.Stiffness;

/// <summary>Lays out members' k, R and R k Rᵀ, with k first in letters where the book's formula holds.</summary>
internal static class MemberMatricesView
{
    public static IEnumerable<Block> OfOne(MemberMatrices member, Writer writer) =>
        [Section(member, withFormula: true, writer)];

    /// <summary>
    /// The matrices of the members, or of the first few. k is also given in letters for the first of each kind.
    /// </summary>
    public static IEnumerable<Block> OfAll(MemberStiffnessesStep step, Writer writer)
    {
        yield return new Paragraph(writer.Say("stiff.membersIntro"));
        var shown = PrintedMatrices.Members(step);
        foreach (var (index, member) in shown.Index())
        {
            var isFirstOfItsKind = !shown[..index]
                .Any(earlier => earlier.LocalFreedoms.SequenceEqual(member.LocalFreedoms));
            yield return Section(member, withFormula: isFirstOfItsKind, writer);
        }
        var others = step.Members.Length - shown.Length;
        if (others > 0)
            yield return new Paragraph(writer.Say("stiff.otherMembers", others, step.Members[^1].Element.Name));
    }

    /// <summary>
    /// One member's matrices: its stiffness k in its own axes, its rotation R, and R k Rᵀ in the structure's axes.
    /// </summary>
    /// <param name="withFormula">Whether k is first given in letters.</param>
    private static Titled Section(MemberMatrices member, bool withFormula, Writer writer)
    {
        var title = writer.Say("stiff.member", member.Element.Name);
        if (member.LocalFreedoms.Length == 0)
            return new Titled(title, [new Paragraph(writer.Say("stiff.noStiffness"))]);

        var local = PrintedMatrices.LocalLabels(member, writer);
        var global = PrintedMatrices.Labels(member.Numbers);
        List<Block> blocks = [Data(member, writer)];
        if (withFormula && member.Formula is { } formula)
        {
            var letters = Grid.Of(local.Count, local.Count, (row, column) =>
                writer.Formula(formula.Entry(row, column))
            );
            blocks.Add(Equal(@"\mathbf k", letters with { RowLabels = local, ColumnLabels = local }));
        }
        var inNumbers = new SideBySide([
            Equal(@"\mathbf k", PrintedMatrices.Labelled(local, local, member.LocalEntry, writer)),
            Equal(@"\mathbf R", PrintedMatrices.Labelled(global, local, member.RotationEntry, writer)),
            Equal(@"\mathbf{R\,k\,R}^\mathrm T", PrintedMatrices.Labelled(global, global, member.GlobalEntry, writer)),
        ]);
        return new Titled(title, [.. blocks, inNumbers]);
    }

    private static MatrixEquation Equal(string name, Grid matrix) => new(Tex.Raw(name + " ="), matrix);

    /// <summary>The sentences that give a member's nodes, length, rigidities and hinges.</summary>
    private static Paragraph Data(MemberMatrices matrices, Writer writer)
    {
        var element = matrices.Element;
        var member = element.Member;
        var length = Tex.Of($"L = {writer.Value(element.Length, Quantity.Length)}");
        var data = Tex.Join(@",\;", [length, StructureView.Rigidity(element, writer)]);
        bool[] startThenEnd = [true, false];
        var hinges = startThenEnd.Where(member.IsHingedAt).Select(member.NodeAt).ToList();
        return Sentences(
            writer.Say("stiff.memberData", member.From, member.To, data),
            writer.SayIf(element.IsBeam && hinges.Count > 0, "stiff.hinged", hinges),
            writer.SayIf(element.IsBeam && matrices.Formula is null, "stiff.fromFlexibility")
        );
    }
}
