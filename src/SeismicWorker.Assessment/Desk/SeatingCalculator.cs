using SeismicWorker.Assessment.NewBuild;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Desk;

/// <summary>The seating that NZS 3101:2006 Amendment 3 asks of a new precast floor. It is a design rule, and gives no score.</summary>
internal static class SeatingCalculator
{
    public static Calculation<SeatingOutput> Calculate(SeatingInput input)
    {
        var notes = new Notes();
        bool ductile = input.Ductile ?? true, armoured = input.Armoured ?? false;
        int hinges = ductile ? input.Hinges ?? 1 : 0;
        double sp = NewBuildChecks.Sp(notes, input.Sp);
        var (depth, barCentres) = NewBuildChecks.Beam(notes, hinges, input.BeamDepthMm, input.BarCentresMm);
        Check(input, ductile, hinges, notes);
        if (notes.HasErrors)
        {
            return new(null, notes.Problems);
        }

        double rotation = input.PlasticRotationRad ?? 0;
        double ledge = RequiredSeating.SpallingOfLedge(
            ductile, input.CoverMm ?? RequiredSeating.UsualSpalling, input.StirrupMm ?? RequiredSeating.UsualLedgeBar,
            input.LedgeBarMm ?? RequiredSeating.UsualLedgeBar);
        var seating = new RequiredSeating(
            input.SpanMm, input.SolidSlab ?? false, RequiredSeating.BearingLength(input.BearingLengthMm), armoured ? 0 : ledge,
            input.UnitSpallingMm ?? (armoured ? 0 : RequiredSeating.UsualSpalling),
            input.ShorteningMm ?? RequiredSeating.UsualShortening(input.SpanMm),
            input.ToleranceMm ?? RequiredSeating.UsualTolerance)
        {
            Elongation = hinges * PeakMovement.Elongation(PeakMovement.AtMce(rotation, sp), depth, barCentres),
            Rotation = ductile ? RequiredSeating.LossByRotation(input.SupportRotationRad ?? rotation, input.SeatHeightMm!.Value, sp) : 0,
        };
        return new(
            new()
            {
                RequiredMm = seating.Length,
                Meets = input.SeatingMm is { } provided ? provided >= seating.Length : null,
                ElongationMm = seating.Elongation,
                RotationMm = seating.Rotation,
                LedgeSpallingMm = seating.LedgeSpalling,
                UnitSpallingMm = seating.UnitSpalling,
                ShorteningMm = seating.Shortening,
            },
            notes.Problems);
    }

    private static void Check(SeatingInput input, bool ductile, int hinges, Notes notes)
    {
        notes.RequireRadians("plastic_rotation_rad", input.PlasticRotationRad);
        notes.RequireRadians("support_rotation_rad", input.SupportRotationRad);
        if (ductile)
        {
            notes.RequireGiven("seat_height_mm", input.SeatHeightMm, "in a ductile structure");
            notes.RequireGiven("plastic_rotation_rad", input.PlasticRotationRad ?? (hinges == 0 ? input.SupportRotationRad : null),
                "in a ductile structure");
        }
    }
}
