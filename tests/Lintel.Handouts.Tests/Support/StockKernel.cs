namespace Lintel.Handouts.Tests;

/// <summary>Runs notebooks as a student's Jupyter does.</summary>
internal static class StockKernel
{
    /// <summary>The notebook with the outputs that nbconvert got, running in the notebook's folder.</summary>
    public static async Task<Notebook> Run(string path)
    {
        await Jupyter.Prepare(_ => { }, default);
        Libraries.SupplyFor(NotebookReader.Read(path));
        using var limit = new CancellationTokenSource(TimeSpan.FromMinutes(30));
        string[] options = ["--to", "notebook", "--execute", "--inplace", "--ExecutePreprocessor.startup_timeout=300"];
        var nbconvert = Programs.Captured(Programs.Find("jupyter-nbconvert"), [.. options, path]);
        var (code, text) = await Programs.Run(Jupyter.WithKernel(nbconvert), limit.Token);
        Assert.True(code == 0, text[Math.Max(0, text.Length - 3000)..]);
        return NotebookReader.Read(path);
    }
}
