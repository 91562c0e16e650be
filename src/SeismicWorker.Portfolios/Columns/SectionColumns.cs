using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Columns;

internal static class SectionColumns
{
    private const string IfRectangular = "Required if rectangular";
    private const string UnlessCircular = "Required unless circular";
    private const string IfCircular = "Required if circular";

    public static readonly Column<string?> SectionId = Column.Text("section_id", "The id that members name.", "C1")
        .From<Section>(section => section.Id);
    public static readonly Column<string?> BuildingId = Column.Text(
        "building_id", "The building that it belongs to. A building's own section wins over a shared one of that id.",
        "B1", "Shared by all buildings");
    public static readonly Column<SectionShape?> Shape = Column.Of(
        "shape", "Only a column may be circular.", Choice.Names<SectionShape>(), "rectangular",
        "wall if vertical_bars is given, circular if diameter_mm is, else rectangular")
        .From<Section>(section => section.Shape);
    public static readonly Column<double?> Width = Column.Number("width_mm", "Across the shear: a wall's thickness.", 100, 3000, 400, UnlessCircular)
        .From<Section>(section => section.Shape == SectionShape.Circular ? null : section.WidthMm);
    public static readonly Column<double?> Depth = Column.Number(
        "depth_mm", "Along the shear, with the slab for a beam. For a wall it is the length, and may be up to 60000 mm.",
        100, 4000, 500, UnlessCircular)
        .From<Section>(section => section.Shape == SectionShape.Circular ? null : section.DepthMm);
    public static readonly NumberType WallLength = new(300, 60_000, "mm");
    public static readonly Column<double?> Diameter = Column.Number("diameter_mm", "Of a circular column.", 150, 3000, 450, IfCircular)
        .From<Section>(section => section.Shape == SectionShape.Circular ? section.DepthMm : null);
    public static readonly Column<double?> Cover = Column.Number("cover_mm", "To the outside of the ties.", 0, 150, 40, "35, or 25 for a wall")
        .From<Section>(section => section.CoverMm);
    public static readonly Column<BarGroup[]?> TopBars = Bars("top_bars", "The top of a beam, or one end face of a column.", "3-D24", IfRectangular)
        .From<Section>(section => section.TopBars);
    public static readonly Column<BarGroup[]?> BottomBars = Bars("bottom_bars", "The face opposite the top bars.", "3-D24", IfRectangular)
        .From<Section>(section => section.BottomBars);
    public static readonly Column<BarGroup[]?> TopInnerBars = Bars("top_inner_bars", "A second layer under the top bars.", "2-D20", "none")
        .From<Section>(section => section.TopInnerBars);
    public static readonly Column<BarGroup[]?> BottomInnerBars = Bars("bottom_inner_bars", "A second layer over the bottom bars.", "2-D20", "none")
        .From<Section>(section => section.BottomInnerBars);
    public static readonly Column<BarGroup[]?> SideBars = Bars(
        "side_bars", "On each side face, evenly spaced between the top and bottom bars.", "1-D24", "none")
        .From<Section>(section => section.SideBars);
    public static readonly Column<BarGroup[]?> RingBars = Bars("ring_bars", "All the bars of a circular column.", "8-D20", IfCircular)
        .From<Section>(section => section.RingBars);
    public static readonly Column<SpacedBars?> Ties = Column.Of(
        "ties", "Ties, stirrups or spiral in the hinge region. For a wall, the horizontal bars in each curtain.", new SpacedBarsType(), "R10@250")
        .From<Section>(section => section.Ties);
    public static readonly Column<double?> TieLegs = Column.Number(
        "tie_legs", "Legs along the depth. An inclined leg counts as a fraction.", 1, 20, 2, "2")
        .From<Section>(section => section.TieLegs);
    public static readonly Column<double?> TieLegsAcross = Column.Number(
        "tie_legs_across", "Legs along the width, for shear in the other direction.", 1, 20, 2, "tie_legs if square, else at most 2")
        .From<Section>(section => section.TieLegsAcross);
    public static readonly Column<int?> TieHooks = Column.Of(
        "tie_hooks", "The bend at the ends of the ties, in degrees.",
        new ChoiceType<int?>(("90", 90), ("135", 135)), "135", "90 before NZS 3101:1982, then 135")
        .From<Section>(section => section.TieHookDegrees);
    public static readonly Column<double?> FcSpecified = Column.Number(
        "fc_specified_mpa", "The concrete strength on the drawings.", 10, 100, 25, "Not used")
        .From<Section>(section => section.FcSpecifiedMpa);
    public static readonly Column<double?> FcProbable = Column.Number(
        "fc_probable_mpa", "The probable concrete strength.", 10, 140, 37.5, "From fc_specified_mpa (C5.4.2.2), else by the year (Table C5.3)")
        .From<Section>(section => section.FcProbableMpa);
    public static readonly Column<SteelGrade?> Grade = Column.Of(
        "steel_grade", "The grade of the longitudinal bars (Table C5.4).", Grades(), "380", "By the type of bar and the year")
        .From<Section>(section => section.Grade);
    public static readonly Column<double?> FyProbable = Column.Number(
        "fy_probable_mpa", "The probable yield strength of the longitudinal bars.", 180, 800, 324, "By the grade")
        .From<Section>(section => section.FyProbableMpa);
    public static readonly Column<double?> FytProbable = Column.Number(
        "fyt_probable_mpa", "The probable yield strength of the ties.", 180, 800, 324, "By the type of bar and the year")
        .From<Section>(section => section.FytProbableMpa);
    public static readonly Column<double?> Lap = Column.Number(
        "lap_mm", "The length of a lap in the hinge region: at the foot of a column or wall, at the ends of a beam.",
        50, 5000, 720, "No lap there")
        .From<Section>(section => section.LapMm);
    public static readonly Column<bool?> LapHooked = Column.Flag("lap_hooked", "Lapped plain bars end in hooks.")
        .From<Section>(section => section.LapHooked);
    public static readonly Column<double?> BottomAnchorage = Column.Number(
        "bottom_anchorage_mm", "Beams: how far the bottom bars run into the joint.", 25, 5000, 150, "Fully developed")
        .From<Section>(section => section.BottomAnchorageMm);
    public static readonly Column<bool?> BottomAnchorageHooked = Column.Flag("bottom_anchorage_hooked", "Beams: those bars end in hooks.")
        .From<Section>(section => section.BottomAnchorageHooked);
    public static readonly Column<Detailing?> Detailing = Column.Of(
        "detailing", "Beams and walls: the NZS 3101:2006 detailing that the hinge regions meet.",
        Choice.Names<Detailing>(), "ductile", "Beams: by the year, if the bars and stirrups allow it. Walls: none of them")
        .From<Section>(section => section.Detailing);
    public static readonly Column<double?> FlangeOverhang = Column.Number(
        "flange_overhang_mm", "Beams: the most slab that can act on each side of the web; 0 for none.",
        0, 10_000, 600, "From the floor and the span")
        .From<Section>(section => section.FlangeOverhangMm);
    public static readonly Column<SpacedBars?> JointTies = Column.Of(
        "joint_ties", "Columns: the ties through the beam-column joint at the head, taken as anchored if the column's are.",
        new SpacedBarsOrNoneType(), "R12@100",
        "none before NZS 3101:1982. After it, what that code required of a sway frame; a gravity line's joints are listed as not assessed")
        .From<Section>(section => section.JointTieLegs == 0 ? "none" : section.JointTies);
    public static readonly Column<double?> JointTieLegs = Column.Number(
        "joint_tie_legs", "Columns: the legs of each set of joint ties, each way.", 1, 20, 4, "The column's tie legs, the lesser way")
        .From<Section>(section => section.JointTieLegs == 0 ? null : section.JointTieLegs);
    public static readonly Column<JointHooks?> JointHooks = Column.Of(
        "joint_hooks", "Beams: how the bars end in an exterior joint (Table C5.13). half-turn is a 180° hook.",
        Choice.Names<JointHooks>(), "bent-in", "bent-away before 1976, then bent-in")
        .From<Section>(section => section.JointHooks);
    public static readonly Column<BarGroup[]?> DiagonalBars = Bars(
        "diagonal_bars", "Coupling beams: the bars of each of the two diagonals.", "4-D24", "none")
        .From<Section>(section => section.DiagonalBars);
    public static readonly Column<double?> DiagonalCentres = Column.Number(
        "diagonal_centres_mm", "Coupling beams: the height between the centres of the two diagonals at the face of the wall.",
        50, 4000, 300, "0.7 of the depth")
        .From<Section>(section => section.DiagonalCentresMm);
    public static readonly Column<bool?> BarsContinuous = Column.Flag(
        "bars_continuous", "Coupling beams: the bottom bars run on into the walls (Tables C5.9 and C5.10).")
        .From<Section>(section => section.BarsContinuous);

