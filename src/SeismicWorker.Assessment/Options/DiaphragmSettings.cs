namespace SeismicWorker.Assessment.Options;

internal static class DiaphragmSettings
{
    public static IReadOnlyList<SettingDefinition> All { get; } = [];
}
