using MathNet.Numerics.RootFinding;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Floors;

/// <summary>What is left of a unit's seat as the building drifts (C5E.5.2).</summary>
internal sealed record Seating(double LengthMm, double ToleranceMm, Spalling Spalling, double BearingMm, SupportMovement Movement)
{
    /// <summary>C5E.5.2.3: 0.6 mm for each metre of span.</summary>
    private const double ShrinkageStrain = 0.0006;

    /// <summary>C5E.4.1: a masonry face shell gives no support beyond this drift.</summary>
    private const double FaceShellDrift = 0.01;

    public string Clause { get; init; } = UnitRules.HollowCore.SupportClause;

    public bool Shrinks { get; init; } = true;

    /// <summary>The part of the length that is a masonry face shell.</summary>
    public double FaceShellMm { get; init; }

    /// <summary>Spalling and shrinkage are not added: the larger applies (C5E.5.2.3).</summary>
    public double Left(double drift, UnitSituation situation, Trail? trail = null)
    {
        double length = LengthMm;
        if (FaceShellMm > 0 && drift >= FaceShellDrift)
        {
            length -= FaceShellMm;
            trail?.Add("C5E.4.1", "Seating without the masonry face shell, from 1% drift", "Lledge − Lshell", Term.Length("Lseat", length),
                Term.Length("Lledge", LengthMm), Term.Length("Lshell", FaceShellMm));
        }

        double spalling = Spalling.At(drift, trail);
        double movement = Movement.Total(drift, situation, trail);
        double left = length - ToleranceMm - Math.Max(spalling, Shrinks ? ShrinkageStrain * Movement.SpanMm : 0) - BearingMm - movement;
        trail?.Add(Clause, "Seating left at this drift", $"Lseat − Ltol − {(Shrinks ? "max(Lsp, 0.0006 L)" : "Lsp")} − Lb − δtot",
            Term.Length("Lleft", Math.Abs(left) < 1e-6 ? 0 : left),
            Term.Length("Lseat", length), Term.Length("Ltol", ToleranceMm), Term.Length("Lsp", spalling), Term.Length("L", Movement.SpanMm),
            Term.Length("Lb", BearingMm), Term.Length("δtot", movement));
        return left;
    }

    /// <summary>The first drift at which none is left; 0 if there is none to begin with.</summary>
    public double DriftAtLoss(UnitSituation situation)
    {
        if (FaceShellMm > 0)
        {
            var whole = this with { FaceShellMm = 0 };
            var stripped = whole with { LengthMm = LengthMm - FaceShellMm };
            return Math.Min(whole.DriftAtLoss(situation), Math.Max(FaceShellDrift, stripped.DriftAtLoss(situation)));
        }

        double atRest = Left(0, situation);
        if (atRest <= 0)
        {
            return 0;
        }

        // Support rotation alone takes all the seating before this drift.
        double lost = 2 * atRest / Movement.LedgeHeightMm;

        // Beside a shallow beam δr1 is negative, so seating can come back once spalling or a hinge stops growing. Those are its only low points.
        Consider(Spalling.FullDrift);
        for (int i = 0; situation.InElongationZone && i < situation.Hinges.Count; i++)
        {
            Consider(SupportMovement.DriftAtGreatestElongation(situation.Hinges[i]));
        }

        return Brent.FindRoot(drift => Left(drift, situation), 0, lost, accuracy: 1e-12, maxIterations: 200);

        void Consider(double drift) => lost = drift < lost && Left(drift, situation) < 0 ? drift : lost;
    }
}