    public static readonly Column[] Joint = [JointTies, JointTieLegs];

    public static readonly Column[] Coupling = [DiagonalBars, DiagonalCentres, BarsContinuous];

    /// <summary>The columns that describe a cross-section, without those that name it.</summary>
    public static readonly Column[] Description =
    [
        Shape, Width, Depth, Diameter, Cover, TopBars, BottomBars, TopInnerBars, BottomInnerBars, SideBars, RingBars, Ties, TieLegs, TieLegsAcross,
        TieHooks, FcSpecified, FcProbable, Grade, FyProbable, FytProbable, Lap, LapHooked,
    ];

    public static readonly Table Table = new(
        "sections", "One row is the cross-section of a beam, column or wall at its ends, where hinges form.",
        [
            SectionId, BuildingId, .. Description, BottomAnchorage, BottomAnchorageHooked, Detailing, FlangeOverhang, .. Joint, JointHooks,
            .. WallColumns.All, .. Coupling, .. ConditionColumns.All,
        ])
    {
        Records = building => building.Sections,
        Key = [SectionId],
    };

    private static Column<BarGroup[]?> Bars(string name, string meaning, string example, string ifBlank) =>
        new(name, meaning, new BarGroupsType(), example, ifBlank);

    private static ChoiceType<SteelGrade?> Grades()
    {
        (string Name, SteelGrade? Value)[] grades =
        [
            ("pre-1945", SteelGrade.Pre1945), ("33", SteelGrade.Grade33), ("40", SteelGrade.Grade40), ("275", SteelGrade.Grade275),
            ("300", SteelGrade.Grade300), ("HY60", SteelGrade.HY60), ("380", SteelGrade.Grade380), ("430", SteelGrade.Grade430),
            ("500N", SteelGrade.Grade500N), ("500E", SteelGrade.Grade500E),
        ];
        return new ChoiceType<SteelGrade?>(grades)
            .Also([.. grades.Select(grade => ("grade " + grade.Name, grade.Value)), ("300E", SteelGrade.Grade300)]);
    }
}
