using System.Text.Json;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Reports;

/// <summary>Readings of a result that every report shares.</summary>
internal static class ResultViews
{
    extension(BuildingResult building)
    {
        /// <summary>Null unless the building was assessed, so that no report can score one that was not.</summary>
        public Check? Governing => building.Status == BuildingStatus.Assessed ? building.Rating?.Governing : null;

        /// <summary>What leaves its rating incomplete. Empty if it has none.</summary>
        public IReadOnlyList<Omission> Omissions => building.Governing is null ? [] : building.Incomplete ?? [];

        public bool IsIncomplete => building.Omissions.Count > 0;

        /// <summary>It has a result, and a warning that may change it.</summary>
        public bool IsInDoubt => Doubts.Of(building).Count > 0;

        /// <summary>The rest of what was not assessed, which reports keep apart from what makes a rating incomplete.</summary>
        public IEnumerable<string> Exclusions => building.NotAssessed.Except(building.Omissions.Select(omission => omission.Entry));

        /// <summary>Its rating, grade or score as a person reads it.</summary>
        public string Qualified(string text) => RatingWords.Qualified(text, building.IsIncomplete);

        /// <summary>Null unless the building was screened.</summary>
        public ScreeningRange? Screened => building.Status == BuildingStatus.Assessed ? building.Range : null;

        /// <summary>Its problems, each naming the building.</summary>
        public IEnumerable<Problem> OwnProblems => building.Problems.Select(problem => problem with { BuildingId = building.Id });
    }

    extension(Check check)
    {
        public FailureMode FailureMode => FailureModes.Describe(check.Mode);

        /// <summary>The engineer gave the score, so it has no limit, demand, load case or working.</summary>
        public bool IsEngineers => check.Mode == FailureModes.EngineerScore;
    }

    /// <summary>The name of a choice in files, such as "assessed".</summary>
    public static string ToName(this Enum choice) => JsonNamingPolicy.SnakeCaseLower.ConvertName(choice.ToString());
}
