using System.CommandLine;

namespace Lintel.Cli;

/// <summary>The hidden command by which the exporter starts the process that hosts its kernels.</summary>
internal sealed class HostCommand : Command
{
    public HostCommand()
        : base(KernelHost.Verb)
    {
        Hidden = true;
        SetAction((_, _) => KernelHost.Serve());
    }
}
