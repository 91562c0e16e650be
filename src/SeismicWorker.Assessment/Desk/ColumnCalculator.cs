using SeismicWorker.Assessment.Members;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Desk;

/// <summary>One column, bent with its bottom bars in tension (C5.3.2, C5.5).</summary>
internal static class ColumnCalculator
{
    public static Calculation<ColumnOutput> Calculate(ColumnInput input)
    {
        var notes = new Notes();
        if (DeskSection.Resolve(input.Section, input.YearDesigned, notes) is not { } section || !DeskSection.CanCarry(section, input.AxialN, notes))
        {
            return new(null, notes.Problems);
        }

        var column = ColumnCapacity.Of(section, new(input.AxialN, input.AxialN, input.ShearSpanMm), bottomInTension: true);
        column.Warn(notes);
        if (input.ShearSpanMm < section.Depth)
        {
            notes.Doubt(null, "shear_span_mm", "The shear span is less than the depth, which is unusual for a column.", "Check that it is in mm.");
        }

        double yieldDrift = column.Foot.YieldDrift;
        return new(
            new()
            {
                MomentNmm = column.Foot.Flexure,
                ShearN = column.Shear,
                YieldDrift = yieldDrift,
                ThetaP = column.Rotation.Plastic,
                ThetaA = column.Rotation.Axial,
                LightlyReinforced = column.LightlyReinforced,
                Ssw = column.IsNonDuctile,
                OverstrengthNmm = input.YearDesigned is null && input.Section.Grade is null ? null : column.Overstrength(),
                AxialRatio = column.AxialRatio,
                DriftCapacity = yieldDrift + column.Rotation.Plastic,
                GravityDriftLimit = NonDuctileColumn.GravityLimit(yieldDrift, column.Rotation.Axial, column.IsNonDuctile),
                ControlledByShear = column.Shear < column.ShearAtYield,
                ControlledByLap = column.ControlledByLap,
                SingleCrack = column.SingleCrack,
                RotationMethod = SettingCatalogue.RotationMethod.Format(column.Rotation.Plastic < column.DirectRotation ? 1 : 0),
            },
            notes.Problems);
    }
}

internal sealed record ColumnInput
{
    public required Section Section { get; init; }

    /// <summary>Positive in compression. It is both the gravity and the total load.</summary>
    public required double AxialN { get; init; }

    /// <summary>Lc, from the critical section to the point of contraflexure.</summary>
    public required double ShearSpanMm { get; init; }

    /// <summary>Gives the materials of its era to a section that does not state them.</summary>
    public int? YearDesigned { get; init; }
}

internal sealed record ColumnOutput
{
    /// <summary>The probable flexural strength, with any lap.</summary>
    public required double MomentNmm { get; init; }

    /// <summary>Undegraded, or the interface shear capacity if that is less.</summary>
    public required double ShearN { get; init; }

    public required double YieldDrift { get; init; }

    public required double ThetaP { get; init; }

    public required double ThetaA { get; init; }

    public required bool LightlyReinforced { get; init; }

    /// <summary>Assuming that it responds inelastically and that its load cannot be redistributed.</summary>
    public required bool Ssw { get; init; }

    /// <summary>Null unless the year or the grade tells the steel's overstrength factor.</summary>
    public required double? OverstrengthNmm { get; init; }

    public required double AxialRatio { get; init; }

    /// <summary>Δcap/Lc.</summary>
    public required double DriftCapacity { get; init; }

    /// <summary>Δf,ULS/Lc.</summary>
    public required double GravityDriftLimit { get; init; }

    public required bool ControlledByShear { get; init; }

    public required bool ControlledByLap { get; init; }

    /// <summary>Its deformed bars yield at one crack, so the moment-curvature method caps θp (C5.5.1.6).</summary>
    public bool SingleCrack { get; init; }

    /// <summary>The method that gave θp: "direct" or "moment-curvature".</summary>
    public string RotationMethod { get; init; } = "direct";
}
