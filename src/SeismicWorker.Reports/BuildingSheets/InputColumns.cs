using System.Globalization;
using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports.BuildingSheets;

/// <summary>The model of a building, turned back into the columns and units of the portfolio tables.</summary>
internal static class InputColumns
{
    public static Input<Building>[] Buildings { get; } =
    [
        new("building_id", building => building.Id),
        new("name", building => building.Name),
        new("location", building => building.Site.Location),
        new("z", building => building.Site.Z),
        new("fault_distance_km", building => building.Site.FaultDistanceKm),
        new("soil_class", building => building.Site.SoilClass.ToString()),
        new("importance_level", building => building.Site.ImportanceLevel),
        new("year_designed", building => building.YearDesigned),
    ];

    public static Input<(int Number, Storey Storey)>[] Storeys { get; } =
    [
        new("storeys", row => row.Number),
        new("height_m", row => In(Units.ToMetres, row.Storey.HeightMm)),
        new("weight_kn", row => In(Units.ToKn, row.Storey.WeightN)),
        new("weight_kpa", row => In(Units.ToKpa, row.Storey.WeightMpa)),
        new("x_min_m", row => In(Units.ToMetres, row.Storey.MinXMm)),
        new("x_max_m", row => In(Units.ToMetres, row.Storey.MaxXMm)),
        new("y_min_m", row => In(Units.ToMetres, row.Storey.MinYMm)),
        new("y_max_m", row => In(Units.ToMetres, row.Storey.MaxYMm)),
        new("mass_x_m", row => In(Units.ToMetres, row.Storey.MassXMm)),
        new("mass_y_m", row => In(Units.ToMetres, row.Storey.MassYMm)),
    ];

    public static Input<Line>[] Lines { get; } =
    [
        new("line_id", line => line.Id),
        new("kind", line => Choice(line.Kind)),
        new("direction", line => line.Direction.ToString()),
        new("position_m", line => In(Units.ToMetres, line.PositionMm)),
        new("start_m", line => In(Units.ToMetres, line.StartMm)),
        new("bays_m", line => string.Join(';', line.BaysMm.Select(bay => Tidy(Units.ToMetres(bay)).ToString(CultureInfo.InvariantCulture)))),
        new("base", line => line.PinnedBase switch { true => "pinned", false => "fixed", null => null }),
    ];

    public static Input<(Line Line, MemberGroup Group)>[] Members { get; } =
    [
        new("lines", row => row.Line.Id),
        new("role", row => Choice(row.Group.Role)),
        new("storeys", row => Ranges(row.Group.Storeys)),
        new("positions", row => Ranges(row.Group.Positions)),
        new("section_id", row => row.Group.SectionId ?? "none"),
        new("rotated", row => row.Group.Rotated),
        new("tributary_area_m2", row => In(Units.ToSquareMetres, row.Group.TributaryAreaMm2)),
        new("axial_kn", row => In(Units.ToKn, row.Group.AxialN)),
        new("clear_height_m", row => In(Units.ToMetres, row.Group.ClearHeightMm)),
        new("gravity_redistributes", row => row.Group.GravityRedistributes),
        new("stays_elastic", row => row.Group.StaysElastic),
        new("load_kn_per_m", row => row.Group.LoadNPerMm),
        new("tied_to_floor", row => row.Group.TiedToFloor),
    ];

