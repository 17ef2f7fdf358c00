namespace Lintel;

/// <summary>
/// A truss, beam, frame or grillage with its supports and loads. It never changes: every call returns a new structure,
/// so a variant leaves the original as it was. Numbers are in one consistent system of units, with y up.
/// </summary>
/// <remarks>
/// Every method throws <see cref="LintelException"/> for a name that is not defined or a value that makes no sense.
/// </remarks>
public sealed partial class Structure
{
    internal Structure(Model model) => Model = model;

    /// <summary>The names of the nodes, in the order that they were given.</summary>
    public IReadOnlyList<string> NodeNames => [.. Model.Nodes.Items.Select(node => node.Name)];

    /// <summary>The names of the members, in the order that they were given.</summary>
    public IReadOnlyList<string> MemberNames => [.. Model.Members.Items.Select(member => member.Name)];

    internal Model Model { get; }

    /// <summary>
    /// An empty structure in the x-y plane, in kN and m, with the stiffness that its members have unless they are given
    /// another. Give either the rigidities or E with the section. With EI or I alone, beams keep their length.
    /// <c>EI: 1</c>, or <c>EA: 1</c> for a truss, keeps that letter in the answers.
    /// </summary>
    /// <param name="alpha">The coefficient of thermal expansion.</param>
    /// <param name="weight">Weight per volume.</param>
    public static Structure Plane(
        double? EI = null,
        double? EA = null,
        double? E = null,
        double? A = null,
        double? I = null,
        double? alpha = null,
        double? weight = null
    )
    {
        var material = new Material(Model.Default, ModulusFor(E, EI, EA), Alpha: alpha, Weight: weight);
        var section = new Section(Model.Default, A ?? EA / material.E, I ?? EI / material.E);
        return Empty(Kind.Plane, material, section);
    }

    /// <summary>
    /// Reads a model: a JSON file, tables in an xlsx or CSV file or a folder of CSV files, or a Cespla document.
    /// </summary>
    public static Structure Read(string path) => new(ModelFile.Read(path));

    /// <summary>Reads the text of a model file.</summary>
    public static Structure FromJson(string json) => new(ModelReader.Read(json));

    /// <summary>
    /// Builds a structure from tables of nodes, members, supports and loads, with the columns of a CSV model.
    /// </summary>
    public static Structure FromTables(params Microsoft.Data.Analysis.DataFrame[] tables)
    {
        var sheets = tables.Select((table, index) => Sheet.Of(Numbered("#", index + 1), table));
        return new Structure(TableModel.Read(sheets));
    }

    /// <summary>The text of this structure's model file.</summary>
    public string ToJson() => ModelWriter.Write(Model);

    /// <summary>Writes this structure's model file. An earlier file is replaced whole or not at all.</summary>
    /// <exception cref="LintelException">
    /// The path holds a model as tables or for Cespla, which would be lost.
    /// </exception>
    public void Save(string path)
    {
        OutputFile.RefuseIfModelInOtherFormat(path);
        TextFile.Write(path, ToJson());
    }

    /// <summary>Gives the structure a title.</summary>
    public Structure Titled(string title) => new(Model with { Title = title });

    /// <summary>
    /// Names the units that the numbers are in. It converts nothing but the shapes that have a unit of their own:
    /// <see cref="ConvertedTo"/> converts everything.
    /// </summary>
    public Structure InUnits(string force, string length)
    {
        var renamed = MemberShape.Refit(Model with { Units = new Units(force, length) });
        // If a shape was converted, its area has changed while the nodes' coordinates have not, which needs a warning.
        var convertsShapes = !renamed
            .Sections.Items.Select(section => section.A)
            .SequenceEqual(Model.Sections.Items.Select(section => section.A));
        if (convertsShapes && Model.Nodes.Items.Count > 0)
            renamed = renamed.With(new Remark(new Message("warning.relabelled", force, length)));
        return new Structure(renamed);
    }

    /// <summary>
    /// Says that the data are multiples of some letters, so that answers come in them: with <c>force: "P"</c> a load
    /// of 2 is 2P, and with <c>length: "L"</c> a span of 1 is L. Where some datum cannot be such a multiple, as a
    /// settlement cannot, the answers are plain numbers under a warning.
    /// </summary>
    /// <param name="lineLoad">
    /// The letter for a load per length, such as q. Give this or <paramref name="force"/>.
    /// </param>
    public Structure InTermsOf(string? force = null, string? lineLoad = null, string? length = null)
    {
        if (force is not null && lineLoad is not null)
            throw new LintelException("model.twoSymbols");
        return new Structure(Model with { Symbols = new Symbols(force, lineLoad, length) });
    }

