namespace SeismicWorker.Assessment.Analysis;

/// <summary>The analysis cannot give an answer that could be trusted. The message is for the user.</summary>
internal sealed class AnalysisException(string message) : Exception(message);
