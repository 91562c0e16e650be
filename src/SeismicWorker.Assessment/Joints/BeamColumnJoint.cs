using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Sections;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Joints;

/// <param name="Span">Between column centres.</param>
internal sealed record JointBeam(CrossSection Section, double Span);

/// <param name="Shear">Vp,jh, before any beam has yielded.</param>
/// <param name="Moment">The sum of the beam moments at the joint's centre that brings the joint to its strength.</param>
/// <param name="ShearDemand">The joint shear under the beam moments that were given.</param>
/// <param name="DeformationLimit">γ of Table C5.13.</param>
/// <param name="ElasticStrain">v/G at the joint's strength.</param>
/// <param name="Ductility">The beams' curvature ductility at which the strength has fallen to the demand: 1 if it starts no higher.</param>
internal readonly record struct JointStrength(
    double Shear, double Moment, double ShearDemand, double DeformationLimit, double ElasticStrain, bool WellReinforced, double Ductility)
{
    /// <summary>v/G under as much of the demand as it can carry.</summary>
    public double StrainAtDemand => ElasticStrain * Math.Min(ShearDemand / Shear, 1);
}

/// <summary>A beam-column joint sheared in the plane of one frame (C5.6.2, Appendix C5G).</summary>
internal sealed class BeamColumnJoint
{
    /// <summary>The share of the joint shear that the ties of a well reinforced joint carry. It is the least that NZS 3101 asks for.</summary>
    private const double WellReinforcedShare = 0.4;

    /// <summary>Net tension or crushing leaves this share of √f′c, so that the joint keeps an elastic range.</summary>
    private const double LeastStress = 0.01;

    private const int FirstYearOfHooksBentIn = 1976;

    private readonly CrossSection column;
    private readonly double width, area, beamDepth, leverArm, faceShare, tieForce, strutShare;
    private readonly double? columnLength;
    private readonly bool twoWay, anchoredAtFarFace;

    /// <summary>The beams' overstrength that its ties are assumed to be designed for; null unless they are.</summary>
    private readonly double? designMoments;

    /// <summary>Null for an interior joint.</summary>
    private readonly JointHooks? hooks;
    private readonly CrossSection firstBeam;

    private BeamColumnJoint(
        CrossSection column, IReadOnlyList<JointBeam> beams, IReadOnlyList<JointBeam> transverseBeams, double? columnLength, Ties? ties,
        double? designMoments, JointHooks? hooks)
    {
        (this.column, this.columnLength, this.designMoments, this.hooks) = (column, columnLength, designMoments, hooks);
        width = EffectiveWidth(column, beams.Min(beam => beam.Section.Width));
        area = width * column.Depth * (column.IsCircular ? Math.PI / 4 : 1);
        beamDepth = beams.Max(beam => beam.Section.Depth);

        // Unlike beams count in proportion to the force that their bars bring to the joint.
        double force = beams.Sum(BarForce);
        leverArm = beams.Sum(beam => BarForce(beam) * 0.9 * (beam.Section.EffectiveDepth + beam.Section.ReversedEffectiveDepth) / 2) / force;
        faceShare = beams.Sum(beam => BarForce(beam) * Math.Max(1 - (column.Depth / beam.Span), 0.1)) / force;
        twoWay = transverseBeams.Count > 0;
        strutShare = force / (force + transverseBeams.Sum(BarForce));
        tieForce = designMoments is { } moments ? JointTies.DesignForce(ShearUnder(moments), column.Settings)
            : ties is null ? 0
            : JointTies.EffectiveForce(ties, beams.Max(beam => CoreDepth(beam.Section)), column.IsCircular);

        firstBeam = beams[0].Section;
        var first = firstBeam.Input;
        anchoredAtFarFace = hooks is null
            || (hooks == JointHooks.BentIn && !HasStraightBars(first) && !(first.BottomAnchorageMm < 0.75 * column.Depth));
    }

    public bool IsInterior => hooks is null;

