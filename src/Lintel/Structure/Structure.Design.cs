namespace Lintel;

// The builder's combinations and design data, and the analyses that use them.
public sealed partial class Structure
{
    /// <summary>
    /// Names a sum of factored load cases. The name then serves wherever that of a case does, as in
    /// <c>Solve("ULS")</c>.
    /// </summary>
    public Structure Combination(string name, params (string Case, double Factor)[] terms) =>
        new(Model.With(new Combination(name, [.. terms.Select(term => new Factored(term.Case, term.Factor))])));

    /// <summary>
    /// Defines a group of load cases that exclude each other. An envelope takes one case from every group, with the
    /// factor that makes each result worst. With no cases, the group holds the case of its own name.
    /// </summary>
    /// <param name="unfavourable">The factor where the case adds to the result.</param>
    /// <param name="favourable">The factor where it relieves it: 0 for a load that may be absent.</param>
    public Structure CaseGroup(string name, double unfavourable, double favourable, params string[] cases) =>
        new(Model.With(new CaseGroup(name, cases.Length == 0 ? [name] : [.. cases], unfavourable, favourable)));

    /// <summary>
    /// Gives a material its yield stress, which <see cref="Utilisation"/> and <see cref="Size"/> compare stresses with.
    /// </summary>
    /// <param name="material">The default is the material of the members that name none.</param>
    public Structure YieldStress(double fy, string? material = null)
    {
        var isTheOnlyOne = material is null && Model.Materials.Items.Count == 1;
        var chosen = isTheOnlyOne ? Model.Materials.Items[0] : Model.Material(material ?? Model.Default);
        return new Structure(Model.With(chosen with { Yield = fy }));
    }

    /// <summary>
    /// Sets the effective lengths of members, as multiples of their own, for the buckling reduction χ. Both are 1 until
    /// set, and 0 means braced throughout.
    /// </summary>
    /// <param name="curve">
    /// The European buckling curve: a0, a, b, c or d. By default a rolled profile has its own, and any other section c.
    /// </param>
    public Structure LengthFactor(string members, double inPlane = 1, double outOfPlane = 1, string? curve = null) =>
        Change(members, member => member with { Bracing = new Bracing(inPlane, outOfPlane, curve) });

    /// <summary>
    /// The greatest and least results over the combinations and the groups of cases. With neither, it is over the cases
    /// one at a time.
    /// </summary>
    /// <exception cref="LintelException">
    /// The structure is a mechanism, or lacks a property that the analysis needs.
    /// </exception>
    public Envelope Envelope() => new(new Scenarios(Model, casesAlone: true));

    /// <summary>
    /// The stresses along every member of a plane structure under its worst combination, as shares of the yield stress.
    /// With no combinations or groups, all loads act together. This teaches design, and is no check to any code.
    /// </summary>
    /// <param name="loadCase">One case or combination to check alone.</param>
    /// <exception cref="LintelException">
    /// A member lacks a yield stress or a shape, or the structure cannot be solved.
    /// </exception>
    public Utilisation Utilisation(string? loadCase = null) =>
        new(new Scenarios(Model.OnlyCase(loadCase), casesAlone: false));

    /// <summary>
    /// Gives each section the lightest rolled profile with which no member's utilisation passes 1, solving again as the
    /// stiffness and weight change. Members that share a section get one profile. This teaches design, and is no check
    /// to any code.
    /// </summary>
    /// <param name="series">
    /// IPE, HEA, HEB, IPN or UPN, for every section. By default each rolled profile stays in its series, and other
    /// sections stay as they are.
    /// </param>
    /// <param name="deflection">
    /// The most that any member may move across its axis under the same loads, unfactored.
    /// </param>
    /// <exception cref="LintelException">
    /// No profile of the series is enough, or the structure cannot be checked.
    /// </exception>
    public Sizing Size(string? series = null, double? deflection = null) => new(Model, series, deflection);
}
