namespace Lintel.Modelling;

/// <summary>
/// An immutable list of named items. Versions share one log of changes, and each sees only its own first part of it, so
/// a chain of n changes costs about n. Changing a version that is not the newest copies its part of the log.
/// </summary>
internal sealed class NamedList<T>
    where T : class
{
    /// <summary>The most nodes, members or loads in a model. Changes to one count too.</summary>
    public const int Most = 500_000;

    private readonly Log log;
    private readonly int length;
    private T[]? items;

    public NamedList()
        : this(new Log(), 0) { }

    private NamedList(Log log, int length)
    {
        this.log = log;
        this.length = length;
    }

    /// <summary>The items in the order that they were first given.</summary>
    public IReadOnlyList<T> Items => items ??= Replay();

    public T? this[string name]
    {
        get
        {
            lock (log)
            {
                // Go back from the newest change to that name, past those that later versions made.
                var at = log.Newest.GetValueOrDefault(name, -1);
                while (at >= length)
                    at = log.Changes[at].Earlier;
                return at < 0 ? null : log.Changes[at].Item;
            }
        }
    }

    /// <summary>
    /// Adds an item, replaces the one of that name in its place, or (with null) removes it. Unnamed items are only
    /// added.
    /// </summary>
    public NamedList<T> With(string? name, T? item)
    {
        if (length >= Most)
            throw new LintelException("model.limit", Most);
        lock (log)
        {
            // Versions share one log of changes, of which this one sees the first "length". If another version has
            // added to it since, this one goes on in a copy of its own part.
            var target = log;
            if (length < log.Changes.Count)
            {
                target = new Log();
                foreach (var change in log.Changes.Take(length))
                    target.Append(change.Name, change.Item);
            }
            target.Append(name, item);
            return new NamedList<T>(target, length + 1);
        }
    }

    /// <summary>This version's items, found by applying its changes in order.</summary>
    private T[] Replay()
    {
        lock (log)
        {
            // Each change goes to the slot of the first change to its name, so a replaced item keeps its place, and a
            // removed one leaves a null.
            var places = new T?[length];
            for (var at = 0; at < length; at++)
                places[log.Changes[at].First] = log.Changes[at].Item;
            return [.. places.OfType<T>()];
        }
    }

    /// <summary>One change, with the places in the log of the previous and the first change to the same name.</summary>
    private readonly record struct Change(string? Name, T? Item, int Earlier, int First);

    private sealed class Log
    {
        public List<Change> Changes { get; } = [];

        public Dictionary<string, int> Newest { get; } = [];

        /// <summary>
        /// Records a change, with the places in the log of the previous change to that name (-1 for none) and of the
        /// first.
        /// </summary>
        public void Append(string? name, T? item)
        {
            var earlier = name is null ? -1 : Newest.GetValueOrDefault(name, -1);
            if (name is not null)
                Newest[name] = Changes.Count;
            Changes.Add(new Change(name, item, earlier, earlier < 0 ? Changes.Count : Changes[earlier].First));
        }
    }
}
