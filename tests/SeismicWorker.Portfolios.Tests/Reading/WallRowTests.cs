using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Portfolios.Tests.Reading;

/// <summary>Walls, joints, flat plates, the state of the bars, and the engineer's own scores.</summary>
public class WallRowTests
{
    private const int WallRow = Sample.WallRow;
    private const int CouplingRow = Sample.CouplingRow;

    private readonly Sample sample = Sample.Walled();

    [Fact]
    public void All_means_the_lines_that_can_hold_the_role()
    {
        var lines = sample.Replace("members", "B1,A;B,column", "B1,all,column").Read().Entries[0].Building!.Lines;

        Assert.Equal(["BM", "C1"], lines[0].Members.Select(group => group.SectionId));
        Assert.Equal(["W1", "CB"], lines.Single(line => line.Kind == LineKind.Wall).Members.Select(group => group.SectionId));
        Assert.Equal([1, 2], lines[^1].Members[0].Positions);
    }

    [Fact]
    public void A_wall_is_read_with_its_details()
    {
        var section = Read(WallRow, "depth_mm=24000 curtains=1 end_bars=4-D20 end_length_mm=450 boundary_ties=R6@100 flange_width_mm=1800 "
            + "flange_thickness_mm=250 flange_ends=start flange_one_sided=yes flange_bars=D16@200 connection_anchored=no");

        var wall = section.Wall!;
        Assert.Equal((SectionShape.Wall, 200, 24_000), (section.Shape, section.WidthMm, section.DepthMm));
        Assert.Equal("D12@250 4-D20 R6@100 D16@200", $"{wall.VerticalBars} {wall.EndBars.Single()} {wall.BoundaryTies} {wall.FlangeBars}");
        Assert.Equal((1, 450, 1800, 250), (wall.Curtains, wall.EndLengthMm, wall.FlangeWidthMm, wall.FlangeThicknessMm));
        Assert.Equal((WallEnds.Start, true, false), (wall.FlangeEnds, wall.FlangeOneSided, wall.ConnectionAnchored));
    }

    [Fact]
    public void A_coupling_beam_is_read_with_the_state_of_its_bars()
    {
        var section = Read(CouplingRow, "diagonal_bars=4-D24 diagonal_centres_mm=600 bars_continuous=yes splice=nmb-sleeve sleeves_verified=no "
            + "single_crack=yes interface=smooth bar_area_loss_pct=25 tie_area_loss_pct=50 strain_loss_pct=75 corrosion_penetration_mm=0.2");

        Assert.Equal(("4-D24", 600, true), (section.DiagonalBars.Single().ToString(), section.DiagonalCentresMm, section.BarsContinuous));
        Assert.Equal((SpliceType.NmbSleeve, false, true), (section.Splice, section.SleevesVerified, section.SingleCrack));
        Assert.Equal(InterfaceSurface.Smooth, section.Interface);
        Assert.Equal(new Corrosion { BarAreaLoss = 0.25, TieAreaLoss = 0.5, StrainLoss = 0.75, PenetrationMm = 0.2 }, section.Corrosion);
    }

    [Fact]
    public void A_joint_with_no_ties_differs_from_one_that_is_not_described()
    {
        Assert.Null(Read(3, "joint_ties=").JointTieLegs);
        Assert.True(Read(3, "joint_ties=None") is { JointTies: null, JointTieLegs: 0 });
        Assert.True(Read(3, "joint_ties=R12@100 joint_tie_legs=4") is { JointTies.SpacingMm: 100, JointTieLegs: 4 });
        Assert.Equal(JointHooks.BentAway, Read(2, "joint_hooks=bent-away").JointHooks);
    }

