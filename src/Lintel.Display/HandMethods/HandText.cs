namespace Lintel.Display.HandMethods;

/// <summary>Writes the names and symbols of one frame for one reader.</summary>
internal sealed class HandText(HandStep step, Writer writer)
{
    public Writer Writer => writer;

    public HandFrame Frame => step.Frame;

    public Skeleton Skeleton => Frame.Skeleton;

    /// <summary>1 where the reader takes end moments as positive counter-clockwise, and -1 where clockwise.</summary>
    public int Sense => writer.EndMomentSign;

    /// <summary>The frame's terms in that convention.</summary>
    public HandTerms Terms => step.Working.Terms(Sense);

    public Paragraph Say(string key, params object[] arguments) => new(writer.Say(key, arguments));

    public string Name(int node) => Skeleton.Nodes[node].Name;

    public string JointName(int joint) => Name(Frame.Joints[joint]);

    /// <summary>M_AB for an end moment, N for a bar and S for a support spring.</summary>
    public Tex Force(int row) => writer.Symbol(Frame.Symbols.Force(row));

    /// <summary>θ_B.</summary>
    public Tex Rotation(int joint) => writer.Symbol(Frame.Symbols.Rotation(Frame.Joints[joint]));

    /// <summary>Δ, or Δ₁, Δ₂ ...</summary>
    public Tex Sway(int sway) => writer.Symbol(Frame.Symbols.Sway(sway));

    /// <summary>R, or R₁, R₂ ...</summary>
    public Tex Prop(int sway) => writer.Symbol(Frame.Symbols.OfSway("R", sway));

    public Tex Axis(int freedom) => writer.Symbol(Frame.Symbols.Axis(freedom));

    /// <summary>The heading of a force's column in a table: AB for an end moment, or the word for a spring.</summary>
    public Line EndName(int row) => Frame.EndAt(row)?.Name ?? writer.Say("cross.spring");

    /// <summary>Some blocks, under the name of their sway where there are several.</summary>
    public IEnumerable<Block> UnderSway(int sway, IReadOnlyList<Block> blocks) =>
        Frame.Sways.Count == 1 ? blocks : [new Titled(writer.Say("hand.sway", Sway(sway)), blocks)];

    /// <summary>
    /// A line for each distinct value among some results, so that equal ones share it: ψ_AB = ψ_CD = 0.01.
    /// </summary>
    public IEnumerable<Tex> Together(IEnumerable<Named> results, Func<Named, Tex> write)
    {
        foreach (var alike in results.GroupBy(result => write(result).ToString()))
            yield return Algebra.Chain([.. alike.Select(result => writer.Symbol(result.Symbol)), Tex.Raw(alike.Key)]);
    }
}
