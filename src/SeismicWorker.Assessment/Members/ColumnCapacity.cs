using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Sections;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Members;

/// <param name="Gravity">Compression from gravity alone.</param>
/// <param name="Axial">Compression from gravity and sway together.</param>
/// <param name="ShearSpan">Lc, from the critical section to the point of contraflexure.</param>
internal readonly record struct ColumnLoads(double Gravity, double Axial, double ShearSpan);

/// <summary>One end of a column.</summary>
/// <param name="Flexure">The flexural strength, with any lap.</param>
/// <param name="Strength">The least that flexure, the lap and shear allow.</param>
internal readonly record struct ColumnEnd(double Flexure, double Strength, double YieldDrift);

/// <summary>Everything that C5.5 gives for a column bent one way under one axial load. A lap, if any, is at the foot.</summary>
internal sealed record ColumnCapacity
{
    public required CrossSection Section { get; init; }

    public required ColumnLoads Loads { get; init; }

    public required double AxialRatio { get; init; }

    public required ColumnEnd Foot { get; init; }

    public required ColumnEnd Head { get; init; }

    /// <summary>Vp,col0.</summary>
    public required double Shear { get; init; }

    /// <summary>Vy.</summary>
    public required double ShearAtYield { get; init; }

    /// <summary>βv.</summary>
    public required double ShearFactor { get; init; }

    public required RotationCapacity Rotation { get; init; }

    public required bool ControlledByLap { get; init; }

    public required bool LightlyReinforced { get; init; }

    /// <summary>The second and third conditions of C5.3.2, which depend on the column alone.</summary>
    public bool IsNonDuctile => LightlyReinforced && NonDuctileColumn.HasHighAxialLoad(AxialRatio);

    /// <summary>Unequal faces are taken the weaker way, since drawings seldom fix which way they point.</summary>
    /// <param name="bottomInTension">Take the bottom bars in tension instead.</param>
    public static ColumnCapacity Of(CrossSection section, ColumnLoads loads, Trail? trail = null, bool bottomInTension = false)
    {
        double n = loads.Axial / (section.GrossArea * section.Fc);
        trail?.Add("C5.5.3.3.2.1", "Axial load ratio", "N* / (Ag f′c)", Term.Number("n", n), Term.Force("N*", loads.Axial),
            Term.Area("Ag", section.GrossArea), Term.Stress("f′c", section.Fc));

        var forward = section.Bending.Strength(loads.Axial);
        var backward = section.IsSymmetric ? forward : section.Reversed.Strength(loads.Axial);
        bool reverse = !bottomInTension && backward.Moment < forward.Moment;
        var (bending, d) = reverse ? (section.Reversed, section.ReversedEffectiveDepth) : (section.Bending, section.EffectiveDepth);
        var flexure = trail is not null ? bending.Strength(loads.Axial, trail) : reverse ? backward : forward;

        double shear = ColumnShear.Undegraded(section, loads.Axial < 0 ? 0 : loads.Gravity, loads.ShearSpan, trail);
        double meanMoment = Math.Max(flexure.Moment, (forward.Moment + backward.Moment) / 2);
        double shearAtYield = meanMoment / loads.ShearSpan;
        trail?.Add("C5.5.3.3.2.1", "Shear with hinges at both ends, ignoring laps", "Mp / Lc", Term.Force("Vy", shearAtYield),
            Term.Moment("Mp", meanMoment), Term.Length("Lc", loads.ShearSpan));

        var lap = LapAtFoot(section, bending, flexure, loads.Axial, trail);
        double shearFactor = YieldDrift.ShearFactor(loads.ShearSpan, d, n, trail);
        var head = End(flexure.Moment, 1, lap is null ? trail : null);
        return new()
        {
            Section = section,
            Loads = loads,
            AxialRatio = n,
            Head = head,
            Foot = lap is { } lapped ? End(lapped.Moment, lapped.StressRatio, trail) : head,
            Shear = shear,
            ShearAtYield = shearAtYield,
            ShearFactor = shearFactor,
            Rotation = Rotations(),
            ControlledByLap = lap is not null,
            LightlyReinforced = NonDuctileColumn.IsLightlyReinforced(section, n),
        };

        ColumnEnd End(double moment, double stressRatio, Trail? endTrail)
        {
            double shearLimit = shear * loads.ShearSpan;
            stressRatio = Math.Min(stressRatio, shearLimit < flexure.Moment ? shearLimit / flexure.Moment : 1);
            double curvature = YieldDrift.Curvature(section.Fy, section.Depth);
            return new(moment, Math.Min(moment, shearLimit), YieldDrift.Ratio(shearFactor, curvature, loads.ShearSpan, stressRatio, endTrail));
        }

        RotationCapacity Rotations()
        {
            if (section.Plain && shearAtYield < shear)
            {
                double c = loads.Axial < 0 ? bending.Strength(0).NeutralAxis : flexure.NeutralAxis;
                return ColumnRotation.Rocking(section.Depth, d, c, loads.ShearSpan, n, trail);
            }

            var unspliced = ColumnRotation.Deformed(section, n, shearAtYield / shear, trail);
            return lap is { } spliced ? ColumnRotation.Spliced(section, n, spliced.Length, spliced.Stress, unspliced, trail) : unspliced;
        }
    }

