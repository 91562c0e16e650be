using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Sections;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Members;

/// <summary>What corrosion (C5.5.6), laps (C5.4.4), couplers and welds (C5.4.5) do to the bars of any member's hinge region.</summary>
internal static class BarConditions
{
    private const double BrittleSpliceFactor = 0.67;
    private const double DeepestPenetration = 0.25;

    /// <summary>With the stated losses of area and strain capacity. The diameter stays, since it sets lengths and spacings.</summary>
    public static BarLayer Corroded(BarLayer bars, Section input) =>
        input.Corrosion is { } corrosion ? bars with { Area = bars.Area * (1 - corrosion.BarAreaLoss), Steel = Corroded(bars.Steel, input) } : bars;

    public static Steel Corroded(Steel steel, Section input) =>
        input.Corrosion is { } corrosion ? steel with { UltimateStrain = steel.UltimateStrain * (1 - corrosion.StrainLoss) } : steel;

    /// <summary>The share of the area of ties and horizontal bars that corrosion leaves.</summary>
    public static double TieShare(Section input) => 1 - (input.Corrosion?.TieAreaLoss ?? 0);

    /// <summary>Table C5.5 at the cautious end of each range, interpolated. Beyond the table no bond is left.</summary>
    public static double ResidualBond(Section input, bool plain, bool confined)
    {
        double penetration = input.Corrosion?.PenetrationMm ?? 0;
        ReadOnlySpan<double> shares = (plain, confined) switch
        {
            (false, true) => [1, 0.8, 0.7, 0.6],
            (false, false) => [1, 0.5, 0.4, 0.25],
            (true, true) => [1, 0.9, 0.9, 0.9],
            (true, false) => [1, 0.6, 0.4, 0.25],
        };
        return penetration > DeepestPenetration ? 0 : Interpolate.Table(penetration, [0, 0.05, 0.10, DeepestPenetration], shares);
    }

    /// <summary>The least length to which Equation C5.6 applies. A bar in a Drossbach duct is an anchorage (C5.4.5.2).</summary>
    public static double ShortestLap(Section input, double diameter) =>
        input.Splice == SpliceType.Drossbach ? Development.ShortestAnchorage(diameter, hooked: false) : Development.ShortestLap(diameter);

    /// <summary>Equation C5.6 for the section's lap or duct, with Ld lengthened for lost bond. The bars' own limit if there is neither.</summary>
    /// <param name="tieSpacing">Of the bars that cross the lap, two of which confine it.</param>
    public static double LapStress(BarLayer bars, Section input, double fc, double tieSpacing, bool topBar = false, Trail? trail = null)
    {
        if (input.LapMm is not { } lap)
        {
            return bars.TensionLimit;
        }

        double bond = ResidualBond(input, bars.Plain, confined: lap >= 2 * tieSpacing), fy = bars.Steel.YieldMpa;
        if (bond < 1)
        {
            trail?.Add("C5.4.4, Table C5.5", "Bond left by corrosion, which divides Ld", "The low end of the table's range; 0 beyond 0.25 mm",
                Term.Number("Bond", bond), Term.Length("Penetration", input.Corrosion!.PenetrationMm));
        }

        double required = Development.StraightLength(fy, bars.Diameter, fc, bars.Plain, topBar);
        return bond == 0 ? 0 : Development.Stress(lap, required / bond, ShortestLap(input, bars.Diameter), fy, trail);
    }

    /// <summary>
    /// With the couplers or welds of C5.4.5: a brittle one carries 0.67 fy, and half of the grout sleeves count unless they were verified.
    /// Overstrength and shear demand take the bars without this.
    /// </summary>
    public static BarLayer Coupled(BarLayer bars, Section input) =>
        IsBrittle(input, bars.Steel) ? bars with { TensionLimit = Math.Min(bars.TensionLimit, BrittleSpliceFactor * bars.Steel.YieldMpa) }
        : HasSleeves(input) && input.SleevesVerified != true ? bars with { Area = bars.Area / 2 }
        : bars;

    /// <summary>With the lap and the couplers together. Corrosion of the bars themselves is applied beforehand, once.</summary>
    public static BarLayer Spliced(BarLayer bars, Section input, double fc, double tieSpacing, bool topBar = false) =>
        Coupled(bars with { TensionLimit = Math.Min(bars.TensionLimit, LapStress(bars, input, fc, tieSpacing, topBar)) }, input);

    /// <summary>Tables C5.6 and C5.7: the splice develops only the yield strength, and so allows no inelastic rotation (C5.4.5.1).</summary>
    public static bool IsBrittle(Section input, Steel steel) => input.Splice switch
    {
        SpliceType.AnconBt or SpliceType.AnconMbt or SpliceType.ReidCastIron or SpliceType.ReidSteelNoEpoxy or SpliceType.EccentricFilletWeld => true,
        SpliceType.ButtWeld or SpliceType.ConcentricFilletWeld => !steel.Weldable,
        _ => false,
    };

    public static bool IsBrittle(Section input, FlexuralSection section) =>
        input.Splice is not null && section.Layers.Any(bars => IsBrittle(input, bars.Steel));

    /// <summary>The factor on a direct-method θp, whose tests were of sound bars: the share of strain capacity that corrosion leaves.</summary>
    public static double RotationShare(Section input) => 1 - (input.Corrosion?.StrainLoss ?? 0);

    /// <summary>ksp of Equation C5.52.</summary>
    public static double PenetrationFactor(Section input) => HasSleeves(input) ? 0 : input.Splice == SpliceType.Drossbach ? 0.5 : 1;

    /// <summary>The user says that yielding gathers at one crack, or sleeves or ducts make it do so (C5.4.5.1, C5.5.1.6).</summary>
    public static bool ForcesSingleCrack(Section input) => input.SingleCrack == true || PenetrationFactor(input) < 1;

    /// <summary>Notes the defaults and the doubts of these inputs.</summary>
    /// <returns>False, with the error noted, when they are impossible.</returns>
    public static bool Check(Section input, Notes notes)
    {
        if (input.Corrosion is { } corrosion
            && corrosion is not { BarAreaLoss: >= 0 and < 1, TieAreaLoss: >= 0 and < 1, StrainLoss: >= 0 and < 1, PenetrationMm: >= 0 })
        {
            notes.Error(input.Source, null, $"The corrosion of section {input.Id} is impossible.",
                "Give losses from 0 to below 100%, and no negative depth.");
            return false;
        }

        if (input is { Splice: SpliceType.Drossbach, LapMm: null })
        {
            notes.Error(input.Source, "lap_mm", $"Section {input.Id} has Drossbach ducts but no grouted length.", "Give it in lap_mm.");
            return false;
        }

        if (input.Corrosion?.PenetrationMm > DeepestPenetration && (input.LapMm ?? input.BottomAnchorageMm) is not null)
        {
            notes.Warn(input.Source, null,
                $"Corrosion in section {input.Id} is deeper than Table C5.5 goes, so its laps and anchorages carry no tension.",
                "Check the penetration, which is in mm. The table ends at 0.25.");
        }

        if (HasSleeves(input) && input.SleevesVerified is null)
        {
            notes.Default($"Section {input.Id}", "sleeves_verified", false, "Table C5.6: half of the sleeves count");
        }

        return true;
    }

    private static bool HasSleeves(Section input) => input.Splice is SpliceType.NmbSleeve or SpliceType.ReidSleeve;
}
