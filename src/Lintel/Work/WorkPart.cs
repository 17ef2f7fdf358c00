namespace Lintel.Work;

/// <summary>The kind of deformation that does some work. The first five are elastic; the others are imposed.</summary>
internal enum Source
{
    Axial,
    Shear,
    Torsion,
    Bending,
    Spring,
    Temperature,
    Misfit,
    Prestress,
    Settlement,
}

/// <summary>One part of some work: in a member, or at the support of a node.</summary>
/// <param name="Item">The name of that member or node.</param>
internal sealed record WorkPart(string Item, Source Source, Term Work)
{
    public double Value => Work.Value;

    public bool IsElastic => Source <= Source.Spring;

    /// <summary>Whether it is the integral of two internal forces over a rigidity, such as ∫ M M'/EI dx.</summary>
    public bool IsOfSectionForces => Source < Source.Spring;
}
