using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;

namespace Lintel.Interactive;

/// <summary><c>#!model</c>: reads a model file into a variable, and shows it.</summary>
internal sealed class LoadModel : KernelCommand
{
    public object? File { get; set; }

    public object? Name { get; set; }

    /// <summary>
    /// Reads the model file into a variable of the notebook, named "model" by default, and displays it.
    /// </summary>
    public async Task ReadInto(Kernel kernel)
    {
        var variable = Name?.ToString() ?? "model";
        if (!IsIdentifier(variable))
            throw Writer.Refusal("magic.variable", variable);
        var structure = Structure.Read(File?.ToString() ?? "");
        await kernel.SendAsync(new SendValue(variable, structure, targetKernelName: kernel.Name));
        structure.Display();
    }

    private static bool IsIdentifier(string name) =>
        name.Length > 0 && !char.IsDigit(name[0]) && name.All(letter => char.IsLetterOrDigit(letter) || letter == '_');
}
