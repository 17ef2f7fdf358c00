using System.Globalization;

namespace Lintel;

/// <summary>What an influence line is of: a reaction, an internal force at a section, or a movement.</summary>
public sealed class Response
{
    /// <summary>The internal forces by component: as a space member names them, and then as a plane one does.</summary>
    private static readonly string[] SectionKeys = ["N", "Vy", "Vz", "T", "My", "Mz", "", "V", "", "", "", "M"];

    private readonly Func<Skeleton, IEnumerable<ResponsePart>> parts;

    private Response(Message description, Quantity quantity, Func<Skeleton, IEnumerable<ResponsePart>> parts)
    {
        Description = description;
        Quantity = quantity;
        this.parts = parts;
    }

    internal Message Description { get; }

    /// <summary>What it measures.</summary>
    internal Quantity Quantity { get; }

    /// <summary>What an ordinate of its line measures: the response for a unit of force.</summary>
    internal Quantity OrdinateQuantity => Quantity / Quantity.Force;

    /// <summary>The movement, where this is one and not a force.</summary>
    internal Movement? Movement { get; private init; }

    /// <summary>A reaction, in global axes.</summary>
    public static Response Reaction(string node, Freedom along = Freedom.Uy)
    {
        var component = Movement.OnlyComponent(along);
        var key = Component.IsRotation(component) ? "redundant.moment" : "redundant.reaction";
        var description = new Message(key, node, "xyz"[component % 3]);
        return new(description, Quantity.ForceAlong(component), skeleton => ReactionParts(skeleton, node, component));
    }

    /// <summary>The bending moment <paramref name="at"/> a distance from a member's start.</summary>
    public static Response Moment(string member, double at) => Section(member, at, Component.Rz, "M");

    /// <summary>The shear <paramref name="at"/> a distance from a member's start.</summary>
    public static Response Shear(string member, double at) => Section(member, at, Component.Y, "V");

    /// <summary>The torque <paramref name="at"/> a distance from a member's start.</summary>
    public static Response Torque(string member, double at) => Section(member, at, Component.Rx, "T");

    /// <summary>The tension in a bar, or in a beam <paramref name="at"/> a distance from its start.</summary>
    public static Response Axial(string member, double at = 0) => Section(member, at, Component.X, "N");

    /// <summary>A displacement, rotation or relative movement.</summary>
    public static Response Of(Movement movement) =>
        new(movement.Description, movement.Quantity, _ => []) { Movement = movement };

    /// <summary>
    /// Reads the command line's form: <c>reaction:A:fy</c>, <c>displacement:B:uy</c> or <c>member:AB:M:2.5</c>.
    /// </summary>
    /// <exception cref="LintelException">The text has none of those forms.</exception>
    public static Response Parse(string text)
    {
        // A name may itself hold colons, so it is whatever lies between the fields at the two ends.
        static string Name(string[] fields) => string.Join(':', fields);
        switch (text.Split(':'))
        {
            case ["reaction", .. { Length: > 0 } node, var key]:
                return Reaction(Name(node), Component.Flag(IndexOf(key, Component.Forces)));
            case ["displacement", .. { Length: > 0 } node, var key]:
                return Of(Movement.Of(Name(node), Component.Flag(IndexOf(key, Component.Movements))));
            case ["member", var member, "N"]:
                return Axial(member);

            // SectionKeys lists the six components twice, by their names in space and in a plane; hence the % 6.
            case ["member", .. { Length: > 0 } member, { Length: > 0 } key, var at]
                when double.TryParse(at, NumberStyles.Float, CultureInfo.InvariantCulture, out var distance):
                return Section(Name(member), distance, IndexOf(key, SectionKeys) % 6, key);
            default:
                throw new LintelException("influence.effect", text);
        }
    }

    /// <summary>Says which response this is.</summary>
    public override string ToString() => Summary.Of("Response", Description.ToString());

    /// <summary>The reactions or internal forces that make up this response. A movement has none.</summary>
    internal List<ResponsePart> Parts(Skeleton skeleton) => [.. parts(skeleton)];

    /// <summary>
    /// The action whose upward displacements are the influence ordinates, by Betti's theorem: a unit opening of the
    /// release, or for a movement a unit load against it.
    /// </summary>
    internal List<Load> Action(Skeleton skeleton) =>
        Movement is null
            ? Parts(skeleton).ConvertAll(part => part.UnitOpening(skeleton))
            : [.. Movement.UnitLoad(skeleton).Loads.Select(load => load.Scaled(-1))];

    /// <summary>This response in a solution.</summary>
    internal Term In(Solution solution)
    {
        if (Movement is not null)
            return Movement.In(solution);
        var forces = Parts(solution.Skeleton).Select(part => part.In(solution.State));
        return new Evaluated(new Sum(forces), Quantity);
    }

    private static int IndexOf(string key, string[] keys)
    {
        var index = Array.IndexOf(keys, key);
        return index >= 0 ? index : throw new LintelException("json.unknownChoice", key, Spelling.Suggest(key, keys));
    }

    private static void RequireComponent(Kind kind, int component, string key)
    {
        if (!kind.Has(component))
            throw new LintelException("influence.noEffect", key, kind.Name);
    }

    /// <summary>
    /// A reaction along a global axis, as the support's own reactions, each times its cosine with that axis.
    /// </summary>
    private static IEnumerable<ResponsePart> ReactionParts(Skeleton skeleton, string node, int component)
    {
        var index = skeleton.NodeIndex(node);
        var support = skeleton.Supports[index] ?? throw new LintelException("release.noSupport", node);
        RequireComponent(skeleton.Kind, component, Component.Forces[component]);
        var cosines = support.Axes.ToLocal(SixVector.Unit(component));
        var held = skeleton.Kind.Components.Where(own => support.Holds(own) && cosines[own] != 0);
        return held.Select(own => new ResponsePart(new ReactionRedundant(index, own), cosines[own]));
    }

    /// <summary>An internal force at a section.</summary>
    /// <param name="key">Its letter, as messages give it: N, V, M, T, My ...</param>
    private static Response Section(string member, double at, int component, string key)
    {
        var description =
            key == "N" && at == 0
                ? new Message("redundant.bar", member)
                : new Message("influence.section", new Message($"force.{key}"), member, new Distance(at));
        return new(description, Quantity.ForceAlong(component), skeleton =>
        {
            var forces = SectionRedundant.AllAt(skeleton.Element(member), at);
            RequireComponent(skeleton.Kind, component, key);
            return forces.Where(force => force.Component == component).Select(force => new ResponsePart(force, 1));
        });
    }
}
