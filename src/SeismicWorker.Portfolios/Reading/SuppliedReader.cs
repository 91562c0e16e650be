using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Reading;

/// <summary>The rows of a building whose demands come from the user's own analysis.</summary>
internal static class SuppliedReader
{
    public static bool IsSupplied(BuildingRows rows) => rows[AnalysisColumns.Table].Count + rows[DriftColumns.Table].Count > 0;

    public static SuppliedEvidence Read(BuildingRows rows, int? storeyCount, BuildingSections sections)
    {
        foreach (var row in rows[LineColumns.Table].Take(1).Concat(rows[MemberColumns.Table].Take(1)))
        {
            row.Error(BuildingColumns.BuildingId,
                "The building has rows here and in the analyses or drifts table, so it is both modelled and supplied.",
                "Keep one or the other, or give each its own building_id. A supplied building's columns go in the gravity_columns table.");
        }

        foreach (var row in rows[DiaphragmColumns.Table].Concat(rows[StairColumns.Table]))
        {
            row.Doubt(BuildingColumns.BuildingId, "A supplied building's diaphragms and stairs are not assessed, so this row is ignored.",
                "Use `seismic check` for them, and give the result in the scores table.");
        }

        StoreyRange.CheckGround(rows[GravityColumnColumns.Table], GravityColumnColumns.Storeys);
        SuppliedDrift[] drifts = [.. rows[DriftColumns.Table].Select(ReadDrift)];
        DoubtRatios(rows[DriftColumns.Table], drifts);
        return new()
        {
            Analyses = [.. rows[AnalysisColumns.Table].Select(ReadAnalysis)],
            Drifts = drifts,
            GravityColumns = [.. rows[GravityColumnColumns.Table].Select(row => ReadColumn(row, storeyCount, sections))],
        };
    }

    private static SuppliedAnalysis ReadAnalysis(Row row)
    {
        var standard = row.Get(AnalysisColumns.Standard);
        bool before1992 = standard is LoadingStandard.Nzs4203Of1976 or LoadingStandard.Nzs4203Of1984, original = standard != LoadingStandard.Nzs1170;
        bool isStatic = row.Get(AnalysisColumns.Method) == AnalysisMethod.Static;
        return new()
        {
            Direction = row.Get(AnalysisColumns.Direction).GetValueOrDefault(),
            Standard = standard.GetValueOrDefault(),
            System = row.Get(AnalysisColumns.System).GetValueOrDefault(),
            PeriodS = row.Get(AnalysisColumns.Period).GetValueOrDefault(),
            IncludesDuctility = row.Get(AnalysisColumns.IncludesDuctility).GetValueOrDefault(),
            IncludesPDelta = row.Get(AnalysisColumns.IncludesPDelta).GetValueOrDefault(),
            IncludesDriftModification = row.Get(AnalysisColumns.IncludesDriftModification).GetValueOrDefault(),
            Ductility = If(!before1992, AnalysisColumns.Ductility),
            DriftModification = row.Get(AnalysisColumns.DriftModification),
            TorsionFactor = row.Get(AnalysisColumns.TorsionFactor),
            BaseStrengthNmm = row.Get(AnalysisColumns.BaseStrength, Units.FromKnm),
            Method = If(original, AnalysisColumns.Method),
            Sm = If(before1992, AnalysisColumns.Sm),
            StiffnessRatio = If(original, AnalysisColumns.StiffnessRatio),
            DeflectionFactor = If(before1992 && isStatic, AnalysisColumns.DeflectionFactor),
            ElasticBaseShearN = If(original, AnalysisColumns.ElasticBaseShear) is { } shear ? Units.FromKn(shear) : null,
            Source = row.Source,
        };

        T? If<T>(bool applies, Column<T> column)
        {
            if (applies || standard is null)
            {
                return row.Get(column);
            }

            row.Ignore([column], $"this analysis to {row.Text(AnalysisColumns.Standard)}");
            return default;
        }
    }

    /// <summary>Small drifts are ordinary, so a ratio shows only beside percentages. The assessment doubts a table that is all ratios.</summary>
    private static void DoubtRatios(List<Row> rows, SuppliedDrift[] drifts)
    {
        var greatest = drifts.GroupBy(drift => drift.Direction).ToDictionary(each => each.Key, each => each.Max(drift => drift.Drift));
        foreach (var (row, drift) in rows.Zip(drifts).Where(each => !each.First.HasErrors))
        {
            Doubt(row, DriftColumns.Drift, drift.Drift, greatest[drift.Direction] / 40, $"the greatest drift in {drift.Direction}");
            Doubt(row, DriftColumns.PDeltaDrift, drift.PDeltaDrift, drift.Drift / 250, "the storey's drift");
        }

        static void Doubt(Row row, Column column, double? drift, double least, string other)
        {
            if (drift > 0 && drift < least && !row.Text(column).EndsWith('%'))
            {
                double percent = Units.ToPercent(drift.Value);
                row.Doubt(column, $"{Words.Number(percent)}% is used as given, but is far below {other}.",
                    $"If it is a ratio, write {Words.Number(100 * percent)}. If it is right, type it with its unit: {Words.Number(percent)}%.");
            }
        }
    }

    private static SuppliedDrift ReadDrift(Row row) => new()
    {
        Direction = row.Get(DriftColumns.Direction).GetValueOrDefault(),
        Storey = row.Get(DriftColumns.Storey).GetValueOrDefault(),
        Drift = row.Get(DriftColumns.Drift, Units.FromPercent).GetValueOrDefault(),
        ShearN = row.Get(DriftColumns.Shear, Units.FromKn),
        StrengthN = row.Get(DriftColumns.Strength, Units.FromKn),
        PDeltaDrift = row.Get(DriftColumns.PDeltaDrift, Units.FromPercent),
        PDeltaShearN = row.Get(DriftColumns.PDeltaShear, Units.FromKn),
        Source = row.Source,
    };

    private static SuppliedColumn ReadColumn(Row row, int? storeyCount, BuildingSections sections) => new()
    {
        Storeys = row.StoreysWithin(GravityColumnColumns.Storeys, storeyCount, standsIn: true),
        SectionId = sections.Use(row, GravityColumnColumns.SectionId, MemberRole.Column) ?? SectionLibrary.None,
        AxialN = row.Get(GravityColumnColumns.Axial, Units.FromKn).GetValueOrDefault(),
        ClearHeightMm = row.Get(GravityColumnColumns.ClearHeight, Units.FromMetres).GetValueOrDefault(),
        Name = row.Get(GravityColumnColumns.Name),
        Rotated = row.Get(GravityColumnColumns.Rotated),
        BeamSides = row.Get(GravityColumnColumns.BeamSides),
        StaysElastic = row.Get(GravityColumnColumns.StaysElastic),
        GravityRedistributes = row.Get(GravityColumnColumns.GravityRedistributes),
        Source = row.Source,
    };
}
