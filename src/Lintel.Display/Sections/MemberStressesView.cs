namespace Lintel.Display.Sections;

/// <summary>The stresses at a point of a member: the working of each kind that acts there.</summary>
internal sealed class MemberStressesView : View<MemberStresses>
{
    protected override Notation NotationOf(MemberStresses value) => value.Section.Notation();

    protected override IEnumerable<Block> Show(MemberStresses value, Writer writer)
    {
        IEnumerable<Block> Working(double force, string key, Quantity quantity, Func<object> result) =>
            force == 0 ? [] : [writer.Sentence(key, writer.Value(force, quantity)), .. writer.WorkingOrWarning(result)];

        var (shear, shearZ, torque) = value.Tangential;
        return
        [
            writer.Sentence("section.member", value.Member, writer.Length(value.At)),
            .. writer.Show(value.Normal),
            .. Working(shear, "section.member.shear", Quantity.Force, () => value.Shear),
            .. Working(shearZ, "section.member.shearZ", Quantity.Force, () => value.ShearZ),
            .. Working(torque, "section.member.torque", Quantity.Moment, () => value.Torsion),
        ];
    }
}
