using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Rating;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Supplied;

/// <summary>
/// Brings calculations to NZS 4203 up to today's stiffness, strength and earthquake (Fenwick, Bull and Gardiner 2010, section 4.5).
/// </summary>
internal sealed class OriginalDesign
{
    /// <summary>The strength reduction factor for flexure today, over that of NZS 3101:1982.</summary>
    private const double StrengthReduction = 0.85 / 0.9;

    private const double FrameStiffnessRatio = 1.56, WallStiffnessRatio = 0.75 / 0.34;

    private readonly Building building;
    private readonly SuppliedAnalysis analysis;
    private readonly Spectrum spectrum;
    private readonly SettingValues settings;
    private readonly Term stiffness;
    private readonly Term deflection;
    private readonly SuppliedDrift[] rows;
    private readonly double ductility;

    public OriginalDesign(Building building, SuppliedAnalysis analysis, SuppliedDrift[] rows, Spectrum spectrum, SettingValues settings, Notes notes)
    {
        (this.building, this.analysis, this.rows, this.spectrum, this.settings) = (building, analysis, rows, spectrum, settings);
        var (usual, basis) = !analysis.IsBefore1992() ? (1, "Fenwick 4.5.2: NZS 3101:1995 allowed for cracking as today")
            : analysis.IsWalled() ? (WallStiffnessRatio, "Fenwick 4.5.4: 0.75 of the gross stiffness then, and 0.34 today")
            : (FrameStiffnessRatio, "Fenwick 4.5.3: beams at 0.5 and columns at 1.0 of gross stiffness then, and 0.4 and 0.48 today");
        stiffness = Term.Number("ks", analysis.StiffnessRatio ?? notes.Default(analysis.Subject(), "stiffness_ratio", usual, basis))
            .From(analysis.StiffnessRatio is null ? Citation.Default("stiffness_ratio", basis) : analysis.Cell("stiffness_ratio"));
        const string ByStoreys = "NZS 1170.5 Table 6.1, for a building with no soft or weak storey";
        deflection = !IsStaticBefore1992 ? Term.Number("kd", 1).Standard("only static calculations before 1992 are reduced")
            : analysis.DeflectionFactor is { } given ? Term.Number("kd", given).From(analysis.Cell("deflection_factor"))
            : Term.Number("kd", notes.Default(analysis.Subject(), "deflection_factor", DriftFactors.StaticDeflection(building.Storeys.Count),
                ByStoreys))
                .From(Citation.Default("deflection_factor", ByStoreys));
        PeriodS = analysis.PeriodS * Math.Sqrt(stiffness.Value);
        if (analysis.ElasticBaseShearN is null)
        {
            // The least Sp gives the least ductility, and so a cautious Sp.
            double least = BaseShear(settings[SettingCatalogue.DuctileSp], null);
            ductility = analysis.IsWalled()
                ? Moment(row => least * Share(row)) / (analysis.BaseStrengthNmm ?? Moment(DesignStrength))
                : rows.Max(row => least * Share(row) / (row.StrengthN ?? DesignStrength(row)));
            notes.Default(analysis.Subject(), "elastic_base_shear_kn", Math.Round(Units.ToKn(ElasticBaseShear(null))),
                Invariant($"NZS 1170.5 clause 6.2.1, at today's period of {PeriodS:0.00} s"));
        }

        if (analysis.IsWalled() ? analysis.BaseStrengthNmm is null : Array.Exists(rows, row => row.StrengthN is null))
        {
            notes.Default(analysis.Subject(), analysis.IsWalled() ? "base_strength_knm" : "strength_kn", "as designed",
                analysis.IsBefore1992() ? "The design shears × 0.85 / 0.9, for today's strength reduction factor" : "The design shears");
        }

        double Moment(Func<SuppliedDrift, double> shear) => rows.Sum(row => shear(row) * building.Storeys[row.Storey - 1].HeightMm);
    }

    /// <summary>With today's stiffness.</summary>
    public double PeriodS { get; }

    private bool IsStaticBefore1992 => analysis.IsBefore1992() && analysis.Method == AnalysisMethod.Static;

    /// <summary>What NZS 4203:1976 and 1984 multiplied elastic drifts by: K / SM.</summary>
    public static double DriftFactor(SuppliedAnalysis analysis) => (analysis.Method == AnalysisMethod.Modal ? 2.2 : 2) / analysis.Sm!.Value;