    [Fact]
    public void Flat_plates_ties_to_the_floor_and_scores_are_read()
    {
        var building = sample.Set("floors", 4, "drop_panel_mm", "300").Set("floors", 4, "capital_mm", "900")
            .Set("floors", 4, "bars_through_column", "2-D20").Set("members", 3, "tied_to_floor", "no").Read().Entries[0].Building!;

        Assert.True(building.Floors[1] is { Type: FloorType.FlatPlate, Units: null, DropPanelMm: 300, CapitalMm: 900 });
        Assert.Equal([new BarGroup(2, BarType.D, 20)], building.Floors[1].BarsThroughColumn);
        Assert.False(building.Lines[0].Members[1].TiedToFloor);
        Assert.True(building.EngineerScores is [{ Subject: "foundations", Score: 55, Basis: "Sheets F1 to F6", Source.Row: 2 }]);
    }

    [Theory]
    [InlineData("sections", WallRow, "top_bars", "2-D20", Severity.Error, "does not belong to a wall")]
    [InlineData("sections", WallRow, "tie_legs", "2", Severity.Error, "does not belong to a wall")]
    [InlineData("sections", WallRow, "depth_mm", "4.5", Severity.Error, "write 4500")]
    [InlineData("sections", WallRow, "flange_ends", "both", Severity.Error, "flange_width_mm")]
    [InlineData("sections", WallRow, "bar_area_loss_pct", "100", Severity.Error, "0 to 95%")]
    [InlineData("sections", WallRow, "sleeves_verified", "yes", Severity.Warning, "no splice")]
    [InlineData("sections", 2, "depth_mm", "4500", Severity.Error, "100 to 4000 mm")]
    [InlineData("sections", 2, "end_bars", "2-D20", Severity.Error, "does not belong to a rectangular")]
    [InlineData("sections", 2, "diagonal_bars", "4-D20", Severity.Warning, "no coupling beam")]
    [InlineData("sections", 2, "joint_ties", "R10@100", Severity.Warning, "no column")]
    [InlineData("sections", 3, "joint_hooks", "bent-in", Severity.Warning, "no beam")]
    [InlineData("sections", 3, "joint_tie_legs", "4", Severity.Error, "joint_ties")]
    [InlineData("members", 7, "lines", "A", Severity.Error, "cannot hold a wall")]
    [InlineData("members", 4, "lines", "W", Severity.Error, "cannot hold a column")]
    [InlineData("members", 7, "section_id", "C1", Severity.Error, "is not a wall")]
    [InlineData("members", 4, "section_id", "W1", Severity.Error, "is a wall")]
    [InlineData("members", 7, "positions", "3", Severity.Error, "no wall 3")]
    [InlineData("members", 7, "clear_height_m", "2", Severity.Warning, "does not apply to walls")]
    [InlineData("floors", 2, "capital_mm", "900", Severity.Warning, "hollow-core")]
    [InlineData("floors", 4, "seating_mm", "50", Severity.Warning, "flat plate")]
    [InlineData("floors", 4, "type", "flat-slab", Severity.Warning, "write flat-plate")]
    [InlineData("scores", 2, "score_pct", "0.55", Severity.Error, "write 55")]
    [InlineData("scores", 2, "subject", "", Severity.Error, "blank")]
    public void A_cell_that_is_wrong_or_does_not_apply_is_reported(string table, int row, string column, string value, Severity severity, string said)
    {
        var problems = sample.Set(table, row, column, value).Read().Entries[0].Problems;

        Assert.Contains(problems, problem => problem.Severity == severity && problem.Sheet == table + ".csv"
            && (problem.Message + problem.Mend).Contains(said, StringComparison.Ordinal));
    }

    [Fact]
    public void A_subject_is_scored_once() =>
        Assert.True(sample.Append("scores", "B1,Foundations,90,").Read().Entries[0] is { Building: null, Problems: [{ Row: 3, Column: "subject" }] });

    private Section Read(int row, string cells)
    {
        foreach (string[] cell in cells.Split(' ').Select(cell => cell.Split('=')))
        {
            sample.Set("sections", row, cell[0], cell[1]);
        }

        var entry = sample.Read().Entries[0];
        Assert.Empty(entry.Problems);
        return entry.Building!.Sections.Single(section => section.Source!.Row == row);
    }
}
