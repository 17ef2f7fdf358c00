using System.Text;

namespace Lintel.Handouts.Resources;

/// <summary>The style sheets, scripts and fonts that are embedded in this assembly, by file name.</summary>
internal static class Assets
{
    public static byte[] Bytes(string name)
    {
        using var stream = typeof(Assets).Assembly.GetManifestResourceStream(name)!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    public static string Text(string name) => Encoding.UTF8.GetString(Bytes(name));
}
