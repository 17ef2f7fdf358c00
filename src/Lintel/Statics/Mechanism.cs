namespace Lintel.Statics;

/// <summary>A movement that deforms no member, scaled so that the node that goes furthest moves by 1.</summary>
internal sealed class Mechanism
{
    private const int MostNamed = 6;

    /// <summary>
    /// The weight of z against x in choosing which way a mechanism goes: it decides only where x cannot.
    /// </summary>
    private const double DepthWeight = 1e-3;

    /// <summary>
    /// Takes each node's translation from a movement that deforms nothing, scaled so that the largest is 1.
    /// </summary>
    public Mechanism(Skeleton skeleton, SparseRow mode)
    {
        Skeleton = skeleton;
        var displacements = new double[skeleton.FreedomCount];
        mode.AddTo(displacements, 1);
        Vec[] moves = [.. AllNodes.Select(node => skeleton.AtNode(displacements, node).Linear)];

        // The furthest node is made to go to the right, or else down.
        const double nearly = 1 - Tolerance.Negligible;
        var reach = moves.Max(move => move.Length);
        var furthest = moves.First(move => move.Length > nearly * reach);
        var isSideways = Math.Abs(furthest.X) >= nearly * Math.Abs(furthest.Y);
        var sense = isSideways ? furthest.X + DepthWeight * furthest.Z : -furthest.Y;
        Moves = Array.ConvertAll(moves, move => move / Math.CopySign(furthest.Length, sense));
    }

    public Skeleton Skeleton { get; }

    /// <summary>The translation of each node, in global axes.</summary>
    public Vec[] Moves { get; }

    /// <summary>The motion in words.</summary>
    public Message Description
    {
        get
        {
            var moving = AllNodes.Where(node => !IsNil(Moves[node])).ToList();
            var unconnected = moving.FindAll(node => !Skeleton.EndsAt.Contains(node));
            if (unconnected.Count > 0)
                return new Message("motion.loose", NameOf(unconnected[0]));
            if (Moves.All(move => IsNil(move - Moves[0])))
                return new Message("motion.slides", Direction(Moves[0]), Names(moving));

            var centre = CentreOfRotation();
            return centre is null
                ? new Message("motion.moves", NodeDirections(moving))
                : new Message("motion.turns", centre, NodeDirections(moving));
        }
    }

    private IEnumerable<int> AllNodes => Enumerable.Range(0, Skeleton.Nodes.Count);

    private static bool IsNil(Vec move) => move.Length < Tolerance.Unseen;

    private string NameOf(int node) => Skeleton.Nodes[node].Name;

    private List<string> Names(List<int> nodes)
    {
        var names = nodes.Take(MostNamed).Select(NameOf).ToList();
        if (nodes.Count > MostNamed)
            names.Add("…");
        return names;
    }

    /// <summary>Which way each of the first few nodes goes.</summary>
    private List<Message> NodeDirections(List<int> nodes)
    {
        var ways = nodes
            .Take(MostNamed)
            .Select(node => new Message("motion.node", NameOf(node), Direction(Moves[node])))
            .ToList();
        if (nodes.Count > MostNamed)
            ways.Add(new Message("motion.more", nodes.Count - MostNamed));
        return ways;
    }

    /// <summary>
    /// The direction of a translation in words: an axis, an angle to x in a plane, or else a unit vector.
    /// </summary>
    private Message Direction(Vec move)
    {
        var unit = move.Unit;
        for (var axis = 0; axis < 3; axis++)
        {
            if (Math.Abs(unit[axis]) > 1 - Tolerance.Tie)
                return new Message("motion.axis", "xyz"[axis]);
        }
        if (Skeleton.Kind != Kind.Plane)
            return new Message("motion.vector", Math.Round(unit.X, 2), Math.Round(unit.Y, 2), Math.Round(unit.Z, 2));
        var degrees = double.RadiansToDegrees(Math.Atan(unit.Y / unit.X));
        return new Message("motion.angle", Math.Round(degrees, 1));
    }

    /// <summary>The point that a plane structure turns about, or null if it does not move as one body.</summary>
    private Message? CentreOfRotation()
    {
        if (Skeleton.Kind != Kind.Plane)
            return null;

        // The first node and the one furthest from it give the rotation, which every other node must then share.
        Vec Arm(int node) => Skeleton.Nodes[node].At - Skeleton.Nodes[0].At;
        var far = AllNodes.MaxBy(node => Arm(node).Length);
        var rotation = (Moves[far] - Moves[0]).Dot(Arm(far).Left) / Arm(far).Dot(Arm(far));
        var movesAsOneBody = AllNodes.All(node => IsNil(Moves[node] - Moves[0] - rotation * Arm(node).Left));
        if (!movesAsOneBody)
            return null;

        var stillNode = Array.FindIndex(Moves, IsNil);
        if (stillNode >= 0)
            return new Message("motion.aboutNode", NameOf(stillNode));
        // The centre lies square to a node's move (Left is a quarter turn), at a distance of move / rotation.
        var centre = Skeleton.Nodes[0].At + Moves[0].Left / rotation;
        double Tidy(double coordinate) => Math.Abs(coordinate) < Tolerance.Unseen * Skeleton.Size ? 0 : coordinate;
        return new Message("motion.aboutPoint", Tidy(centre.X), Tidy(centre.Y));
    }
}
