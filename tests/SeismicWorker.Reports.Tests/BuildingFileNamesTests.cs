namespace SeismicWorker.Reports.Tests;

public class BuildingFileNamesTests
{
    [Theory]
    [InlineData("B1", "B1")]
    [InlineData("12 High St-2.a", @"12 High St-2\.a")]
    [InlineData("../../etc/x", "etc_x~[0-9a-f]{8}")]
    [InlineData(@"C:\x", "C_x~[0-9a-f]{8}")]
    [InlineData("..", "building~[0-9a-f]{8}")]
    [InlineData("", "building~[0-9a-f]{8}")]
    [InlineData("=A1", "A1~[0-9a-f]{8}")]
    [InlineData("Ōtāhuhu", "Otahuhu~[0-9a-f]{8}")]
    [InlineData("nul", "building_nul~[0-9a-f]{8}")]
    [InlineData("COM1.old", @"building_COM1\.old~[0-9a-f]{8}")]
    public void A_plain_id_is_kept_and_any_other_is_made_plain(string id, string stem) =>
        Assert.Matches($@"^{stem}\.xlsx$", BuildingFileNames.For([id])[0]);

    [Fact]
    public void Ids_that_differ_by_case_keep_their_names_in_any_order() =>
        Assert.Equal(BuildingFileNames.For(["b1", "B1"]), BuildingFileNames.For(["B1", "b1"]).Reverse());

    [Fact]
    public void Any_ids_give_short_safe_names_that_differ_by_more_than_case()
    {
        var random = new Random(2);
        string[] pieces = ["a", "A", "ā", "/", "\\", ".", " ", "=", "~", "-", ":", "\0", "CON", "\uD83C", new('x', 300)];
        string[] ids = [.. Enumerable.Range(0, 3000).Select(_ => string.Concat(random.GetItems(pieces, random.Next(5))))];

        var names = BuildingFileNames.For(ids);

        Assert.Equal(ids.Length, names.Distinct(StringComparer.OrdinalIgnoreCase).Count());
        Assert.All(names, name => Assert.Matches(@"^(?!CON *\.)[A-Za-z0-9][A-Za-z0-9 ._~-]{0,90}\.xlsx$", name));
    }
}
