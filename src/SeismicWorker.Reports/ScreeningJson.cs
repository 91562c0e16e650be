using System.Text.Json;
using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Reports;

/// <summary>The fields of a screened building in results.json.</summary>
internal sealed class ScreeningJson(Utf8JsonWriter json, IEnumerable<BuildingResult> buildings)
{
    private readonly Dictionary<BuildingResult, int> priorities = Ranking.ByPriority(buildings).Index()
        .ToDictionary(each => each.Item, each => each.Index + 1, (IEqualityComparer<BuildingResult>)ReferenceEqualityComparer.Instance);

    /// <summary>For a building that is written without the rest of its portfolio.</summary>
    public int? Priority { get; init; }

    public void Write(BuildingResult building)
    {
        if (building.Screened is { } range)
        {
            json.WriteFinite("score_low", Scores.Stored(range.Low));
            json.WriteFinite("score_median", Scores.Stored(range.Median));
            json.WriteFinite("score_high", Scores.Stored(range.High));
            json.WriteFinite("below_34_pct", Percent(range.ShareBelow34));
            json.WriteNumber("priority", Priority ?? priorities[building]);
            json.WriteNumber("samples", range.Samples);
            json.WriteObjects("likely_weaknesses", range.Weaknesses, (_, weakness) =>
            {
                json.WriteString("mode", weakness.Mode);
                json.WriteFinite("share_pct", Percent(weakness.Share));
            });
            json.WriteStrings("assumed", range.Assumed);
        }

        if (building is { Listed: { } listed, Input: null })
        {
            json.WriteStartObject("inputs");
            json.WriteObjects("buildings", [listed], (_, _) => WriteRow(listed));
            if (listed.Settings.Count > 0)
            {
                json.WriteObjects("settings", listed.Settings, (_, setting) =>
                {
                    json.WriteString("name", setting.Name);
                    json.WriteString("value", setting.Value);
                });
            }

            json.WriteEndObject();
        }
    }

    private static double Percent(double share) => Math.Round(Units.ToPercent(share), 6);

    private void WriteRow(ListedBuilding row)
    {
        Given("location", row.Location);
        Given("z", row.Z);
        Given("fault_distance_km", row.FaultDistanceKm);
        Given("soil_class", row.SoilClass?.ToString());
        Given("importance_level", row.ImportanceLevel);

        // A band has a field of its own, so that a reader of the single value never meets text, or a value that only stands for the band.
        Given("year_designed", row.YearBand is null ? row.YearDesigned : null);
        Given("year_band", ScreeningBands.Years(row));
        Given("storeys", row.StoreysBand is null ? row.Storeys : null);
        Given("storeys_band", ScreeningBands.Storeys(row));
        Given("system", ScreeningBands.Systems(row) is null ? row.System.ToName() : null);
        Given("systems", ScreeningBands.Systems(row));
        Given("floor_type", row.FloorType?.ToName().Replace('_', '-'));
        Given("floor_area_m2", row.FloorAreaMm2 is { } area ? Units.ToSquareMetres(area) : null);
    }

    private void Given(string name, string? text)
    {
        if (text is not null)
        {
            json.WriteString(name, text);
        }
    }

    private void Given(string name, double? number)
    {
        if (number is not null)
        {
            json.WriteFinite(name, number);
        }
    }
}
