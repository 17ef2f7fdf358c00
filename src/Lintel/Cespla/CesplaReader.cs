namespace Lintel.Cespla;

/// <summary>
/// Reads a document of Cespla 7, as its manual describes the format. What would change the answer and cannot be carried
/// over is refused; what is assumed or left behind goes into the model's notes.
/// </summary>
internal sealed partial class CesplaReader
{
    private const int MostUnreadListed = 40;

    private static readonly char[] LeadingBlanks = ['\uFEFF', ' ', '\t', '\r', '\n'];

    private readonly List<Message> notes = [];

    /// <summary>The restraints by their ids, for the settlements that name them.</summary>
    private readonly Dictionary<string, RestrainedNodes> restraints = [];

    private Model model = new(Kind.Plane);

    /// <summary>Whether a text starts as XML does.</summary>
    public static bool Recognises(string text) => text.AsSpan().TrimStart(LeadingBlanks).StartsWith('<');

    public static Model Read(string xml) => new CesplaReader().Read(Tag.Parse(xml.TrimStart(LeadingBlanks)));

    /// <summary>
    /// The model in a Cespla document, whose Spanish elements are nodes, materials, profiles, members, supports, load
    /// cases and groups of cases. What was not read is listed in a note.
    /// </summary>
    private Model Read(Tag root)
    {
        ReadUnits(root);
        root.Each("Nudo", ReadNode);
        root.Each("Material", ReadMaterial);
        root.Each("Perfil", tag => profiles[tag.Text("Codigo")] = tag);
        root.Each("Elemento", ReadElement);
        root.Each("Ligadura", ReadRestraint);
        root.Each("Hipotesis", ReadCase);
        root.Each("GrupoHipotesis", ReadCaseGroup);

        var unread = root.Unread().Take(MostUnreadListed).ToList();
        if (unread.Count > 0)
            notes.Add(new Message("cespla.unread", unread));
        return model with { Notes = [.. notes.DistinctBy(note => note.ToString())] };
    }

    /// <summary>A document that names no units is in Cespla's own: kilograms and centimetres.</summary>
    private void ReadUnits(Tag root)
    {
        string? force = null;
        string? length = null;
        root.Each("Opciones", tag =>
        {
            force = tag.OptionalChoice("UnidadesF", "kg", "N", "kN", "Tm") ?? force;
            length = tag.OptionalChoice("UnidadesL", "cm", "m", "mm") ?? length;
        });
        var units = new Units(ForceUnit(force ?? "kg"), length ?? "cm");
        model = model with { Units = units };
        if (force is null || length is null)
            notes.Add(new Message("cespla.units", units.Force, units.Length));
    }

    private static string ForceUnit(string inCespla) =>
        inCespla switch
        {
            "kg" => "kgf",
            "Tm" => "tf",
            _ => inCespla,
        };

    private void ReadNode(Tag tag)
    {
        var name = tag.Text("ID");
        var at = new Vec(tag.Number("X"), tag.Number("Y"), tag.NumberOrZero("Z"));
        model = model.With(new Node(name, at));
    }

    /// <summary>
    /// A joint in Cespla may have several rotations, and in Lintel each is a node, added when first named.
    /// Rotation 0 is the joint's own node, and rotation 2 of joint 5 is node 5.2.
    /// </summary>
    private string NodeOfRotation(string joint, double rotation)
    {
        var own = model.Node(joint);
        var name = rotation == 0 ? joint : FormattableString.Invariant($"{joint}.{rotation}");
        if (model.Nodes[name] is null)
            model = model.With(own with { Name = name }).With(new Pivot(joint, name));
        return name;
    }

    /// <summary>Adds the support of a Ligadura element, whose freedoms are DX, DY and the rotation GZ.</summary>
    private void ReadRestraint(Tag tag)
    {
        var joint = tag.Text("Nudo");
        // A joint may have several rotations, each a node of its own. GZORDEN says which one is held.
        var turning = NodeOfRotation(joint, tag.NumberOrZero("GZORDEN"));
        restraints[tag.Text("ID")] = new RestrainedNodes(joint, turning);
        Restrain(tag, "DX", joint, Component.X);
        Restrain(tag, "DY", joint, Component.Y);
        Restrain(tag, "GZ", turning, Component.Rz);
    }

    /// <summary>
    /// Adds to a node's support what a restraint says of one freedom: fixed (FIJO), elastic (ELAS) or neither.
    /// </summary>
    /// <param name="freedom">Cespla's name for it: DX, DY or GZ.</param>
    private void Restrain(Tag tag, string freedom, string node, int component)
    {
        var fixedAttribute = tag.Optional(freedom + "FIJO");
        var stiffness = tag.NumberOrZero(freedom + "ELAS");
        if (fixedAttribute is null && stiffness == 0)
            return;

        // The attribute fixes the freedom by being there, whatever its value. A 0 may have been meant to free it.
        if (fixedAttribute == "0")
            notes.Add(new Message("cespla.zeroFixed", freedom + "FIJO", tag.Text("Nudo")));
        var support = model.Supports[node] ?? new Support(node, Freedom.None);
        var held = fixedAttribute is null ? support.Fixed : support.Fixed | Component.Flag(component);
        var springs = support.Springs + stiffness * SixVector.Unit(component);
        model = model.With(support with { Fixed = held, Springs = springs });
    }

    /// <summary>The node whose translations a restraint holds, and the one whose rotation it holds.</summary>
    private sealed record RestrainedNodes(string Moving, string Turning);
}
