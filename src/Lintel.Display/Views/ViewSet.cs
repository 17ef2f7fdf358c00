namespace Lintel.Display.Views;

/// <summary>
/// The view of each type that can be shown. A view is a function from a value to blocks. Each is listed by hand,
/// because a trimmed application loses what only reflection would find.
/// </summary>
internal sealed class ViewSet : IViews
{
    private readonly Dictionary<Type, Func<object, Writer, IEnumerable<Block>>> views = [];

    /// <param name="lists">Each adds some views. The set does not change after that.</param>
    public ViewSet(params IEnumerable<Action<ViewSet>> lists)
    {
        foreach (var register in lists)
            register(this);
    }

    /// <summary>The types that can be shown.</summary>
    public IEnumerable<Type> Subjects => views.Keys;

    /// <summary>Adds the view of a value whose numbers have no units.</summary>
    public void Add<T>(Func<T, Writer, IEnumerable<Block>> show) =>
        views.Add(typeof(T), (value, writer) => show((T)value, writer));

    /// <summary>Adds the view of a model or result, in its own units and letters and under its own warnings.</summary>
    public void Add<T>(Func<T, Notation> notation, Func<T, Writer, IEnumerable<Block>> show)
    {
        IEnumerable<Block> WithWarnings(T value, Writer writer) =>
            [.. ModelWarnings.For(writer), .. show(value, writer)];
        Add<T>((value, writer) => WithWarnings(value, writer.In(notation(value))));
    }

    /// <summary>Adds the view of a step that has no title, such as a lone figure.</summary>
    public void AddStep<T>(Func<T, Writer, IEnumerable<Block>> show)
        where T : Step => Add(step => step.Notation, show);

    /// <summary>Adds the view of a step, under the sentence that has this key.</summary>
    public void AddStep<T>(string titleKey, Func<T, Writer, IEnumerable<Block>> body)
        where T : Step => AddStep((_, writer) => writer.Say(titleKey), body);

    /// <summary>Adds the view of a step whose title depends on it.</summary>
    public void AddStep<T>(Func<T, Writer, Line> title, Func<T, Writer, IEnumerable<Block>> body)
        where T : Step => AddStep<T>((step, writer) => [new Titled(title(step, writer), [.. body(step, writer)])]);

    /// <summary>Adds the view of a working: its steps, numbered, under the sentence that has this key.</summary>
    public void AddWorking<T>(string titleKey)
        where T : IWorking => AddWorking<T>((_, writer) => writer.Say(titleKey));

    /// <summary>Adds the view of a working whose title depends on it.</summary>
    public void AddWorking<T>(Func<T, Writer, Line> title)
        where T : IWorking =>
        Add<T>(
            working => working.Notation,
            (working, writer) => [new Titled(title(working, writer), NumberedSteps(working, writer))]
        );

    /// <summary>
    /// Adds views whose results are approximate, and so are in decimals even when exact fractions are asked for.
    /// </summary>
    public void AddInDecimals(Action<ViewSet> register)
    {
        foreach (var (type, view) in new ViewSet(register).views)
            views.Add(type, (value, writer) => view(value, writer.InDecimals()));
    }

    public bool CanShow(object value) => ViewOf(value) is not null;

    public Writer WriterFor(DisplayOptions options) => new(options, Notation.Plain, this);

    /// <summary>
    /// The blocks that display a value, with its model's warnings at their head. A value with no view is refused.
    /// </summary>
    public IReadOnlyList<Block> Document(object value, DisplayOptions options)
    {
        var show = ViewOf(value) ?? throw Writer.Refusal("view.none", value.GetType().Name);
        return ModelWarnings.Gathered(show(value, WriterFor(options)));
    }

    /// <summary>The blocks of the steps that a working needs, with their titles numbered from 1.</summary>
    private static List<Block> NumberedSteps(IWorking working, Writer writer)
    {
        var blocks = new List<Block>();
        var number = 0;
        foreach (var step in working.Steps.Where(step => step is not AbsentStep))
        {
            foreach (var block in writer.Show(step))
                blocks.Add(block is Titled titled ? titled with { Number = ++number } : block);
        }
        return blocks;
    }

    /// <summary>The view of a value's own type, or else of its nearest base type that has one.</summary>
    private Func<object, Writer, IEnumerable<Block>>? ViewOf(object value)
    {
        for (var type = value.GetType(); type is not null; type = type.BaseType)
        {
            if (views.TryGetValue(type, out var view))
                return view;
        }
        return null;
    }
}