    /// <param name="given">In the terms of the calculations.</param>
    public StoreyActions Update(StoreyActions given, Trail? trail)
    {
        var row = given.Row;
        double baseShear = ElasticBaseShear(trail), share = Share(row), shear = baseShear * share;
        trail?.Add("Fenwick 4.5", "Today's storey shear for elastic response", "share × Vb", Term.Force("Ve", shear),
            Term.Number("share", share).Derived(
                IsStaticBefore1992 ? "8% of the base shear at the roof, and the rest by weight × height" : "shear_kn here over shear_kn in storey 1"),
            Term.Force("Vb", baseShear));

        // As in section 4.5.3, the drift is taken to go with the design shear in today's terms, which errs 6% on the safe side.
        double reference = analysis.IsBefore1992() ? StrengthReduction * row.ShearN!.Value : given.ElasticShear!.Value;
        if (analysis.IsBefore1992())
        {
            trail?.Add("Fenwick 4.5.3", "Design shear in today's terms", "V × 0.85 / 0.9", Term.Force("Vref", reference),
                Term.Force("V", row.ShearN!.Value).From(row.Cell("shear_kn")));
        }

        var updated = given.Times(shear / reference).Softened(stiffness.Value * deflection.Value) with
        {
            ElasticShear = shear,
            Strength = row.StrengthN ?? DesignStrength(row),
        };
        trail?.Add("Fenwick 4.5", "Drift from inertia in today's design earthquake", "δi,0 (Ve / Vref) ks kd",
            Term.Percent("δi", updated.InertialDrift),
            trail.As("δi", Term.Percent("δi,0", given.InertialDrift)), Term.Force("Ve", shear),
            trail.As("Ve", Term.Force("Vref", reference)), stiffness, deflection);
        return updated;
    }

    /// <summary>A design that calculated a P-delta shear was given the strength for it.</summary>
    private double DesignStrength(SuppliedDrift row) =>
        analysis.IsBefore1992() ? StrengthReduction * row.ShearN!.Value : row.ShearN!.Value + (row.PDeltaShearN ?? 0);

    /// <summary>The storey's share of the base shear. The static pattern changed in 1992; otherwise the calculations' own stands.</summary>
    private double Share(SuppliedDrift row)
    {
        if (!IsStaticBefore1992)
        {
            return row.ShearN!.Value / rows[0].ShearN!.Value;
        }

        double height = 0;
        double[] heights = [.. building.Storeys.Select(storey => height += storey.HeightMm)];
        return EquivalentStatic.ForceShares([.. building.Storeys.Select(storey => storey.Weight()!.Value)], heights).Skip(row.Storey - 1).Sum();
    }

    private double ElasticBaseShear(Trail? trail)
    {
        trail?.Add("Fenwick 4.5.3", "Period with today's stiffness", "T0 √ks", Term.Period("T1", PeriodS),
            Term.Period("T0", analysis.PeriodS).From(analysis.Cell("period_s")), stiffness);
        if (analysis.ElasticBaseShearN is { } given)
        {
            trail?.Cite(Term.Force("Vb", given).From(analysis.Cell("elastic_base_shear_kn")));
            return given;
        }

        double sp = SpectralDemand.PerformanceFactor(ductility, settings[SettingCatalogue.DuctileSp]);
        trail?.Cite(Term.Number("Sp", sp).From(settings.Cite(SettingCatalogue.DuctileSp).And(Invariant($"at a ductility of {ductility:0.0}"))),
            Term.Number("μ", 1).Standard("elastic response"));
        return BaseShear(sp, trail);
    }

    private double BaseShear(double sp, Trail? trail)
    {
        double coefficient = EquivalentStatic.DesignCoefficient(spectrum, PeriodS, 1, sp, trail), weight = building.WeightFrom(1)!.Value;
        trail?.Add("NZS 1170.5 clause 6.2.1.2", "Today's base shear for elastic response", "Cd(T1) Wt", Term.Force("Vb", coefficient * weight),
            Term.Number("Cd(T1)", coefficient), Term.Force("Wt", weight).Derived("the weights of all the storeys"));
        return coefficient * weight;
    }
}
