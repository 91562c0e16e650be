using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Members;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Sections;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Joints;

/// <summary>Where a flat plate sits on a column (C5.5.4.5).</summary>
internal sealed class SlabColumnJoint
{
    /// <summary>A drop panel's plan is not an input, so it is taken to reach only this many times its projection beyond the support.</summary>
    private const double DropReach = 4;

    /// <summary>Vp.</summary>
    public required double Strength { get; init; }

    /// <summary>Vg/Vp.</summary>
    public required double ShearRatio { get; init; }

    /// <summary>The bottom bars meet Equation C5.62.</summary>
    public required bool Continuous { get; init; }

    /// <summary>θa.</summary>
    public required double Rotation { get; init; }

    public required bool IsSsw { get; init; }

    /// <summary>Δf,ULS as a storey drift.</summary>
    public required double DriftLimit { get; init; }

    /// <param name="freeEdges">0, 1 or 2, for an interior, edge or corner column.</param>
    public static SlabColumnJoint Of(
        Floor floor, Slab slab, CrossSection column, int freeEdges, double gravityShear, int year, SettingValues settings, Notes notes,
        Trail? trail = null)
    {
        double fc = floor.FcProbableMpa ?? notes.Default(FloorNames.Subject(floor), "fc_probable_mpa", Math.Min(column.Fc, Concrete.DefaultStrength(year)),
            Invariant($"The slab takes the lesser of the column's strength and Table C5.3 for {year}"));
        trail?.Cite("f′c", floor.FcProbableMpa is not null ? Citation.Cell(floor.Source, "floors", "fc_probable_mpa")
            : fc < Concrete.DefaultStrength(year) ? Citation.Default("fc_probable_mpa", "the column's strength")
            : Citation.Era("Table C5.3", year));
        var support = new PunchingSupport(Math.Max(column.Width, column.Depth), Math.Min(column.Width, column.Depth), column.IsCircular, freeEdges);
        return Of(floor, slab.ThicknessMm, fc, support, gravityShear, year, settings, notes, trail);
    }

    public static SlabColumnJoint Of(
        Floor floor, double thickness, double fc, PunchingSupport column, double gravityShear, int year, SettingValues settings, Notes notes,
        Trail? trail = null)
    {
        double strength = PunchingStrength(floor, thickness, fc, column, notes, trail), ratio = gravityShear / strength;
        bool ssw = ratio > 0.4;
        trail?.Add("C5.5.4.5", "Gravity shear ratio", "V*g / Vp; above 0.4 it is a severe structural weakness", Term.Number("V*g/Vp", ratio),
            Term.Force("V*g", gravityShear), Term.Force("Vp", strength));
        if (ratio >= 1)
        {
            notes.Doubt(floor.Source, "topping_mm",
                "Gravity load alone exceeds the slab's punching strength at a column, so it has no drift capacity.",
                "Check the slab's thickness, any drop panel or capital, and the load. Shear reinforcement is not counted.");
        }

        bool continuous = IsContinuous(floor, gravityShear, year, notes, trail);
        double rotation = AxialRotation(ratio, continuous, settings, trail);
        double yieldDrift = ratio >= 1 ? 0 : Units.FromPercent(settings[SettingCatalogue.SlabColumnYieldDrift]);
        trail?.Cite("Δy/Lc", ratio >= 1 ? Citation.Derived("0, since V*g exceeds Vp") : settings.Cite(SettingCatalogue.SlabColumnYieldDrift));
        return new()
        {
            Strength = strength,
            ShearRatio = ratio,
            Continuous = continuous,
            Rotation = rotation,
            IsSsw = ssw,
            DriftLimit = NonDuctileColumn.GravityLimit(yieldDrift, rotation, ssw, trail),
        };
    }

    private static double PunchingStrength(Floor floor, double thickness, double fc, PunchingSupport support, Notes notes, Trail? trail)
    {
        if (floor.CapitalMm is { } capital && capital > support.ShortSide)
        {
            support = new(Math.Max(capital, support.LongSide), capital, false, support.FreeEdges);
        }

        if (floor.DropPanelMm <= thickness)
        {
            notes.Doubt(floor.Source, "drop_panel_mm", "The drop panel is no thicker than the slab, and is ignored.",
                "Give the whole thickness at the column, with the slab.");
        }

        if (floor.DropPanelMm is not { } drop || drop <= thickness)
        {
            return Punching.Strength(support, thickness, fc, "at the column", trail);
        }

        // A free edge cuts the panel off on that side.
        double reach = DropReach * (drop - thickness);
        double along = support.LongSide + (reach * (support.FreeEdges > 1 ? 1 : 2));
        double across = support.ShortSide + (reach * (support.FreeEdges > 0 ? 1 : 2));
        return Math.Min(
            Punching.Strength(support, drop, fc, "in the drop panel", trail),
            Punching.Strength(new(along, across, false, support.FreeEdges), thickness, fc, "outside the drop panel", trail));
    }

    /// <summary>Equation C5.62.</summary>
    private static bool IsContinuous(Floor floor, double gravityShear, int year, Notes notes, Trail? trail)
    {
        if (floor.BarsThroughColumn.Count == 0)
        {
            notes.Default(FloorNames.Subject(floor), "bars_through_column", "none", "Cautious");
            return false;
        }

        double force =
            floor.BarsThroughColumn.Sum(bars => bars.Count * Steel.BarArea(bars.DiameterMm) * Steel.Of(Steel.GradeOf(bars.Type, year)).YieldMpa);
        trail?.Add("C5.5.4.5, Eq. C5.62", "Bottom bars through the column", "Continuous if As,bottom fy ≥ 0.6 V*g", Term.Force("As,bottom fy", force),
            Term.Force("V*g", gravityShear));
        return force >= 0.6 * gravityShear;
    }

    /// <summary>Figure C5.20, carried on to nothing where gravity load alone punches through.</summary>
    private static double AxialRotation(double shearRatio, bool continuous, SettingValues settings, Trail? trail)
    {
        ReadOnlySpan<double> ratios = [0, 0.2, 0.4, 0.6, 1];
        double rotation = continuous
            ? Interpolate.Table(shearRatio, ratios, [0.05, 0.04, 0.03, 0.02, 0])
            : Interpolate.Between(settings[SettingCatalogue.SlabColumnShare],
                0, Interpolate.Table(shearRatio, ratios, [0.02, 0.02, 0, 0, 0]), 1, Interpolate.Table(shearRatio, ratios, [0.025, 0.02, 0.01, 0, 0]));
        trail?.Add("C5.5.4.5, Figure C5.20", "Inelastic rotation at loss of gravity support",
            continuous
                ? "For continuous bottom bars, linear through 0.05, 0.04, 0.03, 0.02, 0 at V*g/Vp = 0, 0.2, 0.4, 0.6, 1"
                : "For discontinuous bottom bars, linear in share from (0.02, 0.02, 0, 0) to (0.025, 0.02, 0.01, 0) at V*g/Vp = 0, 0.2, 0.4, 0.6",
            Term.Rotation("θa", rotation),
            continuous
                ? [Term.Number("V*g/Vp", shearRatio)]
                : [
                    Term.Number("V*g/Vp", shearRatio),
                    Term.Number("share", settings[SettingCatalogue.SlabColumnShare]).From(settings.Cite(SettingCatalogue.SlabColumnShare)),
                ]);
        return rotation;
    }
}
