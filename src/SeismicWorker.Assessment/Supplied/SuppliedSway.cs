using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Supplied;

/// <summary>
/// Turns one direction's drifts into demands, adding only what the user says that they lack (Fenwick, Bull and Gardiner 2010, chapter 4).
/// </summary>
internal sealed class SuppliedSway
{
    private readonly Building building;
    private readonly Spectrum spectrum;
    private readonly SuppliedDrift[] rows;
    private readonly OriginalDesign? original;
    private readonly double torsion;

    public SuppliedSway(Building building, SuppliedAnalysis analysis, Spectrum spectrum, SettingValues settings, Notes notes)
    {
        (this.building, Analysis, this.spectrum) = (building, analysis, spectrum);
        rows = [.. building.Supplied!.Drifts.Where(row => row.Direction == analysis.Direction).OrderBy(row => row.Storey)];
        original = analysis.IsOriginal() ? new(building, analysis, rows, spectrum, settings, notes) : null;
        torsion = analysis.TorsionFactor ?? (Array.Exists(rows, row => analysis.LacksPDelta(row) || NeedsPDeltaShear(analysis, row))
            ? notes.Default(analysis.Subject(), "torsion_factor", 1.0, "The centre of mass drifts as far as the given drifts")
            : 1);
        Storeys = Solve(0, null);
    }

    public SuppliedAnalysis Analysis { get; }

    /// <summary>Those that were given, from the lowest.</summary>
    public IReadOnlyList<StoreyResponse> Storeys { get; }

    /// <summary>Whether the drifts of walls are said to include the turn of their base hinge, at the ductility of the analysis.</summary>
    public bool IncludesHinge => Analysis.IsWalled() && original is null && Analysis.IncludesDuctility;

    private Term Torsion => Term.Number("t", torsion).From(
        Analysis.TorsionFactor is null ? Citation.Default("torsion_factor", "no twist") : Analysis.Cell("torsion_factor"));

    /// <summary>Whether the shear from P-delta is left to be calculated from the weights.</summary>
    public static bool NeedsPDeltaShear(SuppliedAnalysis analysis, SuppliedDrift row) =>
        row.PDeltaShearN is null && (analysis.HasStrength(row) || analysis.LacksPDelta(row));

    /// <summary>Records how the storey's drift in the design earthquake was found.</summary>
    public void Explain(int storey, Trail trail) => Solve(storey, trail);

    private StoreyResponse[] Solve(int traced, Trail? trail)
    {
        var storeys = Array.ConvertAll(rows, row => AsGiven(row, Of(row)));
        storeys = original is null ? storeys : Array.ConvertAll(storeys, storey => original.Update(storey, Of(storey.Row)));
        storeys = Each(ForShortPeriod);
        storeys = Analysis.IsWalled() && (!IncludesHinge || Analysis.BaseStrengthNmm is not null) ? Each(WithBaseHinge) : storeys;
        storeys = Each((storey, _, steps) => WithPDeltaShear(storey, steps));
        return Array.ConvertAll(storeys, storey => Respond(storey, storeys, Of(storey.Row)));

        Trail? Of(SuppliedDrift row) => row.Storey == traced ? trail : null;

        StoreyActions[] Each(Func<StoreyActions, StoreyActions[], Trail?, StoreyActions> step) =>
            Array.ConvertAll(storeys, storey => step(storey, storeys, Of(storey.Row)));
    }

    /// <summary>Before 1992 that is the drift at the design shear; later, it is the drift with ductility.</summary>
    private StoreyActions AsGiven(SuppliedDrift row, Trail? trail)
    {
        double ductility = Analysis.IsBefore1992() ? 1 : Analysis.Ductility!.Value;
        var scale = (Analysis.IsBefore1992(), Analysis.IncludesDuctility) switch
        {
            (true, true) => Term.Number("k", 1 / OriginalDesign.DriftFactor(Analysis))
                .From(Analysis.Cell("sm").And("over K, which is 2 for static calculations and 2.2 for modal")),
            (false, false) => Term.Number("k", ductility).From(Analysis.Cell("ductility")),
            _ => Term.Number("k", 1).From(Analysis.Cell("includes_ductility")),
        };
        var modification = Analysis.IncludesDriftModification
            ? Term.Number("kdm,0", Analysis.DriftModification!.Value).From(Analysis.Cell("drift_modification"))
            : Term.Number("kdm,0", 1).From(Analysis.Cell("includes_drift_modification"));
        var within = Analysis.IncludesPDelta && row.PDeltaDrift is { } part
            ? Term.Percent("δP,0", part).From(row.Cell("p_delta_drift_pct"))
            : Term.Percent("δP,0", 0).From(Analysis.Cell("includes_p_delta").And("so that nothing is taken out"));
        double factor = scale.Value / modification.Value, inertial = factor * (row.Drift - Units.FromPercent(within.Value));
        trail?.Add("Fenwick 4.2", Analysis.IsBefore1992() ? "Drift at the design shear" : "Drift from inertia, with ductility",
            "k (δ0 − δP,0) / kdm,0", Term.Percent("δi", inertial), scale, Term.Percent("δ0", row.Drift).From(row.Cell("drift_pct")), within,
                modification);
        if (!Analysis.IsBefore1992() && row.ShearN is { } shear)
        {
            trail?.Add("Fenwick 4.2", "Storey shear for elastic response", "μ0 V", Term.Force("Ve", ductility * shear),
                Term.Number("μ0", ductility).From(Analysis.Cell("ductility")), Term.Force("V", shear).From(row.Cell("shear_kn")));
        }

        return new(row, building.Storeys[row.Storey - 1].HeightMm, inertial, ductility * row.ShearN,
            factor * row.PDeltaDrift / ductility ?? (Analysis.IncludesPDelta ? 0 : null), row.PDeltaShearN, row.StrengthN);
    }

