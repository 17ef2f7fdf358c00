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

    // Three of the types of section that choose a buckling curve (TipoSeccionPandeoCT).
    private const int NeverBuckles = -1;
    private const int RolledI = 0;
    private const int WeldedI = 1;

    /// <summary>Iz/Iy of a rolled I whose depth is just over 1.2 times its width, where its curves change.</summary>
    private const double WideFlangeInertiaRatio = 4.5;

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

    /// <summary>
    /// Adds the member of an Elemento. EnergiaCortante turns on shear deformation, OrientacionPerfil turns the profile
    /// through 90°, and Balasto is the modulus of its foundation.
    /// </summary>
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
            Bracing = BracingOf(tag, profiles.GetValueOrDefault(profile)),
        };
        model = model.With(member);
        if (member.Foundation is not null)
            notes.Add(new Message("cespla.foundation"));
    }

    /// <summary>
    /// The node that a member's end is joined to. A joint in Cespla may have several rotations, each a node here, and
    /// the end names the one that it turns with. A hinged end turns with none, so it takes the joint's own node.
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
    /// <param name="profile">The member's profile, if the document defines it.</param>
    private static Bracing BracingOf(Tag tag, Tag? profile)
    {
        var sectionType = profile?.OptionalNumber("TipoSeccionPandeoCT");
        var ownLengths = new Bracing(
            InPlane: tag.OptionalNumber("BetaXY") ?? 1,
            OutOfPlane: tag.OptionalNumber("BetaXZ") ?? 1
        );
        var usesOwnLengths = tag.IsOn("BetaPropio");
        var lengths = usesOwnLengths ? ownLengths : Bracing.Pinned;
        if (sectionType == NeverBuckles)
            return new Bracing(InPlane: 0, OutOfPlane: 0); // A factor of 0 means braced.

        // The type is an index into Curves. Without a valid one, the curve is left for the check to choose.
        if (profile is null || sectionType is not { } type || type < 0 || type >= Curves.Length)
            return lengths;
        var takesCurveC = HasCurveCAboutWeakAxis(profile, type) && IsMoreSlenderAboutWeakAxis(tag, profile, lengths);
        return lengths with { Curve = takesCurveC ? "c" : Curves[(int)type] };
    }

    /// <summary>Whether a profile is a welded I or a wide rolled one, whose weak axis has curve c and not b.</summary>
    private static bool HasCurveCAboutWeakAxis(Tag profile, double sectionType)
    {
        var isWide = profile.NonZero("Iz") / profile.NonZero("Iy") < WideFlangeInertiaRatio;
        return sectionType == WeldedI || (sectionType == RolledI && isWide);
    }

    /// <summary>
    /// Whether β²/I is greater about a profile's y axis than about its z axis. False if it has no Iy.
    /// </summary>
    private static bool IsMoreSlenderAboutWeakAxis(Tag member, Tag profile, Bracing lengths)
    {
        var isTurned = member.IsOn("OrientacionPerfil");
        var (aboutZ, aboutY) = isTurned ? (lengths.OutOfPlane, lengths.InPlane) : (lengths.InPlane, lengths.OutOfPlane);
        return aboutY * aboutY / profile.NonZero("Iy") > aboutZ * aboutZ / profile.NonZero("Iz");
    }
}
