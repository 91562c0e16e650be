using SeismicWorker.Assessment.NewBuild;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Desk;

/// <summary>The ledge that NZS 3101:2006 Amendment 3 asks of a new sliding stair. It is a design rule, and gives no score.</summary>
internal static class StairLedgeCalculator
{
    public static Calculation<StairLedgeOutput> Calculate(StairLedgeInput input)
    {
        var notes = new Notes();
        int hinges = input.Hinges ?? RequiredLedge.UsualHinges;
        double sp = NewBuildChecks.Sp(notes, input.Sp);
        var (depth, barCentres) = NewBuildChecks.Beam(notes, hinges, input.BeamDepthMm, input.BarCentresMm);
        notes.RequireRadians("plastic_rotation_rad", input.PlasticRotationRad);
        if (notes.HasErrors)
        {
            return new(null, notes.Problems);
        }

        double perHinge = input.PlasticRotationRad is { } rotation
            ? PeakMovement.Elongation(PeakMovement.AtMce(rotation, sp), depth, barCentres)
            : PeakMovement.GreatestElongation(depth);
        var ledge = new RequiredLedge(
            PeakMovement.Sliding(input.StoreyDisplacementMm, sp), hinges * perHinge,
            input.SpallingMm ?? RequiredLedge.UsualSpalling(input.Armoured == true))
        {
            Tolerance = input.ToleranceMm ?? RequiredLedge.UsualTolerance,
            Bearing = RequiredSeating.BearingLength(input.BearingLengthMm),
        };
        return new(
            new()
            {
                RequiredMm = ledge.Length,
                Meets = input.LedgeMm is { } provided ? provided >= ledge.Length : null,
                SlidingMm = ledge.Sliding,
                ElongationMm = ledge.Elongation,
                MovementMm = ledge.Movement,
            },
            notes.Problems);
    }
}