    /// <summary>A stiff building that yields moves further than an elastic one, by μ / kμ. An analysis allows for that only at its own μ.</summary>
    private StoreyActions ForShortPeriod(StoreyActions storey, StoreyActions[] all, Trail? trail)
    {
        if (!Analysis.HasStrength(storey.Row))
        {
            return storey;
        }

        double period = original?.PeriodS ?? Analysis.PeriodS, assumed = original is null ? Analysis.Ductility!.Value : 1;
        double allowed = assumed / Inelastic(assumed), reduction = Action(storey, all, each => each.ElasticShear) / allowed / Strength(storey, all);
        double low = reduction, high = 3 * reduction;
        for (int i = 0; i < 50; i++)
        {
            (low, high) = Inelastic((low + high) / 2) < reduction ? ((low + high) / 2, high) : (low, (low + high) / 2);
        }

        double factor = low / reduction / allowed;
        if (reduction <= 1 || factor <= 1 + 1e-9)
        {
            return storey;
        }

        var scaled = storey.Times(factor);
        trail?.Add("NZS 1170.5 clauses 5.2.1.1, 7.2.1", "Drift from inertia at a short period", "δi,0 (μ / kμ) / allowed",
            Term.Percent("δi", scaled.InertialDrift), trail.As("δi", Term.Percent("δi,0", storey.InertialDrift)),
            Term.Number("kμ", reduction).Derived("the action for elastic response over the strength"),
            Term.Number("μ", low).Standard("NZS 1170.5 clause 5.2.1.1, from kμ, the period and the soil"),
            Term.Number("allowed", allowed).Derived("μ / kμ at the ductility of the analysis; 1 for original calculations"));
        return scaled;

        double Inelastic(double ductility) => EquivalentStatic.InelasticFactor(spectrum.SoilClass, period, ductility);
    }

    /// <summary>A hinge at a wall's base turns every storey alike, so scaling its elastic shape would understate the lower drifts.</summary>
    private StoreyActions WithBaseHinge(StoreyActions storey, StoreyActions[] all, Trail? trail)
    {
        double included = IncludesHinge ? Analysis.Ductility!.Value : 1;
        double ductility = Math.Max(1, Analysis.HasStrength(storey.Row)
            ? Action(storey, all, each => each.ElasticShear) / Strength(storey, all) / included
            : Analysis.Ductility!.Value);
        double mean = all.Sum(each => each.InertialDrift * each.Height) / all.Sum(each => each.Height);
        double drift = Math.Max(storey.InertialDrift, (storey.InertialDrift + ((ductility - 1) * mean)) / ductility);
        trail?.Add("NZS 1170.5 clause 7.2.1.1", "Drift from inertia, with a hinge at the base of the walls", "max(δi,0, (δi,0 + (μ − 1) δmean) / μ)",
            Term.Percent("δi", drift), trail.As("δi", Term.Percent("δi,0", storey.InertialDrift)),
            Term.Number("μ", ductility).Derived(Analysis.HasStrength(storey.Row)
                ? "the base moment for elastic response over the strength, and over any ductility whose hinge the drifts include"
                : "the analysis's ductility"),
            Term.Percent("δmean", mean).Derived("the roof's displacement over its height, from δi,0 in every storey"));
        return storey with { InertialDrift = drift };
    }

    private StoreyActions WithPDeltaShear(StoreyActions storey, Trail? trail)
    {
        if (!NeedsPDeltaShear(Analysis, storey.Row))
        {
            return storey;
        }

        double weight = building.WeightFrom(storey.Row.Storey)!.Value, shear = DriftFactors.PDelta * weight * storey.InertialDrift / torsion;
        trail?.Add("Fenwick 4.5.3, step 3", "Storey shear from P-delta", "βK W δi / t", Term.Force("VP", shear),
            Term.Number("βK", DriftFactors.PDelta).Standard("NZS 1170.5 clause 6.5.4.2, at its greatest"),
            Term.Force("W", weight).Derived("the weights of this storey and those above"), Term.Percent("δi", storey.InertialDrift), Torsion);
        return storey with { PDeltaShear = shear };
    }

