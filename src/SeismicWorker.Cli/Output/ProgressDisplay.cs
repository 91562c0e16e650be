using Spectre.Console;

namespace SeismicWorker.Cli.Output;

/// <summary>Shows progress on standard error: a bar on a screen, and a line for each tenth of the work otherwise.</summary>
internal static class ProgressDisplay
{
    /// <param name="work">Is given an action to call, from any thread, as each building is finished.</param>
    public static Task<T> RunAsync<T>(Terminal terminal, int buildings, Func<Action, Task<T>> work) =>
        terminal.CanRedraw ? WithBarAsync(terminal, buildings, work) : WithLinesAsync(terminal, buildings, work);

    private static Task<T> WithBarAsync<T>(Terminal terminal, int buildings, Func<Action, Task<T>> work) =>
        AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(terminal.Error), Interactive = InteractionSupport.Yes })
            .Progress()
            .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new RemainingTimeColumn())
            .StartAsync(context =>
            {
                var bar = context.AddTask("Assessing", maxValue: buildings);
                return work(() => bar.Increment(1));
            });

    private static Task<T> WithLinesAsync<T>(Terminal terminal, int buildings, Func<Action, Task<T>> work)
    {
        var gate = new Lock();
        int step = Math.Max(10, (buildings + 9) / 10);
        int done = 0;
        return work(() =>
        {
            lock (gate)
            {
                if (++done % step == 0 || done == buildings)
                {
                    terminal.Tell($"Assessing: {done} of {buildings}");
                }
            }
        });
    }
}