    public static Input<Section>[] Sections { get; } =
    [
        new("section_id", section => Cell.Text(section.Id, Tone.Strong)),
        new("shape", section => Choice(section.Shape)),
        new("width_mm", section => section.Shape == SectionShape.Circular ? default(Cell) : section.WidthMm),
        new("depth_mm", section => section.Shape == SectionShape.Circular ? default(Cell) : section.DepthMm),
        new("diameter_mm", section => section.Shape == SectionShape.Circular ? section.DepthMm : default(Cell)),
        new("cover_mm", section => section.CoverMm),
        new("top_bars", section => Bars(section.TopBars)),
        new("bottom_bars", section => Bars(section.BottomBars)),
        new("top_inner_bars", section => Bars(section.TopInnerBars)),
        new("bottom_inner_bars", section => Bars(section.BottomInnerBars)),
        new("side_bars", section => Bars(section.SideBars)),
        new("ring_bars", section => Bars(section.RingBars)),
        new("ties", section => section.Ties.ToString()),
        new("tie_legs", section => section.TieLegs),
        new("tie_legs_across", section => section.TieLegsAcross),
        new("tie_hooks", section => section.TieHookDegrees),
        new("fc_specified_mpa", section => section.FcSpecifiedMpa),
        new("fc_probable_mpa", section => section.FcProbableMpa),
        new("steel_grade", section => section.Grade?.ToString().Replace("Grade", "").Replace("Pre", "pre-")),
        new("fy_probable_mpa", section => section.FyProbableMpa),
        new("fyt_probable_mpa", section => section.FytProbableMpa),
        new("lap_mm", section => section.LapMm),
        new("lap_hooked", section => section.LapHooked),
        new("bottom_anchorage_mm", section => section.BottomAnchorageMm),
        new("bottom_anchorage_hooked", section => section.BottomAnchorageHooked),
        new("detailing", section => Choice(section.Detailing)),
        new("flange_overhang_mm", section => section.FlangeOverhangMm),
        new("joint_ties", section => section.JointTieLegs == 0 ? "none" : section.JointTies?.ToString()),
        new("joint_tie_legs", section => section.JointTieLegs == 0 ? null : section.JointTieLegs),
        new("joint_hooks", section => Choice(section.JointHooks)),
        new("vertical_bars", section => section.Wall?.VerticalBars.ToString()),
        new("curtains", section => section.Wall?.Curtains),
        new("end_bars", section => Bars(section.Wall?.EndBars ?? [])),
        new("end_length_mm", section => section.Wall?.EndLengthMm),
        new("boundary_ties", section => section.Wall?.BoundaryTies?.ToString()),
        new("flange_width_mm", section => section.Wall?.FlangeWidthMm),
        new("flange_thickness_mm", section => section.Wall?.FlangeThicknessMm),
        new("flange_ends", section => Choice(section.Wall?.FlangeEnds)),
        new("flange_one_sided", section => section.Wall?.FlangeOneSided),
        new("flange_bars", section => section.Wall?.FlangeBars?.ToString()),
        new("connection_anchored", section => section.Wall?.ConnectionAnchored),
        new("diagonal_bars", section => Bars(section.DiagonalBars)),
        new("diagonal_centres_mm", section => section.DiagonalCentresMm),
        new("bars_continuous", section => section.BarsContinuous),
        new("splice", section => Choice(section.Splice)),
        new("sleeves_verified", section => section.SleevesVerified),
        new("single_crack", section => section.SingleCrack),
        new("interface", section => Choice(section.Interface)),
        new("bar_area_loss_pct", section => In(Units.ToPercent, section.Corrosion?.BarAreaLoss)),
        new("tie_area_loss_pct", section => In(Units.ToPercent, section.Corrosion?.TieAreaLoss)),
        new("strain_loss_pct", section => In(Units.ToPercent, section.Corrosion?.StrainLoss)),
        new("corrosion_penetration_mm", section => section.Corrosion?.PenetrationMm),
    ];

