namespace Lintel;

// The builder's loads. Loads add up, and any may belong to a named case.
public sealed partial class Structure
{
    /// <summary>The names of the load cases.</summary>
    public IReadOnlyList<string> CaseNames => [.. Model.Cases];

    /// <summary>
    /// Adds a force or couple on a node, in global axes: a weight has a negative <paramref name="fy"/>.
    /// </summary>
    public Structure NodeLoad(
        string node,
        double fx = 0,
        double fy = 0,
        double fz = 0,
        double mx = 0,
        double my = 0,
        double mz = 0,
        string? loadCase = null
    ) => new(Model.With(new NodeLoad(node, new SixVector(new(fx, fy, fz), new(mx, my, mz))) { Case = loadCase }));

    /// <summary>Adds a force or couple on members, <paramref name="at"/> a distance from their start.</summary>
    /// <param name="local">Whether the components are in the member's axes rather than the global ones.</param>
    public Structure PointLoad(
        string members,
        double at,
        double fx = 0,
        double fy = 0,
        double fz = 0,
        double mx = 0,
        double my = 0,
        double mz = 0,
        bool local = false,
        string? loadCase = null
    ) =>
        Apply(members, loadCase, member => new PointLoad(
            member,
            at,
            new SixVector(new(fx, fy, fz), new(mx, my, mz)),
            local
        ));

    /// <summary>Adds a load of <paramref name="w"/> per length on members: a weight is negative.</summary>
    /// <param name="to">The intensity at the far end, for a load that varies in a straight line.</param>
    /// <param name="over">
    /// The loaded stretch, as distances from the member's start. The default is the whole member.
    /// </param>
    public Structure DistributedLoad(
        string members,
        double w,
        double? to = null,
        (double From, double To)? over = null,
        Direction direction = Direction.Y,
        string? loadCase = null
    ) => Apply(members, loadCase, member => new DistributedLoad(member, w, to ?? w, direction, over));

    /// <summary>Changes the temperature of members. Their material needs alpha.</summary>
    /// <param name="uniform">The rise at the axis.</param>
    /// <param name="gradient">The rise per length along local y: top less bottom, over the depth.</param>
    public Structure Temperature(string members, double uniform = 0, double gradient = 0, string? loadCase = null) =>
        Apply(members, loadCase, member => new Temperature(member, uniform, gradient));

    /// <summary>Says that members were made too long by <paramref name="length"/>.</summary>
    public Structure Misfit(string members, double length, string? loadCase = null) =>
        Apply(members, loadCase, member => new Misfit(member, length));

    /// <summary>
    /// Prestresses members with the tension <paramref name="N"/> that they have while both their nodes are held.
    /// </summary>
    public Structure Prestress(string members, double N, string? loadCase = null) =>
        Apply(members, loadCase, member => new Prestress(member, N));

    /// <summary>
    /// Moves a support along freedoms that it holds, in its own axes: sinking is a negative <paramref name="uy"/>.
    /// </summary>
    public Structure Settlement(
        string node,
        double ux = 0,
        double uy = 0,
        double uz = 0,
        double rx = 0,
        double ry = 0,
        double rz = 0,
        string? loadCase = null
    ) => new(Model.With(new Settlement(node, new SixVector(new(ux, uy, uz), new(rx, ry, rz))) { Case = loadCase }));

    /// <summary>Adds the members' own weight. Their material needs a weight, and their section an area.</summary>
    public Structure SelfWeight(string? loadCase = null) => new(Model.With(new SelfWeight { Case = loadCase }));

    /// <summary>This structure with only the loads of one case.</summary>
    public Structure OnlyCase(string loadCase) => new(Model.OnlyCase(loadCase));

    /// <summary>This structure with no loads.</summary>
    public Structure Unloaded()
    {
        var remarks = Model.Remarks.Where(remark => remark.Topic == RemarkTopic.Model);
        return new Structure(Model.WithLoads() with { Remarks = [.. remarks] });
    }

    /// <summary>
    /// Puts a load on each of some members. It warns where a member was named backwards and that changes where the load
    /// seems to be, and drops any warning that the member had lost its loads.
    /// </summary>
    private Structure Apply(string members, string? loadCase, Func<string, MemberLoad> loadOn)
    {
        var model = Model;
        foreach (var (member, isBackwards) in Model.Mentions(members))
        {
            var load = loadOn(member.Name);
            model = model.With(load with { Case = loadCase });
            if (model.Remarks.Count > 0)
                model = model with { Remarks = [.. model.Remarks.Where(remark => remark.Member != member.Name)] };
            if (isBackwards && load.DependsOnDirection(model.Length(member)))
                model = model.With(new Remark(Backwards(member), RemarkTopic.Load));
        }
        return new Structure(model);
    }

    /// <summary>The warning that a member was named from its far end.</summary>
    private static Message Backwards(Member member) => new("warning.backwards", member.Name, member.From, member.To);
}
