namespace Lintel.Handouts.Tests;

internal static class Refused
{
    /// <summary>Asserts that Lintel refuses something, in a message that has these words.</summary>
    public static void With(string words, Func<object> attempt) =>
        Assert.Contains(words, Assert.Throws<LintelException>(attempt).Message);
}
