using SeismicWorker.Assessment.Analysis;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Sections;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Modelling;

/// <summary>
/// Refuses a building whose numbers could not be modelled at all. The portfolio reader applies tighter ranges cell by cell;
/// this guards buildings that are made in code.
/// </summary>
internal static class BuildingShape
{
    public static bool IsSound(Building building, Notes notes)
    {
        bool sound = true;
        Require(building.Storeys.Count > 0, building.Source, "building_id", "The building has no storeys.");
        Require(building.Lines.Count > 0, building.Source, "building_id", "The building has no lines.");
        Require(building.Lines.DistinctBy(line => line.Id).Count() == building.Lines.Count, building.Source, "line_id", "Two lines have the same id.");
        foreach (var storey in building.Storeys)
        {
            Require(storey.HeightMm is >= 1e3 and <= 30e3, storey.Source, "height_m", "A storey is not between 1 and 30 m high.");
            Require(storey.WeightN is null != storey.WeightMpa is null, storey.Source, "weight_kn", "A storey needs one weight: in kN or in kPa.");
        }

        foreach (var line in building.Lines)
        {
            Require(double.IsFinite(line.PositionMm + line.StartMm), line.Source, "position_m", $"Line {line.Id} has no position.");
            Require(line.BaysMm.All(bay => bay is > 2 * Plan.SamePoint and <= 100e3), line.Source, "bays_m", $"A bay of line {line.Id} is not between 0.3 and 100 m.");
            Require(line.Kind == LineKind.Gravity || (line.BaysMm.Count + 1) * building.Storeys.Count <= ElasticFrame.MostJoints, line.Source, "bays_m",
                Invariant($"Frame {line.Id} has more than {ElasticFrame.MostJoints} joints, the most that can be analysed."),
                Invariant($"With {building.Storeys.Count} storeys a line can have {(ElasticFrame.MostJoints / Math.Max(building.Storeys.Count, 1)) - 1} bays. ")
                + "Describe parts that a seismic gap separates as separate buildings. Otherwise give the drifts of your own analysis.");
            foreach (var group in line.Members)
            {
                Require(new[] { group.AxialN, group.TributaryAreaMm2, group.ClearHeightMm, group.LoadNPerMm }.All(value => value is null or (>= 0 and < 1e12)),
                    group.Source, null, $"A member of line {line.Id} has a negative load, area or height.");
            }
        }

        foreach (var section in building.Sections)
        {
            Require(SectionResolver.HasPositiveNumbers(section), section.Source, null, $"Section {section.Id} has a size or strength that is not above zero.");
        }

        foreach (var floor in building.Floors)
        {
            Require(floor.Storeys.All(storey => storey >= 1 && storey <= building.Storeys.Count), floor.Source, "storeys", "A floor lies above the building.");
        }

        foreach (var own in building.EngineerScores)
        {
            Require(own.Score is >= 0 and <= Results.Check.LargestScore, own.Source, "score_pct", $"The score for {own.Subject} is not a percentage.");
        }

        return sound;

        void Require(bool holds, SourceRow? source, string? column, string message, string mend = "Check the value and its unit.")
        {
            if (!holds)
            {
                notes.Error(source, column, message, mend);
                sound = false;
            }
        }
    }
}
