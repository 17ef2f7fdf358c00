using System.Runtime.CompilerServices;

namespace Lintel;

/// <summary>One step of a working, or one view of a result. Return it from a cell to show it alone.</summary>
public sealed class Step
{
    internal Step(object owner, string? item = null, [CallerMemberName] string name = "") => (Owner, Item, Name) = (owner, item, name);

    /// <summary>The working or result that holds the data.</summary>
    internal object Owner { get; }

    /// <summary>The name of the property or method that gave this step.</summary>
    internal string Name { get; }

    /// <summary>The member, node or state that the step is about, where it is about one.</summary>
    internal string? Item { get; }
}
