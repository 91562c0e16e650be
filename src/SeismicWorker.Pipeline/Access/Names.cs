using System.Diagnostics.CodeAnalysis;

namespace SeismicWorker.Pipeline.Access;

/// <summary>The names of organisations and keys.</summary>
internal static class Names
{
    public const string Form = "1 to 100 characters on one line";

    public static bool IsFit([NotNullWhen(true)] string? name) => name?.Trim() is { Length: > 0 and <= 100 } trimmed && !trimmed.Any(char.IsControl);
}
