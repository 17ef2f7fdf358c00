using System.Text.RegularExpressions;

namespace Lintel.Cespla;

/// <summary>
/// Reads a document of Cespla 7, as its manual describes the format. What would change the answer and cannot be carried
/// over is refused; what is assumed or left behind goes into the model's notes.
/// </summary>
internal sealed partial class CesplaReader
{
    /// <summary>The buckling curve for each of Cespla's types of section, about the strong axis.</summary>
    private static readonly string[] Curves = ["b", "b", "c", "a", "c", "b", "c", "b"];

    private readonly List<Message> notes = [];
    private readonly Dictionary<string, Tag> profiles = [];
    private readonly Dictionary<string, Pivot> springs = [];
    private readonly Dictionary<string, (string Node, string Group)> restraints = [];
    private Model model = new(Kind.Plane);

    private CesplaReader(Tag root)
    {
        ReadUnits(root);
        root.Each("Nudo", ReadNode);
        root.Each("Material", tag =>
            model = model.With(
                new Material(
                    tag.Text("Codigo"),
                    tag.Number("E"),
                    G: tag.Given("G"),
                    Alpha: tag.OptionalNumber("Alfa"),
                    Weight: tag.OptionalNumber("PesoEspecifico")
                )
                {
                    Yield = tag.Given("LimiteElastico"),
                }
            )
        );
        root.Each("Perfil", tag => profiles[tag.Text("Codigo")] = tag);
        root.Each("Elemento", ReadElement);
        root.Each("Ligadura", ReadRestraint);
        root.Each("Hipotesis", ReadCase);
        root.Each("GrupoHipotesis", ReadGroup);
        if (root.Unread.Take(40).ToList() is { Count: > 0 } unread)
            notes.Add(new Message("cespla.unread", unread));
    }

    public static bool Recognises(string text) => text.AsSpan().TrimStart("\uFEFF \t\r\n").StartsWith("<");

    public static Model Read(string xml)
    {
        var reader = new CesplaReader(Tag.Parse(xml.TrimStart('\uFEFF', ' ', '\t', '\r', '\n')));
        return reader.model with { Notes = [.. reader.notes.DistinctBy(note => note.ToString())] };
    }