    public static Input<Floor>[] Floors { get; } =
    [
        new("storeys", floor => Cell.Text(Ranges(floor.Storeys), Tone.Strong)),
        new("type", floor => Choice(floor.Type)),
        new("span_direction", floor => floor.SpanDirection?.ToString()),
        new("topping_mm", floor => floor.ToppingMm),
        new("mesh", floor => floor.Mesh),
        new("slab_bars", floor => floor.SlabBars?.ToString()),
        new("fc_probable_mpa", floor => floor.FcProbableMpa),
        new("unit_depth_mm", floor => floor.Units?.DepthMm),
        new("span_m", floor => In(Units.ToMetres, floor.Units?.SpanMm)),
        new("seating_mm", floor => floor.Units?.SeatingMm),
        new("seating_measured", floor => floor.Units?.SeatingMeasured),
        new("spalling_mm", floor => floor.Units?.SpallingMm),
        new("bearing_length_mm", floor => floor.Units?.BearingLengthMm),
        new("superimposed_kpa", floor => In(Units.ToKpa, floor.Units?.SuperimposedMpa)),
        new("armoured", floor => floor.Units?.Armoured),
        new("bearing_strip", floor => floor.Units?.BearingStrip),
        new("cell_bars", floor => floor.Units?.CellBars),
        new("link_slab", floor => floor.Units?.LinkSlab),
        new("starter_bars", floor => floor.Units?.Starters?.ToString()),
        new("starter_length_mm", floor => floor.Units?.StarterLengthMm),
        new("starter_cover_mm", floor => floor.Units?.StarterCoverMm),
        new("continuity_bars", floor => floor.Units?.ContinuityBars),
        new("inspected_uncracked", floor => floor.Units?.InspectedUncracked),
        new("torsion", floor => floor.Units?.Torsion),
        new("ledge_offset_mm", floor => floor.Units?.LedgeOffsetMm),
        new("in_elongation_zone", floor => floor.Units?.InElongationZone),
        new("hinges", floor => floor.Units?.Hinges),
        new("hinge_restraint", floor => floor.Units?.HingeRestraint?.ToString()),
        new("yield_drift_pct", floor => In(Units.ToPercent, floor.Units?.YieldDrift)),
        new("unit_position", floor => Choice(floor.Units?.Position)),
        new("unit_armoured", floor => floor.Units?.Details?.UnitArmoured),
        new("ledge_armoured", floor => floor.Units?.Details?.LedgeArmoured),
        new("face_shell_mm", floor => floor.Units?.Details?.FaceShellMm),
        new("unit_width_mm", floor => floor.Units?.Details?.UnitWidthMm),
        new("web_width_mm", floor => floor.Units?.Details?.WebWidthMm ?? floor.Units?.HollowCore?.WebWidthMm),
        new("self_weight_kpa", floor => In(Units.ToKpa, floor.Units?.Details?.SelfWeightMpa)),
        new("end_cover_mm", floor => floor.Units?.Details?.EndCoverMm),
        new("ledge_bar_depth_mm", floor => floor.Units?.Details?.LedgeBarDepthMm),
        new("web_stirrups", floor => floor.Units?.Details?.WebStirrups),
        new("flange_hung", floor => floor.Units?.Details?.FlangeHung),
        new("flange_depth_mm", floor => floor.Units?.Details?.FlangeDepthMm),
        new("flange_length_mm", floor => floor.Units?.Details?.FlangeLengthMm),
        new("flange_bars", floor => Bars(floor.Units?.Details?.FlangeBars ?? [])),
        new("flange_bar_height_mm", floor => floor.Units?.Details?.FlangeBarHeightMm),
        new("encased", floor => floor.Units?.Details?.Encased),
        new("rib_system", floor => Choice(floor.Units?.Details?.RibSystem)),
        new("haunched", floor => floor.Units?.Details?.Haunched),
        new("hanger_bars", floor => Bars(floor.Units?.Details?.HangerBars ?? [])),
        new("shared_ribs", floor => floor.Units?.Details?.SharedRibs),
        new("strands", floor => floor.Units?.HollowCore?.Strands),
        new("strand_diameter_mm", floor => floor.Units?.HollowCore?.StrandDiameterMm),
        new("unit_fc_mpa", floor => floor.Units?.HollowCore?.UnitFcMpa),
        new("in_situ_fc_mpa", floor => floor.Units?.HollowCore?.InSituFcMpa),
        new("hairpins", floor => floor.Units?.HollowCore?.Hairpins?.ToString()),
        new("hairpin_length_mm", floor => floor.Units?.HollowCore?.HairpinLengthMm),
        new("back_face_cracked", floor => floor.Units?.HollowCore?.BackFaceCracked),
        new("ledge_untied", floor => floor.Units?.HollowCore?.LedgeUntied),
        new("twist_ratio", floor => floor.Units?.HollowCore?.TwistRatio),
        new("drop_panel_mm", floor => floor.DropPanelMm),
        new("capital_mm", floor => floor.CapitalMm),
        new("bars_through_column", floor => Bars(floor.BarsThroughColumn)),
        new("beam_depth_mm", floor => floor.Units?.Beside?.BeamDepthMm),
        new("beam_bar_centres_mm", floor => floor.Units?.Beside?.BeamBarCentresMm),
        new("bay_m", floor => In(Units.ToMetres, floor.Units?.Beside?.BayMm)),
        new("hinge_spacing_m", floor => In(Units.ToMetres, floor.Units?.Beside?.HingeSpacingMm)),
        new("wall_length_mm", floor => floor.Units?.Beside?.WallLengthMm),
        new("wall_neutral_axis_mm", floor => floor.Units?.Beside?.WallNeutralAxisMm),
    ];