    /// <summary>
    /// Says whether beams keep their length, as the hand methods assume. Bars always stretch unless they are made
    /// rigid.
    /// </summary>
    public Structure AxiallyRigid(bool rigid = true) => new(Model with { AxiallyRigid = rigid });

    /// <summary>
    /// Defines a material, or replaces the one of that name. The one named "default" is for members that name none.
    /// </summary>
    /// <param name="nu">Poisson's ratio, which gives G where that is left out.</param>
    /// <param name="alpha">The coefficient of thermal expansion.</param>
    /// <param name="weight">Weight per volume.</param>
    public Structure Material(
        string name,
        double E,
        double? nu = null,
        double? G = null,
        double? alpha = null,
        double? weight = null
    ) => new(Model.With(new Material(name, E, nu, G, alpha, weight)));

    /// <summary>
    /// Defines a section, or replaces the one of that name. The one named "default" is for members that name none.
    /// </summary>
    /// <param name="I">The second moment of area about local z.</param>
    /// <param name="J">The torsion constant, which may be 0.</param>
    /// <param name="As">The shear area.</param>
    /// <param name="Iy">The second moment of area about local y: in space, or for buckling out of the plane.</param>
    public Structure Section(
        string name,
        double? A = null,
        double? I = null,
        double? J = null,
        double? As = null,
        double? Iy = null
    ) => new(Model.With(new Section(name, A, I, Iy, J, As)));

    /// <summary>Adds nodes: (name, x, y) in a plane structure, and (name, x, z) in a grillage.</summary>
    public Structure Nodes(params (string Name, double First, double Second)[] nodes)
    {
        Vec Place(double first, double second) =>
            Model.Kind == Kind.Grillage ? new(first, 0, second) : new(first, second);
        return Each(nodes, (model, node) => model.With(new Node(node.Name, Place(node.First, node.Second))));
    }

    /// <summary>The length along a member.</summary>
    public double Length(string member) => Model.Length(Model.MemberEitherWay(member));

    /// <summary>
    /// Counts the static and kinematic indeterminacy, and finds any mechanism. It needs no stiffness and no loads.
    /// </summary>
    public Classification Classify() => new(new Skeleton(Model));

    /// <summary>Solves by the stiffness method, under all the loads or those of one case.</summary>
    /// <exception cref="LintelException">
    /// The structure is a mechanism, or lacks a property that the analysis needs.
    /// </exception>
    public Solution Solve(string? loadCase = null) => StiffnessSolver.Solve(Model.ToSolve(loadCase));

    /// <summary>What it is, in one line. A notebook draws it instead.</summary>
    public override string ToString() =>
        Summary.Of(
            Model.Title ?? $"Structure ({Model.Kind.Name})",
            Summary.Count(Model.Nodes.Items.Count, "node"),
            Summary.Count(Model.Members.Items.Count, "member"),
            Summary.Count(Model.Supports.Items.Count, "support"),
            Summary.Count(Model.Loads.Items.Count, "load")
        );

    /// <summary>Where only rigidities are given, E is 1, so that the section's A and I are those rigidities.</summary>
    private static double? ModulusFor(double? E, double? EI, double? EA) => E ?? (EI is null && EA is null ? null : 1);

    /// <summary>
    /// A structure with only its default material and section, each where something was given for it.
    /// </summary>
    private static Structure Empty(Kind kind, Material material, Section section)
    {
        // With an I but no A there is no EA, so beams keep their length.
        var hasOnlyInertia = section is { A: null, Iz: not null };
        var model = new Model(kind) { AxiallyRigid = kind != Kind.Grillage && hasOnlyInertia };
        if (material != new Material(Model.Default))
            model = model.With(material);
        if (section != new Section(Model.Default))
            model = model.With(section);
        return new Structure(model);
    }

    /// <summary>This structure after one change for each item.</summary>
    private Structure Each<T>(IEnumerable<T> items, Func<Model, T, Model> change) =>
        new(items.Aggregate(Model, change));
}
