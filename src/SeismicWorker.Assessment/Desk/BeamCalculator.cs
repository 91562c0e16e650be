using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Members;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Sections;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Desk;

/// <summary>One frame beam with like ends, swayed so that one sags and the other hogs (C5.5).</summary>
internal static class BeamCalculator
{
    public static Calculation<BeamOutput> Calculate(BeamInput input)
    {
        var notes = new Notes();
        CheckSlab(input, notes);
        if (DeskSection.ResolveBeam(input.Section, input.YearDesigned, notes) is not { } section)
        {
            return new(null, notes.Problems);
        }

        int year = input.YearDesigned ?? DeskSection.CautiousYear;
        var flange = FlangeOf(input, section, year, notes);
        var end = BeamEnd.Of(section, flange, notes);
        var detailing = BeamDetailing.Resolve(section, year, notes);
        var beam = new BeamCapacity(section, end, end, input.ClearSpanMm, input.LoadNPerMm, detailing,
            section.Settings[SettingCatalogue.BeamShearFactor]);
        if (beam.GravityShear >= beam.Shear && input.LoadNPerMm > 0)
        {
            notes.Error(null, "load_kn_per_m", Invariant($"Gravity load alone exceeds the beam's shear capacity of {Units.ToKn(beam.Shear):0} kN."),
                "Check the load, the span and the stirrups.");
        }

        if (beam.NeedsMoreSpanSteel)
        {
            notes.Warn(null, "load_kn_per_m", "With these bars throughout, gravity load alone would form a mechanism.",
                "Check the load and the span.");
        }

        beam.Warn(notes);
        DeskSection.WarnOfDefaults(notes);
        bool gradeKnown = input.YearDesigned is not null || input.Section.Grade is not null;
        return new(
            notes.HasErrors ? null : new()
            {
                SaggingMomentNmm = end.Sagging.Moment,
                HoggingMomentNmm = end.Hogging.Moment,
                SaggingOverstrengthNmm = gradeKnown ? end.Sagging.Overstrength : null,
                HoggingOverstrengthNmm = gradeKnown ? end.Hogging.Overstrength : null,
                FlangeWidthMm = flange?.Width ?? 0,
                ShearN = beam.Shear,
                ShearDemandN = beam.Forward.ShearDemand,
                YieldDrift = beam.YieldDrift,
                SaggingThetaP = beam.Forward.Sagging.Rotation,
                HoggingThetaP = beam.Forward.Hogging.Rotation,
                ControlledByShear = beam.Forward.ControlledByShear,
                SingleCrack = end.Sagging.SingleCrack || end.Hogging.SingleCrack,
            },
            notes.Problems);
    }

    private static void CheckSlab(BeamInput input, Notes notes)
    {
        notes.RequirePositive("slab_bars", input.SlabBars?.DiameterMm);
        notes.RequirePositive("slab_bars", input.SlabBars?.SpacingMm);
        if (input.SlabThicknessMm >= input.Section.DepthMm)
        {
            notes.Error(null, "slab_mm", "The slab is as deep as the beam.", "Give the beam's depth with the slab included.");
        }

        if (input is { SlabThicknessMm: null, SlabBars: not null })
        {
            notes.Error(null, "slab_mm", "The slab has bars but no thickness.", "Give its thickness, or leave out its bars.");
        }

        if (input.FlangeSides is not (null or 1 or 2))
        {
            notes.Error(null, "flange_sides", "A beam has slab on one side or two.", "Give 1 or 2.");
        }
    }

    private static Flange? FlangeOf(BeamInput input, CrossSection section, int year, Notes notes)
    {
        if (input.SlabThicknessMm is not { } thickness)
        {
            return null;
        }

        if (input is { SlabBars: not null, YearDesigned: null })
        {
            notes.Default("Slab", "year_designed", year, "It sets the grade of the slab bars");
        }

        int sides = input.FlangeSides ?? notes.Default("Slab", "flange_sides", 2, "An interior beam");
        double available = input.Section.FlangeOverhangMm ?? double.PositiveInfinity;
        double overhang = Flange.Overhang(input.ClearSpanMm, thickness, available);
        var slab = Slab.Of(thickness, Mesh.None, input.SlabBars, year, null, notes)!;
        return new(slab, sides * overhang, sides * Flange.OverstrengthOverhang(section.Depth, available, overhang));
    }
}

internal sealed record BeamInput
{
    public required Section Section { get; init; }

    public required double ClearSpanMm { get; init; }

    /// <summary>Uniform gravity load.</summary>
    public double LoadNPerMm { get; init; }

    /// <summary>No flange if null. The section's flange overhang limits its width.</summary>
    public double? SlabThicknessMm { get; init; }

    /// <summary>Along the beam.</summary>
    public SpacedBars? SlabBars { get; init; }

    /// <summary>1 for an edge beam, or 2.</summary>
    public int? FlangeSides { get; init; }

    /// <summary>Gives the materials and detailing of its era to a section that does not state them.</summary>
    public int? YearDesigned { get; init; }
}

internal sealed record BeamOutput
{
    /// <summary>The probable flexural strength, with any splice or short anchorage.</summary>
    public required double SaggingMomentNmm { get; init; }

    public required double HoggingMomentNmm { get; init; }

    /// <summary>Null unless the year or the grade tells the steel's overstrength factor.</summary>
    public required double? SaggingOverstrengthNmm { get; init; }

    public required double? HoggingOverstrengthNmm { get; init; }

    /// <summary>The sum of the effective overhangs.</summary>
    public required double FlangeWidthMm { get; init; }

    /// <summary>Undegraded, or the interface shear capacity if that is less.</summary>
    public required double ShearN { get; init; }

    /// <summary>With both ends at their strength, and gravity load.</summary>
    public required double ShearDemandN { get; init; }

    public required double YieldDrift { get; init; }

    public required double SaggingThetaP { get; init; }

    public required double HoggingThetaP { get; init; }

    public required bool ControlledByShear { get; init; }

    /// <summary>Its deformed bars yield at one crack, one way or both (C5.5.1.6).</summary>
    public required bool SingleCrack { get; init; }
}
