namespace Lintel.Display.Maths;

/// <summary>A parsed formula.</summary>
internal abstract record MathNode
{
    /// <summary>Letters, digits or signs in one face.</summary>
    public sealed record Glyphs(string Text, bool Italic = false, bool Bold = false) : MathNode;

    /// <summary>A relation or binary operator, with space on both sides, after which a line may break.</summary>
    public sealed record Operator(string Text) : MathNode;

    /// <summary>A sum or integral sign.</summary>
    public sealed record Large(string Text) : MathNode;

    public sealed record Sequence(IReadOnlyList<MathNode> Items) : MathNode;

    public sealed record Fraction(MathNode Top, MathNode Bottom) : MathNode;

    public sealed record Root(MathNode Body) : MathNode;

    public sealed record Overline(MathNode Body) : MathNode;

    public sealed record Scripts(MathNode Body, MathNode? Below, MathNode? Above) : MathNode;

    /// <summary>A body between brackets that grow with it.</summary>
    public sealed record Fenced(string Open, MathNode Body, string Close) : MathNode;

    /// <summary>Whether this is taller than a line of text.</summary>
    public bool IsTall =>
        this switch
        {
            Fraction or Large => true,
            Sequence sequence => sequence.Items.Any(item => item.IsTall),
            Root root => root.Body.IsTall,
            Scripts scripts => scripts.Body.IsTall,
            Fenced fenced => fenced.Body.IsTall,
            _ => false,
        };
}