    /// <param name="beams">The one or two beams in the plane of the frame.</param>
    /// <param name="transverseBeams">Frame beams at right angles, which load the joint in the other direction.</param>
    /// <param name="columnLength">lc, between the points of contraflexure above and below; null at a roof.</param>
    /// <param name="overstrength">The sum of the beams' overstrengths at the faces, the greater way.</param>
    public static BeamColumnJoint Of(
        CrossSection column, IReadOnlyList<JointBeam> beams, IReadOnlyList<JointBeam> transverseBeams, double? columnLength, double overstrength,
        int year, Notes notes)
    {
        var ties = JointTies.Resolve(column, year, notes);
        var hooks = beams.Count > 1 ? (JointHooks?)null : Hooks(beams[0].Section, year, notes);
        return new(column, beams, transverseBeams, columnLength, ties, JointTies.AreDesigned(column, year) ? overstrength : null, hooks);
    }

    /// <param name="axial">Compression on the joint, from gravity and sway.</param>
    /// <param name="beamMoments">The sum of the probable beam moments at the faces that the members could deliver.</param>
    public JointStrength Strength(double axial, double beamMoments, Trail? trail = null)
    {
        if (trail is not null)
        {
            ExplainInputs(axial, trail);
        }

        double demand = ShearUnder(beamMoments);
        trail?.Add("C5G.1, Eq. C5G.1 to C5G.6, C5G.19", "Joint shear when the members reach their strength",
            "ΣMb / jd − Vc, with jd = 0.9d and Vc = ΣMb (lb / l′b) / lc, up to half of ΣMb / jd; no Vc at a roof", Term.Force("V*jh", demand),
            Term.Moment("ΣMb", beamMoments).Derived(
                "the lesser of the summed probable strengths of the beams and of the columns; beside one yielding column, the other's greatest moment counts"),
            Term.Length("jd", leverArm), Term.Number("l′b/lb", faceShare),
            Term.Force("Vc", (beamMoments / leverArm) - demand).Derived("ΣMb (lb / l′b) / lc ≤ ΣMb / 2jd; 0 at a roof"));

        double byTies = StressByTies(axial, demand, trail), shear = Shear(axial, byTies, 1, trail), moment = shear / ShearPerMoment();
        trail?.Add("C5G.1, Eq. C5G.7", "Beam moments at the joint's centre that reach its strength", "Vp,jh / (l′b / (lb jd) − 1 / lc)",
            Term.Moment("ΣMj", moment),
            [Term.Force("Vp,jh", shear), Term.Length("jd", leverArm), Term.Number("l′b/lb", faceShare), .. ColumnLength()]);

        double ductility = shear <= demand ? 1
            : JointDegradation.Ductility(each => Shear(axial, byTies, JointDegradation.TensionShare(each, column.Settings)), demand, column.Settings);
        bool wellReinforced = anchoredAtFarFace && tieForce > 0 && tieForce >= WellReinforcedShare * demand;
        return new(shear, moment, demand, DeformationLimit(trail), shear / area / (Concrete.Modulus(column.Fc) / 2.4), wellReinforced, ductility);
    }

    /// <summary>Equation C5G.4: the moments at the centre that go with those at the faces, under sway alone.</summary>
    public double AtCentre(double faceMoments) => faceMoments / faceShare;

    /// <summary>The joint shear under moments at the faces.</summary>
    public double ShearUnder(double beamMoments) => AtCentre(beamMoments) * ShearPerMoment();

    /// <summary>The shear of <see cref="Strength"/> alone.</summary>
    public double UndegradedShear(double axial, double beamMoments) => Shear(axial, StressByTies(axial, ShearUnder(beamMoments), null), 1);

    /// <summary>Vp,jh beside beams at a curvature ductility.</summary>
    public double DegradedShear(double axial, double demand, double ductility, Trail? trail = null) =>
        Shear(axial, StressByTies(axial, demand, null), JointDegradation.TensionShare(ductility, column.Settings, trail), trail);

    /// <summary>Records that the strength meets the demand at <see cref="JointStrength.Ductility"/>, after <see cref="Strength"/>.</summary>
    public void ExplainDuctility(double axial, JointStrength strength, Trail trail)
    {
        var ductility = Term.Number("μφ", strength.Ductility);
        if (strength.Shear <= strength.ShearDemand)
        {
            trail.Cite(ductility.Derived("1, since Vp,jh is no more than V*jh"));
            return;
        }

        trail.Cite(ductility.Derived("found by trial"));
        double shear = DegradedShear(axial, strength.ShearDemand, strength.Ductility, trail);
        double demand = JointDegradation.Demand(strength.ShearDemand, strength.Ductility, column.Settings, trail);
        trail.Add("C5.6.2.2, Eq. C5.79", "Curvature ductility at which the joint's strength has fallen to its shear",
            "the least μφ at which Vp,jh ≤ V*μ", ductility, Term.Force("Vp,jh", shear), Term.Force("V*μ", demand));
    }

