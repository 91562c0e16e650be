using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Desk;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Reading;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Checks;

internal static class FloorCheck
{
    private const string InZone = "Required in the elongation zone";
    private const string WithHinges = "Required with hinges";
    private const string NoNegativeMoment = "Negative moment is not assessed";

    private static readonly Column<PrecastType?> Type = new(
        "type", "A flat-slab is of solid precast planks.", Choice.Names<PrecastType>(), "hollow-core");
    private static readonly Column<double?> UnitDepth = FloorColumns.UnitDepth.Required();
    private static readonly Column<double?> Topping = Column.Number("topping_mm", "The thickness of the topping.", 0, 200, 65);
    private static readonly Column<double?> Span = FloorColumns.Span.Required();
    private static readonly Column<double?> Seating = FloorColumns.Seating.Required();
    private static readonly Column<double?> Spalling = FloorColumns.Spalling.Optional("It grows with drift");
    private static readonly Column<double?> BeamDepth = BesideColumns.BeamDepth.As("Of the beam beside the unit.", 800, InZone);
    private static readonly Column<double?> BarCentres = BesideColumns.BeamBarCentres.As("d − d′ of that beam.", 680, WithHinges);
    private static readonly Column<double?> Bay = BesideColumns.Bay.As("Between the column centres of that beam.", 7, WithHinges);
    private static readonly Column<double?> HingeSpacing = BesideColumns.HingeSpacing.As("Between its two hinges.", 5.8, WithHinges);
    private static readonly Column<double?> YieldDrift = Column.Number("yield_drift_pct", FloorColumns.YieldDrift.Meaning, 0, 5, 0.6);
    private static readonly Column<int?> Hinges = FloorColumns.Hinges.Optional(InZone);
    private static readonly Column<HingeRestraint?> Restraint = FloorColumns.HingeRestraint.Optional(WithHinges);
    private static readonly Column<bool?> InElongationZone = FloorColumns.InElongationZone.Required();
    private static readonly Column<double?> LedgeOffset = FloorColumns.LedgeOffset.Required();
    private static readonly Column<double?> StarterCover = Column.Number("starter_cover_mm", FloorColumns.StarterCover.Meaning, 0, 200, 30);
    private static readonly Column<bool?> ContinuityBars = FloorColumns.ContinuityBars.Optional("yes, unless the starters are D12@600 or lighter");
    private static readonly Column<UnitPosition?> Position = FloorColumns.Position.Optional("Positive moment of hollow-core is not assessed");
    private static readonly Column<SpacedBars?> Starters = FloorColumns.Starters.Optional(NoNegativeMoment);
    private static readonly Column<double?> StarterLength = FloorColumns.StarterLength.Optional(NoNegativeMoment);
    private static readonly Column<int?> Year = BuildingColumns.YearDesigned.Optional(NoNegativeMoment);
    private static readonly Column<string?> Mesh = FloorColumns.Mesh.Optional("Negative moment needs this or slab_bars");
    private static readonly Column<SpacedBars?> SlabBars = FloorColumns.SlabBars.Optional("Negative moment needs this or mesh");
    private static readonly Column<bool?> Torsion = FloorColumns.Torsion.Optional("no");
    private static readonly Column<double?> WallLength = BesideColumns.WallLength.As(
        "Of a wall in line with the unit, whose end carries this support and lifts it (C5E.3.2).", 4000, "No wall");
    private static readonly Column<double?> WallNeutralAxis = BesideColumns.WallNeutralAxis.As(
        "The depth of that wall's neutral axis.", 600, "0, which lifts the support most");

