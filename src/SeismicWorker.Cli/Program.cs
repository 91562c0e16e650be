using SeismicWorker.Cli;
using SeismicWorker.Cli.Output;

return await SeismicCommand.RunAsync(args, Terminal.OfConsole());
