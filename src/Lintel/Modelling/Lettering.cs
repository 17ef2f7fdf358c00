namespace Lintel.Modelling;

/// <summary>
/// Decides which letters a model's answers are written in. The model is solved in numbers, and each answer takes the
/// letters that its dimensions ask for, such as PL³/EI. That is right only if every datum is a multiple of the same
/// letters, so a model with any other datum is answered in plain numbers.
/// </summary>
internal static class Lettering
{
    // In a model that is stated in letters, a rigidity in this range is a multiple of EI or EA, and not a true value.
    private const double SmallestMultiple = 0.1;
    private const double LargestMultiple = 50;

    /// <summary>
    /// How a model's answers are written: in its letters, such as wL², unless something prevents that, and otherwise in
    /// numbers.
    /// </summary>
    public static Notation NotationOf(Model model)
    {
        var isInLetters = model.Symbols != Symbols.None && Obstacle(model) is null;
        var symbols = isInLetters ? model.Symbols : Symbols.None;
        return new Notation(model.Units, symbols, StiffnessLetter(model, isInLetters)) { Bends = Bends(model) };
    }

    /// <summary>Why the answers lack the letters asked for, or what their formulas assume; or else null.</summary>
    public static Message? Warning(Model model)
    {
        if (model.Symbols == Symbols.None)
            return null;
        if (Obstacle(model) is { } obstacle)
            return obstacle;

        // With a letter for length, formulas assume that a stiffness such as a spring's keeps in proportion to EI/Lⁿ.
        if (model.Symbols.Length is not { } length || OtherStiffness(model) is not { } other)
            return null;
        return new Message("letters.proportion", other, MainRigidity(model), length);
    }

    /// <summary>What stops the answers from being written in the model's letters, or null if nothing does.</summary>
    private static Message? Obstacle(Model model)
    {
        var loads = model.Loads.Items;

        // Neither an imposed deformation (a settlement, or else one of a member) nor self-weight has a letter.
        if (loads.FirstOrDefault(load => load.IsImposed) is { } imposed)
        {
            return imposed is Settlement settlement
                ? new Message("letters.settlement", settlement.Node)
                : new Message("letters.imposed", ((MemberLoad)imposed).Member);
        }
        if (loads.Any(load => load is SelfWeight))
            return new Message("letters.weight");

        // The other obstacles are to finding the power of the letter for length, so they need there to be one.
        if (model.Symbols.Length is not { } length)
            return null;

        // A distributed load or a couple brings its own power of length, which only a letter for loads can show.
        var hasLoadLetter = model.Symbols.Force is not null || model.Symbols.LineLoad is not null;
        if (!hasLoadLetter && !loads.All(IsPointForce))
            return new Message("letters.noLoadLetter", length);

        // True stiffnesses of different dimensions, such as EI and a spring's k, change their shares with the length.
        var hasTrueStiffnesses = StiffnessLetter(model, isInLetters: true) is null;
        if (hasTrueStiffnesses && OtherStiffness(model) is { } other)
            return new Message("letters.trueStiffness", other, length);
        return null;
    }

    /// <summary>
    /// "EI" or "EA" where stiffness is only relative, and otherwise null. It is relative where every E is 1, no
    /// deformation is imposed, and some section has an I (where nothing bends, an A) of 1, or among letters a modest
    /// multiple of 1.
    /// </summary>
    /// <param name="isInLetters">Whether the other data are letters, so that 2 can only mean 2EI.</param>
    private static string? StiffnessLetter(Model model, bool isInLetters)
    {
        var hasTrueModulus = model.Materials.Items.Any(material => material.E is not (1 or null));
        if (hasTrueModulus || model.Loads.Items.Any(load => load.IsImposed))
            return null;

        var bends = Bends(model);
        bool IsMultiple(double? size) => isInLetters ? size is >= SmallestMultiple and <= LargestMultiple : size == 1;
        var isRelative = model.Sections.Items.Any(section => IsMultiple(bends ? section.Iz : section.A));
        return isRelative ? MainRigidity(model) : null;
    }

    /// <summary>
    /// The first stiffness that has other dimensions than the main rigidity, such as a spring's or an EA beside EI; or
    /// null where there is none. Its part in an answer changes with the size of the structure.
    /// </summary>
    private static Message? OtherStiffness(Model model)
    {
        var main = Bends(model) ? Quantity.BendingRigidity : Quantity.AxialRigidity;
        foreach (var member in model.Members.Items)
        {
            if (member.StartSpring > 0 || member.EndSpring > 0)
                return new Message("letters.of.joint", member.Name);
            if (member.Foundation > 0)
                return new Message("letters.of.foundation", member.Name);

            // A member that cannot bend makes no use of its EI.
            var rigidities = MemberRigidities.Of(model, member);
            if (member.RigidBending)
                rigidities.RemoveAll(rigidity => rigidity.Quantity == Quantity.BendingRigidity);
            if (rigidities.Find(rigidity => rigidity.Quantity != main) is { } other)
                return new Message("letters.of.member", other.Symbol.ToString(), member.Name);
        }

        // No member has one, which leaves the springs in supports and in the pivots that pin two nodes together.
        var sprungSupport = model.Supports.Items.FirstOrDefault(support => support.Springs != default);
        var sprungNode = sprungSupport?.Node ?? model.Pivots.Items.FirstOrDefault(pivot => pivot.K > 0)?.First;
        return sprungNode is null ? null : new Message("letters.of.spring", sprungNode);
    }

    private static string MainRigidity(Model model) => Bends(model) ? "EI" : "EA";

    private static bool Bends(Model model) =>
        model.Members.Items.Any(member => member is { Type: MemberType.Beam, RigidBending: false });

    private static bool IsPointForce(Load load) =>
        load switch
        {
            NodeLoad onNode => onNode.Force.Angular == default,
            PointLoad onMember => onMember.Force.Angular == default,
            _ => false,
        };
}
