using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Columns;

internal static class SettingColumns
{
    public static readonly Column<string?> BuildingId = Column.Text(
        "building_id", "The building that it applies to. A building's own value wins over a shared one.", "B1", "All buildings");
    public static readonly Column<string?> Name = Column.Of(
        "name", "The setting.", new ChoiceType<string?>([.. SettingCatalogue.All.Select(setting => (setting.Name, (string?)setting.Name))]),
        SettingCatalogue.DuctileSp.Name)
        .From<Setting>(setting => setting.Name);
    public static readonly Column<string?> Value = Column.Text("value", "A number within the setting's range, or one of its choices.", "1")
        .From<Setting>(setting => NumberType.TryRead(setting.Value, out double number) ? number : setting.Value);

    public static readonly Table Table = new("settings", "One row changes a provisional value or a choice of method.", BuildingId, Name, Value)
    {
        Records = building => building.Settings,
    };
}
