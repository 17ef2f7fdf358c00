using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Events;

namespace Lintel.Interactive;

/// <summary>
/// Stands round each cell that a kernel runs. It warns of slips first, adds hints to compiler errors, and makes a cell
/// that Lintel refuses fail with the message and its drawing, and no stack trace.
/// </summary>
internal static class CellRunner
{
    /// <summary>
    /// Runs a cell, and reports a <see cref="LintelException"/> as a plain message. The kernel sends an exception
    /// straight to the front end, with no hook between them, so the cell runs in a context of its own, whose other
    /// events are passed on.
    /// </summary>
    public static async Task Run(
        KernelCommand command,
        KernelInvocationContext context,
        KernelPipelineContinuation next
    )
    {
        if (command is not SubmitCode cell)
        {
            await next(command, context);
            return;
        }

        var hasWarned = SlipWarnings.Show(cell, context, CellReview.Warnings);

        using var own = await DetachedContext(command);
        using var interruption = context.CancellationToken.Register(() => own.Fail(command, message: "Interrupted."));
        var failure = await RunAndRelay(command, next, own, happened =>
        {
            // A method without its brackets would be shown as pages of reflection data, beneath its warning.
            var isUncalledMethod = hasWarned && happened is ReturnValueProduced { Value: Delegate };
            if (!isUncalledMethod)
                context.Publish(happened);
        });
        if (failure?.Exception is CodeSubmissionCompilationErrorException)
            SlipWarnings.Show(cell, context, CellReview.Hints);
        if (failure?.Exception is LintelException refusal)
            ReportRefusal(refusal, command, context);
        else if (failure is not null)
            context.Fail(command, failure.Exception, failure.Message);
    }

    /// <summary>Shows a refusal's drawing, if it has one, and fails the cell with its message.</summary>
    public static void ReportRefusal(LintelException refusal, KernelCommand command, KernelInvocationContext context)
    {
        if (refusal.Illustration is { } illustration)
            context.Display(illustration);
        context.Fail(command, message: refusal.Reason.In(Render.Options.Language));
    }

    /// <summary>Runs a cell in its own context, and passes on all that it reports but how it ended.</summary>
    /// <returns>Its failure, or null if it succeeded.</returns>
    private static async Task<CommandFailed?> RunAndRelay(
        KernelCommand command,
        KernelPipelineContinuation run,
        KernelInvocationContext own,
        Action<KernelEvent> passOn
    )
    {
        CommandFailed? failure = null;
        using var relay = own.KernelEvents.Subscribe(happened =>
        {
            if (happened is CommandFailed failed)
                failure = failed;
            else if (happened is not CommandSucceeded)
                passOn(happened);
        });
        try
        {
            await run(command, own);
            return failure;
        }
        catch (LintelException refusal)
        {
            return new CommandFailed(refusal, command);
        }
    }

    /// <summary>
    /// A new context for a command. It is made on a task that inherits nothing from the caller, or the kernel would
    /// hand back the caller's own.
    /// </summary>
    private static Task<KernelInvocationContext> DetachedContext(KernelCommand command)
    {
        using (ExecutionContext.SuppressFlow())
            return Task.Run(() => KernelInvocationContext.GetOrCreateAmbientContext(command));
    }
}
