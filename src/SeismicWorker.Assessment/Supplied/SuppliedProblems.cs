using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Sections;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Supplied;

/// <summary>Refuses a supplied building whose demands could be found only by guessing.</summary>
internal sealed class SuppliedProblems(Building building, Notes notes)
{
    private const string CheckIt = "Check the value and its unit.";

    private readonly SuppliedEvidence supplied = building.Supplied!;

    public bool AreSound()
    {
        CheckShape();
        if (notes.HasErrors)
        {
            return false;
        }

        foreach (var analysis in supplied.Analyses)
        {
            SuppliedDrift[] rows = [.. supplied.Drifts.Where(row => row.Direction == analysis.Direction)];
            CheckAnalysis(analysis, rows);
            Array.ForEach(rows, row => CheckRow(analysis, row));
        }

        return !notes.HasErrors;
    }

    private static bool ArePositive(params double?[] values) => Array.TrueForAll(values, value => value is null or (> 0 and < 1e18));

    /// <summary>The portfolio reader applies tighter ranges cell by cell; these guard buildings that are made in code.</summary>
    private void CheckShape()
    {
        Refuse(building.Storeys.Count == 0, building.Source, "building_id", "The building has no storeys.",
            "Give their heights in the storeys table.");
        Refuse(building.Lines.Count > 0, building.Source, "building_id", "The building has both lines and supplied drifts.",
            "Keep one or the other.");
        Refuse(supplied.Analyses.Count == 0, building.Source, "building_id", "The building has no row in the analyses table.",
            "Add one for each direction, to say what its drifts already include.");
        foreach (var storey in building.Storeys)
        {
            Refuse(!ArePositive(storey.HeightMm, storey.Weight()), storey.Source, null, "A storey's height, weight or area is not above zero.",
                CheckIt);
        }

        foreach (var (index, analysis) in supplied.Analyses.Index())
        {
            Refuse(supplied.Analyses.Take(index).Any(other => other.Direction == analysis.Direction), analysis.Source, "direction",
                $"There are two analyses in {analysis.Direction}.", "Keep one row for each direction.");
            Refuse(!ArePositive(analysis.PeriodS, analysis.BaseStrengthNmm, analysis.Sm, analysis.StiffnessRatio, analysis.DeflectionFactor,
                    analysis.ElasticBaseShearN)
                || new[] { analysis.Ductility, analysis.DriftModification,
                    analysis.TorsionFactor }.Any(factor => factor is not (null or (>= 1 and < 100))),
                analysis.Source, null, "A number of the analysis is not above zero, or a factor is below 1.", CheckIt);
        }

        HashSet<(Axis, int)> seen = [];
        foreach (var row in supplied.Drifts)
        {
            Refuse(!IsStorey(row.Storey), row.Source, "storey",
                Invariant($"There is no storey {row.Storey}: the building has {building.Storeys.Count}."),
                "Number the storeys from 1 at the ground, as in the storeys table.");
            Refuse(!seen.Add((row.Direction, row.Storey)), row.Source, "storey", Invariant($"Storey {row.Storey} has two drifts in {row.Direction}."),
                "Keep one row for each storey and direction, with the greatest drift of all the load cases.");
            Refuse(supplied.Analyses.Count > 0 && supplied.Analyses.All(analysis => analysis.Direction != row.Direction), row.Source, "direction",
                $"The analyses table has no row for {row.Direction}.", "Add one, to say what these drifts already include.");
            Refuse(!ArePositive(row.Drift, row.ShearN, row.StrengthN)
                || new[] { row.PDeltaDrift, row.PDeltaShearN }.Any(part => part is not (null or >= 0)),
                row.Source, null, "A drift, shear or strength is not above zero.", CheckIt);
        }

        foreach (var column in supplied.GravityColumns)
        {
            Refuse(!column.Storeys.All(IsStorey) || !(column.AxialN >= 0) || !ArePositive(column.ClearHeightMm), column.Source, null,
                "A gravity column lies above the building, or has a negative load or height.", CheckIt);
        }

        foreach (var section in building.Sections)
        {
            Refuse(!SectionResolver.HasPositiveNumbers(section), section.Source, null,
                $"Section {section.Id} has a size or strength that is not above zero.", CheckIt);
        }

        foreach (var floor in building.Floors)
        {
            Refuse(!floor.Storeys.All(IsStorey), floor.Source, "storeys", "A floor lies above the building.", CheckIt);
        }

        foreach (var own in building.EngineerScores)
        {
            Refuse(own.Score is not (>= 0 and <= Check.LargestScore), own.Source, "score_pct", $"The score for {own.Subject} is not a percentage.",
                CheckIt);
        }
    }

