namespace Lintel.Statics;

/// <summary>A movement that deforms no member, scaled so that the node that goes furthest moves by 1.</summary>
internal sealed class Mechanism
{
    private const int MostNamed = 6;
    private const double Still = 1e-7;

    public Mechanism(Skeleton skeleton, SparseRow mode)
    {
        Skeleton = skeleton;
        var displacements = new double[skeleton.FreedomCount];
        mode.AddTo(displacements, 1);
        Vec[] moves =
        [
            .. Enumerable.Range(0, skeleton.Nodes.Count).Select(node => skeleton.AtNode(displacements, node).Linear),
        ];
        var reach = moves.Max(move => move.Length);
        var furthest = moves.First(move => move.Length > (1 - 1e-9) * reach);
        var forward =
            Math.Abs(furthest.X) >= Math.Abs(furthest.Y) * (1 - 1e-9) ? furthest.X + 1e-3 * furthest.Z : -furthest.Y;
        Moves = Array.ConvertAll(moves, move => move / Math.CopySign(furthest.Length, forward));
    }

    public Skeleton Skeleton { get; }

    /// <summary>The translation of each node, in global axes.</summary>
    public Vec[] Moves { get; }

    /// <summary>The motion in words.</summary>
    public Message Description
    {
        get
        {
            List<int> moving = [.. Enumerable.Range(0, Moves.Length).Where(node => Moves[node].Length > Still)];
            if (moving.FirstOrDefault(node => !Skeleton.EndsAt.Contains(node), -1) is >= 0 and var loose)
                return new Message("motion.loose", Skeleton.Nodes[loose].Name);
            var nodes = moving
                .Take(MostNamed)
                .Select(node => (object)new Message("motion.node", Skeleton.Nodes[node].Name, Way(Moves[node])));
            object[] listed =
            [
                .. moving.Count > MostNamed
                    ? nodes.Append(new Message("motion.more", moving.Count - MostNamed))
                    : nodes,
            ];
            return Moves.All(move => (move - Moves[0]).Length < Still)
                    ? new Message("motion.slides", Way(Moves[0]), Names(moving))
                : Pivot() is { } pivot ? new Message("motion.turns", pivot, listed)
                : new Message("motion.moves", (object)listed);
        }
    }

    private Message Way(Vec move)
    {
        var unit = move.Unit;
        for (var axis = 0; axis < 3; axis++)
            if (Math.Abs(unit[axis]) > 1 - 1e-12)
                return new Message("motion.axis", "xyz"[axis]);
        return Skeleton.Kind == Kind.Plane
            ? new Message("motion.angle", Math.Round(double.RadiansToDegrees(Math.Atan(unit.Y / unit.X)), 1))
            : new Message("motion.vector", Math.Round(unit.X, 2), Math.Round(unit.Y, 2), Math.Round(unit.Z, 2));
    }

    private IEnumerable<string> Names(List<int> nodes) =>
        nodes.Take(MostNamed).Select(node => Skeleton.Nodes[node].Name).Concat(nodes.Count > MostNamed ? ["…"] : []);

    /// <summary>The point that a plane structure turns about, if it moves as one body.</summary>
    private Message? Pivot()
    {
        var nodes = Skeleton.Nodes;
        var far = Enumerable.Range(0, nodes.Count).MaxBy(node => (nodes[node].At - nodes[0].At).Length);
        var arm = nodes[far].At - nodes[0].At;
        var turn = (Moves[far] - Moves[0]).Dot(arm.Left) / arm.Dot(arm);
        if (
            Skeleton.Kind != Kind.Plane
            || !nodes
                .Select((node, i) => Moves[i] - Moves[0] - turn * (node.At - nodes[0].At).Left)
                .All(rest => rest.Length < Still)
        )
            return null;
        var centre = nodes[0].At + Moves[0].Left / turn;
        double Tidy(double value) => Math.Abs(value) < Still * Skeleton.Size ? 0 : value;
        return Array.FindIndex(Moves, move => move.Length < Still) is >= 0 and var still
            ? new Message("motion.aboutNode", nodes[still].Name)
            : new Message("motion.aboutPoint", Tidy(centre.X), Tidy(centre.Y));
    }
}
