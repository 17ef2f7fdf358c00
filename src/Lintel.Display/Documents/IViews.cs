namespace Lintel.Display.Documents;

/// <summary>Lets one display hold another, without knowing which views exist.</summary>
internal interface IViews
{
    /// <exception cref="LintelException">The value has no view.</exception>
    IReadOnlyList<Block> Document(object value, DisplayOptions options);
}
