using SeismicWorker.Assessment.Members;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Sections;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Desk;

/// <summary>The moment-curvature method for a column or beam section with its bottom bars in tension (C5.5.3.4).</summary>
internal static class MomentCurvatureCalculator
{
    private const int CurveSteps = 200;

    public static Calculation<MomentCurvatureOutput> Calculate(MomentCurvatureInput input)
    {
        var notes = new Notes();
        if (input.IsBeam && input.AxialN != 0)
        {
            notes.Error(null, "axial_kn", "A beam is assessed with no axial load.", "Leave it out, or check the member as a column.");
        }

        var method = SettingCatalogue.RotationMethod;
        var settings = new SettingValues([new(method.Name, method.Format(1))], notes);
        var section = input.IsBeam
            ? DeskSection.ResolveBeam(input.Section, input.YearDesigned, notes, settings)
            : DeskSection.Resolve(input.Section, input.YearDesigned, notes, settings);
        if (section is { Plain: true })
        {
            notes.Error(null, null, "The moment-curvature method is not for plain bars (C5.5.3).", "Use the column or beam check.");
        }

        if (section is null || !DeskSection.CanCarry(section, input.AxialN, notes))
        {
            return new(null, notes.Problems);
        }

        if (input.YearDesigned is null && input.Section.Grade is null)
        {
            notes.Default("Section", "year_designed", DeskSection.CautiousYear, "It sets the bars' hardening and strain capacity");
        }

        var (capacity, rotation, direct) = input.IsBeam ? AsBeam(section, input, notes) : AsColumn(section, input, notes);
        var hinge = capacity.Hinge;
        var fibres = new FibreSection(hinge.Section, hinge.Core, hinge.Axial);
        var yield = fibres.FirstYield(hinge.Bars) is { Moment: > 0 } first ? first : (BentState?)null;
        double moment = hinge.Section.Strength(hinge.Axial).Moment;
        var curve = capacity.Curvature > 0 ? fibres.Curve(capacity.Curvature, CurveSteps) : [];
        DeskSection.WarnOfDefaults(notes);
        return new(
            new()
            {
                FirstYieldMomentNmm = yield?.Moment,
                FirstYieldCurvaturePerMm = yield?.Curvature,
                MomentNmm = moment,
                EffectiveYieldCurvaturePerMm = yield?.Curvature * moment / yield?.Moment,
                YieldCurvaturePerMm = hinge.YieldCurvature,
                CurvatureCapacityPerMm = capacity.Curvature,
                HingeLengthMm = capacity.HingeLength,
                ThetaP = rotation,
                DirectThetaP = direct,
                LimitedBy = rotation < capacity.Rotation ? "a limit of the direct method" : CurvatureMethod.Describe(capacity.Limit),
                Confined = hinge.Core is not null,
                SingleCrack = hinge.SingleCrack,
                Curve = [.. curve.Select(state => new MomentCurvaturePoint(state.Curvature, state.Moment))],
            },
            notes.Problems);
    }

    private static (CurvatureCapacity Capacity, double Rotation, double Direct) AsColumn(
        CrossSection section, MomentCurvatureInput input, Notes notes)
    {
        var column = ColumnCapacity.Of(section, new(input.AxialN, input.AxialN, input.ShearSpanMm), bottomInTension: true);
        column.Warn(notes);
        return (column.ByCurvature!, column.Rotation.Plastic, column.DirectRotation);
    }

    private static (CurvatureCapacity Capacity, double Rotation, double Direct) AsBeam(CrossSection section, MomentCurvatureInput input, Notes notes)
    {
        var end = BeamEnd.Of(section, null, notes);
        var detailing = BeamDetailing.Resolve(section, input.YearDesigned ?? DeskSection.CautiousYear, notes);
        var hinge = new BeamCapacity(section, end, end, 2 * input.ShearSpanMm, 0, detailing,
            section.Settings[SettingCatalogue.BeamShearFactor]).Forward.Sagging;
        if (CurvatureMethod.DifferGrossly(hinge.DirectRotation, hinge.ByCurvature!.Rotation))
        {
            CurvatureMethod.WarnOfDifference(section.Input, notes);
        }

        return (hinge.ByCurvature, hinge.Rotation, hinge.DirectRotation);
    }
}

internal sealed record MomentCurvatureInput
{
    public required Section Section { get; init; }

    /// <summary>Positive in compression; none for a beam.</summary>
    public double AxialN { get; init; }

    /// <summary>Lc, from the critical section to the point of contraflexure.</summary>
    public required double ShearSpanMm { get; init; }

    /// <summary>Otherwise it is a column.</summary>
    public bool IsBeam { get; init; }

    /// <summary>Gives the materials of its era to a section that does not state them.</summary>
    public int? YearDesigned { get; init; }
}

internal sealed record MomentCurvatureOutput
{
    /// <summary>Where the outer bars yield or the concrete reaches 0.002. Null if the axial load alone does either.</summary>
    public required double? FirstYieldMomentNmm { get; init; }

    public required double? FirstYieldCurvaturePerMm { get; init; }

    /// <summary>Mp.</summary>
    public required double MomentNmm { get; init; }

    /// <summary>First yield extended to Mp (Figure C5.11), for comparison.</summary>
    public required double? EffectiveYieldCurvaturePerMm { get; init; }

    /// <summary>φy by Equation C5.18, from which θp is measured.</summary>
    public required double YieldCurvaturePerMm { get; init; }

    /// <summary>φcap.</summary>
    public required double CurvatureCapacityPerMm { get; init; }

    /// <summary>Lp.</summary>
    public required double HingeLengthMm { get; init; }

    /// <summary>By the moment-curvature method.</summary>
    public required double ThetaP { get; init; }

    public required double DirectThetaP { get; init; }

    /// <summary>In words, such as "concrete strain".</summary>
    public required string LimitedBy { get; init; }

    public required bool Confined { get; init; }

    public required bool SingleCrack { get; init; }

    /// <summary>In equal steps up to φcap.</summary>
    public required IReadOnlyList<MomentCurvaturePoint> Curve { get; init; }
}

internal readonly record struct MomentCurvaturePoint(double CurvaturePerMm, double MomentNmm);
