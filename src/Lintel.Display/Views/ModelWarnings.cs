namespace Lintel.Display.Views;

/// <summary>Puts a model's warnings at the head of every display of it, however small a part that shows.</summary>
internal static class ModelWarnings
{
    /// <summary>The warnings of the model or section that a writer's numbers belong to.</summary>
    public static IEnumerable<Block> For(Writer writer)
    {
        IEnumerable<Message> warnings = writer.Notation.Subject switch
        {
            Model model => new Structure(model).Review,
            CrossSection section => section.Warnings,
            _ => [],
        };
        return warnings.Select(warning => new Notice(Tone.Warning, warning.In(writer.Options.Language))
        {
            IsAboutModel = true,
        });
    }

    /// <summary>A document with the warnings of all its parts gathered at its head, each once.</summary>
    public static IReadOnlyList<Block> Gathered(IEnumerable<Block> blocks)
    {
        var warnings = new List<Notice>();
        var rest = Without(blocks, warnings);
        return [.. warnings.DistinctBy(warning => warning.Text.ToString()), .. rest];
    }

    /// <summary>The blocks without the model's warnings, at any depth.</summary>
    /// <param name="warnings">Receives the warnings that are taken out.</param>
    private static List<Block> Without(IEnumerable<Block> blocks, List<Notice> warnings)
    {
        var kept = new List<Block>();
        foreach (var block in blocks)
        {
            if (block is Notice { IsAboutModel: true } warning)
                warnings.Add(warning);
            else if (block is Titled section)
                kept.Add(section with { Blocks = Without(section.Blocks, warnings) });
            else if (block is SideBySide row)
                kept.Add(new SideBySide(Without(row.Blocks, warnings)));
            else
                kept.Add(block);
        }
        return kept;
    }
}