    /// <summary>C5.5.2.3, with the bottom bars in tension.</summary>
    public double Overstrength() => Section.Bending.AtOverstrength().Strength(Loads.Axial).Moment;

    /// <summary>Mp/(βv·φy), with βv = 1 for a column that is not expected to yield (C5.5.1.7, C5.5.3.1).</summary>
    public double Stiffness(bool expectedToYield) => Head.Flexure / ((expectedToYield ? ShearFactor : 1) * YieldDrift.Curvature(Section.Fy, Section.Depth));

    /// <summary>Notes each equation that this column takes outside its range.</summary>
    public void Warn(Notes notes)
    {
        var input = Section.Input;
        Laps.WarnIfTooShort(Section, notes);
        if (Section.TieRatio < ColumnRotation.LeastTieRatio && !(Section.Plain && ShearAtYield < Shear))
        {
            notes.Warn(input.Source, "ties",
                Invariant($"Section {input.Id} has ρt = {Section.TieRatio:0.00000}. Equations C5.33 and C5.59 need 0.0005, so no inelastic rotation is allowed."),
                "Check the ties and their legs.");
        }
    }

    /// <summary>Null unless the bars would be stressed beyond what the lap develops (C5.5.3.3.2).</summary>
    private static LappedSection? LapAtFoot(CrossSection section, FlexuralSection bending, FlexuralStrength unspliced, double axial, Trail? trail)
    {
        if (section.Input.LapMm is not { } lap)
        {
            return null;
        }

        double deepest = bending.Layers.Max(layer => layer.Depth - (layer.Diameter / 2));
        var outer = bending.Layers.Where(layer => layer.Depth >= deepest).MaxBy(layer => layer.Diameter);
        double stress = Laps.Stress(outer, lap, section.Fc, topBar: false, trail);
        double demand = Steel.ModulusMpa * unspliced.TensionStrain;
        bool letsGo = Laps.LetsGo(outer, lap, section.LapHooked, inBeam: false);
        if (demand <= stress || (stress >= outer.Steel.YieldMpa && !letsGo))
        {
            return null;
        }

        double moment = bending
            .WithLayers(layer => layer with { TensionLimit = letsGo ? 0 : Laps.Stress(layer, lap, section.Fc, topBar: false) })
            .Strength(axial, trail, "Flexural strength at the lap").Moment;

        // With no bar tension the column rocks on its axial load, and yields in proportion to the moment that is left.
        double stressRatio = stress > 0 ? stress / outer.Steel.YieldMpa : unspliced.Moment > 0 ? moment / unspliced.Moment : 0;
        return new(lap, stress, Math.Min(moment, unspliced.Moment), Math.Min(stressRatio, 1));
    }

    private readonly record struct LappedSection(double Length, double Stress, double Moment, double StressRatio);
}
