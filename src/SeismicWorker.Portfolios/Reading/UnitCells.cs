using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Reading;

/// <summary>The cells of a precast floor that depend on its type. One that does not apply draws a warning, and reads as blank.</summary>
internal sealed class UnitCells(Row row, FloorType type)
{
    private bool IsHollowCore => type == FloorType.HollowCore;

    private bool IsTee => type == FloorType.DoubleTee;

    private bool IsRib => type == FloorType.Rib;

    private string Subject => $"a {Choice.NameOf(type)} floor";

    public T? IfHollowCore<T>(Column<T> column) => Get(column, IsHollowCore);

    /// <summary>Null if the row gives none.</summary>
    /// <param name="hasHollowCoreDetails">web_width_mm of hollow-core is read with those, and so is not a stray.</param>
    public UnitDetails? Details(bool hasHollowCoreDetails)
    {
        bool? flangeHung = Get(UnitColumns.FlangeHung, IsTee);
        bool hung = flangeHung == true;
        string tee = IsTee ? $"a double tee that is {(hung ? "" : "not ")}flange_hung" : Subject;
        var details = new UnitDetails
        {
            UnitArmoured = row.Get(UnitColumns.UnitArmoured),
            LedgeArmoured = row.Get(UnitColumns.LedgeArmoured),
            FaceShellMm = row.Get(UnitColumns.FaceShell),
            UnitWidthMm = Get(UnitColumns.UnitWidth, IsTee || IsRib),
            WebWidthMm = IsHollowCore && hasHollowCoreDetails ? null : Get(UnitColumns.WebWidth, IsTee || IsRib),
            SelfWeightMpa = Get(UnitColumns.SelfWeight, !IsHollowCore) is { } weight ? Units.FromKpa(weight) : null,
            EndCoverMm = Get(UnitColumns.EndCover, IsTee),
            LedgeBarDepthMm = Get(UnitColumns.LedgeBarDepth, IsTee),
            WebStirrups = Get(UnitColumns.WebStirrups, IsTee),
            FlangeHung = flangeHung,
            FlangeDepthMm = Get(UnitColumns.FlangeDepth, hung, tee),
            FlangeLengthMm = Get(UnitColumns.FlangeLength, hung, tee),
            FlangeBars = Get(UnitColumns.FlangeBars, hung, tee) ?? [],
            FlangeBarHeightMm = Get(UnitColumns.FlangeBarHeight, hung, tee),
            Encased = Get(UnitColumns.Encased, IsRib || (IsTee && !hung), tee),
            RibSystem = Get(UnitColumns.RibSystem, IsRib),
            Haunched = Get(UnitColumns.Haunched, IsRib),
            HangerBars = Get(UnitColumns.HangerBars, IsRib) ?? [],
            SharedRibs = Get(UnitColumns.SharedRibs, IsRib),
        };
        return Array.Exists(UnitColumns.All, row.Has) ? details : null;
    }

    /// <summary>Null if the row gives none.</summary>
    public HollowCoreDetails? HollowCore()
    {
        if (!IsHollowCore)
        {
            row.Ignore(HollowCoreColumns.All, Subject);
            return null;
        }

        var details = new HollowCoreDetails
        {
            Strands = row.Get(HollowCoreColumns.Strands),
            StrandDiameterMm = row.Get(HollowCoreColumns.StrandDiameter),
            UnitFcMpa = row.Get(HollowCoreColumns.UnitFc),
            InSituFcMpa = row.Get(HollowCoreColumns.InSituFc),
            WebWidthMm = row.Get(UnitColumns.WebWidth),
            Hairpins = row.Get(HollowCoreColumns.Hairpins),
            HairpinLengthMm = Get(HollowCoreColumns.HairpinLength, row.Has(HollowCoreColumns.Hairpins), "a floor with no hairpins"),
            BackFaceCracked = row.Get(HollowCoreColumns.BackFaceCracked),
            LedgeUntied = row.Get(HollowCoreColumns.LedgeUntied),
            TwistRatio = row.Get(HollowCoreColumns.TwistRatio),
        };
        return details == new HollowCoreDetails() ? null : details;
    }

    private T? Get<T>(Column<T> column, bool applies, string? subject = null)
    {
        if (applies)
        {
            return row.Get(column);
        }

        row.Ignore([column], subject ?? Subject);
        return default;
    }
}
