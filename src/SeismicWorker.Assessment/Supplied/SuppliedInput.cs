using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Supplied;

/// <summary>What follows plainly from a supplied building's rows.</summary>
internal static class SuppliedInput
{
    public static bool IsOriginal(this SuppliedAnalysis analysis) => analysis.Standard != LoadingStandard.Nzs1170;

    public static bool IsBefore1992(this SuppliedAnalysis analysis) =>
        analysis.Standard is LoadingStandard.Nzs4203Of1976 or LoadingStandard.Nzs4203Of1984;

    public static bool IsWalled(this SuppliedAnalysis analysis) => analysis.System == SwaySystem.Wall;

    /// <summary>Whether the storey's strength is known, so that its ductility can be found.</summary>
    public static bool HasStrength(this SuppliedAnalysis analysis, SuppliedDrift row) =>
        analysis.IsOriginal() || analysis.GivenStrength(row) is not null;

    /// <summary>Null where it is unknown, or is left to follow from the design shears.</summary>
    public static double? GivenStrength(this SuppliedAnalysis analysis, SuppliedDrift row) =>
        analysis.IsWalled() ? analysis.BaseStrengthNmm : row.StrengthN;

    /// <summary>Whether the drift from P-delta is left to be calculated.</summary>
    public static bool LacksPDelta(this SuppliedAnalysis analysis, SuppliedDrift row) => !analysis.IncludesPDelta && row.PDeltaDrift is null;

    /// <summary>What its defaults are noted under.</summary>
    public static string Subject(this SuppliedAnalysis analysis) => $"Analysis in {analysis.Direction}";

    public static Citation Cell(this SuppliedAnalysis analysis, string column) => Citation.Cell(analysis.Source, "analyses", column);

    public static Citation Cell(this SuppliedDrift row, string column) => Citation.Cell(row.Source, "drifts", column);

    /// <summary>Null where it was not given, or is given by area with no edges to the floor.</summary>
    public static double? Weight(this Storey storey) =>
        storey.WeightN ?? storey.WeightMpa * (storey.MaxXMm - storey.MinXMm) * (storey.MaxYMm - storey.MinYMm);

    /// <summary>Of the floors from this storey's up. Null unless all are known.</summary>
    public static double? WeightFrom(this Building building, int storey) =>
        building.Storeys.Skip(storey - 1).Aggregate((double?)0, (sum, each) => sum + each.Weight());

    public static Term StoreyHeight(this Building building, int storey) =>
        Term.Length("H", building.Storeys[storey - 1].HeightMm).From(Citation.Cell(building.Storeys[storey - 1].Source, "storeys", "height_m"));
}
