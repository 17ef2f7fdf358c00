namespace Lintel.Display;

/// <summary>Turns one type of model or result into a document. Every view in this assembly is found without being listed.</summary>
internal abstract class View
{
    private static readonly Dictionary<Type, View> All = typeof(View).Assembly.GetTypes()
        .Where(type => type.IsSubclassOf(typeof(View)) && !type.IsAbstract)
        .Select(type => (View)Activator.CreateInstance(type)!)
        .ToDictionary(view => view.Subject);

    /// <summary>The types that can be shown.</summary>
    public static IEnumerable<Type> Subjects => All.Keys;

    protected abstract Type Subject { get; }

    public static View? For(Type? type) => type is null ? null : All.GetValueOrDefault(type) ?? For(type.BaseType);

    public static IReadOnlyList<Block> Document(object value, DisplayOptions options) =>
        [.. (For(value.GetType()) ?? throw Writer.Refusal("view.none", value.GetType().Name)).Blocks(value, null, options)];

    /// <summary>The whole of a value, or one step of it.</summary>
    public abstract IEnumerable<Block> Blocks(object value, Step? step, DisplayOptions options);
}

internal abstract class View<T> : View
{
    protected sealed override Type Subject => typeof(T);

    public sealed override IEnumerable<Block> Blocks(object value, Step? step, DisplayOptions options)
    {
        var writer = new Writer(options, NotationOf((T)value));
        return step is null ? Show((T)value, writer) : Show((T)value, step, writer);
    }

    /// <summary>The units and letters that this value's numbers are written in.</summary>
    protected virtual Notation NotationOf(T value) => Notation.Plain;

    protected abstract IEnumerable<Block> Show(T value, Writer writer);

    protected virtual IEnumerable<Block> Show(T value, Step step, Writer writer) => throw new NotSupportedException($"{typeof(T).Name} has no step {step.Name}.");
}

internal sealed class StepView : View<Step>
{
    protected override IEnumerable<Block> Show(Step value, Writer writer) => For(value.Owner.GetType())!.Blocks(value.Owner, value, writer.Options);
}

internal sealed class RefusalView : View<LintelException>
{
    protected override IEnumerable<Block> Show(LintelException value, Writer writer) =>
    [
        new Notice(Tone.Refusal, value.Reason.In(writer.Options.Language)),
        .. value.Illustration is { } illustration ? Document(illustration, writer.Options) : [],
    ];
}
