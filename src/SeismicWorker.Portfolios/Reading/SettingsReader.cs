using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Cells;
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

            DoubtRatio(row, setting);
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

    /// <summary>The assessment refuses a value outside a setting's range, but a ratio lies inside one that starts at zero.</summary>
    private static void DoubtRatio(Row row, Setting setting)
    {
        if (setting.Name.EndsWith("_pct", StringComparison.Ordinal) && NumberType.TryRead(setting.Value, out double value) && value > 0
            && SettingCatalogue.All.Any(known => known.Name == setting.Name && value >= known.Least && 100 * value <= known.Greatest))
        {
            row.Doubt(SettingColumns.Value, $"{Words.Number(value)}% is used as given, but is very small for {setting.Name}.",
                $"If it is a ratio, write {Words.Number(100 * value)}.");
        }
    }
}

/// <summary>Settings, each with the row that it came from.</summary>
internal sealed class SettingRows : List<(Setting Setting, Row Row)>;
