namespace Lintel.Tests;

/// <summary>The regular frame that speed is measured on.</summary>
internal static class Yardstick
{
    /// <summary>Bays of 6 m and storeys of 3 m, with 20 kN/m on each beam and 10 kN of wind at each floor.</summary>
    public static Structure Frame(int bays, int storeys)
    {
        var frame = Structure
            .Plane(E: 2e8, A: 0.01, I: 2e-4)
            .MultiStorey([.. Enumerable.Repeat(6.0, bays)], [.. Enumerable.Repeat(3.0, storeys)]);
        var (nodes, members) = (frame.NodeNames, frame.MemberNames);
        for (var floor = 1; floor <= storeys; floor++)
        {
            frame = frame.NodeLoad(nodes[floor * (bays + 1)], fx: 10);
            for (var bay = 1; bay <= bays; bay++)
                frame = frame.DistributedLoad(members[floor * (2 * bays + 1) - bay], -20);
        }
        return frame;
    }
}
