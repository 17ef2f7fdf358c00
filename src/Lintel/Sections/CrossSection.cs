using System.Collections.Immutable;

namespace Lintel.Sections;

/// <summary>
/// The shape of a member's cross-section, in drawing coordinates with x to the right and y up. It is immutable: each
/// method returns a new section or a result.
/// </summary>
public sealed partial class CrossSection
{
    private readonly Lazy<SectionGeometry> geometry;
    private readonly Lazy<TorsionField> torsion;

    internal CrossSection(IEnumerable<Part> parts, Units? units = null, string? title = null)
    {
        Parts = parts.ToImmutableList();
        Units = units ?? Units.None;
        Title = title;
        geometry = new(() => new SectionGeometry(Parts));
        torsion = new(() => TorsionRefinement.FieldOf(Geometry));
    }

    /// <summary>The section's name, such as IPE 300, if it has one.</summary>
    public string? Title { get; }

    /// <summary>The overall size along x.</summary>
    public double Width => Geometry.Bounds.Width;

    /// <summary>The overall size along y.</summary>
    public double Height => Geometry.Bounds.Height;

    internal ImmutableList<Part> Parts { get; }

    internal Units Units { get; }

    internal SectionGeometry Geometry => geometry.Value;

    internal Notation Notation => new(Units, Symbols.None) { Subject = this };

    internal PartTable PartTable => field ??= new PartTable(this);

    /// <summary>The area, centroid and second moments that every later formula starts from.</summary>
    internal SectionConstants Constants => field ??= SectionConstants.Of(this);

    internal TorsionField TorsionField => torsion.Value;

    /// <summary>Where two parts miss each other by so little that they were probably meant to meet.</summary>
    internal IReadOnlyList<Message> Warnings => field ??= new HairlineFinder(Parts, Geometry).Warnings();

    /// <summary>This section with a name, which its figures show.</summary>
    public CrossSection Titled(string title) => new(Parts, Units, title);

    /// <summary>
    /// This section in these units. One that already has a unit of length is converted (mm, cm, dm, m, in or ft);
    /// one that has none keeps its numbers.
    /// </summary>
    public CrossSection In(string force, string length)
    {
        if (Units == new Units(force, length))
            return this;
        var factor = LengthUnit.Factor(Units.Length, length);
        var converted = factor == 1 ? Parts : Parts.Select(part => part.Map(point => factor * point, default));
        return new CrossSection(converted, new Units(force, length), Title);
    }

    /// <summary>
    /// This section made of a material whose modulus is <paramref name="n"/> times that of the reference material.
    /// </summary>
    public CrossSection ModularRatio(double n)
    {
        SectionInput.Size(nameof(n), n);
        return new(Parts.Select(part => part with { Ratio = part.IsHole ? 1 : n }), Units, Title);
    }

    /// <summary>This section moved to the right and up.</summary>
    public CrossSection Move(double x = 0, double y = 0) => Map(point => point, SectionInput.Point("move", (x, y)));

    /// <summary>This section moved so that its centroid is at the origin.</summary>
    public CrossSection Centered() => Map(point => point, -Geometry.Moments.Centroid);

    /// <summary>This section turned counter-clockwise about the origin.</summary>
    public CrossSection Rotate(double degrees)
    {
        var axis = Vec.Heading(SectionInput.Coordinate(nameof(degrees), degrees));
        return Map(point => point.X * axis + point.Y * axis.Left, default);
    }

    /// <summary>
    /// This section with left and right exchanged: its image in the vertical line at <paramref name="x"/>.
    /// </summary>
    public CrossSection MirrorX(double x = 0) =>
        Map(point => point with { X = -point.X }, 2 * SectionInput.Point("mirror", (x, 0)));

    /// <summary>This section upside down: its image in the horizontal line at <paramref name="y"/>.</summary>
    public CrossSection MirrorY(double y = 0) =>
        Map(point => point with { Y = -point.Y }, 2 * SectionInput.Point("mirror", (0, y)));

    /// <summary>
    /// This section and others, acting as one. An overlap of one material counts once; an overlap of two is refused.
    /// </summary>
    public CrossSection Join(params CrossSection[] others) =>
        others.Aggregate(this, (joined, other) => joined.With(other));

    /// <summary>This section with solid shapes cut out of it, as holes or as notches in its edge.</summary>
    public CrossSection Cut(params CrossSection[] holes) =>
        holes.Aggregate(this, (cut, hole) => cut.With(hole.AsHoles(cut.Parts.Count)));

    /// <summary>
    /// The area, centroid, second moments, principal axes, radii of gyration and moduli, with their working.
    /// </summary>
    public SectionProperties Properties() => new(this);

