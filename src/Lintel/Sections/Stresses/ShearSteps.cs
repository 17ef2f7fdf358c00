namespace Lintel.Sections.Stresses;

/// <summary>A step of the working of a shear stress.</summary>
internal abstract class ShearStressStep(ShearStress shear) : SectionStep(shear.Section)
{
    public ShearStress Shear { get; } = shear;
}

/// <summary>Q, b and the stress at each level where the width changes, and at the peak.</summary>
internal sealed class ShearLevelsStep(ShearStress shear) : ShearStressStep(shear);

/// <summary>The figure of the stress over the depth.</summary>
internal sealed class ShearProfileStep(ShearStress shear) : ShearStressStep(shear);

/// <summary>The stress integrated over the section, against the shear force.</summary>
internal sealed class ShearBalanceStep(ShearStress shear) : ShearStressStep(shear)
{
    public SectionCheck Check =>
        field ??= new(new Number(Shear.Total, Quantity.Force), new Number(Shear.V, Quantity.Force), Math.Abs(Shear.V));
}
