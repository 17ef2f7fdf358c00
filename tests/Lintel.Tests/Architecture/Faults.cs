namespace Lintel.Tests.Architecture;

internal static class Faults
{
    /// <summary>
    /// Fails with every fault on a line of its own, where Assert.Empty would show only the first few.
    /// </summary>
    public static void None<T>(IEnumerable<T> faults)
    {
        var lines = faults.Select(fault => $"{fault}").Distinct().ToList();
        Assert.True(lines.Count == 0, "\n" + string.Join('\n', lines));
    }
}