    public static Input<Diaphragm>[] Diaphragms { get; } =
    [
        new("storeys", part => Ranges(part.Storeys)),
        new("kind", part => Choice(part.Kind)),
        new("x_min_m", part => In(Units.ToMetres, part.XMinMm)),
        new("x_max_m", part => In(Units.ToMetres, part.XMaxMm)),
        new("y_min_m", part => In(Units.ToMetres, part.YMinMm)),
        new("y_max_m", part => In(Units.ToMetres, part.YMaxMm)),
        new("bars", part => Bars(part.Bars)),
        new("ssw", part => part.Ssw),
    ];

    public static Input<Stair>[] Stairs { get; } =
    [
        new("storeys", stair => Ranges(stair.Storeys)),
        new("direction", stair => stair.Direction.ToString()),
        new("ledge_mm", stair => stair.LedgeMm),
        new("name", stair => stair.Name),
        new("position_m", stair => In(Units.ToMetres, stair.PositionMm)),
        new("gap_mm", stair => stair.GapMm),
        new("armoured", stair => stair.Armoured),
        new("hinges", stair => stair.Hinges),
    ];

    public static Input<EngineerScore>[] EngineerScores { get; } =
    [
        new("subject", score => score.Subject),
        new("score_pct", score => score.Score),
        new("basis", score => score.Basis),
    ];

    public static Input<Setting>[] Settings { get; } =
    [
        new("name", setting => setting.Name),
        new("value", setting => Cell.NumberOrText(setting.Value)),
    ];

    /// <summary>Runs of numbers, as in "1-3;5".</summary>
    internal static string Ranges(IEnumerable<int> numbers) => string.Join(';', numbers.Distinct().Order().Index()
        .GroupBy(each => each.Item - each.Index, each => each.Item)
        .Select(run => run.Count() == 1 ? $"{run.First()}" : $"{run.First()}-{run.Last()}"));

    internal static double? In(Func<double, double> toUnit, double? value) => value is { } given ? Tidy(toUnit(given)) : null;

    // Converting a unit there and back can leave noise in the last digit.
    private static double Tidy(double value) => Math.Round(value, 9);

    internal static string? Choice(Enum? choice) => choice?.ToName().Replace('_', '-');

    private static string Bars(IEnumerable<BarGroup> groups) => string.Join('+', groups);
}

/// <summary>A column of a portfolio table.</summary>
internal sealed record Input<TRecord>(string Name, Func<TRecord, Cell> Value);
