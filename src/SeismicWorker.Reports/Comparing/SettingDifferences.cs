namespace SeismicWorker.Reports.Comparing;

/// <summary>Compares the settings that the user gave, and the defaults that both results depend on, which a release may change.</summary>
internal static class SettingDifferences
{
    public const string Table = "settings";

    public static IEnumerable<Difference> Between(SavedBuilding old, SavedBuilding now)
    {
        bool withInputs = old.Inputs is not null && now.Inputs is not null;
        var (before, after) = (Settings(old, withInputs), Settings(now, withInputs));
        return before.Keys.Union(after.Keys).Order(StringComparer.Ordinal)
            .Select(name => (Name: name, Old: before.GetValueOrDefault(name), New: after.GetValueOrDefault(name)))
            .Where(each => each.Old is null || each.New is null ? withInputs && !(each.Old ?? each.New)!.IsDefault : each.Old != each.New)
            .Select(each => new Difference(DifferenceKind.Setting, Table, each.Name, "value", Text(each.Old), Text(each.New)));
    }

    private static Dictionary<string, SavedSetting> Settings(SavedBuilding building, bool withInputs) =>
        InputDifferences.Rows(withInputs ? building.Inputs!.GetValueOrDefault(Table) : default)
            .Select(row => new SavedSetting(row.GetValueOrDefault("name", ""), row.GetValueOrDefault("value", ""), IsDefault: false))
            .Concat(building.Settings)
            .DistinctBy(setting => setting.Name)
            .ToDictionary(setting => setting.Name);

    private static string? Text(SavedSetting? setting) => setting is { IsDefault: true } ? $"{setting.Value} (default)" : setting?.Value;
}
