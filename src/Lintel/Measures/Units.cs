namespace Lintel.Measures;

/// <summary>The names of the one consistent system that a model's numbers are in. Either may be empty.</summary>
internal sealed record Units(string Force, string Length)
{
    public static Units Default { get; } = new("kN", "m");

    public static Units None { get; } = new("", "");
}

/// <summary>
/// The letters that a model is stated in, so that its answers come in them too. Any may be null.
/// </summary>
/// <param name="Force">The letter that a force of 1 stands for, such as P.</param>
/// <param name="LineLoad">The letter that a load per length of 1 stands for, such as q.</param>
/// <param name="Length">The letter that a length of 1 stands for, such as L.</param>
internal sealed record Symbols(string? Force = null, string? LineLoad = null, string? Length = null)
{
    public static Symbols None { get; } = new();
}
