namespace Lintel.Display.Figures;

/// <summary>
/// Gives the text beside each load. In a crowd, or where many members have one and the same distributed load, each
/// different value is written once.
/// </summary>
internal sealed class LoadLabels
{
    private const int MostInCrowd = 12;
    private const int MostRepeats = 6;

    private readonly Sketch sketch;
    private readonly Func<int, double, Tex> forceText;
    private readonly bool areDistributedAlike;
    private readonly HashSet<string> writtenInCrowd = [];
    private readonly HashSet<string> writtenAlike = [];

    /// <param name="forceText">The text for a component of a single force and its size.</param>
    public LoadLabels(Sketch sketch, IReadOnlyList<Load> loads, Func<int, double, Tex> forceText)
    {
        this.sketch = sketch;
        this.forceText = forceText;
        // Where many distributed loads are all the same, their value is written only once.
        var distributed = loads.OfType<DistributedLoad>().ToList();
        var kinds = distributed.DistinctBy(load => (load.Start, load.End, load.Direction));
        areDistributedAlike = distributed.Count > MostRepeats && kinds.Count() == 1;
    }

    public Tex OfForce(int component, double size) => Thinned(forceText(component, size));

    /// <summary>
    /// The text for an intensity, without its sign. It is empty for 0, and where the same value need not be written
    /// again.
    /// </summary>
    public Tex OfDistributed(double intensity)
    {
        if (intensity == 0)
            return Tex.Empty;
        var text = sketch.Writer.Value(Math.Abs(intensity), Quantity.LineLoad);
        var isRepeat = areDistributedAlike && !writtenAlike.Add(text.ToString());
        return isRepeat ? Tex.Empty : Thinned(text);
    }

    /// <summary>A load's label or, in a crowded figure that already has the same one or has enough, nothing.</summary>
    public Tex Thinned(Tex text)
    {
        if (!sketch.IsCrowded)
            return text;
        var hasRoom = writtenInCrowd.Count + writtenAlike.Count < MostInCrowd;
        return hasRoom && writtenInCrowd.Add(text.ToString()) ? text : Tex.Empty;
    }
}
