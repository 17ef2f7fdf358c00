using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using Microsoft.DotNet.Interactive;

namespace Lintel.Interactive;

/// <summary>Connects Lintel to the .NET Interactive kernel that runs a notebook.</summary>
public static class Extension
{
    private static readonly ConditionalWeakTable<Kernel, object> Loaded = [];

    static Extension() => AssemblyLoadContext.Default.Resolving += UseKernelsFSharp;

    /// <summary>
    /// Makes Lintel's objects and refusals display, warns of slips in each cell, and adds the magic commands. A second
    /// call does nothing.
    /// </summary>
    /// <exception cref="InvalidOperationException">The call does not come from a notebook cell.</exception>
    public static void Load()
    {
        var kernel = KernelInvocationContext.Current?.HandlingKernel
            ?? throw new InvalidOperationException("Call this from a cell of a C# notebook.");
        if (!Loaded.TryAdd(kernel, kernel))
            return;
        Formatters.Register();
        kernel.AddMiddleware(CellRunner.Run);
        MagicCommands.AddTo(kernel);
    }

    /// <summary>
    /// Answers a request for any version of FSharp.Core with the kernel's own. Plotly.NET asks for a later one than the
    /// stock kernel has, but works with it.
    /// </summary>
    private static Assembly? UseKernelsFSharp(AssemblyLoadContext context, AssemblyName wanted)
    {
        if (wanted is not { Name: "FSharp.Core", Version: not null })
            return null;
        var ofAnyVersion = new AssemblyName(wanted.Name);
        return context.LoadFromAssemblyName(ofAnyVersion);
    }
}
