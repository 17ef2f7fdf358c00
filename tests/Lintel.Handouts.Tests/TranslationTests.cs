using static Lintel.Handouts.Tests.Workspace;

namespace Lintel.Handouts.Tests;

public sealed class TranslationTests : IDisposable
{
    private readonly Workspace space = new();
    private readonly List<Message> warnings = [];

    public void Dispose() => space.Dispose();

    [Fact]
    public void Prose_strings_and_comments_change_and_nothing_else_does()
    {
        var spanish = Translate(
            """
            <!-- cell c1 -->
            # Vigas

            <!-- code -->
            "Span" => "Luz"
            // a span => // una luz
            $"From {a["Span"]} to {b}" => $"Hasta {b} desde {a["Span"]}"
            """,
            Text("# Beams"),
            Code(LoadSetup),
            Code(
                """
                var Span = F("Span", "AB", "local-y", "../data/truss.json"); // a span
                G($"From {a["Span"]} to {b}");
                """
            )
        );

        Assert.Empty(warnings);
        Assert.Equal(
            [
                "# Vigas",
                $"{LoadSetup}\n{SetupCell.SpeakSpanish}",
                """
                var Span = F("Luz", "AB", "local-y", "../data/truss.json"); // una luz
                G($"Hasta {b} desde {a["Span"]}");
                """,
            ],
            spanish.Cells.Select(cell => cell.Source)
        );
        Assert.Same(spanish, Translation.Into(Language.Spanish, spanish, warnings.Add));
    }

    [Fact]
    public void What_is_missing_and_what_is_left_over_are_reported()
    {
        var spanish = Translate(
            "<!-- cell gone -->\nViejo\n<!-- code -->\n\"Old\" => \"Viejo\"",
            Text("# Beams"),
            Code("F(\"Fixed base\")")
        );

        Assert.Equal("# Beams", spanish.Cells[0].Source);
        Assert.Equal(
            ["translation.cell", "translation.phrase", "translation.stale", "translation.stale"],
            warnings.Select(warning => warning.Key)
        );
    }

    [Theory]
    [InlineData("$\"Span {L}\" => $\"Luz {2 * L}\"")]
    [InlineData("$\"Span {L}\" => $\"Luz {L}\" + Other()")]
    [InlineData("$\"Span {L}\" => $\"Luz {L}")]
    public void A_translation_cannot_change_what_is_computed(string line) =>
        Refused.With("cannot stand for", () => Translate($"<!-- code -->\n{line}", Code("F($\"Span {L}\")")));

    [Fact]
    public void The_words_of_the_toolchain_are_in_both_languages() =>
        Assert.Equal(
            HandoutWords.Book.Table(Language.English).Keys.Order(),
            HandoutWords.Book.Table(Language.Spanish).Keys.Order()
        );

    private Notebook Translate(string sidecar, params Cell[] cells)
    {
        space.Write(Path.Combine("es", "beams.md"), sidecar);
        return Translation.Into(Language.Spanish, NotebookReader.Read(space.Notebook("beams", cells)), warnings.Add);
    }
}
