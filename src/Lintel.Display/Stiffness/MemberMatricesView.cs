namespace Lintel.Display.Stiffness;

/// <summary>One member's k, R and R k Rᵀ, with k first in letters where the book's formula holds.</summary>
internal sealed class MemberMatricesView : View<MemberMatrices>
{
    private static readonly string[] LocalNames = ["u", "v", "w", @"\theta_{x", @"\theta_{y", @"\theta_{z"];

    /// <summary>v₁, θ₂ and the like: 1 is the start and 2 the end.</summary>
    public static List<Tex> LocalLabels(MemberMatrices member) =>
        [
            .. member.LocalFreedoms.Select(freedom =>
            {
                var (name, end) = (LocalNames[freedom.Component], freedom.Start ? 1 : 2);
                return Tex.Raw(
                    !Component.IsRotation(freedom.Component) ? $"{name}_{end}"
                    : member.Skeleton.Kind == Kind.Plane ? $@"\theta_{end}"
                    : $"{name}{end}}}"
                );
            }),
        ];

    /// <summary>k in terms of EA, EI, GJ and L, for a prismatic member with no shear deformation and no springs; otherwise null.</summary>
    public static Grid? Formula(MemberMatrices member, Writer writer)
    {
        var (element, freedoms) = (member.Element, member.LocalFreedoms);
        if (
            freedoms.Length == 0
            || !element.IsPrismatic
            || element.Member
                is { Shear: true }
                    or { StartSpring: > 0 }
                    or { EndSpring: > 0 }
                    or { Type: MemberType.Spring }
        )
            return null;
        var (k, compliance, space) = (
            member.Local,
            element.Elasticity.Compliance(0),
            member.Skeleton.Kind == Kind.Space
        );
        Tex Entry(int row, int column)
        {
            var (rigidity, component) = freedoms[row].Component switch
            {
                Component.X => ("EA", Component.X),
                Component.Rx => ("GJ", Component.Rx),
                Component.Y or Component.Rz => (space ? "EI_z" : "EI", Component.Rz),
                _ => ("EI_y", Component.Ry),
            };
            var power =
                1 + new[] { row, column }.Count(index => freedoms[index].Component is Component.Y or Component.Z);
            var times = (int)Math.Round(k[row, column] * compliance[component] * Math.Pow(element.Length, power));
            return times == 0
                ? Tex.Raw("0")
                : Tex.Raw(
                    $@"{(times < 0 ? "-" : "")}\frac{{{(Math.Abs(times) == 1 ? "" : Math.Abs(times))}{rigidity}}}{{L{(power > 1 ? $"^{power}" : "")}}}"
                );
        }

        return Grid.Of(freedoms.Length, freedoms.Length, Entry) with
        {
            RowLabels = LocalLabels(member),
            ColumnLabels = LocalLabels(member),
        };
    }

    public static IEnumerable<Block> Matrices(MemberMatrices member, Writer writer, bool withFormula)
    {
        var (element, skeleton) = (member.Element, member.Skeleton);
        if (member.LocalFreedoms.Length == 0)
        {
            yield return new Paragraph(writer.Say("stiff.noStiffness"));
            yield break;
        }
        var data = Tex.Join(
            @",\;",
            [$"L = {writer.Value(element.Length, Quantity.Length)}", StructureView.Rigidity(element, writer)]
        );
        var formula = Formula(member, writer);
        var hinges = element.IsBeam
            ? ((bool[])[true, false]).Where(element.Member.IsHingedAt).Select(element.Member.NodeAt).ToList()
            : [];
        yield return new Paragraph(
            Line.Join(
                " ",
                new[]
                {
                    writer.Say("stiff.memberData", element.Member.From, element.Member.To, data),
                    hinges.Count > 0 ? writer.Say("stiff.hinged", hinges) : null,
                    formula is null && element.IsBeam ? writer.Say("stiff.fromFlexibility") : null,
                }.OfType<Line>()
            )
        );

        var (k, r, global) = (member.Local, member.Rotation, member.Global);
        var (local, numbers) = (LocalLabels(member), member.Numbers.Select(number => Tex.Of($"{number + 1}")).ToList());
        if (withFormula && formula is not null)
            yield return new MatrixEquation(Tex.Of($@"\mathbf k ="), formula);
        yield return new SideBySide([
            new MatrixEquation(
                Tex.Of($@"\mathbf k ="),
                Grid.Of(writer, k.RowCount, k.ColumnCount, k.At, (i, j) =>
                    Quantity.Stiffness(member.LocalFreedoms[i].Component, member.LocalFreedoms[j].Component)
                ) with
                {
                    RowLabels = local,
                    ColumnLabels = local,
                }
            ),
            new MatrixEquation(
                Tex.Of($@"\mathbf R ="),
                Grid.Of(writer, r.RowCount, r.ColumnCount, r.At, (_, _) => Quantity.Ratio) with
                {
                    RowLabels = numbers,
                    ColumnLabels = local,
                }
            ),
            new MatrixEquation(
                Tex.Of($@"\mathbf{{R\,k\,R}}^\mathrm T ="),
                Grid.Of(writer, global.RowCount, global.ColumnCount, global.At, (i, j) =>
                    Quantity.Stiffness(
                        skeleton.ComponentOf(member.Freedoms[i]),
                        skeleton.ComponentOf(member.Freedoms[j])
                    )
                ) with
                {
                    RowLabels = numbers,
                    ColumnLabels = numbers,
                }
            ),
        ]);
    }

    protected override Notation NotationOf(MemberMatrices value) => value.Skeleton.Model.Notation;

    protected override IEnumerable<Block> Show(MemberMatrices value, Writer writer) =>
        [new Titled(writer.Say("stiff.member", value.Element.Name), [.. Matrices(value, writer, withFormula: true)])];
}
