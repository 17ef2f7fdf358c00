using System.Text.Json.Nodes;
using static Lintel.Formats.JsonText;

namespace Lintel.Files;

/// <summary>Writes a structure's JSON file, leaving out whatever has its default value.</summary>
internal static class ModelWriter
{
    public static string Write(Model model)
    {
        var file = FileHeader.Write(model.Kind.Name, model.Title, model.Units);
        void Optional(string key, JsonNode? value)
        {
            if (value is not (null or JsonObject { Count: 0 } or JsonArray { Count: 0 }))
                file[key] = value;
        }

        Optional("axiallyRigid", model.AxiallyRigid ? true : null);
        Optional(
            "symbols",
            Object(
                ("force", model.Symbols.Force),
                ("lineLoad", model.Symbols.LineLoad),
                ("length", model.Symbols.Length)
            )
        );
        Optional(
            "materials",
            Map(
                model.Materials.Items,
                material => material.Name,
                material =>
                    Object(
                        ("E", material.E),
                        ("nu", material.Nu),
                        ("G", material.G),
                        ("alpha", material.Alpha),
                        ("weight", material.Weight),
                        ("fy", material.Yield)
                    )
            )
        );
        Optional(
            "sections",
            Map(
                model.Sections.Items,
                section => section.Name,
                section => section.Shape?.Write(model.Units, section.As) ?? Write(section, model.Kind)
            )
        );
        file["nodes"] = Map(
            model.Nodes.Items,
            node => node.Name,
            node =>
                model.Kind == Kind.Space
                    ? List(node.At.X, node.At.Y, node.At.Z)
                    : List(node.At.X, model.Kind == Kind.Plane ? node.At.Y : node.At.Z)
        );
        file["members"] = Map(model.JointedMembers, member => member.Name, member => Write(member, model));
        Optional(
            "joints",
            new JsonArray([
                .. model.Pivots.Items.Select(pivot =>
                    Object(("node", pivot.First), ("to", pivot.Second), ("k", NotZero(pivot.K)))
                ),
            ])
        );
        Optional(
            "supports",
            Map(
                model.Supports.Items,
                support => support.Node,
                support =>
                    Object(
                        ("fixed", List(support.Fixed.Each().Select(component => Component.Movements[component]))),
                        ("springs", Object(Components(support.Springs, Component.Movements))),
                        ("angle", NotZero(support.Angle)),
                        (
                            "axes",
                            support.Turned is var (x, y, _)
                                ? Object(("x", List(x.X, x.Y, x.Z)), ("y", List(y.X, y.Y, y.Z)))
                                : null
                        )
                    )
            )
        );
        Optional(
            "loads",
            new JsonArray([.. model.Loads.Items.Select(load => Object([.. Entries(load), ("case", load.Case)]))])
        );
        Optional("combinations", Map(model.Combinations.Items, combination => combination.Name, DesignJson.Write));
        Optional("groups", Map(model.Groups.Items, group => group.Name, DesignJson.Write));
        Optional("notes", List(model.Notes.Select(note => note.ToString())));
        return JsonText.Write(file);
    }

    private static JsonNode? NotZero(double value) => value == 0 ? null : value;

    private static JsonNode Pair(double start, double end) => start == end ? start : List(start, end);

    private static IEnumerable<(string, JsonNode?)> Components(SixVector values, string[] keys) =>
        keys.Select((key, component) => (key, NotZero(values[component])));

    private static JsonObject Write(Section section, Kind kind) =>
        Object(
            ("A", section.A),
            (kind == Kind.Space ? "Iz" : "I", section.Iz),
            ("Iy", kind == Kind.Space ? section.Iy : null),
            ("J", section.J),
            ("As", section.As),
            ("points", DesignJson.Write(section.Points))
        );

    private static JsonObject Write(Member member, Model model) =>
        Object(
            ("from", member.From),
            ("to", member.To),
            ("type", member.Type == MemberType.Beam ? null : ModelReader.MemberTypes[(int)member.Type]),
            ("material", model.Materials.Items.Count > 1 ? model.MaterialOf(member)?.Name : null),
            ("section", model.Sections.Items.Count > 1 ? model.SectionOf(member)?.Name : null),
            ("k", member.K),
            ("hinges", List(member.StartSpring == 0 ? "start" : null, member.EndSpring == 0 ? "end" : null)),
            (
                "endSprings",
                Object(("start", NotZero(member.StartSpring ?? 0)), ("end", NotZero(member.EndSpring ?? 0)))
            ),
            ("rigid", List(member.RigidAxial ? "axial" : null, member.RigidBending ? "bending" : null)),
            ("shear", member.Shear ? true : null),
            ("foundation", member.Foundation),
            ("buckling", DesignJson.Write(member.Bracing)),
            ("roll", NotZero(member.Roll)),
            ("arc", Object(("angle", NotZero(member.Arc)))),
            (
                "segments",
                new JsonArray([
                    .. member.Segments.Select(segment =>
                        Object(
                            ("over", List(segment.From, segment.To)),
                            ("section", segment.Section),
                            (
                                "depth",
                                segment is { StartDepth: 1, EndDepth: 1 }
                                    ? null
                                    : Pair(segment.StartDepth, segment.EndDepth)
                            ),
                            ("shape", segment.Parabolic ? "parabolic" : null)
                        )
                    ),
                ])
            )
        );

    private static (string, JsonNode?)[] Entries(Load load) =>
        load switch
        {
            NodeLoad onNode => [("node", onNode.Node), .. Components(onNode.Force, Component.Forces)],
            PointLoad point =>
            [
                ("member", point.Member),
                ("type", "point"),
                ("at", point.At),
                .. Components(point.Force, Component.Forces),
                ("axes", point.Local ? "local" : null),
            ],
            DistributedLoad spread =>
            [
                ("member", spread.Member),
                ("type", "distributed"),
                ("direction", LoadReader.Directions[(int)spread.Direction]),
                ("w", Pair(spread.Start, spread.End)),
                ("over", spread.Over is var (from, to) ? List(from, to) : null),
            ],
            Temperature change =>
            [
                ("member", change.Member),
                ("type", "temperature"),
                ("uniform", NotZero(change.Uniform)),
                ("gradient", NotZero(change.Gradient)),
            ],
            Misfit misfit => [("member", misfit.Member), ("type", "misfit"), ("length", misfit.Length)],
            Prestress prestress => [("member", prestress.Member), ("type", "prestress"), ("N", prestress.N)],
            Dislocation jump =>
            [
                ("member", jump.Member),
                ("type", "dislocation"),
                ("at", jump.At),
                .. Components(jump.Jump, Component.Movements),
            ],
            Settlement settlement =>
            [
                ("node", settlement.Node),
                ("type", "settlement"),
                .. Components(settlement.Movement, Component.Movements),
            ],
            SelfWeight weight => [("type", "self-weight"), ("factor", weight.Factor == 1 ? null : weight.Factor)],
            _ => throw new System.Diagnostics.UnreachableException(),
        };
}
