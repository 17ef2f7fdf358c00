namespace Lintel.Display.Documents;

/// <summary>A piece of a document. Views make blocks; each output format writes them.</summary>
internal abstract record Block;

/// <summary>A titled group of blocks. Sections nest, and a step of a working has a <paramref name="Number"/>.</summary>
internal sealed record Titled(Line Title, IReadOnlyList<Block> Blocks, int? Number = null) : Block;

internal sealed record Paragraph(Line Text) : Block;

internal sealed record Bullets(IReadOnlyList<Line> Items) : Block;

internal enum Tone
{
    /// <summary>A check that came out right.</summary>
    Check,
    Warning,
    Refusal,
}

/// <summary>A sentence that stands out from the working.</summary>
internal sealed record Notice(Tone Tone, Line Text) : Block
{
    /// <summary>Whether it warns of the model as a whole, and so stands once, at the head of a display.</summary>
    public bool IsAboutModel { get; init; }
}

/// <summary>One line of a derivation, with an optional label on its left.</summary>
internal sealed record EquationLine(Tex Formula, Line? Label = null);

internal sealed record Equations(IReadOnlyList<EquationLine> Rows) : Block
{
    public Equations(params Tex[] formulas)
        : this(formulas.Select(formula => new EquationLine(formula)).ToList()) { }
}

/// <summary>Blocks side by side, which wrap where the page is narrow.</summary>
internal sealed record SideBySide(IReadOnlyList<Block> Blocks) : Block;

/// <summary>A drawing. <paramref name="Description"/> is its alt text.</summary>
internal sealed record Figure(Picture Picture, Line Description, Line? Caption = null) : Block;

/// <summary>
/// HTML that Lintel wrote and that needs a browser, with the blocks that stand for it on paper and in text.
/// </summary>
internal sealed record BrowserBlock(string Html, IReadOnlyList<Block> Still) : Block;
