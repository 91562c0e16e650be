using SeismicWorker.Assessment.Joints;
using SeismicWorker.Assessment.Members;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Sections;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Desk;

/// <summary>One beam-column joint whose beams are all alike (C5.6.2, Appendix C5G).</summary>
internal static class JointCalculator
{
    public static Calculation<JointOutput> Calculate(JointInput input)
    {
        var notes = new Notes();
        int year = input.YearDesigned ?? DeskSection.CautiousYear;
        var (column, beam) = (DeskSection.Resolve(input.Column, input.YearDesigned, notes), Beam(input, notes));
        if (column is null || beam is null || !IsPossible(input, column, beam, notes))
        {
            return new(null, notes.Problems);
        }

        var beams = Enumerable.Repeat(new JointBeam(beam, input.BayMm), input.Interior ? 2 : 1).ToList();
        double overstrength = BeamMoments(beam.Bending.AtOverstrength(), input.Interior), probable = BeamMoments(beam.Bending, input.Interior);
        double moments = input.BeamMomentsNmm ?? probable;
        var joint = BeamColumnJoint.Of(
            column, beams, [.. Enumerable.Repeat(beams[0], input.TransverseBeams)], input.ColumnLengthMm,
            overstrength * Math.Max(moments / probable, 1), year, notes);
        if (notes.HasErrors)
        {
            return new(null, notes.Problems);
        }

        var strength = joint.Strength(input.AxialN, moments);
        DeskSection.WarnOfDefaults(notes);
        double n = input.AxialN / (column.GrossArea * column.Fc);
        return new(
            new()
            {
                ShearN = strength.Shear,
                ShearDemandN = strength.ShearDemand,
                MomentNmm = strength.Moment,
                DeformationLimit = strength.DeformationLimit,
                WellReinforced = strength.WellReinforced,
                JointGoverns = strength.ShearDemand > strength.Shear,
                DegradedShearN = joint.DegradedShear(input.AxialN, strength.ShearDemand, input.CurvatureDuctility ?? JointDegradation.DuctileBeam),
                DuctilityLimit = strength.Ductility <= JointDegradation.DuctileBeam ? strength.Ductility : null,
                Ssw = NonDuctileColumn.HasHighAxialLoad(n)
                    && JointSsw.IsLightlyReinforced(column, beams.Count + input.TransverseBeams, n, year, inFrame: true),
                BeamBarsSlip = input.Interior && BarSlip.BeamBars(beam, column),
                ColumnBarsSlip = input.ColumnLengthMm is not null && BarSlip.ColumnBars(column, beam.Depth),
            },
            notes.Problems);
    }

    private static double BeamMoments(FlexuralSection beam, bool interior)
    {
        double sagging = beam.Strength(0).Moment, hogging = beam.Flipped().Strength(0).Moment;
        return interior ? sagging + hogging : Math.Max(sagging, hogging);
    }

    /// <summary>The beam shares its row with the column, so the names of its own inputs start with beam_.</summary>
    private static CrossSection? Beam(JointInput input, Notes notes)
    {
        var own = new Notes();
        var beam = DeskSection.ResolveBeam(input.Beam, input.YearDesigned, own);
        foreach (var problem in own.Problems.Where(problem => problem.Severity == Severity.Error))
        {
            bool shared = problem.Column is null || problem.Column.EndsWith("_mpa", StringComparison.Ordinal) || problem.Column == "cover_mm";
            notes.Error(null, shared ? problem.Column : $"beam_{problem.Column}", problem.Message, problem.Mend);
        }

        foreach (var used in own.Defaults.Where(used => used.Input is "cover_mm" or "fy_probable_mpa" or "fc_probable_mpa"))
        {
            notes.Default(used.Subject, used.Input, used.Value, used.Basis);
        }

        return beam;
    }

    private static bool IsPossible(JointInput input, CrossSection column, CrossSection beam, Notes notes)
    {
        Require(input.BayMm > column.Depth && double.IsFinite(input.BayMm), "bay_m", "The bay is no longer than the column is deep.",
            "Give the distance between column centres.");
        Require(input.ColumnLengthMm is not { } length || (length > beam.Depth && double.IsFinite(length)), "storey_height_m",
            "The column is no longer than the beam is deep.", "Give the storey height, or leave it blank for a joint at the roof.");
        Require(input.TransverseBeams is >= 0 and <= 2, "transverse_beams", "A joint has from none to two beams at right angles.", "Give 0, 1 or 2.");
        Require(input.CurvatureDuctility is null or (>= 0 and < double.PositiveInfinity), "curvature_ductility",
            "A curvature ductility cannot be negative.", "Give the beams' curvature over their yield curvature.");
        return DeskSection.CanCarry(column, input.AxialN, notes);

        void Require(bool holds, string name, string message, string mend)
        {
            if (!holds)
            {
                notes.Error(null, name, message, mend);
            }
        }
    }
}

internal sealed record JointInput
{
    /// <summary>With the joint's ties, and its depth in the plane of the frame.</summary>
    public required Section Column { get; init; }

    /// <summary>With the hooks of an exterior joint.</summary>
    public required Section Beam { get; init; }

    /// <summary>There is a beam on each side in the plane of the frame.</summary>
    public required bool Interior { get; init; }

    /// <summary>Frame beams at right angles: 0, 1 or 2.</summary>
    public int TransverseBeams { get; init; }

    /// <summary>Between column centres.</summary>
    public required double BayMm { get; init; }

    /// <summary>Between the points of contraflexure above and below, which is usually the storey height. Null at a roof.</summary>
    public required double? ColumnLengthMm { get; init; }

    /// <summary>Positive in compression.</summary>
    public required double AxialN { get; init; }

    /// <summary>The sum at the column's faces. By default the beams' probable strengths, with no slab.</summary>
    public double? BeamMomentsNmm { get; init; }

    /// <summary>Of the beams, for the degraded strength. By default, enough for the whole fall of k_j.</summary>
    public double? CurvatureDuctility { get; init; }

    /// <summary>Gives the materials and details of its era to sections that do not state them.</summary>
    public int? YearDesigned { get; init; }
}

internal sealed record JointOutput
{
    /// <summary>Vp,jh, before the beams yield.</summary>
    public required double ShearN { get; init; }

    public required double DegradedShearN { get; init; }

    /// <summary>The beams' curvature ductility at which its strength has fallen to its shear; null if it outlasts a ductile beam.</summary>
    public required double? DuctilityLimit { get; init; }

    /// <summary>Under the beam moments.</summary>
    public required double ShearDemandN { get; init; }

    /// <summary>The sum of the beam moments at the joint's centre that brings the joint to its strength.</summary>
    public required double MomentNmm { get; init; }

    /// <summary>γ of Table C5.13.</summary>
    public required double DeformationLimit { get; init; }

    public required bool WellReinforced { get; init; }

    /// <summary>The joint reaches its strength before the beams reach their moments.</summary>
    public required bool JointGoverns { get; init; }

    /// <summary>Assuming that the columns can yield and that their load cannot be redistributed.</summary>
    public required bool Ssw { get; init; }

    /// <summary>Bars that pass through the joint may lose their bond (C5.5.1.7).</summary>
    public required bool BeamBarsSlip { get; init; }

    public required bool ColumnBarsSlip { get; init; }
}