    private void CheckAnalysis(SuppliedAnalysis analysis, SuppliedDrift[] rows)
    {
        var source = analysis.Source;
        Refuse(rows.Length == 0, source, "direction", $"The drifts table has no rows in {analysis.Direction}.", "Add them, or remove this row.");
        Need(!analysis.IsBefore1992(), analysis.Ductility, source, "ductility", "an analysis to NZS 1170.5 or NZS 4203:1992",
            "Give the μ that its forces were reduced for: 1 if it was elastic.");
        Need(analysis.IsBefore1992(), analysis.Sm, source, "sm", "a design to NZS 4203:1976 or 1984",
            "Give S × M: 0.64 for a ductile concrete frame.");
        Need(analysis.IsOriginal(), analysis.Method, source, "method", "an original design", "Give static or modal.");
        Need(analysis.IncludesDriftModification, analysis.DriftModification, source, "drift_modification", "an analysis that includes the factor",
            "Give the factor that the drifts were multiplied by.");
        Refuse(!analysis.IncludesDriftModification && analysis.DriftModification is not null, source, "drift_modification",
            "A drift modification factor is given, but includes_drift_modification is no.", "Clear it, or say yes if the drifts include it.");
        Refuse(analysis.IsOriginal() && analysis.IncludesDriftModification, source, "includes_drift_modification",
            "NZS 4203 had no drift modification factor.", "Give the drifts as the calculations have them, and say no.");
        Refuse(analysis.IsBefore1992() && (analysis.IncludesPDelta || Array.Exists(rows, row => (row.PDeltaDrift ?? row.PDeltaShearN) is not null)),
            source, "includes_p_delta", "NZS 4203:1976 and 1984 made no allowance for P-delta.",
            "Say no, and leave the P-delta columns of the drifts table blank. It is calculated from the weights.");
        Refuse(!analysis.IsWalled() && analysis.BaseStrengthNmm is not null, source, "base_strength_knm", "Only walls have a strength at the base.",
            "For frames, give strength_kn in the drifts table.");

        bool ownPattern = analysis.IsOriginal() && !(analysis.IsBefore1992() && analysis.Method == AnalysisMethod.Static);
        Refuse(analysis.IsWalled() && rows.Length > 0 && rows.Length < building.Storeys.Count, source, "system",
            "Walls need a drift in every storey, since they yield at the base under all the storeys' shears.",
                "Add the missing rows to the drifts table.");
        Refuse(ownPattern && rows.Length > 0 && !Array.Exists(rows, row => row.Storey == 1), source, "method",
            "These calculations are scaled by their base shear, and storey 1 has no row.", "Add storey 1 to the drifts table.");
        NeedWeights(analysis.IsOriginal() && (!ownPattern || analysis.ElasticBaseShearN is null), 1, "to find today's storey shears");

        // Walls sum the shears of all their storeys, so none can be left out.
        Refuse(analysis.IsWalled() && rows.DistinctBy(row => (row.PDeltaDrift is null, row.PDeltaShearN is null)).Count() > 1, source,
            "includes_p_delta",
            "The P-delta columns of the drifts table are filled in for only some storeys of these walls.",
                "Give them for all the storeys, or for none.");
    }

    private void CheckRow(SuppliedAnalysis analysis, SuppliedDrift row)
    {
        bool hasStrength = analysis.HasStrength(row);
        Need(hasStrength || analysis.LacksPDelta(row), row.ShearN, row.Source, "shear_kn",
            hasStrength ? "finding the storey's ductility" : "calculating P-delta", "Give the whole storey's shear from the same analysis.");
        Need(hasStrength && analysis.IncludesPDelta && !analysis.IsBefore1992(), row.PDeltaDrift, row.Source, "p_delta_drift_pct",
            "scaling P-delta with the storey's ductility", "Give the part of drift_pct that P-delta causes, or give the drifts without it.");
        Refuse(analysis.IncludesPDelta && row.PDeltaDrift >= row.Drift, row.Source, "p_delta_drift_pct",
            "The drift from P-delta is no less than the drift that includes it.", "Check both, and includes_p_delta.");
        Refuse(analysis.IsWalled() && row.StrengthN is not null, row.Source, "strength_kn", "Walls yield at their base, not storey by storey.",
            "Clear it, and give base_strength_knm in the analyses table.");
        NeedWeights(SuppliedSway.NeedsPDeltaShear(analysis, row), row.Storey, "to calculate P-delta");
    }

    private void NeedWeights(bool needed, int from, string purpose)
    {
        foreach (var storey in building.Storeys.Skip(from - 1))
        {
            Refuse(needed && storey.Weight() is null, storey.Source, "weight_kn", $"The storey's weight is needed {purpose}.",
                "Give weight_kn, or weight_kpa with the floor's four edges.");
        }
    }

    private bool IsStorey(int storey) => storey >= 1 && storey <= building.Storeys.Count;

    private void Need(bool needed, object? value, SourceRow? source, string column, string by, string mend) =>
        Refuse(needed && value is null, source, column, $"{column} is blank, and {by} needs it.", mend);

    private void Refuse(bool wrong, SourceRow? source, string? column, string message, string mend)
    {
        if (wrong)
        {
            notes.Error(source, column, message, mend);
        }
    }
}
