using System.Globalization;

namespace Lintel.Words;

/// <summary>A length in a sentence. A display writes it with the model's unit.</summary>
internal readonly record struct Distance(double Value);

/// <summary>Whole sentences as one argument of another, with spaces between them and no commas.</summary>
internal sealed record Sentences(IReadOnlyList<Message> Items);

/// <summary>A sentence that is not yet in any language: a key of the phrasebook and its arguments.</summary>
/// <param name="Arguments">Strings, numbers, other messages, or lists of those, which are joined by commas.</param>
internal sealed record Message(string Key, params object[] Arguments)
{
    public Phrasebook Book { get; init; } = Phrasebook.Mechanics;

    public string In(Language language)
    {
        object[] written = [.. Arguments.Select(argument => Write(argument, language))];
        return string.Format(CultureInfo.InvariantCulture, Book[language, Key], written);
    }

    public override string ToString() => In(Language.English);

    private static string Write(object argument, Language language) =>
        argument switch
        {
            string text => text,
            Message message => message.In(language),
            Sentences sentences => string.Join(' ', sentences.Items.Select(item => item.In(language))),
            Distance distance => WriteNumber(distance.Value, language),
            double number => WriteNumber(number, language),
            System.Collections.IEnumerable items => string.Join(
                ", ",
                items.Cast<object>().Select(item => Write(item, language))
            ),
            _ => Convert.ToString(argument, CultureInfo.InvariantCulture) ?? "",
        };

    private static string WriteNumber(double number, Language language)
    {
        // Adding zero turns -0 into 0.
        var text = (number + 0.0).ToString("G6", CultureInfo.InvariantCulture);
        return language == Language.Spanish ? text.Replace('.', ',') : text;
    }
}
