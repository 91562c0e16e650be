using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Rating;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Supplied;

/// <summary>Warns where supplied results look too good, or say that the frames and walls may be worse than anything that was scored.</summary>
internal static class SuppliedDoubts
{
    private const double GreatestDesignDuctility = 6;

    /// <summary>A modal base shear is scaled to at least 80% of the static one, so less than this is another earthquake.</summary>
    private const double LeastShareOfStatic = 0.7;

    /// <summary>Below this a demand is more likely a ratio typed as a percentage than a real drift.</summary>
    private const double LeastLikelyDrift = 0.001;

    public static void Note(Building building, SuppliedSway sway, Spectrum spectrum, Notes notes)
    {
        var analysis = sway.Analysis;
        if (sway.Storeys.MaxBy(storey => storey.Drift) is { Drift: < LeastLikelyDrift } greatest)
        {
            notes.Doubt(greatest.Row.Source, "drift_pct",
                Invariant($"No storey drifts more than {Units.ToPercent(greatest.Drift):0.###}% in {analysis.Direction}."),
                "Check that the drifts are percentages: 0.012 as a ratio is 1.2.");
        }

        if (sway.Storeys.Any(storey => storey.Curve is null))
        {
            string column = analysis.IsWalled() ? "base_strength_knm" : "strength_kn";
            notes.Default(analysis.Subject(), column, "enough for the stated ductility", "Drift is then in proportion to the earthquake");
            notes.Warn(analysis.Source, "ductility",
                $"With no {column}, the drifts in {analysis.Direction} hold only if the building is as strong as the analysis assumes.",
                $"Give {column}. A weaker building drifts further under P-delta, and a stronger one earns a lower drift modification factor.");
        }

        if (sway.Storeys.Where(storey => storey.Curve is not null).MaxBy(storey => storey.Curve!.Ductility(1)) is { } weakest)
        {
            NoteDuctility(analysis, weakest, notes);
        }

        NoteWhatLooksLeftOut(building, sway, notes);
        if (!analysis.IsOriginal() && sway.Storeys[0].Row is { Storey: 1, ShearN: { } shear } row && building.WeightFrom(1) is { } weight)
        {
            double ductility = analysis.Ductility!.Value, sp = SpectralDemand.PerformanceFactor(ductility, SettingCatalogue.DuctileSp.Least);
            double share = shear / (weight * EquivalentStatic.DesignCoefficient(spectrum, analysis.PeriodS, ductility, sp));
            if (share < LeastShareOfStatic)
            {
                notes.Doubt(row.Source, "shear_kn",
                    Invariant($"The base shear in {analysis.Direction} is {Units.ToPercent(share):0}% of the equivalent static one ")
                    + "for this site, period and ductility.",
                    "The analysis must be for 100% of today's design earthquake. If it is not, every score is too high.");
            }
        }
    }

    /// <summary>Fenwick's %NBSa keeps the design earthquake's Sp, which flatters a column that fails before the structure has yielded far.</summary>
    public static void NoteSp(Building building, IEnumerable<(SourceRow? Source, StoreyResponse Storey, Check Check)> columns, Notes notes)
    {
        var lowered = columns.Where(each => each.Storey.Curve is not null).Select(each =>
        {
            var (curve, analysis) = (each.Storey.Curve!, building.Supplied!.Analyses.First(one => one.Direction == each.Storey.Row.Direction));
            double used = Sp(analysis.IsOriginal() ? curve.Ductility(1) : analysis.Ductility!.Value), due = Sp(curve.Ductility(each.Check.NbsA / 100));
            return (each.Source, each.Check, Score: each.Check.NbsA * used / due);
        });
        foreach (var (source, check, score) in lowered.Where(each => each.Score < Math.Min(0.95 * each.Check.NbsA, 100)).OrderBy(each => each.Score).Take(1))
        {
            notes.Warn(source, null,
                Invariant($"{check.Element} fails at a low ductility. With the Sp of that ductility it would score {score:0}, not {check.NbsA:0}."),
                "The score keeps the Sp of the analysis, as Fenwick's Table 4-2 does. To rate it on the lower figure, enter that in the scores table.");
        }

        static double Sp(double ductility) => SpectralDemand.PerformanceFactor(ductility, SettingCatalogue.DuctileSp.Least);
    }

    private static void NoteWhatLooksLeftOut(Building building, SuppliedSway sway, Notes notes)
    {
        var analysis = sway.Analysis;
        double height = building.Storeys.Sum(storey => storey.HeightMm);
        if (analysis is { DriftModification: { } given, Ductility: { } stated } && sway.Storeys.Any(storey => storey.Curve is null)
            && ReturnFactor.EasedDriftModification(DriftFactors.Modification(height), stated) is var due && given < due - 0.01)
        {
            notes.Warn(analysis.Source, "drift_modification",
                Invariant($"The drifts in {analysis.Direction} include a factor of {given:0.##}, where the height and ductility ask for {due:0.##}."),
                "Yours is kept, so the scores may be too high. Give the drifts without it, and say no in includes_drift_modification.");
        }

        if (!sway.IncludesHinge)
        {
            return;
        }

        // A hinge gives (μ − 1) / μ of the roof's displacement, and turns every storey alike.
        double mean = sway.Storeys.Sum(storey => storey.Row.Drift * building.Storeys[storey.Row.Storey - 1].HeightMm) / height;
        if (sway.Storeys[0].Row.Drift < 0.9 * mean * (1 - (1 / analysis.Ductility!.Value)))
        {
            notes.Doubt(analysis.Source, "includes_ductility",
                $"Storey 1 drifts less in {analysis.Direction} than a hinge at the base of the walls would turn it, so its scores may be too high.",
                "If the elastic drifts were only multiplied by the ductility, give them without it and say no: the hinge is then added.");
        }
    }

    private static void NoteDuctility(SuppliedAnalysis analysis, StoreyResponse weakest, Notes notes)
    {
        const string Assess = "Assess the frames and walls, and give their score in the scores table: they may govern.";
        double ductility = weakest.Curve!.Ductility(1), assumed = analysis.IsBefore1992() ? GreatestDesignDuctility : analysis.Ductility!.Value;
        string place = analysis.IsWalled() ? $"the walls in {analysis.Direction}" : Invariant($"storey {weakest.Row.Storey} in {analysis.Direction}");
        if (double.IsInfinity(ductility))
        {
            notes.Warn(weakest.Row.Source, null, $"P-delta takes all the strength of {place} in the design earthquake, so %NBSb is 0 there.", Assess);
        }
        else if (ductility > 1.01 * assumed)
        {
            string verdict = ductility >= ReturnFactor.StableDuctility ? "is unstable" : Invariant($"is more than {assumed:0.##}");
            notes.Warn(weakest.Row.Source, null,
                Invariant($"The design earthquake asks a ductility of {ductility:0.0} of {place}, which {verdict}."), Assess);
        }
        else if (!analysis.IsOriginal() && ductility < 2 && assumed > 1.25 * Math.Max(ductility, 1))
        {
            notes.Warn(analysis.Source, "ductility",
                Invariant($"The strengths in {analysis.Direction} need a ductility of only {ductility:0.0}, ")
                + Invariant($"which takes a higher Sp than {assumed:0.##} does."),
                "Run the analysis again at the lower ductility: the drifts may be up to 40% greater.");
        }
    }
}
