using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Floors;

/// <summary>Details that are impossible or doubtful, or that belong to another type of floor.</summary>
internal static class DetailProblems
{
    private const double LeastSpallingMm = 15;

    /// <summary>False after recording an error.</summary>
    public static bool AreSound(FloorType type, PrecastUnits units, SourceRow? source, Notes notes)
    {
        var details = units.Details ?? new();
        (string Column, double? Value, bool MayBeNil)[] sizes =
        [
            ("face_shell_mm", details.FaceShellMm, true), ("unit_width_mm", details.UnitWidthMm, false), ("web_width_mm", details.WebWidthMm, false),
            ("self_weight_kpa", details.SelfWeightMpa, false), ("end_cover_mm", details.EndCoverMm, true),
            ("ledge_bar_depth_mm", details.LedgeBarDepthMm, true), ("flange_depth_mm", details.FlangeDepthMm, false),
            ("flange_length_mm", details.FlangeLengthMm, false), ("flange_bar_height_mm", details.FlangeBarHeightMm, false),
            ("shared_ribs", details.SharedRibs, true), ("flange_bars", Least(details.FlangeBars), false),
            ("hanger_bars", Least(details.HangerBars), false),
        ];
        var impossible = Array.FindAll(sizes, size => size.Value is { } value
            && !(double.IsFinite(value) && (value > 0 || (size.MayBeNil && value == 0))));
        foreach (var (column, _, mayBeNil) in impossible)
        {
            notes.Error(source, column, $"{column} must be {(mayBeNil ? "zero or more" : "above zero")}.", "Check the value, or leave it blank.");
        }

        bool tee = type == FloorType.DoubleTee, rib = type == FloorType.Rib;
        (string Column, bool IsStray)[] strays =
        [
            ("cell_bars", units.CellBars == true && type != FloorType.HollowCore), ("flange_hung", details.FlangeHung == true && !tee),
            ("flange_bars", details.FlangeBars.Count > 0 && !(tee && details.FlangeHung == true)), ("haunched", details.Haunched == true && !rib),
            ("flange_length_mm", details.FlangeLengthMm is not null && !(tee && details.FlangeHung == true)),
            ("hanger_bars", details.HangerBars.Count > 0 && !rib), ("shared_ribs", details.SharedRibs > 0 && !rib),
        ];
        foreach (var (column, _) in strays.Where(each => each.IsStray))
        {
            notes.Doubt(source, column, $"{column} does not apply to this floor, and is not used.",
                "Check type and flange_hung, or leave this cell blank.");
        }

        WarnOfSmallAllowances(type, units, source, notes);
        return impossible.Length == 0;

        static double? Least(IReadOnlyList<BarGroup> bars) => bars.Min(group => (double?)Math.Min(group.Count, group.DiameterMm));
    }

    /// <summary>A given length is used as it stands, so one below the guideline's least would raise the score unseen.</summary>
    private static void WarnOfSmallAllowances(FloorType type, PrecastUnits units, SourceRow? source, Notes notes)
    {
        const string Mend = "It is used as given. Leave it blank unless you can justify it.";
        if (type is FloorType.HollowCore or FloorType.FlatSlab && units.BearingLengthMm < PrecastUnit.LeastBearingMm)
        {
            notes.Warn(source, "bearing_length_mm", "The bearing length is below the least of C5E.5.2.4 and C5E.8.2.5, which is 5 mm.", Mend);
        }

        bool armoured = (units.Details?.UnitArmoured ?? units.Armoured) == true && (units.Details?.LedgeArmoured ?? units.Armoured) == true;
        if (type == FloorType.HollowCore && !armoured && units.SpallingMm < LeastSpallingMm)
        {
            notes.Warn(source, "spalling_mm", "The spalling is below the 15 mm that C5E.5.2.2 asks for unless unit and ledge are armoured.", Mend);
        }
    }
}
