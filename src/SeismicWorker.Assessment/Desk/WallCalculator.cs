using SeismicWorker.Assessment.Members;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Tracing;
using SeismicWorker.Assessment.Walls;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Desk;

/// <summary>The base of one cantilever wall, bent one way (C5.5).</summary>
internal static class WallCalculator
{
    public static Calculation<WallOutput> Calculate(WallInput input)
    {
        var notes = new Notes();
        if (input.ClearHeightMm > input.HeightMm)
        {
            notes.Error(null, "clear_height_mm", "The clear height is more than the height of the wall.", "Check both, which are in mm.");
        }

        if (input.YearDesigned is null)
        {
            RequireStrengths(input.Section, notes);
        }

        int year = input.YearDesigned ?? DeskSection.CautiousYear;
        var stressLimit = SettingCatalogue.WallShearStressLimit;
        var settings = new SettingValues([new(stressLimit.Name, stressLimit.Format(input.LimitsShearStress ? 1 : 0))], notes);
        if (notes.HasErrors || WallSection.Resolve(input.Section, turned: false, year, settings, notes) is not { } section
            || !CanCarry(section, input.AxialN, notes))
        {
            return new(null, notes.Problems);
        }

        double height = input.HeightMm
            ?? notes.Default("Wall", "height_mm", Math.Max(input.ShearSpanMm, input.ClearHeightMm ?? 0), "Loaded at its top");
        double clearHeight = input.ClearHeightMm ?? notes.Default("Wall", "clear_height_mm", height, "No floor braces it");
        var wall = WallCapacity.Of(section, new(input.AxialN, input.ShearSpanMm, input.ShearSpanMm, height, clearHeight), input.StartInTension);
        wall.Warn(notes);
        wall.WarnIfAboveStressLimit(notes);
        wall.WarnIfShearFollowsHinging("Review its shear strength before relying on its drift capacity (note to Equation C5.63).", notes);
        DeskSection.WarnOfDefaults(notes);

        // A lap may give way before the shear strength is reached, but it is not trusted to (C5.5.2.2.4).
        var (yieldDrift, rotation, cause) = (wall.YieldDrift, wall.Rotation, wall.LimitedBy);
        if (wall.ControlledByShear
            && (wall.Shear * input.ShearSpanMm <= wall.Moment || wall.ShearYieldDrift + wall.ShearRotation < yieldDrift + rotation))
        {
            (yieldDrift, rotation, cause) = (wall.ShearYieldDrift, wall.ShearRotation, wall.ShearLimitedBy);
        }

        if (input.AxialN < 0 && -input.AxialN >= section.TensionCapacity)
        {
            AxialFailure.Warn(input.Section, section.TensionCapacity, section.SquashLoad, notes);
            (yieldDrift, rotation, cause) = (0, 0, AxialFailure.Cause);
        }

        bool knowsSteel = input.YearDesigned is not null || input.Section.Grade is not null;
        return new(
            new()
            {
                MomentNmm = wall.Moment,
                OverstrengthNmm = knowsSteel ? wall.Overstrength() : null,
                ShearN = wall.Shear,
                ShearMargin = knowsSteel ? wall.ShearMargin() : null,
                AxialRatio = wall.AxialRatio,
                NeutralAxisMm = wall.NeutralAxis,
                YieldDrift = yieldDrift,
                ThetaP = rotation,
                DriftCapacity = yieldDrift + rotation,
                LimitedBy = cause,
                ControlledByShear = wall.ControlledByShear,
                ControlledByLap = wall.ControlledByLap,
                Squat = wall.IsSquat,
                SingleCrack = wall.SingleCrack,
                Effective = wall.IsEffective,
                Ssw = wall.FailsThroughThickness,
                SswDriftLimit = wall.FailsThroughThickness ? NonDuctileColumn.GravityLimit(yieldDrift, rotation, ssw: true) : null,
                ConnectionDriftLimit = section.ConnectionLimit(input.AxialN),
            },
            notes.Problems);
    }

    private static void RequireStrengths(Section section, Notes notes)
    {
        (string Column, double? Value)[] strengths =
        [
            ("fc_probable_mpa", section.FcProbableMpa ?? section.FcSpecifiedMpa),
            ("fy_probable_mpa", section.Grade is null ? section.FyProbableMpa : 1),
            ("fyt_probable_mpa", section.FytProbableMpa),
        ];
        foreach (var (column, _) in strengths.Where(strength => strength.Value is null))
        {
            notes.Error(null, column, $"{column} is missing.", "Give it, or give year_designed to take the value of that era.");
        }
    }

    private static bool CanCarry(WallSection section, double axial, Notes notes)
    {
        if (!((axial >= 0 || axial > -section.SplicedTension) && axial < section.SquashLoad))
        {
            notes.Error(null, "axial_kn",
                Invariant($"The section can carry only {Units.ToKn(0 - section.SplicedTension):0} to {Units.ToKn(section.SquashLoad):0} kN."),
                "Check the load, which is in kN and positive in compression.");
        }

        return !notes.HasErrors;
    }
}

internal sealed record WallInput
{
    /// <summary>With its <see cref="Section.Wall"/>.</summary>
    public required Section Section { get; init; }

    /// <summary>Positive in compression.</summary>
    public required double AxialN { get; init; }

    /// <summary>M/V at the base.</summary>
    public required double ShearSpanMm { get; init; }

    /// <summary>Above the base. By default, the shear span.</summary>
    public double? HeightMm { get; init; }

    /// <summary>To the first floor. By default, the whole height.</summary>
    public double? ClearHeightMm { get; init; }

    /// <summary>Which way it is bent, which matters only with a flange at one end.</summary>
    public bool StartInTension { get; init; }

    /// <summary>Hold its shear stress to the limit for new walls.</summary>
    public bool LimitsShearStress { get; init; }

    /// <summary>Gives the materials of its era to a section that does not state them.</summary>
    public int? YearDesigned { get; init; }
}

internal sealed record WallOutput
{
    /// <summary>The probable flexural strength, with any lap or couplers.</summary>
    public required double MomentNmm { get; init; }

    /// <summary>Null unless the year or the grade tells the steel's overstrength factor.</summary>
    public required double? OverstrengthNmm { get; init; }

    /// <summary>Undegraded.</summary>
    public required double ShearN { get; init; }

    /// <summary>The shear strength over the shear at overstrength; null with <see cref="OverstrengthNmm"/>.</summary>
    public required double? ShearMargin { get; init; }

    public required double AxialRatio { get; init; }

    public required double NeutralAxisMm { get; init; }

    /// <summary>At which it reaches its strength, in flexure or in shear.</summary>
    public required double YieldDrift { get; init; }

    public required double ThetaP { get; init; }

    /// <summary>Δcap/Lc.</summary>
    public required double DriftCapacity { get; init; }

    /// <summary>What ends the drift capacity, in words.</summary>
    public required string LimitedBy { get; init; }

    public required bool ControlledByShear { get; init; }

    public required bool ControlledByLap { get; init; }

    public required bool Squat { get; init; }

    public required bool SingleCrack { get; init; }

    /// <summary>Its axial load is low enough for it to resist sway.</summary>
    public required bool Effective { get; init; }

    /// <summary>It can crush through its thickness (C5.5.4.4).</summary>
    public required bool Ssw { get; init; }

    /// <summary>Δf,ULS/Lc; null unless it is a severe structural weakness.</summary>
    public required double? SswDriftLimit { get; init; }

    /// <summary>Out of plane; null unless it is singly reinforced and its starters are not shown to be anchored.</summary>
    public required double? ConnectionDriftLimit { get; init; }
}
