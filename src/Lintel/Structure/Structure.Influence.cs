namespace Lintel;

public sealed partial class Structure
{
    /// <summary>
    /// The influence line of a response for a unit load along -y. The structure's own loads are ignored.
    /// </summary>
    /// <param name="path">
    /// The nodes that the load passes, as "A-B-C", or the members, as "AB, BC". On bars it acts through their joints.
    /// </param>
    /// <exception cref="LintelException">The structure is a mechanism, or the path is broken.</exception>
    public InfluenceLine InfluenceLine(Response of, string path) => new(new LoadPath(Model.WithLoads(), path), of);

    /// <summary>
    /// The influence of a unit load along -y, anywhere on any member, on a response. The structure's own loads are
    /// ignored.
    /// </summary>
    /// <exception cref="LintelException">The structure is a mechanism.</exception>
    public InfluenceSurface InfluenceSurface(Response of) => new(Model.WithLoads(), of);

    /// <summary>
    /// The envelopes of moment and shear along a path of beams, under moving traffic and the structure's own loads.
    /// </summary>
    /// <param name="path">The nodes that the traffic passes, as "A-B-C", or the members, as "AB, BC".</param>
    /// <exception cref="LintelException">
    /// The structure is a mechanism, or the path is broken or has a bar in it.
    /// </exception>
    public MovingEnvelope MovingEnvelope(Traffic traffic, string path) => new(Model, path, traffic);

    /// <summary>The envelope of moving traffic together with one load case or combination.</summary>
    /// <inheritdoc cref="MovingEnvelope(Traffic, string)" path="/*[not(self::summary)]"/>
    public MovingEnvelope MovingEnvelope(Traffic traffic, string path, string? loadCase) =>
        new(Model.OnlyCase(loadCase), path, traffic);
}
