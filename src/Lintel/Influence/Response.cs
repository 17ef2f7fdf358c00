using System.Globalization;

namespace Lintel;

/// <summary>What an influence line is of: a reaction, an internal force at a section, or a movement.</summary>
public sealed class Response
{
    private readonly Func<Skeleton, List<(Redundant Force, double Share)>> forces;

    private Response(
        Message description,
        int component,
        Func<Skeleton, List<(Redundant, double)>> forces,
        Movement? movement = null
    ) => (Description, Component, this.forces, Movement) = (description, component, forces, movement);

    internal Message Description { get; }

    internal int Component { get; }

    /// <summary>The movement, where this is one and not a force.</summary>
    internal Movement? Movement { get; }

    /// <summary>A reaction, in global axes.</summary>
    public static Response Reaction(string node, Freedom along = Freedom.Uy)
    {
        var component = along.Each().ToList() is [var only]
            ? only
            : throw new LintelException("movement.oneFreedom", along);
        return new(
            new(
                Numerics.Component.IsRotation(component) ? "redundant.moment" : "redundant.reaction",
                node,
                "xyz"[component % 3]
            ),
            component,
            skeleton =>
            {
                var index = skeleton.NodeIndex(node);
                var support = skeleton.Supports[index] ?? throw new LintelException("release.noSupport", node);
                var shares = support.Axes.ToLocal(
                    SixVector.Unit(Known(skeleton, component, Numerics.Component.Forces[component]))
                );
                return
                [
                    .. skeleton
                        .Kind.Components.Where(own => support.Holds(own) && shares[own] != 0)
                        .Select(own => ((Redundant)new ReactionRedundant(index, own), shares[own])),
                ];
            }
        );
    }

    /// <summary>The bending moment <paramref name="at"/> a distance from a member's start.</summary>
    public static Response Moment(string member, double at) => Section(member, at, Numerics.Component.Rz, "M");

    /// <summary>The shear <paramref name="at"/> a distance from a member's start.</summary>
    public static Response Shear(string member, double at) => Section(member, at, Numerics.Component.Y, "V");

    /// <summary>The torque <paramref name="at"/> a distance from a member's start.</summary>
    public static Response Torque(string member, double at) => Section(member, at, Numerics.Component.Rx, "T");

    /// <summary>The tension in a bar, or in a beam <paramref name="at"/> a distance from its start.</summary>
    public static Response Axial(string member, double at = 0) => Section(member, at, Numerics.Component.X, "N");

    /// <summary>A displacement, rotation or relative movement.</summary>
    public static Response Of(Movement movement) =>
        new(
            movement.Description,
            movement.IsRotation ? Numerics.Component.Rz : Numerics.Component.Y,
            _ => [],
            movement
        );

    /// <summary>Reads the command line's form: <c>reaction:A:fy</c>, <c>displacement:B:uy</c> or <c>member:AB:M:2.5</c>.</summary>
    /// <exception cref="LintelException">The text has none of those forms.</exception>
    public static Response Parse(string text)
    {
        static int Choose(string key, string[] keys) =>
            Array.IndexOf(keys, key) is >= 0 and var index
                ? index
                : throw new LintelException("json.unknownChoice", key, Spelling.Suggest(key, keys));
        string[] internals = ["N", "Vy", "Vz", "T", "My", "Mz", "", "V", "", "", "", "M"];
        return text.Split(':') switch
        {
            ["reaction", .. { Length: > 0 } node, var key] => Reaction(
                string.Join(':', node),
                Numerics.Component.Flag(Choose(key, Numerics.Component.Forces))
            ),
            ["displacement", .. { Length: > 0 } node, var key] => Of(
                Movement.Of(string.Join(':', node), Numerics.Component.Flag(Choose(key, Numerics.Component.Movements)))
            ),
            ["member", var member, "N"] => Axial(member),
            ["member", .. { Length: > 0 } member, { Length: > 0 } key, var at]
                when double.TryParse(at, NumberStyles.Float, CultureInfo.InvariantCulture, out var distance) => Section(
                string.Join(':', member),
                distance,
                Choose(key, internals) % 6,
                key
            ),
            _ => throw new LintelException("influence.effect", text),
        };
    }

    /// <summary>The reactions or internal forces that make up this response, with the share of each. A movement has none.</summary>
    internal List<(Redundant Force, double Share)> Forces(Skeleton skeleton) => forces(skeleton);

    /// <summary>
    /// The action whose upward displacements are the influence ordinates, by Betti's theorem: a unit opening of the
    /// release, or for a movement a unit load against it. A spring's base moving by 1 is the same as a force k on its node.
    /// </summary>
    internal List<Load> Action(Skeleton skeleton) =>
        Movement is not null
            ? [.. Movement.UnitLoad(skeleton).Loads.Select(load => load.Scaled(-1))]
            :
            [
                .. Forces(skeleton)
                    .Select(part =>
                        part.Force.Opening(skeleton, -part.Share)
                        ?? SpringLoad(skeleton, (ReactionRedundant)part.Force, part.Share)
                    ),
            ];

    private static NodeLoad SpringLoad(Skeleton skeleton, ReactionRedundant spring, double share) =>
        new(
            skeleton.Nodes[spring.Node].Name,
            share
                * skeleton.SpringAt(skeleton.FreedomOf(spring.Node, spring.Component))
                * skeleton.NodeAxes(spring.Node).ToGlobal(SixVector.Unit(spring.Component))
        );

    private static int Known(Skeleton skeleton, int component, string key) =>
        skeleton.Kind.Has(component)
            ? component
            : throw new LintelException("influence.noEffect", key, skeleton.Kind.Name);

    private static Response Section(string member, double at, int component, string key) =>
        new(
            key == "N" && at == 0
                ? new("redundant.bar", member)
                : new("influence.section", new Message($"force.{key}"), member, new Distance(at)),
            component,
            skeleton =>
                [
                    .. Release
                        .Section(skeleton.Element(member), at)
                        .Where(force => force.Component == Known(skeleton, component, key))
                        .Select(force => ((Redundant)force, 1.0)),
                ]
        );
}
