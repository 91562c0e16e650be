using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;
using static SeismicWorker.Portfolios.Columns.SectionColumns;

namespace SeismicWorker.Portfolios.Reading;

internal static class SectionReader
{
    private static readonly Column[] Rectangular = [Width, Depth, TopBars, BottomBars];
    private static readonly Column[] Circular = [Diameter, RingBars];
    private static readonly Column[] Wall = [Width, Depth, WallColumns.VerticalBars];
    private static readonly Column[] RectangularOnly =
        [TopBars, BottomBars, TopInnerBars, BottomInnerBars, SideBars, SectionColumns.JointHooks, .. Coupling];
    private static readonly Column[] NotRectangular = [.. Circular, .. WallColumns.All];
    private static readonly Column[] NotCircular = [Width, Depth, .. RectangularOnly, .. WallColumns.All];
    private static readonly Column[] NotWall =
        [.. Circular, .. RectangularOnly, .. Joint, TieLegs, TieLegsAcross, BottomAnchorage, BottomAnchorageHooked, FlangeOverhang];

    /// <summary>The section, which is of no use if the row then has errors.</summary>
    public static Section Read(Row row, string id) => Read(row, id, row.Get(Shape)
        ?? (row.Has(WallColumns.VerticalBars) ? SectionShape.Wall : row.Has(Diameter) ? SectionShape.Circular : SectionShape.Rectangular));

    public static Section Read(Row row, string id, SectionShape shape)
    {
        CheckShape(row, shape);
        return ReadCells(row, id, shape);
    }

    /// <summary>For a table of walls alone, which declares its own sizes and has no columns of other shapes.</summary>
    public static Section ReadWall(Row row, string id, Column<double?> thickness, Column<double?> length)
    {
        row.Require(WallColumns.VerticalBars, "a wall");
        return ReadCells(row, id, SectionShape.Wall) with { WidthMm = row.Get(thickness) ?? 0, DepthMm = row.Get(length) ?? 0 };
    }

    private static Section ReadCells(Row row, string id, SectionShape shape)
    {
        CheckDependents(row);
        double? diameter = row.Get(Diameter);
        return new()
        {
            Id = id,
            Shape = shape,
            WidthMm = row.Get(Width) ?? diameter ?? 0,
            DepthMm = row.GetWithin(Depth, shape == SectionShape.Wall ? WallLength : Depth.Parser) ?? diameter ?? 0,
            CoverMm = row.Get(Cover),
            TopBars = MainBars(row, TopBars),
            BottomBars = MainBars(row, BottomBars),
            TopInnerBars = row.Get(TopInnerBars) ?? [],
            BottomInnerBars = row.Get(BottomInnerBars) ?? [],
            SideBars = row.Get(SideBars) ?? [],
            RingBars = MainBars(row, RingBars),
            Ties = row.Get(Ties) ?? new(default, 0, 0),
            TieLegs = row.Get(TieLegs),
            TieLegsAcross = row.Get(TieLegsAcross),
            TieHookDegrees = row.Get(TieHooks),
            FcSpecifiedMpa = row.Get(FcSpecified),
            FcProbableMpa = row.Get(FcProbable),
            Grade = row.Get(Grade),
            FyProbableMpa = row.Get(FyProbable),
            FytProbableMpa = row.Get(FytProbable),
            LapMm = row.Get(Lap),
            LapHooked = row.Get(LapHooked),
            BottomAnchorageMm = row.Get(BottomAnchorage),
            BottomAnchorageHooked = row.Get(BottomAnchorageHooked),
            Detailing = row.Get(SectionColumns.Detailing),
            FlangeOverhangMm = row.Get(FlangeOverhang),
            Wall = shape == SectionShape.Wall ? WallReader.Read(row) : null,
            DiagonalBars = row.Get(DiagonalBars) ?? [],
            DiagonalCentresMm = row.Get(DiagonalCentres),
            BarsContinuous = row.Get(BarsContinuous),
            JointTies = row.Get(JointTies),
            JointTieLegs = SpacedBarsOrNoneType.IsNone(row.Text(JointTies)) ? 0 : row.Get(JointTieLegs),
            JointHooks = row.Get(SectionColumns.JointHooks),
            Splice = row.Get(ConditionColumns.Splice),
            SleevesVerified = row.Get(ConditionColumns.SleevesVerified),
            SingleCrack = row.Get(ConditionColumns.SingleCrack),
            Interface = row.Get(ConditionColumns.Interface),
            Corrosion = ReadCorrosion(row),
            Source = row.Source,
        };
    }

    private static void CheckShape(Row row, SectionShape shape)
    {
        var (name, needed, foreign) = shape switch
        {
            SectionShape.Circular => ("a circular section", Circular, NotCircular),
            SectionShape.Wall => ("a wall", Wall, NotWall),
            _ => ("a rectangular section", Rectangular, NotRectangular),
        };
        row.Waive([Shape, .. foreign]);
        Array.ForEach(needed, column => row.Require(column, name));
        foreach (var column in foreign.Where(row.Has))
        {
            row.Error(column, $"{column.Name} does not belong to {name}.", "Clear the cell, or correct the shape.");
        }
    }

    /// <summary>Cells that mean nothing without another.</summary>
    private static void CheckDependents(Row row)
    {
        if (row.Has(JointTieLegs))
        {
            row.Require(JointTies, JointTieLegs.Name);
        }

        row.Waive(!row.Has(JointTies) || SpacedBarsOrNoneType.IsNone(row.Text(JointTies)) ? [JointTieLegs] : []);
        row.Waive(row.Has(DiagonalBars) ? [] : [DiagonalCentres]);
        row.Ignore(SpacedBarsOrNoneType.IsNone(row.Text(JointTies)) ? [JointTieLegs] : [], "a joint with no ties");
        row.Ignore(!row.Has(DiagonalBars) || row.Get(DiagonalBars) is [] ? [DiagonalCentres] : [], "a section with no diagonal_bars");
        bool maySleeve = row.Has(ConditionColumns.Splice) && row.Get(ConditionColumns.Splice) is null or SpliceType.NmbSleeve or SpliceType.ReidSleeve;
        row.Ignore(maySleeve ? [] : [ConditionColumns.SleevesVerified], "a section with no splice of grout sleeves");
    }

    private static Corrosion? ReadCorrosion(Row row) => !Array.Exists(ConditionColumns.Corrosion, row.Has) ? null : new()
    {
        BarAreaLoss = Loss(row, ConditionColumns.BarAreaLoss),
        TieAreaLoss = Loss(row, ConditionColumns.TieAreaLoss),
        StrainLoss = Loss(row, ConditionColumns.StrainLoss),
        PenetrationMm = row.Get(ConditionColumns.Penetration) ?? 0,
    };

    private static double Loss(Row row, Column<double?> column)
    {
        double loss = row.Get(column, Units.FromPercent) ?? 0;
        if (loss >= 1)
        {
            row.Error(column, "A loss of 100% or more leaves nothing to assess.", "Give a loss below 100.");
        }

        return loss;
    }

    public static BarGroup[] MainBars(Row row, Column<BarGroup[]?> column)
    {
        var bars = row.Get(column);
        if (bars is [])
        {
            row.Error(column, $"{column.Name} has no bars.", $"Give them, as in {column.Example}.");
        }

        return bars ?? [];
    }
}
