using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Walls;

/// <summary>Refusals of wall sections that cannot exist. Each check notes every error that it finds.</summary>
internal static class WallProblems
{
    public static bool NumbersAreSound(Section section, WallDetails wall, Notes notes)
    {
        bool sound = true;
        (string Column, double? Value)[] numbers =
        [
            ("width_mm", section.WidthMm), ("depth_mm", section.DepthMm), ("fc_specified_mpa", section.FcSpecifiedMpa),
            ("fc_probable_mpa", section.FcProbableMpa), ("fy_probable_mpa", section.FyProbableMpa), ("fyt_probable_mpa", section.FytProbableMpa),
            ("lap_mm", section.LapMm), ("end_length_mm", wall.EndLengthMm), ("flange_width_mm", wall.FlangeWidthMm),
            ("flange_thickness_mm", wall.FlangeThicknessMm),
        ];
        foreach (var (column, value) in numbers)
        {
            Require(value is null or (> 0 and < 1e6), column, $"{column} of section {section.Id} is not a positive number of a possible size.",
                "Give a positive number in the column's unit.");
        }

        (string Column, SpacedBars? Bars)[] spaced =
            [("vertical_bars", wall.VerticalBars), ("ties", section.Ties), ("boundary_ties", wall.BoundaryTies), ("flange_bars", wall.FlangeBars)];
        foreach (var (column, bars) in spaced)
        {
            Require(bars is null || (bars.DiameterMm >= 1 && bars.SpacingMm >= bars.DiameterMm && double.IsFinite(bars.SpacingMm)), column,
                $"The {column} of section {section.Id} have no size, or are closer than their own diameter.", "Give both in mm, as in D12@300.");
        }

        Require(section.CoverMm is null or >= 0, "cover_mm", $"The cover of section {section.Id} is below zero.", "Give it in mm.");
        Require(wall.Curtains is null or 1 or 2, "curtains", $"Section {section.Id} has neither one curtain nor two.", "Give 1 or 2.");
        Require(wall.EndBars.All(group => group is { Count: > 0 and <= 1000, DiameterMm: > 0 }), "end_bars",
            $"The end bars of section {section.Id} have no number or size.", "Give them as in 4-D20.");
        Require(wall.FlangeWidthMm is null == wall.FlangeThicknessMm is null, wall.FlangeWidthMm is null ? "flange_width_mm" : "flange_thickness_mm",
            $"The flange of section {section.Id} has only one of its two sizes.", "Give both flange_width_mm and flange_thickness_mm, or neither.");
        Require(wall.FlangeWidthMm is not null || wall is { FlangeThicknessMm: not null } or { FlangeBars: null, FlangeEnds: null },
            "flange_width_mm",
            $"Section {section.Id} describes a flange but does not give its size.",
            "Give flange_width_mm and flange_thickness_mm, or clear the rest.");
        return sound;

        void Require(bool holds, string column, string message, string mend) => sound &= Holds(holds, section, column, message, mend, notes);
    }

    /// <param name="flanged">Null if there is no flange.</param>
    public static bool PartsFit(Section section, WallDetails wall, double cover, int curtains, WallEnds? flanged, double endLength, Notes notes)
    {
        bool fits = true;
        double curtain = wall.VerticalBars.DiameterMm + section.Ties.DiameterMm, needed = (2 * cover) + (curtains * curtain);
        Require(needed <= section.WidthMm, "width_mm", Invariant($"The bars and cover of section {section.Id} need a thickness of {needed:0} mm."),
            "Check the thickness, which is width_mm, and the cover, the curtains and the bars.");
        Require(section.DepthMm > section.WidthMm && section.DepthMm >= 2 * (cover + curtain), "depth_mm",
            $"Wall section {section.Id} is no longer than it is thick, or too short for its bars.",
            "Give its length in depth_mm and its thickness in width_mm.");
        if (!fits)
        {
            return false;
        }

        Require(endLength <= section.DepthMm / 2, "end_length_mm", $"The two ends of section {section.Id} overlap.",
            "Give an end length of no more than half the wall's length.");
        if (flanged is not null)
        {
            Require(wall.FlangeWidthMm > section.WidthMm, "flange_width_mm", $"The flange of section {section.Id} is no wider than its web.",
                "Give its whole width, with the web.");
            Require(wall.FlangeThicknessMm * (flanged == WallEnds.Both ? 2 : 1) < section.DepthMm, "flange_thickness_mm",
                $"The flanges of section {section.Id} leave no web.", "Give the wall's whole length, with its flanges, in depth_mm.");
        }

        double width = flanged == WallEnds.Both ? Math.Max(wall.FlangeWidthMm!.Value, section.WidthMm) : section.WidthMm;
        double packed = wall.EndBars.Sum(group => group.Count * group.DiameterMm * group.DiameterMm);
        double largest = wall.EndBars.Select(group => group.DiameterMm).DefaultIfEmpty().Max();
        Require(packed == 0 || (packed <= (width - (2 * cover)) * (endLength - cover) && largest <= Math.Min(width - (2 * cover), endLength - cover)),
            "end_bars", Invariant($"The end bars of section {section.Id} do not fit in {endLength:0} mm of wall."),
            "Check end_length_mm, the cover and the bars, which are counted at one end.");
        return fits;

        void Require(bool holds, string column, string message, string mend) => fits &= Holds(holds, section, column, message, mend, notes);
    }

    private static bool Holds(bool holds, Section section, string column, string message, string mend, Notes notes)
    {
        if (!holds)
        {
            notes.Error(section.Source, column, message, mend);
        }

        return holds;
    }
}
