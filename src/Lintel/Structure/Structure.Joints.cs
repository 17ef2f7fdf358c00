namespace Lintel;

// The builder's foundations, joints between groups of members, and members that do not fit.
public sealed partial class Structure
{
    /// <summary>
    /// Rests beams on a Winkler foundation, which pushes and pulls across them in proportion to their deflection.
    /// </summary>
    /// <param name="k">
    /// Force per length of beam for a unit deflection: the modulus of subgrade reaction times the width. 0 takes the
    /// foundation away.
    /// </param>
    public Structure Foundation(string members, double k) =>
        Change(members, member => member with { Foundation = k == 0 ? null : k });

    /// <summary>
    /// Lets a group of the members at a node turn apart from the others, as the blades of scissors do. They stay
    /// rigidly joined to each other at a new node <paramref name="name"/>, which moves with the old one and has its own
    /// rotation.
    /// </summary>
    /// <param name="k">The moment per radian of a spring between this group and the members that stay.</param>
    public Structure JointGroup(string node, string name, string members, double k = 0)
    {
        Member MovedToGroup(Member member) =>
            IsStart(member, node) ? member with { From = name } : member with { To = name };
        var withNode = new Structure(Model.With(new Node(name, Model.Node(node).At)));
        return withNode.Change(members, MovedToGroup).JointSpring(node, name, k);
    }

    /// <summary>
    /// Pins together two nodes that lie at one point, such as two groups of a joint, with a spring of
    /// <paramref name="k"/> in moment per radian between them.
    /// </summary>
    public Structure JointSpring(string first, string second, double k) => new(Model.With(new Pivot(first, second, k)));

    /// <summary>
    /// Says that a member was made so that its end at the node <paramref name="at"/> misses its place, while its other
    /// end is in place. The errors are in the member's own axes: along it, across it, and its turns.
    /// </summary>
    public Structure EndMisfit(
        string member,
        string at,
        double ux = 0,
        double uy = 0,
        double uz = 0,
        double rx = 0,
        double ry = 0,
        double rz = 0,
        string? loadCase = null
    )
    {
        var error = new SixVector(new(ux, uy, uz), new(rx, ry, rz));
        var misfit = IsStart(Model.Member(member), at)
            ? new Dislocation(member, 0, -error)
            : new Dislocation(member, Length(member), error);
        return new Structure(Model.With(misfit with { Case = loadCase }));
    }

    /// <summary>
    /// Prestresses a straight member with the forces that the node <paramref name="at"/> applies to it, in the member's
    /// own axes, while both its nodes are held. Statics gives those at its other end. It is kept as the misfit that
    /// causes them.
    /// </summary>
    /// <exception cref="LintelException">
    /// The member cannot hold these forces elastically: it is hinged, rigid or on a foundation.
    /// </exception>
    public Structure EndPrestress(
        string member,
        string at,
        double fx = 0,
        double fy = 0,
        double fz = 0,
        double mx = 0,
        double my = 0,
        double mz = 0,
        string? loadCase = null
    )
    {
        var found = Model.Member(member);
        var force = new SixVector(new(fx, fy, fz), new(mx, my, mz));

        // The components must be those that a load on this member could have.
        Model.Checked(new PointLoad(member, 0, force));
        var start = IsStart(found, at) ? force : -force.ActingAt(Length(member) * Vec.UnitX);
        return Each(LockedForces.Loads(Model, found, start), (model, load) =>
            model.With(load with { Case = loadCase })
        );
    }

    /// <exception cref="LintelException">The node is at neither end of the member.</exception>
    private static bool IsStart(Member member, string node)
    {
        if (member.From != node && member.To != node)
            throw new LintelException("model.notEnd", member.Name, node, member.From, member.To);
        return member.From == node;
    }
}
