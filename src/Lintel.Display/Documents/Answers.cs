namespace Lintel.Display.Documents;

/// <summary>The answers and working of an exercise, on paper. Plain text never has them.</summary>
internal sealed record Answers(IReadOnlyList<Block> Blocks) : Block;
