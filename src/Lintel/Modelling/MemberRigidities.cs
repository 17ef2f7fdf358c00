namespace Lintel.Modelling;

/// <summary>The rigidities that a member's material and section give it.</summary>
internal static class MemberRigidities
{
    /// <summary>Whether the member cannot deform in the way that matters most to its type.</summary>
    public static bool IsRigid(Member member) =>
        member.RigidBending || (member.Type != MemberType.Beam && member.RigidAxial);

    /// <summary>k, EI, GJ, EA and GA_s, as far as the member uses them and the model gives them.</summary>
    public static List<Named> Of(Model model, Member member)
    {
        var section = model.SectionOf(member);
        var material = model.MaterialOf(member);
        var isBeam = member.Type == MemberType.Beam;
        var keepsLength = member.RigidAxial || (isBeam && model.AxiallyRigid);

        var rigidities = new List<Named>();
        void Add(Symbol symbol, double? value, Quantity quantity)
        {
            if (value is { } given)
                rigidities.Add(new Named(symbol, given, quantity));
        }

        var bendsBothWays = isBeam && model.Kind == Kind.Space;
        var twists = isBeam && model.Kind != Kind.Plane;
        var isSpring = member.K is not null;
        var stretches = !isSpring && !keepsLength && model.Kind != Kind.Grillage;

        Symbol bending = "EI";
        Add("k", member.K, Quantity.Force / Quantity.Displacement);
        if (isBeam)
            Add(bendsBothWays ? bending.Sub("z") : bending, material?.E * section?.Iz, Quantity.BendingRigidity);
        if (bendsBothWays)
            Add(bending.Sub("y"), material?.E * section?.Iy, Quantity.BendingRigidity);

        // With a J of 0, GJ is 0 even if no G is given. GJ has the dimensions of EI, and GA_s those of EA.
        if (twists)
            Add("GJ", section?.J == 0 ? 0 : material?.ShearModulus * section?.J, Quantity.BendingRigidity);
        if (stretches)
            Add("EA", material?.E * section?.A, Quantity.AxialRigidity);
        if (member.Shear)
            Add(new Symbol("GA").Sub("s"), material?.ShearModulus * section?.As, Quantity.AxialRigidity);
        return rigidities;
    }
}
