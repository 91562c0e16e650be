namespace SeismicWorker.Assessment.Options;

internal static class FloorSettings
{
    public static IReadOnlyList<SettingDefinition> All { get; } = [];
}