    public static readonly CheckTable Table = CheckTable.Of<FloorInput, FloorOutput>(
        "floor",
        "The drift capacities of a precast floor unit (Appendix C5E).",
        "The capacities are before the factor X. Shrinkage applies where it is larger than the spalling. "
        + "An empty capacity is exempt, does not occur or was not assessed: the note says which. Flange and hanger bars need year_designed.",
        [
            Type, UnitDepth, Topping, Span, Seating, FloorColumns.SeatingMeasured, Spalling, FloorColumns.BearingLength, BeamDepth, BarCentres, Bay,
            HingeSpacing, YieldDrift, Hinges, Restraint, InElongationZone, LedgeOffset, StarterCover, ContinuityBars, FloorColumns.Armoured,
            FloorColumns.CellBars, FloorColumns.Superimposed, Position, FloorColumns.BearingStrip, FloorColumns.LinkSlab, Torsion,
            Starters, StarterLength, Year, Mesh, SlabBars, FloorColumns.InspectedUncracked, FloorColumns.FcProbable, WallLength, WallNeutralAxis,
            .. UnitColumns.All,
        ],
        Read,
        FloorCalculator.Calculate,
        new("loss_of_support_pct", "The drift at loss of support.", result => SectionChecks.Percent(result.LossOfSupportDrift)),
        new("positive_moment_pct", "The drift at positive moment failure.", result => SectionChecks.Percent(result.PositiveMomentDrift)),
        new("negative_moment_pct", "The drift at negative moment failure.", result => SectionChecks.Percent(result.NegativeMomentDrift)),
        new("note", "Why a capacity is empty, or what set it.", result => result.Note),
        new("flange_failure_pct", "The drift at which a flange-hung tee breaks.", result => SectionChecks.Percent(result.FlangeFailureDrift)),
        new("x_factor", "X of C5E.1.1, by which a capacity is divided before it is compared with the demand.", result => result.XFactor));

    private static FloorInput Read(Row row)
    {
        if (!row.Has(WallLength))
        {
            row.Ignore([WallNeutralAxis], "a row with no wall_length_mm");
        }

        var type = row.Get(Type).GetValueOrDefault();
        return Read(row, type, new(row, Enum.Parse<FloorType>(type.ToString())));
    }

    private static FloorInput Read(Row row, PrecastType type, UnitCells cells) => new()
    {
        Type = type,
        UnitDepthMm = row.Get(UnitDepth).GetValueOrDefault(),
        ToppingMm = row.Get(Topping).GetValueOrDefault(),
        SpanMm = row.Get(Span, Units.FromMetres).GetValueOrDefault(),
        SeatingMm = row.Get(Seating).GetValueOrDefault(),
        SeatingMeasured = row.Get(FloorColumns.SeatingMeasured),
        SpallingMm = row.Get(Spalling),
        BearingLengthMm = row.Get(FloorColumns.BearingLength),
        BeamDepthMm = row.Get(BeamDepth),
        BeamBarCentresMm = row.Get(BarCentres),
        BayMm = row.Get(Bay, Units.FromMetres),
        HingeSpacingMm = row.Get(HingeSpacing, Units.FromMetres),
        YieldDrift = row.Get(YieldDrift, Units.FromPercent).GetValueOrDefault(),
        Hinges = row.Get(Hinges),
        HingeRestraint = row.Get(Restraint),
        InElongationZone = row.Get(InElongationZone).GetValueOrDefault(),
        LedgeOffsetMm = row.Get(LedgeOffset).GetValueOrDefault(),
        StarterCoverMm = row.Get(StarterCover).GetValueOrDefault(),
        ContinuityBars = row.Get(ContinuityBars),
        Armoured = row.Get(FloorColumns.Armoured),
        CellBars = cells.IfHollowCore(FloorColumns.CellBars),
        SuperimposedMpa = row.Get(FloorColumns.Superimposed, Units.FromKpa),
        Position = cells.IfHollowCore(Position),
        BearingStrip = row.Get(FloorColumns.BearingStrip),
        LinkSlab = cells.IfHollowCore(FloorColumns.LinkSlab),
        Torsion = cells.IfHollowCore(Torsion),
        Starters = row.Get(Starters),
        StarterLengthMm = row.Get(StarterLength),
        YearDesigned = row.Get(Year),
        Mesh = row.Get(Mesh),
        SlabBars = row.Get(SlabBars),
        InspectedUncracked = row.Get(FloorColumns.InspectedUncracked),
        FcProbableMpa = row.Get(FloorColumns.FcProbable),
        WallLengthMm = row.Get(WallLength),
        WallNeutralAxisMm = row.Get(WallNeutralAxis),
        Details = cells.Details(hasHollowCoreDetails: false),
    };
}
