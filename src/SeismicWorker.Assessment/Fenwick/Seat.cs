using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Tracing;
using static SeismicWorker.Assessment.Fenwick.FenwickRules;

namespace SeismicWorker.Assessment.Fenwick;

/// <summary>One end of a unit on its ledge: loss of support (section 6.4) and positive moment failure (section 6.5).</summary>
/// <param name="LoadNPerMm">The dead and seismic live load on the unit.</param>
internal sealed record Seat(double SpanMm, double SeatingMm, bool Measured, bool BearingStrip, double LoadNPerMm, double LedgeFcMpa, bool CellBars)
{
    public const string HeldByCellBars = "the cell bars yield at more than twice the reaction";
    public const string CrackedBehind = "a crack has already opened behind the units";

    private const double ToleranceMm = 20, ShrinkageStrain = 0.0006, BearingFactor = 0.65;

    /// <summary>In place of Equation 6-2.</summary>
    public double? StatedSpallingMm { get; init; }

    public double? StatedBearingMm { get; init; }

    private double ContactMm => SeatingMm - (Measured ? 0 : ToleranceMm);

    /// <summary>Equation 6-2.</summary>
    public static double Spalling(double contactMm, bool bearingStrip) => (bearingStrip ? 0.75 : 1) * Math.Clamp(0.5 * contactMm, 0, 35);

    /// <param name="vertical">Fs / W.</param>
    public double Reaction(double vertical, Trail? trail = null)
    {
        double reaction = (1 + vertical) * LoadNPerMm * SpanMm / 2;
        trail?.Add("Fenwick 6.4.2", "Reaction under gravity and vertical shaking", "(1 + Fs/W) w L / 2", Term.Force("R", reaction),
            Term.Number("Fs/W", vertical), new Term("w", LoadNPerMm, "kN/m"), Term.Length("L", SpanMm));
        return reaction;
    }

    /// <summary>Sections 6.4 and 6.5.1 exempt such a unit from both modes.</summary>
    public bool IsHeldByCellBars(double vertical) =>
        CellBars && HollowCoreUnit.CellBarAreaMm2 * SpecifiedYield(HollowCoreUnit.CellBarSteel) > 2 * Reaction(vertical);

    /// <summary>The contact length left for movement. Spalling and shrinkage are not added: the larger applies.</summary>
    public double Available(double vertical, Trail? trail = null)
    {
        double reaction = Reaction(vertical, trail), bearing = StatedBearingMm ?? reaction / (BearingFactor * LedgeFcMpa * FenwickUnit.WidthMm);
        double spalling = StatedSpallingMm ?? Spalling(ContactMm, BearingStrip);
        double available = ContactMm - (DeformationFactor * Math.Max(spalling, ShrinkageStrain * SpanMm)) - bearing;
        trail?.Add("Fenwick 6.4.2, Eq. 6-2", "Contact length left for movement",
            "sl − 1.25 max(Lloss, 0.0006 L) − Lb. Unless stated, Lloss = min(0.5 sl, 35 mm), × 0.75 on a strip, and Lb = R / (0.65 f′c 1200 mm)",
            Term.Length("Lleft", available),
            Term.Length("sl", ContactMm).Derived("seating_mm less any face shell, and less 20 mm unless it was measured"),
            Term.Length("Lloss", spalling).Derived("spalling_mm, or as in this equation"), Term.Length("L", SpanMm),
            Term.Length("Lb", bearing).Derived("bearing_length_mm, or as in this equation"), Term.Force("R", reaction),
            Term.Stress("f′c", LedgeFcMpa));
        return available;
    }

    /// <summary>Infinite if the mode does not occur.</summary>
    /// <param name="factorElongation">The text puts φdf on every movement. Example 6.4.3 leaves it off elongation.</param>
    public double LossOfSupportDrift(SeatMovement movement, double vertical, bool factorElongation = true, Trail? trail = null)
    {
        if (IsHeldByCellBars(vertical))
        {
            return double.PositiveInfinity;
        }

        double available = Available(vertical, trail), onElongation = factorElongation ? DeformationFactor : 1;
        double drift = DriftAt(available, each => movement.AtLedge(each, onElongation, DeformationFactor));
        if (trail is not null && double.IsFinite(drift))
        {
            trail.Add("Fenwick 6.4", "Limiting drift for loss of support", "the least δ at which Δ ≥ Lleft", Term.Percent("δlim", drift),
                Term.Length("Δ", movement.AtLedge(drift, onElongation, DeformationFactor, trail)), Term.Length("Lleft", available));
        }

        return drift;
    }

    /// <summary>The drift that opens a crack beside the ledge as wide as a strand. Infinite if the mode does not occur.</summary>
    public double PositiveMomentDrift(SeatMovement movement, double vertical, double strandMm, bool backFaceCracked, Trail? trail = null)
    {
        if (backFaceCracked || IsHeldByCellBars(vertical))
        {
            return double.PositiveInfinity;
        }

        double drift = DriftAt(strandMm / DeformationFactor, each => movement.AtLedge(each, 1, 1));
        if (trail is not null && double.IsFinite(drift))
        {
            trail.Add("Fenwick 6.5", "Limiting drift for positive moment failure", "the least δ at which Δ ≥ dp / 1.25", Term.Percent("δlim", drift),
                Term.Length("Δ", movement.AtLedge(drift, 1, 1, trail)), Term.Length("dp", strandMm));
        }

        return drift;
    }
}
