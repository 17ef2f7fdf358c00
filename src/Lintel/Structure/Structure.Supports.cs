namespace Lintel;

// The builder's supports. A new support replaces the one that the node had.
public sealed partial class Structure
{
    /// <summary>Holds nodes against every translation and rotation.</summary>
    public Structure Fixed(params string[] nodes) => Hold(nodes, Model.Kind.Freedoms);

    /// <summary>Holds nodes against translation, and lets them turn.</summary>
    public Structure Pinned(params string[] nodes) =>
        Hold(nodes, Model.Kind.Freedoms & (Freedom.Ux | Freedom.Uy | Freedom.Uz));

    /// <summary>Holds nodes against vertical movement only.</summary>
    public Structure Roller(params string[] nodes) => Hold(nodes, Freedom.Uy);

    /// <summary>
    /// A roller on a surface that rises at <paramref name="angle"/> degrees, counter-clockwise from x.
    /// </summary>
    public Structure Roller(string node, double angle) => Support(node, Freedom.Uy, angle);

    /// <summary>
    /// Holds any freedoms of a node: <c>Freedom.Ux | Freedom.Rz</c> is a clamp that slides vertically.
    /// </summary>
    /// <param name="angle">Degrees counter-clockwise that the support's own x and y are turned.</param>
    public Structure Support(string node, Freedom held, double angle = 0) =>
        new(Model.With(new Support(node, held, default, angle)));

    /// <summary>
    /// Puts a spring of stiffness <paramref name="k"/> on a freedom of a node. The rest of its support stays.
    /// </summary>
    public Structure SpringSupport(string node, Freedom along, double k)
    {
        var support = Model.Supports[node] ?? new Support(node, Freedom.None);
        var springs = SixVector.Of(component => along.Has(component) ? k : support.Springs[component]);
        return new Structure(Model.With(support with { Fixed = support.Fixed & ~along, Springs = springs }));
    }

    /// <summary>Takes away the supports of nodes.</summary>
    public Structure Unsupported(params string[] nodes) =>
        Each(Model.NodesNamed(nodes), (model, node) =>
            model with
            {
                Supports = model.Supports.With(model.Node(node).Name, null),
            }
        );

    private Structure Hold(string[] nodes, Freedom held) =>
        Each(Model.NodesNamed(nodes), (model, node) => model.With(new Support(node, held)));
}
