using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Desk;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Reading;
using SeismicWorker.Portfolios.Tables;
using static SeismicWorker.Portfolios.Checks.SectionChecks;

namespace SeismicWorker.Portfolios.Checks;

internal static class JointCheck
{
    private static readonly Column<double?> BeamWidth = Column.Number("beam_width_mm", "Of each beam.", 100, 3000, 350);
    private static readonly Column<double?> BeamDepth = BesideColumns.BeamDepth.As("Of each beam.", 600);
    private static readonly Column<BarGroup[]?> BeamTop = new("beam_top_bars", "Of each beam.", new BarGroupsType(), "4-D24");
    private static readonly Column<BarGroup[]?> BeamBottom = new("beam_bottom_bars", "Of each beam.", new BarGroupsType(), "3-D24");
    private static readonly Column<BarGroup[]?> BeamTopInner = new("beam_top_inner_bars", "A second layer.", new BarGroupsType(), "2-D20", "none");
    private static readonly Column<BarGroup[]?> BeamBottomInner = new(
        "beam_bottom_inner_bars", "A second layer.", new BarGroupsType(), "2-D20", "none");
    private static readonly Column<SpacedBars?> BeamTies = new(
        "beam_ties", "The stirrups, which place its bars.", new SpacedBarsType(), "R10@150", "ties");
    private static readonly Column<double?> BeamFy = Column.Number(
        "beam_fy_probable_mpa", "The probable yield strength of the beam's bars.", 180, 800, 324, "As for the column");
    private static readonly Column<JointHooks?> Hooks = SectionColumns.JointHooks.Optional(SectionColumns.JointHooks.IfBlank);
    private static readonly Column<bool?> Interior = Column.Flag("interior", "There is a beam on each side, in the plane of the frame.", null);
    private static readonly Column<int?> Transverse = new("transverse_beams", "The frame beams at right angles.", new WholeType(0, 2), "1", "0");
    private static readonly Column<double?> Bay = BesideColumns.Bay.As("Between column centres.", 6);
    private static readonly Column<double?> StoreyHeight = Column.Number(
        "storey_height_m", "Between the points of contraflexure above and below.", 1, 15, 3.5, "A joint at the roof");
    private static readonly Column<double?> Axial = SectionChecks.Axial.As("In the column, positive in compression.", 800);
    private static readonly Column<double?> BeamMoments = Column.Number(
        "beam_moments_knm", "The sum at the column's faces.", 1, 100_000, 450, "The beams' probable strengths, with no slab");
    private static readonly Column<double?> Ductility = Column.Number(
        "curvature_ductility", "Of the beams, for degraded_shear_kn.", 0, 50, 6, "Enough for the whole fall of k_j");

    public static readonly CheckTable Table = CheckTable.Of<JointInput, JointOutput>(
        "joint",
        "The shear strength of a beam-column joint, and whether it fails before its beams yield (C5.6.2, Appendix C5G).",
        "The section is the column's, with its depth in the plane of the frame. The beams are all alike, and share its cover and materials.",
        [
            .. SectionColumns.Description, .. SectionColumns.Joint, .. ConditionColumns.Corrosion, BeamWidth, BeamDepth, BeamTop, BeamBottom,
            BeamTopInner, BeamBottomInner, BeamTies, BeamFy, Hooks, Interior, Transverse, Bay, StoreyHeight, Axial, BeamMoments,
            Ductility, Year,
        ],
        Read,
        JointCalculator.Calculate,
        new("shear_kn", "The probable horizontal shear strength Vp,jh before the beams yield: the greater of the two methods.",
            result => Units.ToKn(result.ShearN)),
        new("shear_demand_kn", "The joint shear under the beam moments.", result => Units.ToKn(result.ShearDemandN)),
        new("moment_knm", "The sum of the beam moments at the joint's centre that brings it to its strength.", result => Knm(result.MomentNmm)),
        new("gamma", "The limit on its shear deformation γ (Table C5.13), in radians.", result => result.DeformationLimit),
        new("well_reinforced", "Whether it counts as well reinforced.", result => result.WellReinforced),
        new("joint_governs", "Whether it reaches its strength before the beams reach their moments.", result => result.JointGoverns),
        new("ssw", "Whether it is an SSW (C5.3.2), if the columns can yield and their load cannot be redistributed.", result => result.Ssw),
        new("beam_bars_slip", "Whether the beam bars may lose their bond through the joint (C5.5.1.7).", result => result.BeamBarsSlip),
        new("column_bars_slip", "The same of the column bars.", result => result.ColumnBarsSlip),
        new("degraded_shear_kn", "Vp,jh once k_j has fallen with the beams' curvature ductility (C5.79).",
            result => Units.ToKn(result.DegradedShearN)),
        new("ductility_limit", "The beams' curvature ductility at which its strength falls to its shear. 1 if it governs, and empty beyond 19.",
            result => result.DuctilityLimit));

    private static JointInput Read(Row row)
    {
        var column = ReadSection(row);
        return new()
        {
            Column = column,
            Beam = ReadBeam(row, column),
            Interior = row.Get(Interior).GetValueOrDefault(),
            TransverseBeams = row.Get(Transverse) ?? 0,
            BayMm = row.Get(Bay, Units.FromMetres).GetValueOrDefault(),
            ColumnLengthMm = row.Get(StoreyHeight, Units.FromMetres),
            AxialN = row.Get(Axial, Units.FromKn).GetValueOrDefault(),
            BeamMomentsNmm = row.Get(BeamMoments, Units.FromKnm),
            CurvatureDuctility = row.Get(Ductility),
            YearDesigned = row.Get(Year),
        };
    }

    private static Section ReadBeam(Row row, Section column) => new()
    {
        Id = column.Id,
        WidthMm = row.Get(BeamWidth).GetValueOrDefault(),
        DepthMm = row.Get(BeamDepth).GetValueOrDefault(),
        CoverMm = column.CoverMm,
        TopBars = SectionReader.MainBars(row, BeamTop),
        BottomBars = SectionReader.MainBars(row, BeamBottom),
        TopInnerBars = row.Get(BeamTopInner) ?? [],
        BottomInnerBars = row.Get(BeamBottomInner) ?? [],
        Ties = row.Get(BeamTies) ?? column.Ties,
        FcSpecifiedMpa = column.FcSpecifiedMpa,
        FcProbableMpa = column.FcProbableMpa,
        Grade = column.Grade,
        FyProbableMpa = row.Get(BeamFy) ?? column.FyProbableMpa,
        FytProbableMpa = column.FytProbableMpa,
        JointHooks = row.Get(Hooks),
        Source = row.Source,
    };
}
