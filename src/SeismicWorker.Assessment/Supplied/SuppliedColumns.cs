using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Joints;
using SeismicWorker.Assessment.Members;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Rating;
using SeismicWorker.Assessment.Rating.Checks;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Sections;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Supplied;

/// <summary>Gravity columns against the supplied drifts of their storeys, each way (C5.5.4, C5.3.2).</summary>
internal sealed class SuppliedColumns(Building building, SuppliedDemands demands, SettingValues settings, Notes notes)
{
    /// <summary>One for each finding.</summary>
    public List<SswReview> Reviews { get; } = [];

    public List<Finding> Findings()
    {
        List<(SuppliedColumn Column, StoreyResponse Storey, Finding Finding)> all =
            [.. building.Supplied!.GravityColumns.SelectMany(column => Of(column, Axis.X).Concat(Of(column, Axis.Y)))];
        SuppliedDoubts.NoteSp(building, all.Select(each => (each.Column.Source, each.Storey, each.Finding.Check)), notes);
        return all.ConvertAll(each => each.Finding);
    }

    private static Citation Cell(SuppliedColumn column, string name) => Citation.Cell(column.Source, "gravity_columns", name);

    private IEnumerable<(SuppliedColumn, StoreyResponse, Finding)> Of(SuppliedColumn column, Axis direction)
    {
        if (Capacity(column, direction) is not { } capacity)
        {
            yield break;
        }

        if (column.Storeys.Where(storey => demands.At(direction, storey) is null).ToList() is [_, ..] bare)
        {
            string name = $"column {column.Name ?? column.SectionId}, {FloorNames.Storeys(bare)}";
            notes.LeaveOut($"{name} (no drift in {direction})");
            notes.Warn(column.Source, "storeys", $"Gravity {name}: there is no drift in {direction}, so it is not assessed that way.",
                "Add those storeys to the drifts table: the column may well govern.");
        }

        foreach (int storey in column.Storeys)
        {
            if (demands.At(direction, storey) is not { } drift)
            {
                continue;
            }

            var review = Review(column, Invariant($"Column {column.Name ?? column.SectionId}, storey {storey}, sway in {direction}"), capacity);
            Reviews.Add(review);
            var clear = Term.Length("hn", column.ClearHeightMm).From(Cell(column, "clear_height_m"));
            var finding = demands.Score(new(
                review.IsSsw ? FailureModes.ColumnSsw : FailureModes.ColumnGravityLoss, review.Element, review.IsSsw ? "C5.3.2" : "C5.5.4",
                Measure.ChordRotation, ColumnFindings.Describe(capacity), Limit(null), trail =>
                {
                    trail.Cite(Term.Force("N*", column.AxialN).From(Cell(column, "axial_kn")),
                        Term.Force("NG", column.AxialN).From(Cell(column, "axial_kn")), clear);
                    Modelling.LoadWorking.ShearSpan(capacity.Loads.ShearSpan, column.ClearHeightMm, trail);
                    ColumnCapacity.Of(capacity.Section, capacity.Loads, trail);
                    Limit(trail);
                })
            {
                Heights = (building.StoreyHeight(storey), clear),
            }, [drift]);
            if (column.StaysElastic == true && review.HighAxialLoad.Holds && review.LightlyReinforced.Holds
                && finding.Check.Demand > Units.ToPercent(capacity.Foot.YieldDrift))
            {
                GravityColumnChecks.WarnThatItYields(capacity, notes);
            }

            yield return (column, drift, finding);

            double Limit(Trail? trail) => NonDuctileColumn.GravityLimit(capacity.Foot.YieldDrift, capacity.Rotation.Axial, review.IsSsw, trail);
        }
    }

    /// <summary>Null after recording an error.</summary>
    private ColumnCapacity? Capacity(SuppliedColumn column, Axis direction)
    {
        var input = building.Sections.FirstOrDefault(section => section.Id == column.SectionId);
        if (input is null or { Shape: SectionShape.Wall })
        {
            notes.Error(column.Source, "section_id", $"There is no column section called '{column.SectionId}'.", "Add it to the sections table.");
            return null;
        }

        bool turned = (column.Rotated == true) ^ (direction == Axis.Y);
        if (SectionResolver.Resolve(input, turned, building.YearDesigned, notes, settings) is not { } section)
        {
            return null;
        }

        if (column.AxialN >= 0.9 * section.Bending.SquashLoad)
        {
            notes.Error(column.Source, "axial_kn", Invariant($"A gravity load of {Units.ToKn(column.AxialN):0} kN would crush section {input.Id}."),
                "Check the load, its unit and the section.");
            return null;
        }

        if (column.ClearHeightMm < section.Depth / 2 || column.Storeys.Any(storey => column.ClearHeightMm > building.Storeys[storey - 1].HeightMm))
        {
            notes.Error(column.Source, "clear_height_m", "The clear height is more than the storey's height, or less than half the column's depth.",
                "Give the height that is free to bend, with a row for each height of storey.");
            return null;
        }

        if (building.YearDesigned < SectionResolver.FirstYearOfNzs3101 && input.LapMm is null)
        {
            notes.LeaveOut("column laps (no lap_mm given)");
        }

        if (column.BeamSides is null || (column.BeamSides is > 0 and < 4 && !JointTies.AreKnown(input, building.YearDesigned)))
        {
            notes.LeaveOut($"joints of gravity columns (no {(column.BeamSides is null ? "beam_sides" : "joint_ties")} given)");
        }

        var capacity = ColumnCapacity.Of(section, new(column.AxialN, column.AxialN, column.ClearHeightMm / 2));
        capacity.Warn(notes);
        return capacity;
    }

    private SswReview Review(SuppliedColumn column, string element, ColumnCapacity capacity)
    {
        var (section, ratio) = (capacity.Section, capacity.AxialRatio);
        var ties = NonDuctileColumn.ReinforcementCondition(section, ratio);
        if (!ties.Holds && column.BeamSides is { } sides && JointSsw.IsLightlyReinforced(section, sides, ratio, building.YearDesigned))
        {
            ties = new(true, $"{ties.Reason} {JointSsw.Reason(section, sides, ratio, building.YearDesigned)}");
        }

        return new(element, section.Input.Id, GravityColumnChecks.InelasticCondition(column.StaysElastic == true),
            NonDuctileColumn.AxialLoadCondition(column.AxialN, ratio), ties, NonDuctileColumn.CollapseCondition(column.GravityRedistributes == true));
    }
}
