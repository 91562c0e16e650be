using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Reading;

internal static class SettingsReader
{
    public static SettingRows Read(List<Row> rows)
    {
        SettingRows settings = [];
        foreach (var row in rows)
        {
            var setting = new Setting(row.Get(SettingColumns.Name) ?? "", row.Get(SettingColumns.Value) ?? "", row.Source);
            if (setting.Name.Length > 0 && settings.Find(earlier => earlier.Setting.Name == setting.Name).Row is { } twin)
            {
                row.Error(SettingColumns.Name, $"Row {twin.Source.Row} already sets {setting.Name}.", "Keep one of the rows.");
            }

            settings.Add((setting, row));
        }

        return settings;
    }

    /// <summary>A building's own settings, and the shared ones that they do not replace, whose problems are added to the building's.</summary>
    public static Setting[] Merge(SettingRows own, SettingRows shared, List<Problem> problems)
    {
        var inherited = shared.FindAll(general => !own.Exists(entry => entry.Setting.Name == general.Setting.Name));
        problems.AddRange(inherited.SelectMany(entry => entry.Row.Problems));
        return [.. own.Concat(inherited).Select(entry => entry.Setting).OrderBy(setting => setting.Name, StringComparer.Ordinal)];
    }
}

/// <summary>Settings, each with the row that it came from.</summary>
internal sealed class SettingRows : List<(Setting Setting, Row Row)>;
