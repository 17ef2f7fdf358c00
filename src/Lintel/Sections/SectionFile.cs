namespace Lintel.Sections;

/// <summary>
/// What a section file holds: a section and, if it gives a load, the stress under it. Shown, it is the whole report.
/// </summary>
public sealed class SectionFile
{
    internal SectionFile(CrossSection section, SectionStress? stress)
    {
        Section = section;
        Stress = stress;
    }

    /// <summary>The section.</summary>
    public CrossSection Section { get; }

    /// <summary>The stress under the file's load, or null where it gives none.</summary>
    public SectionStress? Stress { get; }

    /// <summary>Opens a section file.</summary>
    /// <exception cref="LintelException">The file cannot be read, or describes no valid section and load.</exception>
    public static SectionFile Read(string path) => FromJson(TextFile.Read(path));

    /// <summary>Reads the text of a section file.</summary>
    /// <exception cref="LintelException">The text describes no valid section and load.</exception>
    public static SectionFile FromJson(string json) => SectionJson.Read(JsonItem.Parse(json));

    /// <summary>The section, and its stress if the file gives a load.</summary>
    public override string ToString() => Stress is null ? $"{Section}" : $"{Section}. {Stress}";

    /// <summary>
    /// Whether a file holds an earlier stress, or only this section, so that a new stress may replace it.
    /// </summary>
    internal static bool HoldsStressOrSameSection(string path, CrossSection section)
    {
        try
        {
            var file = Read(path);
            return file.Stress is not null || SectionJson.Write(file.Section, null) == SectionJson.Write(section, null);
        }
        catch (LintelException)
        {
            return false;
        }
    }
}
