using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Floors;

/// <summary>The flange of a flange-hung double tee breaks where it meets the web, as the reaction moves towards its tip (C5E.6.3).</summary>
/// <param name="seating">With the spalling of the ledge alone, and no shrinkage.</param>
internal sealed class FlangeFailure(SolidUnit unit, HungFlange flange, double toppingMpa, double friction, Seating seating) : IFloorCheck
{
    public const string Clause = "C5E.6.3";

    /// <summary>A low strength for prestressed concrete.</summary>
    private const double FlangeConcreteMpa = 40;

    private static readonly double CrackRun = 1 / double.TanPi(60.0 / 180);

    public string Mode => FailureModes.FlangeFailure;

    public FloorLimit Limit(UnitSituation situation, Trail? trail = null)
    {
        double reach = GreatestReach(withTopping: !situation.InElongationZone, trail);
        double contact = 2 * (flange.LengthMm - reach);
        trail?.Add(Clause, "Least contact, with the reaction at its middle", "2 (Lf − e)", Term.Length("Lb", contact),
            Term.Length("Lf", flange.LengthMm), Term.Length("e", reach));
        if (contact <= 0)
        {
            return new(Mode, Clause, null, "Does not occur: the flange carries the reaction even at its tip.");
        }

        var needed = seating with { BearingMm = contact };
        double drift = contact > flange.LengthMm ? 0 : needed.DriftAtLoss(situation);
        if (trail is not null)
        {
            needed.Left(drift, situation, trail);
            trail.Add(Clause, "Drift capacity for flange failure", "the least δ at which Lleft ≤ 0; 0 if Lb > Lf", Term.Percent("θSC", drift));
        }

        return new(Mode, Clause, drift, drift > 0 ? "" : "The flange cannot carry the reaction and friction, even before any drift.");
    }

    /// <summary>Steps 1 and 2: how far from the web the reaction may lie, by moments about the compression at the head of a 60° crack.</summary>
    private double GreatestReach(bool withTopping, Trail? trail)
    {
        double depth = flange.DepthMm + (withTopping ? unit.ToppingMm : 0), effective = depth - flange.BarHeightMm;
        double fc = withTopping ? Math.Min(FlangeConcreteMpa, toppingMpa) : FlangeConcreteMpa, width = unit.BearingWidthMm / 2;

        // Bars beyond what half the depth can balance would not yield.
        double blockNPerMm = Concrete.BlockStressFactor(fc) * fc * width;
        double block = Math.Min(flange.Bars.AreaMm2 * flange.Bars.YieldMpa / blockNPerMm, effective / 2);
        double moment = blockNPerMm * block * (effective - (block / 2));
        trail?.Add(Clause, $"Strength of the flange at one web, {(withTopping ? "with" : "without")} the topping",
            "α1 f′c b a (d − a / 2), with a = As fy / (α1 f′c b) ≤ d / 2", Term.Moment("Mn", moment),
            Term.Area("As", flange.Bars.AreaMm2).Derived("the area of flange_bars"), Term.Stress("fy", flange.Bars.YieldMpa),
            fc < FlangeConcreteMpa ? Term.Stress("f′c", fc)
                : Term.Stress("f′c", fc).From(new(TermOrigin.OtherDefault, "assumed for every precast flange")),
            Term.Length("b", width).Derived("the width of flange that acts at one web"),
            Term.Length("d", effective).Derived("the depth to flange_bars, from flange_depth_mm and flange_bar_height_mm"),
            Term.Length("a", block).Derived("As fy / (α1 f′c b) ≤ d / 2"));

        double reaction = unit.Reaction(trail) / 2;
        double reach = (moment / reaction) - ((CrackRun + friction) * (depth - (block / 2)));
        trail?.Add(Clause, "Greatest distance from the web to the reaction", "Mn / P − (cot 60° + μ) (t − a / 2), with P = R / 2",
            Term.Length("e", reach), Term.Moment("Mn", moment), Term.Force("P", reaction).Derived("R / 2"), Term.Number("μ", friction),
            Term.Length("t", depth).Derived("the depth of the flange, with the topping if it acts"));
        return reach;
    }
}

/// <summary>The precast flange that a double tee hangs from, at one web.</summary>
/// <param name="LengthMm">From the end of the web to the tip.</param>
internal sealed record HungFlange(double DepthMm, double LengthMm, TensionBars Bars, double BarHeightMm);
