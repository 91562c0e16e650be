using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.NewBuild;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Desk;

/// <summary>A hinge's strain index against Table 2.4 of NZS 3101:2006 Amendment 3. It is a design rule, and gives no score.</summary>
internal static class StrainIndexCalculator
{
    public static Calculation<StrainIndexOutput> Calculate(StrainIndexInput input)
    {
        var notes = new Notes();
        var member = input.Member ?? HingeMember.Beam;
        double? clear = member == HingeMember.Beam ? input.SpanMm - input.ColumnDepthMm : null, shearSpan = input.ShearSpanMm ?? (clear / 2);
        Check(input, member, notes);
        notes.RequireGiven("shear_span_mm", input.HingeLengthMm ?? shearSpan, "to find the hinge length");
        if (notes.HasErrors)
        {
            return new(null, notes.Problems);
        }

        double length = input.HingeLengthMm ?? StrainIndex.HingeLength(shearSpan!.Value, input.DepthMm);
        if (clear <= length)
        {
            notes.Error(null, "span_mm", "The span leaves no room between the beam's two hinges.",
                "Give it in mm, between the centres of the columns.");
            return new(null, notes.Problems);
        }

        double rotation = input.PlasticRotationRad
            ?? StrainIndex.BeamRotation(input.DesignDriftRad!.Value, input.YieldDriftRad!.Value, input.SpanMm!.Value, clear!.Value - length);
        double curvature = StrainIndex.YieldCurvature(input.FyMpa, input.DepthMm), index = StrainIndex.Of(rotation, length, curvature);
        double limit = StrainIndex.Limit(member, input.Detailing ?? Detailing.None);
        bool undecided = rotation == 0 && limit < 1;
        return new(
            new()
            {
                StrainIndex = index,
                Limit = limit,
                Meets = undecided ? null : index <= limit,
                DetailingNeeded = undecided ? StrainIndex.Name(Detailing.None) : StrainIndex.DetailingNeeded(member, index),
                PlasticRotationRad = rotation,
                HingeLengthMm = length,
                YieldCurvaturePerMm = curvature,
            },
            notes.Problems);
    }

    private static void Check(StrainIndexInput input, HingeMember member, Notes notes)
    {
        notes.RequireRadians("plastic_rotation_rad", input.PlasticRotationRad);
        notes.RequireRadians("design_drift_rad", input.DesignDriftRad);
        notes.RequireRadians("yield_drift_rad", input.YieldDriftRad);
        if (member != HingeMember.Beam)
        {
            notes.RequireGiven("plastic_rotation_rad", input.PlasticRotationRad, "for a column or wall");
        }
        else if (input.PlasticRotationRad is null)
        {
            const string When = "when plastic_rotation_rad is blank";
            notes.RequireGiven("design_drift_rad", input.DesignDriftRad, When);
            notes.RequireGiven("yield_drift_rad", input.YieldDriftRad, When);
            notes.RequireGiven("span_mm", input.SpanMm, When);
            notes.RequireGiven("column_depth_mm", input.ColumnDepthMm, When);
        }
    }
}