    /// <summary>Equations C5G.11 and C5G.12.</summary>
    private static double EffectiveWidth(CrossSection column, double beamWidth) => column.Width >= beamWidth || column.IsCircular
        ? Math.Min(column.Width, beamWidth + (column.Depth / 2))
        : Math.Min(beamWidth, column.Width + (column.Depth / 2));

    /// <summary>The mean of the top and bottom bars' yield forces.</summary>
    private static double BarForce(JointBeam beam) => beam.Section.SteelArea * beam.Section.Fy / 2;

    /// <summary>h″, between the beam's top and bottom bars.</summary>
    private static double CoreDepth(CrossSection beam) => beam.EffectiveDepth + beam.ReversedEffectiveDepth - beam.Depth;

    /// <summary>As for the beam's own strength, a stated anchorage is straight unless it is said to be hooked.</summary>
    private static bool HasStraightBars(Section beam) => beam.BottomAnchorageHooked is { } hooked ? !hooked : beam.BottomAnchorageMm is not null;

    private static JointHooks Hooks(CrossSection beam, int year, Notes notes)
    {
        if (beam.Plain)
        {
            return JointHooks.HalfTurn;
        }

        if (beam.Input.JointHooks is { } stated)
        {
            return stated;
        }

        bool straight = HasStraightBars(beam.Input), bentIn = year >= FirstYearOfHooksBentIn && !straight;
        notes.Default($"Section {beam.Input.Id}", "joint_hooks", bentIn ? "bent-in" : "bent-away",
            straight ? "Its bottom bars are straight" : Invariant($"{(bentIn ? "Usual from" : "Cautious before")} {FirstYearOfHooksBentIn}"));
        return bentIn ? JointHooks.BentIn : JointHooks.BentAway;
    }

    /// <summary>Equation C5G.6, for a unit of beam moment at the centre. Unbounded, a short column's shear would cancel the bar forces.</summary>
    private double ShearPerMoment()
    {
        double bars = faceShare / leverArm;
        return bars - Math.Min(1 / columnLength ?? 0, bars / 2);
    }

    /// <summary>The greater of the methods of C5.6.2.2 and C5.6.2.3, so that ties never weaken a joint.</summary>
    private double Shear(double axial, double byTies, double ductilityShare, Trail? trail = null)
    {
        double fc = column.Fc, kj = TensionFactor(ductilityShare, trail);
        double light = JointStress.LightlyReinforced(fc, kj, axial / column.GrossArea, tieForce / (width * beamDepth), twoWay, trail);
        double shear = Math.Max(Math.Max(light, byTies), LeastStress * Math.Sqrt(fc)) * area;
        trail?.Add("C5.6.2, Eq. C5.78, C5.84, C5.92",
            $"Strength of the joint, by the method for {(byTies > light ? "well" : "lightly")} reinforced joints",
            "max(vlight, vwell, 0.01 √f′c) bj hc, times π/4 for a circular column", Term.Force("Vp,jh", shear), Term.Stress("vlight", light),
            trail.Known(Term.Stress("vwell", byTies), "C5.6.2.3 needs ties, and at an exterior joint hooks bent in at the far face"),
            Term.Stress("f′c", fc), Term.Length("bj", width), Term.Length("hc", column.Depth));
        return shear;
    }

    /// <summary>C5.6.2.3, which holds beside any plastic deformation; 0 where it does not apply.</summary>
    private double StressByTies(double axial, double demand, Trail? trail)
    {
        double fc = column.Fc, n = axial / (column.GrossArea * fc);
        if (!anchoredAtFarFace || tieForce == 0)
        {
            return 0;
        }

        if (!IsInterior)
        {
            return JointStress.Exterior(fc, n, tieForce / area, strutShare, trail);
        }

        // Equation C5.84 credits the strut in full even with no ties, but is only for well reinforced joints, so it comes in with the ties.
        double whole = JointStress.Interior(fc, n, tieForce / area, strutShare, trail), share = tieForce / (WellReinforcedShare * demand);
        if (share >= 1)
        {
            return whole;
        }

        trail?.Add("C5.6.2.3", "The part of that for ties that carry less than 0.4 of the joint shear", "vwell αj Ajh fyt / 0.4 V*jh",
            Term.Stress("vwell", share * whole), Term.Stress("vwell", whole), Term.Force("αj Ajh fyt", tieForce), Term.Force("V*jh", demand));
        return share * whole;
    }