    [GeneratedRegex(@"acero|steel|^S\s*\d{3}", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Steel();

    [GeneratedRegex("235|275|355|450")]
    private static partial Regex Grade();

    private void ReadUnits(Tag root)
    {
        var (force, length) = ((string?)null, (string?)null);
        root.Each("Opciones", tag =>
            (force, length) = (
                tag.Optional("UnidadesF") is null ? force : tag.Choice("UnidadesF", "kg", "N", "kN", "Tm"),
                tag.Optional("UnidadesL") is null ? length : tag.Choice("UnidadesL", "cm", "m", "mm")
            )
        );
        model = model with
        {
            Units = new Units(
                force switch
                {
                    null or "kg" => "kgf",
                    "Tm" => "tf",
                    _ => force,
                },
                length ?? "cm"
            ),
        };
        if (force is null || length is null)
            notes.Add(new Message("cespla.units", model.Units.Force, model.Units.Length));
    }

    private void ReadNode(Tag tag) =>
        model = model.With(
            new Node(tag.Text("ID"), new Vec(tag.Number("X"), tag.Number("Y"), tag.OptionalNumber("Z") ?? 0))
        );

    /// <summary>The node that has one of a joint's rotations. Rotation 0 is the node's own, and rotation 2 of node 5 is node 5.2.</summary>
    private string Group(string node, double? order)
    {
        var own = model.Node(node);
        var name = order is null or 0 ? node : FormattableString.Invariant($"{node}.{order}");
        if (model.Nodes[name] is null)
            model = model.With(own with { Name = name }).With(new Pivot(node, name));
        return name;
    }

    private void ReadElement(Tag tag)
    {
        var (name, type) = (tag.Text("ID"), tag.Choice("Tipo", "VI2AA", "VI2EE", "VI2EA", "VI2ELAS", "REGZ"));
        string End(string node, string orders, bool hinged) =>
            Group(node, tag.Numbers(orders).ElementAtOrDefault(2) is var order && !hinged ? order : 0);
        if (model.Members[name] is not null || springs.ContainsKey(name))
            throw new LintelException("model.memberExists", name);
        if (type == "REGZ")
        {
            var node = tag.Text("N1");
            var spring = springs[name] =
                (tag.Optional("N2") ?? node) == node
                    ? new Pivot(
                        End(node, "OrdenGDL1", hinged: false),
                        End(node, "OrdenGDL2", hinged: false),
                        tag.Number("Rigidez")
                    )
                    : throw new LintelException("cespla.spring", name);
            model = model.With(
                spring with
                {
                    K = springs
                        .Values.Where(other =>
                            (other.First, other.Second) == (spring.First, spring.Second)
                            || (other.Second, other.First) == (spring.First, spring.Second)
                        )
                        .Sum(other => other.K),
                }
            );
            return;
        }
        var (shear, code) = (tag.OptionalNumber("EnergiaCortante") == 1, tag.Text("Perfil"));
        var member = new Member(
            name,
            End(tag.Text("N1"), "OrdenGDL1", type == "VI2AA"),
            End(tag.Text("N2"), "OrdenGDL2", type is "VI2AA" or "VI2EA"),
            type == "VI2AA" ? MemberType.Bar : MemberType.Beam
        )
        {
            Material = MaterialOf(tag.Text("Material")),
            Section = SectionOf(code, turned: tag.OptionalNumber("OrientacionPerfil") == 1, shear),
            Shear = shear,
            EndSpring = type == "VI2EA" ? 0 : null,
            Foundation = type == "VI2ELAS" ? tag.Number("Balasto") : null,
            Bracing = BracingOf(tag, profiles.GetValueOrDefault(code)?.OptionalNumber("TipoSeccionPandeoCT")),
        };
        model = model.With(member);
        if (member.Foundation is not null)
            notes.Add(new Message("cespla.foundation"));
    }

    private static Bracing BracingOf(Tag tag, double? type)
    {
        var (own, inPlane, outOfPlane) = (
            tag.OptionalNumber("BetaPropio") == 1,
            tag.OptionalNumber("BetaXY") ?? 1,
            tag.OptionalNumber("BetaXZ") ?? 1
        );
        return type == -1
            ? new Bracing(0, 0)
            : new Bracing(own ? inPlane : 1, own ? outOfPlane : 1, type is >= 0 and < 8 ? Curves[(int)type] : null);
    }

    /// <summary>Cespla's own materials are not in its documents, so a steel is given the usual properties.</summary>
    private string MaterialOf(string code)
    {
        if (model.Materials[code] is not null)
            return code;
        if (!Steel().IsMatch(code) || Megapascal.In(model.Units) is not { } unit)
            throw new LintelException("cespla.material", code);
        var grade = Grade().Match(code) is { Success: true } match
            ? double.Parse(match.Value, System.Globalization.CultureInfo.InvariantCulture)
            : (double?)null;
        model = model.With(
            new Material(
                code,
                210e3 * unit,
                G: 81e3 * unit,
                Alpha: 1.2e-5,
                Weight: 0.077 * unit * LengthUnit.Factor(model.Units.Length, "m")
            )
            {
                Yield = grade * unit,
            }
        );
        notes.Add(new Message("cespla.steel", code));
        return code;
    }

    private string SectionOf(string code, bool turned, bool shear)
    {
        var name = turned ? $"{code} (90°)" : code;
        if (shear && !profiles.ContainsKey(code))
            notes.Add(new Message("cespla.shearArea", code));
        if (model.Sections[name] is not null)
            return name;
        if (profiles.TryGetValue(code, out var tag))
        {
            var points = new List<StressPoint>();
            if (!turned)
                tag.Each("PuntoTension", point =>
                    points.Add(new StressPoint(point.Number("Y"), point.Number("AnchoZ"), point.Number("EstatZ")))
                );
            model = model.With(
                new Section(
                    name,
                    tag.Number("Area"),
                    tag.Given(turned ? "Iy" : "Iz"),
                    As: tag.Given(turned ? "AcortZ" : "AcortY")
                )
                {
                    Points = points,
                }
            );
            return name;
        }
        try
        {
            var profile = Catalogue.Find(code.Replace('_', ' '));
            model = model.With(
                new MemberShape(turned ? profile.Section().Rotate(90) : profile.Section(), null).Section(
                    name,
                    model,
                    profile.ShearArea(turned, model.Units)
                )
            );
            return name;
        }
        catch (LintelException refusal)
        {
            throw new LintelException("cespla.profile", code, refusal.Reason);
        }
    }

    private void ReadRestraint(Tag tag)
    {
        var node = tag.Text("Nudo");
        var group = Group(node, tag.OptionalNumber("GZORDEN"));
        restraints[tag.Text("ID")] = (node, group);
        foreach (
            var (prefix, component, at) in ((string, int, string)[])
                [("DX", Component.X, node), ("DY", Component.Y, node), ("GZ", Component.Rz, group)]
        )
        {
            var (held, stiffness, support) = (
                tag.Optional(prefix + "FIJO"),
                tag.OptionalNumber(prefix + "ELAS") ?? 0,
                model.Supports[at] ?? new Support(at, Freedom.None)
            );
            if (held == "0")
                notes.Add(new Message("cespla.zeroFixed", prefix + "FIJO", node));
            if (held is not null || stiffness != 0)
                model = model.With(
                    support with
                    {
                        Fixed = held is null ? support.Fixed : support.Fixed | Component.Flag(component),
                        Springs = support.Springs + stiffness * SixVector.Unit(component),
                    }
                );
        }
    }
}
