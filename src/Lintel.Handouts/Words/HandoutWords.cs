namespace Lintel.Handouts.Words;

/// <summary>The words of handouts and of the commands that make them.</summary>
internal static class HandoutWords
{
    public static Phrasebook Book { get; } = new(typeof(HandoutWords).Assembly);

    public static Message Message(string key, params object[] arguments) => new(key, arguments) { Book = Book };

    public static string Say(this Language language, string key, params object[] arguments) =>
        Message(key, arguments).In(language);

    public static LintelException Refusal(string key, params object[] arguments) => new(Message(key, arguments));
}
