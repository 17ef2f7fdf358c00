using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Events;

namespace Lintel.Interactive;

/// <summary>Makes a cell that Lintel refuses fail with the message and its drawing, and no stack trace.</summary>
internal static class Refusals
{
    /// <summary>
    /// The kernel reports an exception straight to the front end, with no hook between them. So the cell reports to a context
    /// of its own, whose events are passed on, all but a refusal.
    /// </summary>
    public static async Task Catch(
        KernelCommand command,
        KernelInvocationContext context,
        KernelPipelineContinuation next
    )
    {
        if (command is not SubmitCode)
        {
            await next(command, context);
            return;
        }

        using var own = await DetachedContext(command);
        using var interruption = context.CancellationToken.Register(() => own.Fail(command, message: "Interrupted."));
        CommandFailed? failure = null;
        using var relay = own.KernelEvents.Subscribe(happened =>
        {
            if (happened is CommandFailed failed)
                failure = failed;
            else if (happened is not CommandSucceeded)
                context.Publish(happened);
        });
        try
        {
            await next(command, own);
        }
        catch (LintelException refusal)
        {
            failure = new CommandFailed(refusal, command);
        }

        if (failure?.Exception is LintelException refused)
            Report(refused, command, context);
        else if (failure is not null)
            context.Fail(command, failure.Exception, failure.Message);
    }

    public static void Report(LintelException refusal, KernelCommand command, KernelInvocationContext context)
    {
        if (refusal.Illustration is { } illustration)
            context.Display(illustration);
        context.Fail(command, message: refusal.Reason.In(Render.Options.Language));
    }

    private static Task<KernelInvocationContext> DetachedContext(KernelCommand command)
    {
        using (ExecutionContext.SuppressFlow())
            return Task.Run(() => KernelInvocationContext.GetOrCreateAmbientContext(command));
    }
}
