namespace Lintel.Cespla;

// The elements of a Cespla document: members, and springs between the rotations of one joint.
internal sealed partial class CesplaReader
{
    // The types of element. In their names, A is a hinged end (articulado) and E a fixed one (empotrado).
    private const string HingedAtBothEnds = "VI2AA";
    private const string FixedAtBothEnds = "VI2EE";
    private const string HingedAtEnd = "VI2EA";
    private const string OnFoundation = "VI2ELAS";
    private const string RotationalSpring = "REGZ";

    /// <summary>The type of section that is not checked for buckling.</summary>
    private const int NeverBuckles = -1;

    /// <summary>The buckling curve for each of Cespla's types of section, about the strong axis.</summary>
    private static readonly string[] Curves = ["b", "b", "c", "a", "c", "b", "c", "b"];

    /// <summary>The rotational springs by their ids, each with only its own stiffness.</summary>
    private readonly Dictionary<string, Pivot> springs = [];

    private void ReadElement(Tag tag)
    {
        var name = tag.Text("ID");
        var type = tag.Choice("Tipo", HingedAtBothEnds, FixedAtBothEnds, HingedAtEnd, OnFoundation, RotationalSpring);
        if (model.Members[name] is not null || springs.ContainsKey(name))
            throw new LintelException("model.memberExists", name);
        if (type == RotationalSpring)
            ReadSpring(tag, name);
        else
            ReadMember(tag, name, type);
    }

    /// <summary>Adds a rotational spring between two of the rotations of one joint.</summary>
    private void ReadSpring(Tag tag, string name)
    {
        var joint = tag.Text("N1");
        if (tag.Optional("N2") is { } other && other != joint)
            throw new LintelException("cespla.spring", name);
        var first = NodeOfRotation(joint, RotationIn(tag, "OrdenGDL1"));
        var second = NodeOfRotation(joint, RotationIn(tag, "OrdenGDL2"));
        var spring = new Pivot(first, second, tag.Number("Rigidez"));
        springs[name] = spring;

        // The model has one pivot between two nodes, so springs side by side add up.
        var stiffness = springs.Values.Where(earlier => JoinSameNodes(earlier, spring)).Sum(parallel => parallel.K);
        model = model.With(spring with { K = stiffness });
    }

    private static bool JoinSameNodes(Pivot one, Pivot other) =>
        (one.First == other.First && one.Second == other.Second)
        || (one.First == other.Second && one.Second == other.First);

    private void ReadMember(Tag tag, string name, string type)
    {
        var isBar = type == HingedAtBothEnds;
        var shear = tag.IsOn("EnergiaCortante");
        var profile = tag.Text("Perfil");
        var from = EndNode(tag, "N1", "OrdenGDL1", isHinged: isBar);
        var to = EndNode(tag, "N2", "OrdenGDL2", isHinged: isBar || type == HingedAtEnd);
        var member = new Member(name, from, to, isBar ? MemberType.Bar : MemberType.Beam)
        {
            Material = MaterialOf(tag.Text("Material")),
            Section = SectionOf(profile, turned: tag.IsOn("OrientacionPerfil"), shear),
            Shear = shear,
            EndSpring = type == HingedAtEnd ? 0 : null,
            Foundation = type == OnFoundation ? tag.Number("Balasto") : null,
            Bracing = BracingOf(tag, profile),
        };
        model = model.With(member);
        if (member.Foundation is not null)
            notes.Add(new Message("cespla.foundation"));
    }

    /// <summary>
    /// The node that a member's end is joined to: that of the joint's rotation which the end shares. A hinged end
    /// shares none, so it takes the joint's own node.
    /// </summary>
    private string EndNode(Tag tag, string jointAttribute, string freedomsAttribute, bool isHinged)
    {
        var joint = tag.Text(jointAttribute);
        var rotation = RotationIn(tag, freedomsAttribute);
        return NodeOfRotation(joint, isHinged ? 0 : rotation);
    }

    /// <summary>
    /// Which of its joint's rotations an end shares: the last of the three numbers in a list such as "0 0 2".
    /// </summary>
    private static double RotationIn(Tag tag, string freedomsAttribute) =>
        tag.Numbers(freedomsAttribute).ElementAtOrDefault(2);

    /// <summary>A member's effective length factors (Beta), and the buckling curve for its profile's type.</summary>
    private Bracing BracingOf(Tag tag, string profile)
    {
        var sectionType = profiles.GetValueOrDefault(profile)?.OptionalNumber("TipoSeccionPandeoCT");
        var hasOwnLengths = tag.IsOn("BetaPropio");
        var inPlane = tag.OptionalNumber("BetaXY") ?? 1;
        var outOfPlane = tag.OptionalNumber("BetaXZ") ?? 1;
        if (sectionType == NeverBuckles)
            return new Bracing(0, 0);
        var curve = sectionType >= 0 && sectionType < Curves.Length ? Curves[(int)sectionType] : null;
        return hasOwnLengths ? new Bracing(inPlane, outOfPlane, curve) : new Bracing(1, 1, curve);
    }
}
