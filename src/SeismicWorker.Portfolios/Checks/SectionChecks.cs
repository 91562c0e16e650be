using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Reading;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Checks;

/// <summary>What the checks of a section have in common.</summary>
internal static class SectionChecks
{
    /// <summary>Unlike a gravity load, it may be a pull.</summary>
    public static readonly Column<double?> Axial = Column.Number("axial_kn", "The axial load, with compression positive.", -20_000, 100_000, 900);

    public static readonly Column<int?> Year = BuildingColumns.YearDesigned.Optional("The strengths of concrete, bars and ties must be given");
    public static readonly Column<double?> ShearSpan = Column.Number(
        "shear_span_mm", "Lc, from the critical section to the point of contraflexure.", 100, 15_000, 1400);

    /// <summary>The section's columns that a beam can have.</summary>
    public static readonly Column[] BeamSection =
    [
        .. SectionColumns.Description.Except([SectionColumns.Shape, SectionColumns.Diameter, SectionColumns.RingBars, SectionColumns.TieLegsAcross]),
        SectionColumns.BottomAnchorage, SectionColumns.BottomAnchorageHooked, SectionColumns.Detailing, .. ConditionColumns.All,
    ];

    /// <summary>A beam's or a column's.</summary>
    public static Section ReadSection(Row row)
    {
        if (row.Get(SectionColumns.Shape) != SectionShape.Wall)
        {
            return SectionReader.Read(row, row.Text(CheckTable.Id));
        }

        row.Error(SectionColumns.Shape, "This check is not for walls.", "Use the wall check, or correct the shape.");
        return SectionReader.Read(row, row.Text(CheckTable.Id), SectionShape.Rectangular);
    }

    public static double? Knm(double? momentNmm) => momentNmm is { } moment ? Units.ToKnm(moment) : null;

    public static double? Percent(double? drift) => drift is { } ratio ? Units.ToPercent(ratio) : null;
}
