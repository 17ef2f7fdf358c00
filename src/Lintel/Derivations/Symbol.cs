namespace Lintel.Derivations;

/// <summary>The name of a quantity in a formula, such as EI, θ_B or δ₁₀. It holds no markup.</summary>
/// <param name="Letter">Latin or Greek letters that Lintel chose, such as "M", "EI" or "θ".</param>
internal sealed record Symbol(string Letter)
{
    /// <summary>The <see cref="Mark"/> of a fixed-end force. Each language has its own letter for it.</summary>
    public const string FixedEndMark = "fixed-end";

    /// <summary>The upright start of the subscript: a node's or member's name, or a word such as "max".</summary>
    public string Name { get; init; } = "";

    /// <summary>The rest of the subscript, in letters and digits that Lintel chose, such as "x" or "10".</summary>
    public string Index { get; init; } = "";

    /// <summary>A superscript that is no power, such as "*", "0" or <see cref="FixedEndMark"/>.</summary>
    public string Mark { get; init; } = "";

    public int Primes { get; init; }

    /// <summary>Whether the letter has a bar over it, as a virtual force has.</summary>
    public bool Barred { get; init; }

    public static implicit operator Symbol(string letter) => new(letter);

    /// <summary>This symbol for one node or member: N becomes N_AB.</summary>
    public Symbol Of(string name) => this with { Name = name };

    public Symbol Sub(string index) => this with { Index = index };

    public Symbol Sub(int number) => Sub(number.ToString(System.Globalization.CultureInfo.InvariantCulture));

    public override string ToString()
    {
        var subscript = Name + Index;
        return Letter + new string('′', Primes) + (subscript.Length == 0 ? "" : "_" + subscript);
    }
}
