using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Assessment.Sensitivities;

/// <summary>Everything that a full result took on trust. Each setting that it read and each default that it noted is in one question.</summary>
internal static class Questions
{
    public const string NoRange = "Not varied: no range is held for this input.";

    private static readonly SettingDefinition[] UnitSettings =
        [SettingCatalogue.InitialSpalling, SettingCatalogue.FullSpallingDrift, .. FloorSettings.All];

    public static List<Question> Of(Building building, BuildingResult result)
    {
        List<Question> inputs = [.. PlausibleRanges.Varied.Select(range => range.Ask(building, result)).OfType<Question>()];
        var covered = inputs.SelectMany(question => question.Covers).ToHashSet();
        var rest = result.Detail!.Defaults.Where(used => !covered.Contains((used.Subject, used.Input))).GroupBy(used => used.Input);
        return [.. inputs, .. result.Settings.Select(use => OfSetting(building, use)), .. rest.Select(NotVaried)];
    }

    private static Question OfSetting(Building building, SettingUse use)
    {
        var definition = SettingCatalogue.All.Single(known => known.Name == use.Name);
        var values = definition.Choices.Count > 0 ? definition.Choices : [definition.Format(definition.Least), definition.Format(definition.Greatest)];
        return new(use.Name, "", use.Value, [.. values.Where(value => value != use.Value).Select(With)]) { Provisional = true };

        Variant With(string value) => new(
            building with { Settings = [.. building.Settings.Where(setting => setting.Name != use.Name), new(use.Name, value)] },
            value, UnitSettings.Contains(definition));
    }

    private static Question NotVaried(IGrouping<string, DefaultUsed> defaults)
    {
        string[] subjects = [.. defaults.Select(used => used.Subject).Distinct()];
        string? reason = PlausibleRanges.NotVaried.Where(row => row.Names.Contains(defaults.Key)).Select(row => row.Reason).FirstOrDefault();
        string used = Question.Summarise(defaults.Select(each => each.Value));
        return new(defaults.Key, subjects.Length == 1 ? subjects[0] : "Wherever none was given", used, [])
        {
            Note = reason is null ? NoRange : $"Not varied. {reason}",
        };
    }
}
