namespace Lintel.Cespla;

// The load cases of a Cespla document, and their groups.
internal sealed partial class CesplaReader
{
    private readonly Dictionary<string, string> cases = [];

    private static SixVector Planar(double x, double y, double turn) => new(new Vec(x, y), turn * Vec.UnitZ);

    private static double Parameter(Tag tag, int number) =>
        tag.OptionalNumber(FormattableString.Invariant($"P0{number}")) ?? 0;

    private void ReadCase(Tag tag)
    {
        var (id, given) = (tag.Text("ID"), tag.Optional("Nombre"));
        var name =
            string.IsNullOrEmpty(given) ? id
            : cases.ContainsValue(given) ? $"{given} ({id})"
            : given;
        if (!cases.TryAdd(id, name))
            throw new LintelException("cespla.repeated", id);
        if (tag.OptionalNumber("EnEnvolvente") == 0)
            notes.Add(new Message("cespla.envelope", name));
        var empty = true;
        void Apply(IEnumerable<Load> loads)
        {
            foreach (var load in loads)
                (model, empty) = (model.With(load with { Case = name }), false);
        }

        tag.Each("FuerzaNudo", force => Apply([.. NodeLoads(force).Where(load => load.Force != default)]));
        tag.Each("CargaBarra", load =>
            Apply([
                .. springs.TryGetValue(load.Text("Elemento"), out var spring)
                    ? SpringLoads(load, spring)
                    : MemberLoads(load, model.Member(load.Text("Elemento"))),
            ])
        );
        tag.Each("Deformacion", movement => Apply([Movement(movement)]));

        // A case exists through its loads, so an empty one keeps its place in its group by a load of nothing.
        if (empty && model.Nodes.Items is [var first, ..])
            Apply([new NodeLoad(first.Name, default)]);
    }

    private NodeLoad[] NodeLoads(Tag tag) =>
        [
            new(
                model.Node(tag.Text("Nudo")).Name,
                Planar(tag.OptionalNumber("FX") ?? 0, tag.OptionalNumber("FY") ?? 0, 0)
            ),
            new(Group(tag.Text("Nudo"), tag.OptionalNumber("OrdenMZ")), Planar(0, 0, tag.OptionalNumber("MZ") ?? 0)),
        ];

    private Settlement Movement(Tag tag)
    {
        if (!restraints.TryGetValue(tag.Text("Ligadura"), out var restraint))
            throw new LintelException("cespla.unknown", "Ligadura", tag.Text("Ligadura"));
        var (freedom, size) = (tag.Choice("GDL", "DX", "DY", "GZ"), tag.Number("Valor"));
        return freedom == "GZ"
            ? new Settlement(restraint.Group, Planar(0, 0, size))
            : new Settlement(restraint.Node, freedom == "DX" ? Planar(size, 0, 0) : Planar(0, size, 0));
    }

    /// <summary>A spring that is wound up pushes on its two groups with a pair of couples.</summary>
    private NodeLoad[] SpringLoads(Tag tag, Pivot spring)
    {
        var (first, second) = (Parameter(tag, 1), Parameter(tag, 2));
        var misfit = tag.Choice("Tipo", "ERR", "PRET") == "ERR";
        if (!misfit && Math.Abs(first + second) > 1e-3 * Math.Abs(first))
            throw new LintelException("cespla.balance");
        var couple = misfit ? spring.K * (second - first) : first;
        notes.Add(new Message("cespla.springLoad", tag.Text("Elemento")));
        return [new(spring.First, Planar(0, 0, -couple)), new(spring.Second, Planar(0, 0, couple))];
    }

    private IEnumerable<Load> MemberLoads(Tag tag, Member member)
    {
        var (name, length) = (member.Name, model.Length(member));
        Direction Way() =>
            tag.Choice("Dir", "XG", "YG", "XL", "YL") switch
            {
                "XG" => Direction.X,
                "YG" => Direction.Y,
                "XL" => Direction.LocalX,
                _ => Direction.LocalY,
            };

        // A hinged end has no rotation or moment among the parameters.
        (SixVector Start, SixVector End) Ends() =>
            member.Type == MemberType.Bar
                ? (Planar(Parameter(tag, 1), Parameter(tag, 2), 0), Planar(Parameter(tag, 3), Parameter(tag, 4), 0))
                : (
                    Planar(Parameter(tag, 1), Parameter(tag, 2), Parameter(tag, 3)),
                    Planar(
                        Parameter(tag, 4),
                        Parameter(tag, 5),
                        member.IsHingedAt(start: false) ? 0 : Parameter(tag, 6)
                    )
                );
        switch (tag.Choice("Tipo", "UNI", "TRA", "PUN", "MOM", "TER", "ERR", "PRET"))
        {
            case "UNI":
                return [new DistributedLoad(name, tag.Number("q"), tag.Number("q"), Way())];
            case "TRA":
                return [new DistributedLoad(name, tag.Number("q1"), tag.Number("q2"), Way())];
            case "PUN":
                return
                [
                    new PointLoad(
                        name,
                        tag.Number("D"),
                        tag.Number("F") * SixVector.Unit((int)Way() % 3),
                        Way() >= Direction.LocalX
                    ),
                ];
            case "MOM":
                return [new PointLoad(name, tag.Number("D"), Planar(0, 0, tag.Number("M")))];
            case "TER":
                return [new Temperature(name, tag.OptionalNumber("Tm") ?? 0, tag.OptionalNumber("Tgy") ?? 0)];
            case "ERR":
                return new[]
                {
                    new Dislocation(name, 0, -Ends().Start),
                    new Dislocation(name, length, Ends().End),
                }.Where(error => error.Jump != default);
            default:
                var (start, end) = Ends();
                var rest = start + end.ActingAt(length * Vec.UnitX);
                if (
                    rest.Linear.Length + rest.Angular.Length / length
                    > 1e-3 * (start.Linear.Length + start.Angular.Length / length)
                )
                    throw new LintelException("cespla.balance");

                // The shear follows from the moments, so that rounding in the document leaves none at a hinge.
                return LockedForces.Loads(
                    model,
                    member,
                    Planar(start.Linear.X, (start.Angular.Z + end.Angular.Z) / length, start.Angular.Z)
                );
        }
    }

    private void ReadGroup(Tag tag)
    {
        var group = new CaseGroup(
            tag.Text("Nombre"),
            [
                .. tag.All("HipoComponente")
                    .Select(part =>
                        cases.GetValueOrDefault(part.Content)
                        ?? throw new LintelException("cespla.unknown", "Hipotesis", part.Content)
                    ),
            ],
            tag.Number("GamaDesfResist"),
            tag.Number("GamaFavoResist")
        );
        if (tag.OptionalNumber("Activo") == 0 || group.Cases.Count == 0)
            notes.Add(new Message("cespla.inactive", group.Name));
        else
            model = model.Groups[group.Name] is null
                ? model.With(group)
                : throw new LintelException("cespla.repeated", group.Name);
    }
}
