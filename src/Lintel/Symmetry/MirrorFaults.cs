namespace Lintel.Symmetry;

/// <summary>
/// Words the ways in which a divided structure differs from its image. The user has never seen the division's pieces
/// and new nodes, so each message names the members and nodes of the original instead.
/// </summary>
internal sealed class MirrorFaults(Division division)
{
    public Message NoImage(Element piece) => new("fault.member", division.OriginalOf(piece));

    /// <summary>A node has no image. For a node that the division added, its member is named.</summary>
    public Message NoImage(Skeleton divided, int node)
    {
        var name = divided.Nodes[node].Name;
        return division.IsNewNode(name) ? NoImage(divided.EndsAt[node].First().Element) : new("fault.node", name);
    }

    /// <summary>How two pieces in mirrored places differ, or null if they are true images.</summary>
    /// <param name="warmed">Whether a temperature changes, so that expansion must match too.</param>
    public Message? Difference(MirroredPair pair, bool warmed)
    {
        if (!pair.HaveSameJoint(start: true))
            return DifferentJoints(pair, start: true);
        if (!pair.HaveSameJoint(start: false))
            return DifferentJoints(pair, start: false);
        return pair.AreBuiltAlike(warmed) ? null : AboutMembers(pair, "fault.stiffness", "fault.ownStiffness");
    }

    /// <summary>
    /// One end of a piece is not jointed as its image is. If just one of the two nodes was added to divide a member,
    /// the message names the real joint and the member that runs on opposite it. Otherwise it names the members.
    /// </summary>
    private Message DifferentJoints(MirroredPair pair, bool start)
    {
        var node = pair.Element.Member.NodeAt(start);
        var isImageStart = pair.Reversed ? !start : start;
        var imageNode = pair.Image.Member.NodeAt(isImageStart);
        if (division.IsNewNode(imageNode) && !division.IsNewNode(node))
            return new Message("fault.joint", node, division.OriginalOf(pair.Image));
        if (division.IsNewNode(node) && !division.IsNewNode(imageNode))
            return new Message("fault.joint", imageNode, division.OriginalOf(pair.Element));
        return AboutMembers(pair, "fault.hinges", "fault.ownHinges");
    }

    /// <summary>A message about the two members that a pair are pieces of, or about the one that both are.</summary>
    private Message AboutMembers(MirroredPair pair, string keyForTwo, string keyForOne)
    {
        var member = division.OriginalOf(pair.Element);
        var image = division.OriginalOf(pair.Image);
        return member == image ? new Message(keyForOne, member) : new Message(keyForTwo, member, image);
    }
}
