namespace Lintel.Display.Work;

/// <summary>The general formula of virtual work, with a term for each source that a sum has.</summary>
/// <param name="working">A symbol whose bar or subscript the working state's forces take.</param>
/// <param name="deformed">The same for the state that deforms.</param>
internal sealed class WorkFormula(Skeleton skeleton, Symbol working, Symbol deformed, Writer writer)
{
    /// <summary>The formula that covers some parts of work, such as Σ ∫ M₁M₀/EI dx - Σ R₁Δ.</summary>
    public Tex Of(IEnumerable<WorkPart> parts)
    {
        var usual = skeleton.IsTruss ? Source.Axial : Source.Bending;
        var sources = parts.Select(part => part.Source).Distinct().DefaultIfEmpty(usual);
        return Tex.Sum(sources.OrderBy(Rank).Select(TermFor));
    }

    /// <summary>
    /// The place of a source in a formula or table: bending first, and then the others in their order.
    /// </summary>
    public static int Rank(Source source) => source == Source.Bending ? -1 : (int)source;

    /// <summary>
    /// A force of the state that does the work times the same force of the state that deforms, such as M₁M₀ or N₁².
    /// </summary>
    public Tex Pair(string letter)
    {
        if (working == deformed)
            return $"{WorkingForce(letter)}^2";
        return $"{WorkingForce(letter)}{writer.Symbol(deformed with { Letter = letter })}";
    }

    /// <summary>A force's letter with the working state's bar or subscript, such as N₁.</summary>
    private Tex WorkingForce(string letter) => writer.Symbol(working with { Letter = letter });

    private Tex Integral(string letter, string rigidity) =>
        $@"\sum\int\frac{Pair(letter)}{Tex.Raw(rigidity)}\,\mathrm dx";

    /// <summary>
    /// The term of the virtual-work formula for one source of deformation. The last is for settlements of supports.
    /// </summary>
    private Tex TermFor(Source source) =>
        source switch
        {
            Source.Axial when skeleton.IsTruss => $@"\sum\frac{{{Pair("N")}L}}{{EA}}",
            Source.Axial => Integral("N", "EA"),
            Source.Shear => Integral("V", "GA_s"),
            Source.Torsion => Integral("T", "GJ"),
            Source.Bending => Integral("M", "EI"),
            Source.Spring => $@"\sum\frac{Pair("F")}{{k}}",
            Source.Temperature when skeleton.IsTruss => $@"\sum {WorkingForce("N")}\,\alpha\,\Delta T\,L",
            Source.Temperature => TemperatureInBeams(),
            Source.Misfit => $@"\sum {WorkingForce("N")}\,\Delta L",
            Source.Prestress => $@"-\sum\frac{{{WorkingForce("N")}N_pL}}{{EA}}",
            _ => Tex.Of($@"-\sum {WorkingForce("R")}\,\Delta"),
        };

    /// <summary>
    /// The virtual work of N through a uniform change of temperature, and of M through a gradient across the depth.
    /// </summary>
    private Tex TemperatureInBeams()
    {
        var gradient = Tex.Raw(@"\frac{\mathrm dT}{\mathrm dy}");
        return $@"\sum\int\alpha\left({WorkingForce("N")}\,\Delta T - {WorkingForce("M")}{gradient}\right)\mathrm dx";
    }
}
