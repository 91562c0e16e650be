namespace SeismicWorker.Cli;

/// <summary>Stops a command with a message that is meant for its user, and that says how to mend the cause.</summary>
internal sealed class CommandException(string message, Exception? cause = null) : Exception(message, cause);