    /// <summary>k_j (Figure C5.29).</summary>
    private double TensionFactor(double ductilityShare, Trail? trail)
    {
        double share = column.Settings[SettingCatalogue.JointTensionShare], whole = hooks switch
        {
            null => 0.8,
            JointHooks.BentIn => 0.4,
            JointHooks.BentAway => 0.3,
            _ => 0.2,
        };
        double factor = whole * Math.Min(share, ductilityShare);
        trail?.Add("C5.6.2.2, Figure C5.29", "Coefficient for the principal tension limit", "kj0 min(share, kμ)", Term.Number("kj", factor),
            Term.Number("kj0", whole).From(new(TermOrigin.Provisional, "Figure C5.29 as recalled, for this type of joint")),
            Term.Number("share", share).From(column.Settings.Cite(SettingCatalogue.JointTensionShare)),
            trail.Known(Term.Number("kμ", ductilityShare), "1 before any beam has yielded"));
        return factor;
    }

    /// <summary>Table C5.13.</summary>
    private double DeformationLimit(Trail? trail)
    {
        var (limit, kind) = hooks switch
        {
            null => (0.01, "Interior joint"),
            JointHooks.BentIn => (0.007, "Exterior joint, hooks bent in"),
            JointHooks.BentAway => (0.0015, "Exterior joint, hooks bent away"),
            _ => (0.005, "Exterior joint, plain bars or 180° hooks"),
        };
        trail?.Add("C5.6.2.2, Table C5.13", "Joint shear deformation limit", kind, Term.Rotation("γ", limit),
            Term.Rotation("γ", limit).From(HookOrigin()));
        return limit;
    }

    private Citation HookOrigin() => hooks is null || firstBeam.Plain ? Citation.Standard("Table C5.13")
        : firstBeam.Input.JointHooks is not null ? SectionWorking.Cell(firstBeam.Input, "joint_hooks").And("with Table C5.13")
        : HasStraightBars(firstBeam.Input) ? Citation.Default("joint_hooks", "the bottom bars are straight")
        : Citation.Era("Table C5.13, with the hooks assumed", column.Year);

    private Term[] ColumnLength() =>
        columnLength is { } length ? [Term.Length("lc", length).Derived("the mean height of the storeys below and above")] : [];

    private void ExplainInputs(double axial, Trail trail)
    {
        SectionWorking.CiteMaterials(column, trail);
        var (load, gross) = (trail.Known(Term.Force("N*", axial), "no column stands above"), Term.Area("Ag", column.GrossArea));
        trail.Add("C5.6.2.2", "Vertical stress from the column above", "N* / Ag", Term.Stress("fv", axial / column.GrossArea), load, gross);
        trail.Cite(Term.Force("αj Ajh fyt", tieForce).Derived("the effective yield force of joint_ties between the beams' bars; 0 with none"));
        if (designMoments is { } moments)
        {
            trail.Cite(Term.Force("V°jh", ShearUnder(moments))
                .Derived(Invariant($"Eq. C5G.6 with the beams' overstrengths, which sum to {Units.ToKnm(moments):0.#} kNm")));
            JointTies.DesignForce(ShearUnder(moments), column.Settings, trail);
        }

        trail.Cite(
            Term.Number("n", axial / (column.GrossArea * column.Fc)).Derived("fv / f′c"),
            Term.Length("jd", leverArm).Derived("0.9 × the mean effective depth of the beams, weighted by their bars"),
            Term.Number("l′b/lb", faceShare).Derived("1 − hc / the bay, weighted by the beams' bars"),
            Term.Length("bj", width).Derived("the lesser of the wider member's width and the narrower's plus hc / 2"),
            Term.Stress("fh", tieForce / (width * beamDepth)).Derived(Invariant($"αj Ajh fyt / (bj hb), with hb = {beamDepth} mm")),
            Term.Stress("vsh", tieForce / area).Derived("αj Ajh fyt / (bj hc)"),
            Term.Number("Cj", strutShare).Derived("this frame's share of the beam bars' force at the joint"));
    }
}
