namespace SeismicWorker.Pipeline.Hosting;

/// <summary>Why a service process cannot start, in words for its operator.</summary>
public sealed class StartupException(string message, Exception? cause = null) : Exception(message, cause);
