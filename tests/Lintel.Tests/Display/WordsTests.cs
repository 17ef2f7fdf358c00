using System.Text.RegularExpressions;

namespace Lintel.Tests;

public class WordsTests
{
    [Fact]
    public void Both_languages_have_the_same_keys_and_arguments()
    {
        static IEnumerable<string> Shape(Phrasebook book, Language language) =>
            book.Table(language)
                .Select(entry =>
                    entry.Key
                    + string.Concat(
                        Regex.Matches(entry.Value, @"\{\d\}").Select(match => match.Value).Distinct().Order()
                    )
                )
                .Order();

        Assert.All((Phrasebook[])[Phrasebook.Mechanics, Writer.Words], book =>
            Assert.Equal(Shape(book, Language.English), Shape(book, Language.Spanish))
        );
    }

    [Fact]
    public void Every_formula_in_a_sentence_is_typeset() =>
        Assert.All(Enum.GetValues<Language>(), language =>
            Assert.All(Writer.Words.Table(language).Keys, key =>
                Assert.DoesNotMatch(
                    @"\\[a-z]|\$",
                    new Writer(new() { Language = language }, Notation.Plain, Render.Views)
                        .Say(key, [.. Enumerable.Repeat("x", 10)])
                        .ToString()
                )
            )
        );

    [Fact]
    public void Every_key_that_the_source_names_is_in_a_table()
    {
        var known = Directory
            .GetFiles(Repository.At("src"), "*.txt", SearchOption.AllDirectories)
            .Where(file => Path.GetFileName(Path.GetDirectoryName(file)) == "en")
            .SelectMany(File.ReadLines)
            .Select(line => line.Split(" = ")[0])
            .ToHashSet();
        var named = Directory
            .GetFiles(Repository.At("src"), "*.cs", SearchOption.AllDirectories)
            .SelectMany(file =>
                Regex.Matches(
                    File.ReadAllText(file),
                    """(?:Say|LintelException|Message|Refusal)\("([a-z]+\.[\w.]+)"[,)]"""
                )
            )
            .Select(match => match.Groups[1].Value);

        Assert.Empty(named.Except(known));
    }
}
