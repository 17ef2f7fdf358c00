namespace Lintel.Cespla;

// The load cases of a Cespla document, and their groups.
internal sealed partial class CesplaReader
{
    /// <summary>The name of each case, by its id.</summary>
    private readonly Dictionary<string, string> cases = [];

    /// <summary>Adds the load case of a Hipotesis element: its node loads, member loads and settlements.</summary>
    private void ReadCase(Tag tag)
    {
        var name = NameNewCase(tag);
        if (tag.IsOff("EnEnvolvente"))
            notes.Add(new Message("cespla.envelope", name));

        var loadsBefore = model.Loads.Items.Count;
        tag.Each("FuerzaNudo", force => AddLoads(name, NodeLoads(force)));
        tag.Each("CargaBarra", load => AddLoads(name, ElementLoads(load)));
        tag.Each("Deformacion", movement => AddLoads(name, [ReadSettlement(movement)]));

        // A case exists through its loads, so an empty one keeps its place in its group by a load of nothing.
        var isEmpty = model.Loads.Items.Count == loadsBefore;
        if (isEmpty && model.Nodes.Items is [var first, ..])
            AddLoads(name, [new NodeLoad(first.Name, default)]);
    }

    /// <summary>
    /// Records and returns a case's name. One with no name goes by its id; one whose name is taken has its id added.
    /// </summary>
    private string NameNewCase(Tag tag)
    {
        var id = tag.Text("ID");
        var name = tag.Optional("Nombre");
        if (string.IsNullOrEmpty(name))
            name = id;
        else if (cases.ContainsValue(name))
            name = $"{name} ({id})";
        if (!cases.TryAdd(id, name))
            throw new LintelException("cespla.repeated", id);
        return name;
    }

    private void AddLoads(string loadCase, IEnumerable<Load> loads)
    {
        foreach (var load in loads)
            model = model.With(load with { Case = loadCase });
    }

    /// <summary>
    /// The force and couple of a FuerzaNudo element. They are separate loads, because the couple may act on another of
    /// the joint's rotations, which is another node.
    /// </summary>
    private NodeLoad[] NodeLoads(Tag tag)
    {
        var joint = model.Node(tag.Text("Nudo")).Name;
        var force = CesplaLoads.Planar(tag.NumberOrZero("FX"), tag.NumberOrZero("FY"), 0);
        var turning = NodeOfRotation(joint, tag.NumberOrZero("OrdenMZ"));
        var couple = CesplaLoads.AboutZ(tag.NumberOrZero("MZ"));
        NodeLoad[] loads = [new(joint, force), new(turning, couple)];
        return Array.FindAll(loads, load => load.Force != default);
    }

    /// <summary>The loads of a CargaBarra element, which names a member or a rotational spring.</summary>
    private IEnumerable<Load> ElementLoads(Tag tag)
    {
        var element = tag.Text("Elemento");
        if (!springs.TryGetValue(element, out var spring))
            return CesplaLoads.OnMember(tag, model.Member(element), model);
        notes.Add(new Message("cespla.springLoad", element));
        return CesplaLoads.OnSpring(tag, spring);
    }

    /// <summary>
    /// A Deformacion element: a movement imposed on one freedom (GDL) of a support (Ligadura). The support's rotation
    /// may belong to another node than its translations.
    /// </summary>
    private Settlement ReadSettlement(Tag tag)
    {
        var id = tag.Text("Ligadura");
        if (!restraints.TryGetValue(id, out var restrained))
            throw new LintelException("cespla.unknown", "Ligadura", id);
        var freedom = tag.Choice("GDL", "DX", "DY", "GZ");
        var size = tag.Number("Valor");
        return freedom switch
        {
            "DX" => new Settlement(restrained.Moving, CesplaLoads.Planar(size, 0, 0)),
            "DY" => new Settlement(restrained.Moving, CesplaLoads.Planar(0, size, 0)),
            _ => new Settlement(restrained.Turning, CesplaLoads.AboutZ(size)),
        };
    }

    /// <summary>Adds a group of cases that exclude each other, with its unfavourable and favourable factors.</summary>
    private void ReadCaseGroup(Tag tag)
    {
        var name = tag.Text("Nombre");
        var caseNames = tag.All("HipoComponente").ConvertAll(part => CaseName(part.Content));
        var group = new CaseGroup(name, [.. caseNames], tag.Number("GamaDesfResist"), tag.Number("GamaFavoResist"));
        if (tag.IsOff("Activo") || caseNames.Count == 0)
            notes.Add(new Message("cespla.inactive", name));
        else if (model.Groups[name] is not null)
            throw new LintelException("cespla.repeated", name);
        else
            model = model.With(group);
    }

    private string CaseName(string id) =>
        cases.GetValueOrDefault(id) ?? throw new LintelException("cespla.unknown", "Hipotesis", id);
}
