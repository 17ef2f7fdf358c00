namespace Lintel.Modelling;

/// <summary>The node, member or other part that is being checked, which every refusal names.</summary>
/// <param name="Noun">The last part of the key of the sentence that names it.</param>
internal readonly record struct CheckedItem(string Noun, string Name)
{
    /// <summary>Numbers beyond this, or nearer to zero than its inverse, would overflow when multiplied.</summary>
    public const double Largest = 1e30;

    /// <summary>An item whose name the user chose, and so may be blank.</summary>
    public static CheckedItem Named(string noun, string name)
    {
        if (string.IsNullOrWhiteSpace(name))
            throw new CheckedItem(noun, "").Refusal(new Message("check.noName"));
        return new CheckedItem(noun, name);
    }

    public LintelException Refusal(Message cause) => new($"item.{Noun}", Name, cause);

    /// <summary>Refuses this item, with the phrasebook's sentence of this key, unless a condition holds.</summary>
    public void Require(bool holds, string key, params ReadOnlySpan<object> arguments)
    {
        if (!holds)
            throw Refusal(new Message(key, arguments.ToArray()));
    }

    /// <summary>
    /// Refuses a property that this kind of model does not have, such as z in a plane one, unless a condition holds.
    /// </summary>
    /// <param name="key">The property's name, as the user writes it.</param>
    public void RequireOfKind(bool holds, string key, Kind kind) => Require(holds, "check.kind", key, kind.Name);

    public void Finite(string key, double? value)
    {
        if (value is { } number && (double.IsNaN(number) || Math.Abs(number) > Largest))
            throw Refusal(new Message("check.finite", key, number, Largest));
    }

    public void NotNegative(string key, double? value)
    {
        if (value != 0)
            Positive(key, value);
    }

    /// <summary>
    /// Refuses a value that is not positive, or is so near 0 or so large that products would overflow. Null passes.
    /// </summary>
    public void Positive(string key, double? value)
    {
        Finite(key, value);
        if (value < 1 / Largest)
            throw Refusal(new Message("check.positive", key, value));
    }

    /// <summary>Checks a force or movement: finite, and zero along what this kind of model lacks.</summary>
    public void Components(Kind kind, SixVector values, string[] names)
    {
        for (var component = 0; component < 6; component++)
        {
            Finite(names[component], values[component]);
            RequireOfKind(values[component] == 0 || kind.Has(component), names[component], kind);
        }
    }

    /// <summary>A stretch of this member, which must lie within it and run forward.</summary>
    public (double From, double To) Stretch(double length, double from, double to)
    {
        from = Checks.Within(Name, length, from);
        to = Checks.Within(Name, length, to);
        Require(from < to, "check.order", from, to);
        return (from, to);
    }
}
