using SeismicWorker.Assessment.Desk;
using SeismicWorker.Assessment.Members;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Validation.Laboratory;

/// <summary>A column of the ACI 369 database, with what we calculate for it. Drifts are in percent.</summary>
internal sealed record ColumnTest(Specimen Row, ColumnCapacity Capacity)
{
    public bool Spliced => Row["spliced"] == 1;

    /// <summary>The bars that these rows list are inconsistent.</summary>
    public bool Inconsistent => Row["id"] is 18 or 19 or 101 or 102;

    /// <summary>Many of the others record only the end of the test.</summary>
    public bool LostStrength => Row["in_pledger_237"] == 1;

    public double? MeasuredAxialFailure => Row.Optional("drift_axial_fail_pct");

    public double StrengthKn => Capacity.Foot.Strength / Capacity.Loads.ShearSpan / 1e3;

    public double Drift => 100 * (Capacity.Foot.YieldDrift + Capacity.Rotation.Plastic);

    public double AxialFailure => 100 * (Capacity.Foot.YieldDrift + Capacity.Rotation.Axial);

    /// <summary>What C5.5.3.1.2 takes off the yield drift where shear or a lap controls.</summary>
    public double YieldReduction => 100 * (YieldDrift.Ratio(
        Capacity.ShearFactor, YieldDrift.Curvature(Capacity.Section.Fy, Capacity.Section.Depth), Capacity.Loads.ShearSpan, 1)
        - Capacity.Foot.YieldDrift);

    /// <param name="method">A value of the setting rotation_method.</param>
    /// <param name="anchored">Take 135° hooks whatever the row says.</param>
    public static ColumnTest Of(Specimen row, string method, bool anchored)
    {
        var section = new Section
        {
            Id = "Specimen",
            WidthMm = row["b_mm"],
            DepthMm = row["h_mm"],
            CoverMm = row["cover_to_tie_mm"],
            BottomBars = [new((int)row["n_face1"], BarType.D, row["db_face1_mm"])],
            TopBars = [new((int)row["n_face2"], BarType.D, row["db_face2_mm"])],
            SideBars = row["n_mid_parl"] > 0 ? [new((int)row["n_mid_parl"], BarType.D, row["db_mid_mm"])] : [],
            Ties = new(BarType.R, row["dtie_mm"], row["s_mm"]),
            TieLegs = row["legs_parl"],
            TieLegsAcross = row["legs_perp"],
            TieHookDegrees = anchored || row["seismic_hoops"] == 1 ? 135 : 90,
            FcProbableMpa = row["fc_MPa"],
            FyProbableMpa = row["fy_MPa"],
            FytProbableMpa = row["fyt_MPa"],
            LapMm = row["spliced"] == 1 ? row["splice_mm"] : null,
        };
        var notes = new Notes();
        double axial = 1e3 * row["P_kN"];
        var settings = new SettingValues([new(SettingCatalogue.RotationMethod.Name, method)], notes);
        return DeskSection.Resolve(section, null, notes, settings) is { } resolved && DeskSection.CanCarry(resolved, axial, notes)
            ? new(row, ColumnCapacity.Of(resolved, new(axial, axial, row["shear_span_mm"]), bottomInTension: true))
            : throw new InvalidDataException($"{row.Place}: {string.Join(' ', notes.Problems.Select(problem => problem.Message))}");
    }
}
