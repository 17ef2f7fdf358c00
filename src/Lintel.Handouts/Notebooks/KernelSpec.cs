namespace Lintel.Handouts.Notebooks;

/// <summary>How a notebook asks Jupyter for .NET Interactive's C# kernel.</summary>
internal static class KernelSpec
{
    public const string Name = ".net-csharp";
    public const string Title = ".NET (C#)";
}
