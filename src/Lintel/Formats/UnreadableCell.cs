namespace Lintel.Formats;

/// <summary>
/// A cell that holds a date, an error such as #REF!, or a formula with no stored value. It is refused only if the model
/// needs it.
/// </summary>
/// <param name="Label">How a message names it: its address, such as D2, or else its text.</param>
internal sealed record UnreadableCell(string Label)
{
    public override string ToString() => Label;
}