    private StoreyResponse Respond(StoreyActions storey, StoreyActions[] all, Trail? trail)
    {
        var row = storey.Row;
        double pDelta = storey.PDeltaDrift
            ?? storey.InertialDrift / torsion * Action(storey, all, each => each.PDeltaShear) / Action(storey, all, each => each.ElasticShear);
        if (storey.PDeltaDrift is null)
        {
            trail?.Add("Fenwick 4.5.3, step 4", "Drift from P-delta, for each unit of ductility", "(δi / t) AP / Ae", Term.Percent("δP", pDelta),
                Term.Percent("δi", storey.InertialDrift), Torsion, PDeltaTerm(trail), ElasticTerm(trail));
        }
        else
        {
            trail?.Cite(Term.Percent("δP", pDelta).From(row.PDeltaDrift is null
                ? Analysis.Cell("includes_p_delta").And("so that it lies within δi")
                : row.Cell("p_delta_drift_pct").And("scaled with δi, for each unit of ductility")));
        }

        double tabled = DriftFactors.Modification(building.Storeys.Sum(each => each.HeightMm));
        double given = Analysis.IncludesDriftModification ? Analysis.DriftModification!.Value : 0;
        bool keepsGiven = given > tabled || (given > 0 && !Analysis.HasStrength(row));
        var modification = keepsGiven
            ? Term.Number("kdm,full", given).From(Analysis.Cell("drift_modification"))
            : Term.Number("kdm,full", tabled).Standard("NZS 1170.5 Table 7.1: 1.2 up to a height of 15 m, and 1.5 from 30 m");
        if (!Analysis.HasStrength(row))
        {
            var fixedDuctility = Term.Number("μ0", Analysis.Ductility!.Value).From(Analysis.Cell("ductility"));
            return StoreyResponse.InProportion(storey, pDelta, fixedDuctility, modification, trail);
        }

        // The line that drifts most takes t times its share of the inertia, but only its share of P-delta.
        bool shared = row.PDeltaShearN is null || Analysis.GivenStrength(row) is not null;
        double share = shared ? torsion : 1;
        var curve = new ReturnFactor(Action(storey, all, each => each.ElasticShear), Action(storey, all, each => each.PDeltaShear) / share,
            Strength(storey, all), storey.InertialDrift * storey.Height, pDelta * storey.Height, 1, storey.Height, modification.Value);
        if (double.IsFinite(curve.Ductility(1)))
        {
            trail?.Add("Fenwick 4.4", $"Ductility in the design earthquake, from the {(Analysis.IsWalled() ? "base moments" : "storey shears")}",
                "Ae / (An − AP / t)", Term.Number("μ", curve.Ductility(1)), ElasticTerm(trail), StrengthTerm(curve.StrengthN), PDeltaTerm(trail),
                shared ? Torsion : Term.Number("t", 1).Derived("the P-delta shear of the calculations is not reduced"));
        }

        return StoreyResponse.ByReturnFactor(storey, curve, modification, trail);

        Term ElasticTerm(Trail steps) => ActionTerm("Ae", "Ve", Action(storey, all, each => each.ElasticShear), steps,
            Citation.Derived("Ve, scaled with δi"));

        Term PDeltaTerm(Trail steps) =>
            ActionTerm("AP", "VP", Action(storey, all, each => each.PDeltaShear), steps, row.Cell("p_delta_shear_kn").And("scaled with δi"));

        Term StrengthTerm(double strength) => Analysis.IsWalled()
            ? Term.Moment("An", strength).From(Analysis.BaseStrengthNmm is null
                ? Citation.Default("base_strength_knm", "the moment of the design shears, in today's terms")
                : OverTorsion(Analysis.Cell("base_strength_knm")))
            : Term.Force("An", strength).From(row.StrengthN is null
                ? Citation.Default("strength_kn", "the design shear, in today's terms") : OverTorsion(row.Cell("strength_kn")));

        Citation OverTorsion(Citation cell) => torsion > 1 ? cell.And("over t, for the line that drifts most") : cell;
    }

    private Term ActionTerm(string symbol, string shear, double action, Trail trail, Citation otherwise) => Analysis.IsWalled()
        ? Term.Moment(symbol, action).Derived($"the base moment: {shear} × the storey's height, summed over the storeys")
        : trail.As(shear, Term.Force(symbol, action)) is { Origin: not null } known ? known : Term.Force(symbol, action).From(otherwise);

    /// <summary>What yields: a frame's storey shear, or the moment of all the storey shears at the base of the walls.</summary>
    private double Action(StoreyActions storey, StoreyActions[] all, Func<StoreyActions, double?> shear) =>
        Analysis.IsWalled() ? all.Sum(each => shear(each)!.Value * each.Height) : shear(storey)!.Value;

    /// <summary>
    /// The elastic action on the whole storey that yields the line that drifts most. A design gave that line t times its share of the design
    /// shear, so a storey's whole strength is t times as much: in Fenwick 4.5.3, two frames of 1,092 kN for a shear of 2,080 kN.
    /// </summary>
    private double Strength(StoreyActions storey, StoreyActions[] all) =>
        (Analysis.GivenStrength(storey.Row) / torsion) ?? Action(storey, all, each => each.Strength);
}
