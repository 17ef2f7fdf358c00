namespace Lintel.Stiffness;

/// <summary>The k of a prismatic member as books print it, with entries such as EA/L and 12EI/L³.</summary>
internal sealed class TextbookStiffness(MemberMatrices member)
{
    private Element Element => member.Element;

    /// <summary>Whether a member has a matrix k, and is prismatic, with no shear deformation and no springs.</summary>
    public static bool Covers(MemberMatrices matrices)
    {
        var member = matrices.Element.Member;
        var hasSprings = member.Type == MemberType.Spring || member.StartSpring > 0 || member.EndSpring > 0;
        var hasMatrix = matrices.LocalFreedoms.Length > 0;
        return hasMatrix && matrices.Element.IsPrismatic && !member.Shear && !hasSprings;
    }

    /// <summary>An entry of k as a formula, such as -6EI/L².</summary>
    public Term Entry(int row, int column)
    {
        var force = member.LocalFreedoms[row];
        var movement = member.LocalFreedoms[column];
        var coefficient = Coefficient(force, movement);
        if (coefficient == 0)
            return 0;

        // Each deflection across the member brings another L: it turns the chord, or its force is a shear.
        var power = 1 + (IsDeflection(force) ? 1 : 0) + (IsDeflection(movement) ? 1 : 0);
        var length = new Named("L", Element.Length, Quantity.Length);
        var rigidity = Rigidity(force.Component);
        var top = Math.Abs(coefficient) == 1 ? rigidity : Math.Abs(coefficient) * rigidity;
        var size = top / (power == 1 ? length : new Power(length, power));
        return coefficient < 0 ? -size : size;
    }

    private static bool IsDeflection(EndFreedom freedom) => freedom.Component is Component.Y or Component.Z;

    /// <summary>The moment at the other end that bends the member in the same plane.</summary>
    private static BasicForce? Partner(BasicForce force) =>
        force switch
        {
            BasicForce.StartMoment => BasicForce.EndMoment,
            BasicForce.EndMoment => BasicForce.StartMoment,
            BasicForce.StartMomentY => BasicForce.EndMomentY,
            BasicForce.EndMomentY => BasicForce.StartMomentY,
            _ => null,
        };

    /// <summary>An entry of k for a member whose length and rigidities are 1.</summary>
    private int Coefficient(EndFreedom force, EndFreedom movement)
    {
        // A unit movement deforms the member, that causes basic forces (axial force, torque, end moments), and those
        // give the end force. By virtual work, Ends.Of gives the first step as well as the last.
        var sum = 0.0;
        foreach (var caused in member.BasicForces)
        {
            foreach (var deformed in member.BasicForces)
            {
                var deformation = movement.In(Ends.Of(deformed, chord: 1));
                sum += force.In(Ends.Of(caused, chord: 1)) * BasicCoefficient(caused, deformed) * deformation;
            }
        }
        return (int)sum;
    }

    /// <summary>
    /// The multiple of rigidity/L that one basic force takes for a unit deformation of another: 1 for EA/L and GJ/L, 4
    /// and 2 for EI/L, and 3 in a beam whose far end is hinged.
    /// </summary>
    private int BasicCoefficient(BasicForce caused, BasicForce deformed)
    {
        // Only an end moment has a partner, the moment at the far end. No other two forces affect each other.
        if (caused != deformed)
            return Partner(caused) == deformed ? 2 : 0;
        if (Partner(caused) is not { } farMoment)
            return 1;
        var isFarEndHinged = !member.BasicForces.Contains(farMoment);
        return isFarEndHinged ? 3 : 4;
    }

    /// <summary>The rigidity that resists a movement along a component.</summary>
    private Named Rigidity(int component)
    {
        var compliance = Element.Elasticity.Compliance(0);
        Named Bending(Symbol symbol, int about) => new(symbol, 1 / compliance[about], Quantity.BendingRigidity);
        var aboutZ = member.Skeleton.Kind == Kind.Space ? new Symbol("EI").Sub("z") : "EI";
        return component switch
        {
            Component.X => new Named("EA", 1 / compliance[Component.X], Quantity.AxialRigidity),
            Component.Rx => Bending("GJ", Component.Rx),
            Component.Y or Component.Rz => Bending(aboutZ, Component.Rz),
            _ => Bending(new Symbol("EI").Sub("y"), Component.Ry),
        };
    }
}
