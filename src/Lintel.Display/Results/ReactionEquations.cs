namespace Lintel.Display.Results;

/// <summary>Lays out the equations that give a determinate structure's reactions.</summary>
internal static class ReactionEquations
{
    /// <summary>The most nodes that are listed to say which part an equation is for.</summary>
    private const int MostNodes = 4;

    /// <summary>
    /// The equilibrium equations of the whole structure and of the parts beyond its hinges, and the reactions they
    /// give.
    /// </summary>
    public static IEnumerable<Block> Of(SupportEquations supports, Writer writer)
    {
        var skeleton = supports.Skeleton;
        var lines = new List<EquationLine>();
        foreach (var balance in supports.OfWhole)
            lines.Add(new EquationLine(writer.Print(balance.Equation), Label(balance, skeleton, writer)));
        foreach (var balance in supports.AtHinges)
        {
            var nodes = balance.Part.Nodes.Order().Take(MostNodes).Select(node => skeleton.Nodes[node].Name);
            var label = writer.Say("statics.part", Label(balance, skeleton, writer), nodes);
            lines.Add(new EquationLine(writer.Print(balance.Equation), label));
        }

        yield return new Paragraph(writer.Say(supports.AtHinges.Count > 0 ? "statics.withHinges" : "statics.whole"));
        yield return new Equations(lines);

        // Where these equations are too few, the reactions come from the equilibrium of all the joints.
        if (supports.NeedsJoints)
            yield return new Paragraph(writer.Say("statics.joints"));
        yield return writer.Results(supports.Reactions);
    }

    /// <summary>ΣFx, or ΣM with the node that moments are taken about.</summary>
    private static Line Label(PartBalance balance, Skeleton skeleton, Writer writer)
    {
        var about = Component.IsRotation(balance.Component) ? skeleton.Nodes[balance.Part.About].Name : "";
        return Line.Math($@"\Sigma {writer.Symbol(StandardSymbols.Force(skeleton.Kind, balance.Component, about))}");
    }
}
