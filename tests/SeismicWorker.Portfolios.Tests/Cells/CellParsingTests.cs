using CsCheck;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Columns;

namespace SeismicWorker.Portfolios.Tests.Cells;

public class CellParsingTests
{
    [Theory]
    [InlineData("4-D24", "4-D24")]
    [InlineData("3-HD20 + 2-hd16", "3-HD20+2-HD16")]
    [InlineData("3-H20", "3-HD20")]
    [InlineData("4R20", "4-R20")]
    [InlineData("4/D 6.35mm", "4-D6.35")]
    [InlineData("4-R3/4\"", "4-R19.05")] // 25.4 × 3/4
    [InlineData("4-R¾”", "4-R19.05")]
    [InlineData("4-D1 1/8in", "4-D28.575")] // 25.4 × 9/8
    [InlineData("4-D1-1/8\"", "4-D28.575")]
    [InlineData("2-R1\"", "2-R25.4")]
    [InlineData("none", "")]
    [InlineData("0-D12", "")]
    [InlineData("0-D0", "")]
    public void Bars_are_read_as_drawings_write_them(string typed, string meant) =>
        Assert.Equal(meant, string.Join('+', BarNotation.Groups(typed).AsEnumerable()));

    [Theory]
    [InlineData("D24")]
    [InlineData("4-24")]
    [InlineData("4-D24+")]
    [InlineData("4-D0")]
    [InlineData("4-D11/8\"")]
    [InlineData("4-D1/0")]
    [InlineData("4-D24 2-D20")]
    [InlineData("2.5-D24")]
    [InlineData("R10@250")]
    public void Unclear_bars_are_refused(string typed) => Assert.Throws<CellException>(() => BarNotation.Groups(typed));

    [Theory]
    [InlineData("R10@250", BarType.R, 10, 250)]
    [InlineData("hd12 @ 300 crs", BarType.HD, 12, 300)]
    [InlineData("R10-250", BarType.R, 10, 250)]
    [InlineData("H12 - 300 crs", BarType.HD, 12, 300)]
    [InlineData("R2.5@20", BarType.R, 2.5, 20)]
    [InlineData("R3/8\"@12\"", BarType.R, 9.525, 304.8)]
    [InlineData("R1/4in@150mm", BarType.R, 6.35, 150)]
    public void Ties_are_read_as_drawings_write_them(string typed, BarType type, double diameter, double spacing) =>
        Assert.Equal(new SpacedBars(type, diameter, spacing), BarNotation.Spaced(typed));

    [Theory]
    [InlineData("R10")]
    [InlineData("2-R10@250")]
    [InlineData("R10@0")]
    [InlineData("R1-1/8")]
    [InlineData("R10-100-200")]
    [InlineData("R10@100/200")]
    [InlineData("R3/8\"@30")]
    public void Unclear_ties_are_refused(string typed) => Assert.Throws<CellException>(() => BarNotation.Spaced(typed));

    [Theory]
    [InlineData("2-4", 5, new[] { 2, 3, 4 })]
    [InlineData("5; 1 to 2", 5, new[] { 1, 2, 5 })]
    [InlineData("3.0", 5, new[] { 3 })]
    [InlineData("ALL", 3, new[] { 1, 2, 3 })]
    [InlineData("ends", 4, new[] { 1, 4 })]
    [InlineData("ends", 1, new[] { 1 })]
    [InlineData("interior", 4, new[] { 2, 3 })]
    [InlineData("interior;1", 4, new[] { 1, 2, 3 })]
    public void Ranges_expand(string typed, int count, int[] meant) =>
        Assert.Equal(meant, MemberColumns.Positions.Parser.Parse(typed)!.Within(count));

    [Theory]
    [InlineData("2-Jun", "date")]
    [InlineData("Feb-06", "date")]
    [InlineData("2/06/2025", "date")]
    [InlineData("45810", "date")]
    [InlineData("6-2", "backwards")]
    [InlineData("0-3", "outside")]
    [InlineData("1-61", "outside")]
    [InlineData("1-99999999999", "not a number or range")]
    [InlineData("1.5", "not a number or range")]
    [InlineData("all", "not a number or range")]
    public void A_bad_range_names_its_cause(string typed, string cause) =>
        Assert.Contains(cause, Assert.Throws<CellException>(() => StoreyColumns.Storeys.Parser.Parse(typed)).Message, StringComparison.Ordinal);

    [Fact]
    public void Lists_mix_numbers_and_repeats() => Assert.Equal([4, 6, 6, 6, 7.5], LineColumns.Bays.Parser.Parse("4; 3 x 6;7.5")!);

    [Theory]
    [InlineData("6,5")]
    [InlineData("6;;6")]
    [InlineData("7.5x3")]
    [InlineData("0x6")]
    [InlineData("41x6")]
    [InlineData("6;2147483647x6")]
    [InlineData("6;-6")]
    [InlineData("NaN")]
    public void Unclear_or_endless_lists_are_refused(string typed) => Assert.Throws<CellException>(() => LineColumns.Bays.Parser.Parse(typed));

    [Fact]
    public void Any_set_of_storeys_survives_being_written_as_runs() => Gen.Int[1, 60].Array[1, 40].Sample(
        numbers =>
        {
            int[] set = [.. numbers.Distinct().Order()];
            Assert.Equal(set, StoreyColumns.Storeys.Parser.Parse(Words.Runs(set))!.Numbers);
        },
        seed: "0000000000a1", threads: 1);

    [Fact]
    public void Jumbled_text_is_read_or_refused_with_a_mend()
    {
        string[] pieces = ["4", "0", "99999999999", "-", "+", "D", "HR", "@", "/", "\"", "in", " ", ".", "x", ";", "all", "½", "e", "٣", "\n"];
        Func<string, object?>[] parsers =
            [BarNotation.Groups, BarNotation.Spaced, MemberColumns.Positions.Parser.Parse, LineColumns.Bays.Parser.Parse];
        var random = new Random(1);
        for (int trial = 0; trial < 3000; trial++)
        {
            string text = string.Concat(random.GetItems(pieces, random.Next(1, 7)));
            foreach (var parse in parsers)
            {
                Assert.True(Record.Exception(() => parse(text)) is null or CellException { Mend.Length: > 0 }, text);
            }
        }
    }
}
