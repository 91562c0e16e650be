using System.Globalization;

namespace SeismicWorker.Pipeline.Hosting;

/// <summary>Reads settings by name, and refuses one that is missing or out of range.</summary>
public sealed class SettingSource(Func<string, string?> lookUp)
{
    public static SettingSource Environment { get; } = new(System.Environment.GetEnvironmentVariable);

    public string? Optional(string name) => lookUp(name)?.Trim() is { Length: > 0 } value ? value : null;

    /// <param name="what">Ends the sentence "Set it to".</param>
    public string Required(string name, string what) => Optional(name) ?? throw new StartupException($"{name} is not set. Set it to {what}.");

    public int Number(string name, int byDefault, int least, int greatest) => Optional(name) switch
    {
        null => byDefault,
        var text when int.TryParse(text, CultureInfo.InvariantCulture, out int value) && value >= least && value <= greatest => value,
        var text => throw new StartupException($"{name} is '{text}'. Set it to a whole number from {least} to {greatest}."),
    };
}