    /// <summary>The region within which an axial force stresses the whole section with one sign.</summary>
    public Kern Kern() => new(this);

    /// <summary>The elastic normal stress under an axial force and two moments.</summary>
    /// <param name="N">Positive in tension.</param>
    /// <param name="at">Where <paramref name="N"/> acts. The default is the centroid.</param>
    /// <param name="Mx">Stretches the -y side.</param>
    /// <param name="My">Stretches the +x side.</param>
    public ElasticStress Stress(double N = 0, (double X, double Y)? at = null, double Mx = 0, double My = 0) =>
        new(this, SectionLoad.Of(this, N, at, Mx, My));

    /// <summary>
    /// The elastic normal stress under several axial forces, each positive in tension and at its own point.
    /// </summary>
    public ElasticStress Stress(params (double N, double X, double Y)[] forces) => new(this, SectionLoad.Of(forces));

    /// <summary>Where an axial force must act for the neutral axis to pass through two points.</summary>
    /// <exception cref="LintelException">
    /// The line passes through the centroid, as only that of pure bending does.
    /// </exception>
    public LoadPoint LoadPointFor((double X, double Y) first, (double X, double Y) second) =>
        new(this, SectionInput.Point(nameof(first), first), SectionInput.Point(nameof(second), second));

    /// <summary>
    /// The stress in a material that carries no tension. The load is given as for an elastic stress, and N is negative.
    /// </summary>
    /// <exception cref="LintelException">
    /// The load pulls, or lies outside the convex hull and overturns the section.
    /// </exception>
    public NoTensionStress NoTension(double N, (double X, double Y)? at = null, double Mx = 0, double My = 0) =>
        new(this, SectionLoad.Of(this, N, at, Mx, My));

    /// <summary>
    /// The stress in a material that carries no tension, under several axial forces, each positive in tension.
    /// </summary>
    public NoTensionStress NoTension(params (double N, double X, double Y)[] forces) =>
        new(this, SectionLoad.Of(forces));

    /// <summary>The shear stress VQ/Ib over the depth, under a shear force along y.</summary>
    /// <exception cref="LintelException">A gap separates the top of the section from its bottom.</exception>
    public ShearStress Shear(double V) => new(this, SectionInput.Load(nameof(V), V));

    /// <summary>
    /// Saint-Venant torsion: the constant J, and the shear stress under the torque <paramref name="T"/>.
    /// </summary>
    public Torsion Torsion(double T = 1) => new(this, SectionInput.Load(nameof(T), T));

    /// <summary>
    /// Writes this section as a file that <see cref="SectionFile.Read"/> and <c>lintel section</c> open.
    /// </summary>
    public void Save(string path) => TextFile.Write(path, SectionJson.Write(this, null));

    /// <summary>The section's name, size and number of parts.</summary>
    public override string ToString()
    {
        var size = $"{Summary.Number(Width)} × {Summary.Value(Height, Quantity.Length, Notation)}";
        return Summary.Of(Title ?? "Cross-section", size, Summary.Count(Parts.Count, "part"));
    }

    /// <summary>The section of a tapered member: the same widths, with every depth multiplied.</summary>
    internal CrossSection Deepened(double factor)
    {
        Part Stretched(Part part)
        {
            Vec[] corners = [.. part.Outline(Geometry.Size).Select(point => new Vec(point.X, factor * point.Y))];
            return new PolygonPart(corners)
            {
                Ratio = part.Ratio,
                IsHole = part.IsHole,
                Cuts = part.Cuts,
            };
        }

        return factor == 1 ? this : new CrossSection(Parts.Select(Stretched), Units);
    }

    /// <summary>This section with every point p taken to linear(p) + shift.</summary>
    private CrossSection Map(Func<Vec, Vec> linear, Vec shift) =>
        new(Parts.Select(part => part.Map(linear, shift)), Units, Title);

    /// <summary>This section's parts as holes, each of which cuts all the parts before it.</summary>
    /// <param name="partsBefore">How many parts the section that is being cut has.</param>
    private CrossSection AsHoles(int partsBefore)
    {
        if (Parts.Exists(part => part.IsHole))
            throw new LintelException("section.hollowCut");
        var holes = Parts.Select((part, index) => part with { IsHole = true, Ratio = 1, Cuts = partsBefore + index });
        return new CrossSection(holes, Units);
    }

    /// <summary>This section's parts followed by another's, in the units of the first that names any.</summary>
    private CrossSection With(CrossSection other)
    {
        var keepsOwnUnits = Units.Length.Length > 0 || other.Units == Units.None;
        var units = keepsOwnUnits ? Units : other.Units;
        return new CrossSection(Parts.AddRange(other.In(units.Force, units.Length).Parts), units);
    }
}
