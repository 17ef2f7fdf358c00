namespace Lintel.Display.Views;

/// <summary>A step of a working: the <see cref="Step.Name"/> that shows it alone, its title and its body.</summary>
/// <param name="Body">Takes the <see cref="Step.Item"/> to show alone, or null for all.</param>
internal sealed record Stage(string Name, Line Title, Func<string?, IEnumerable<Block>> Body)
{
    public Stage(string name, Line title, Func<IEnumerable<Block>> body)
        : this(name, title, _ => body()) { }
}

/// <summary>The view of a method: numbered steps under one title, each of which can be shown alone.</summary>
internal abstract class WorkingView<T> : View<T>
    where T : notnull
{
    protected abstract Line Title(T working, Writer writer);

    /// <summary>The steps that this working has, in order.</summary>
    protected abstract IEnumerable<Stage> Stages(T working, Writer writer);

    protected sealed override IEnumerable<Block> Show(T value, Writer writer) =>
        [
            new Titled(
                Title(value, writer),
                [
                    .. Stages(value, writer)
                        .Select((stage, index) => new Titled(stage.Title, [.. stage.Body(null)], index + 1)),
                ]
            ),
        ];

    protected override IEnumerable<Block> Show(T value, Step step, Writer writer)
    {
        List<Block> blocks =
        [
            .. Stages(value, writer)
                .Where(stage => stage.Name == step.Name)
                .Select(stage => new Titled(stage.Title, [.. stage.Body(step.Item)])),
        ];
        return blocks.Count > 0 ? blocks : [new Paragraph(writer.Say("view.noStep"))];
    }
}

// LEGACY: this file goes once every view is a function and every step is typed.
internal abstract class View<T>
    where T : notnull
{
    public IEnumerable<Block> Blocks(T value, Step? step, Writer writer)
    {
        writer = writer.In(NotationOf(value));
        return step is null ? Show(value, writer) : Show(value, step, writer);
    }

    protected virtual Notation NotationOf(T value) => Notation.Plain;

    protected abstract IEnumerable<Block> Show(T value, Writer writer);

    protected virtual IEnumerable<Block> Show(T value, Step step, Writer writer) =>
        throw new NotSupportedException(step.Name);
}

internal static class Legacy
{
    private static readonly System.Collections.Concurrent.ConcurrentDictionary<
        Type,
        Func<Step, Writer, IEnumerable<Block>>
    > Owners = new();

    public static void Add<T>(this ViewSet views, View<T> view)
        where T : notnull
    {
        views.Add<T>((value, writer) => view.Blocks(value, null, writer));
        Owners[typeof(T)] = (step, writer) => view.Blocks((T)step.Owner, step, writer);
    }

    public static IEnumerable<Block> Show(Step step, Writer writer)
    {
        var type = step.Owner.GetType();
        while (!Owners.ContainsKey(type))
            type = type.BaseType!;
        return Owners[type](step, writer);
    }
}
