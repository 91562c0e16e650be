using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios;

namespace SeismicWorker.Reports;

/// <summary>Writes results.json. Users' programs read it, so each field is spelled out here and none follows from a property's name.</summary>
public static class ResultsJson
{
    internal const int FormatVersion = 1;

    private static readonly JsonWriterOptions Options = new()
    {
        Indented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };

    /// <summary>The same report always gives the same bytes. The stream is left open.</summary>
    public static void Write(PortfolioReport report, Stream stream) => Write(report, report.Buildings, stream);

    /// <summary>The same, for a report that is held without its buildings' inputs, which are most of its bulk.</summary>
    /// <param name="withInputs">The report's buildings, walked once. A screened one must be the very object that the report holds.</param>
    public static void Write(PortfolioReport report, IEnumerable<BuildingResult> withInputs, Stream stream)
    {
        using var json = new Utf8JsonWriter(stream, Options);
        json.WriteStartObject();
        json.WriteNumber("format_version", FormatVersion);
        json.WriteString("product_version", Basis.ProductVersion);
        json.WriteString("edition", Basis.Guideline);
        json.WriteString("loading", Basis.Loading);
        json.WriteStrings("limits", Basis.Limits);
        json.WriteString("place_credit", PlaceUsed.Credit);
        json.WriteObjects("problems", report.Problems, WriteProblem);
        if (report.HasOwnHeadings)
        {
            json.WriteObjects("headings", report.Headings, WriteHeading);
        }

        var inputs = new InputsJson(json);
        var screening = new ScreeningJson(json, report.Buildings);
        json.WriteObjects("buildings", withInputs, (_, building) => WriteBuilding(json, building, inputs, screening));
        json.WriteEndObject();
    }

    /// <summary>One building, as it is among the buildings of results.json. The stream is left open.</summary>
    /// <param name="priority">A screened building's place in its portfolio.</param>
    public static void WriteOne(BuildingResult building, int? priority, Stream stream)
    {
        using var json = new Utf8JsonWriter(stream, Options);
        json.WriteStartObject();
        WriteBuilding(json, building, new InputsJson(json), new ScreeningJson(json, [building]) { Priority = priority });
        json.WriteEndObject();
    }

    private static void WriteHeading(Utf8JsonWriter json, HeadingReading reading)
    {
        json.WriteString("heading", reading.Heading);
        json.WriteString("column", reading.Basis == HeadingBasis.Unsure ? null : reading.Column);
        json.WriteString("basis", reading.Basis.ToName());
        json.WriteString("how", HeadingWords.Explain(reading));
    }

    private static void WriteBuilding(Utf8JsonWriter json, BuildingResult building, InputsJson inputs, ScreeningJson screening)
    {
        // The writer holds everything until it is flushed.
        json.Flush();
        json.WriteString("id", building.Id);
        json.WriteString("name", building.Name);
        json.WriteString("status", building.Status.ToName());
        json.WriteString("evidence", building.Evidence.ToName());
        if (building.Governing is { } governing)
        {
            json.WriteScores(governing);
            json.WriteString("rating", building.Rating!.Text);
            json.WriteString("grade", building.Rating.Grade);
            WriteQualifications(json, building);
            json.WriteStartObject("governing");
            json.WriteSubject(governing);
            json.WriteEndObject();
            json.WriteObjects("engineer_scores", building.EngineerScores, WriteEngineerScore);
        }

        screening.Write(building);
        PlaceJson.Write(json, building.Place);
        if (building.SetAside is { } material)
        {
            json.WriteString("set_aside", material);
        }

        if (building.Extras.Count > 0)
        {
            json.WriteStartObject("extra");
            foreach (var cell in building.Extras.DistinctBy(cell => cell.Heading))
            {
                json.WriteString(cell.Heading, cell.Text);
            }

            json.WriteEndObject();
        }

        json.WriteObjects("modes", building.Governing is null ? [] : building.Modes, WriteMode);
        DemandsJson.Write(json, building);
        json.WriteStrings("not_assessed", building.NotAssessed);
        json.WriteObjects("settings", building.Settings, WriteSetting);
        json.WriteObjects("problems", building.Problems, WriteProblem);
        if (building.Input is { } input)
        {
            json.WriteString("fingerprint", building.Fingerprint);
            inputs.Write(input);
        }
    }

    private static void WriteQualifications(Utf8JsonWriter json, BuildingResult building)
    {
        // A result that an earlier release stored was never judged, and an empty list would call it complete.
        if (building.Incomplete is { } omissions)
        {
            json.WriteStrings("incomplete", omissions.Select(omission => omission.Entry));
            json.WriteObjects("to_complete", omissions, WriteOmission);
            json.WriteObjects("rests_on", building.RestsOn, WriteAssumed);
            json.WriteStrings("also_assumed", building.AlsoAssumed);
        }
    }

    private static void WriteOmission(Utf8JsonWriter json, Omission omission)
    {
        json.WriteString("subject", omission.Subject);
        json.WriteString("detail", omission.Detail);
        json.WriteString("mend", omission.Mend);
    }

    private static void WriteAssumed(Utf8JsonWriter json, AssumedInput assumed)
    {
        json.WriteString("input", assumed.Input);
        json.WriteString("default", assumed.Value);
        json.WriteBoolean("may_lower_grade", assumed.MayLower);
        json.WriteBoolean("may_raise_grade", assumed.MayRaise);
    }

    private static void WriteMode(Utf8JsonWriter json, Check check)
    {
        json.WriteSubject(check);
        json.WriteScores(check);
        json.WriteBoolean("reached", check.Reached);
        json.WriteString("measure", check.Measure);
        json.WriteFinite("limit", check.IsEngineers ? null : Math.Round(check.Limit, 6));
        json.WriteFinite("demand", check.IsEngineers ? null : Math.Round(check.Demand, 6));
        json.WriteString("unit", check.Unit);
        json.WriteString("load_case", check.LoadCase);
        json.WriteString("note", check.Note);
    }

    private static void WriteEngineerScore(Utf8JsonWriter json, EngineerScore own)
    {
        json.WriteString("subject", own.Subject);
        json.WriteFinite("score", Scores.Stored(own.Score));
        json.WriteString("basis", own.Basis);
    }

    private static void WriteSetting(Utf8JsonWriter json, SettingUse setting)
    {
        json.WriteString("name", setting.Name);
        json.WriteString("value", setting.Value);
        json.WriteBoolean("is_default", setting.IsDefault);
    }

    private static void WriteProblem(Utf8JsonWriter json, Problem problem)
    {
        json.WriteString("severity", problem.Severity.ToName());
        json.WriteString("sheet", problem.Sheet);
        json.WriteFinite("row", problem.Row);
        json.WriteString("column", problem.Column);
        json.WriteString("message", problem.Message);
        json.WriteString("mend", problem.Mend);
        json.WriteBoolean("may_change_result", Doubts.IsDoubt(problem));
    }

    private static void WriteSubject(this Utf8JsonWriter json, Check check)
    {
        json.WriteString("mode", check.Mode);
        json.WriteString("element", check.Element);
        json.WriteString("clause", check.Clause);
    }

    private static void WriteScores(this Utf8JsonWriter json, Check check)
    {
        json.WriteFinite("score", Scores.Stored(check.Score));
        json.WriteFinite("nbs_a", Scores.Stored(check.NbsA));
        json.WriteFinite("nbs_b", Scores.Stored(check.NbsB));
    }
}
