namespace Lintel;

/// <summary>
/// A refusal. Its message names the item, the cause and the remedy; a notebook shows it without a stack trace.
/// </summary>
public sealed class LintelException : Exception
{
    internal LintelException(string key, params object[] arguments)
        : this(new Message(key, arguments)) { }

    internal LintelException(Message reason)
        : base(reason.ToString()) => Reason = reason;

    /// <summary>The message, to be written in the reader's language.</summary>
    internal Message Reason { get; }

    /// <summary>Something to draw beneath the message, such as a mechanism.</summary>
    internal object? Illustration { get; init; }
}
