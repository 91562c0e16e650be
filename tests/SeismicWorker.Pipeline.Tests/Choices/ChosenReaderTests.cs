using System.IO.Compression;
using SeismicWorker.Pipeline.Choices;
using SeismicWorker.Pipeline.Storage;
using SeismicWorker.Pipeline.Tests.Steps;
using SeismicWorker.Portfolios;

namespace SeismicWorker.Pipeline.Tests.Choices;

public sealed class ChosenReaderTests
{
    [Theory]
    [InlineData("Town,Year Built,Storeys,Owner\nNapier,1972,1,Parks", false)]
    [InlineData("Town,Date Finished,Storeys\nNapier,1972,1", true)]
    [InlineData("Town,Year Built,Storeys\nNapier,1972,lowish", true)]
    [InlineData("Year Built,Storeys\n1972,1", true)]
    [InlineData("location,soil_class,importance_level,year_designed,Tiers\nNapier,C,2,1972,1", true)]
    public void A_person_is_asked_only_about_an_unclear_list(string list, bool asks)
    {
        Assert.Equal(asks, Lists.Upload(list).Asks);
        Assert.False(Lists.Read(list, ReadingRequest.Plain).Asks);
    }

    [Fact]
    public void Remembered_headings_and_values_are_used_but_never_a_whole_columns_value()
    {
        MappingRow[] suiting = [new("date finished", "year_designed"), new("", "system", "type k", "wall"), new("", "storeys", "lowish", "2")];
        var read = Lists.Upload(
            Lists.Unclear, [.. suiting, new("", "location", Means: "Napier"), new("Ward", "location"), new("", "system", "Type J", "dual")]);

        Assert.Equivalent(suiting, read.List.Mapping, strict: true);
        Assert.Equal(["location"], read.List.Guess.Missing);
        Assert.Empty(read.List.Guess.Values);
        Assert.True(read.Asks);
        Assert.All(read.Portfolio.Entries, entry => Assert.Null(entry.Listed));
    }

    [Theory]
    [InlineData("soil_class", "none")]
    [InlineData("Soil Class", "none")]
    [InlineData("Soil Class", "name")]
    public void A_remembered_choice_never_hides_a_column_of_our_own_name(string heading, string column)
    {
        var read = Lists.Upload($"Town,Year Built,Storeys,{heading}\nNapier,1972,1,E", new MappingRow(heading, column));

        Assert.Equal("E", $"{read.Portfolio.Entries[0].Listed!.SoilClass}");
    }

    [Theory]
    [InlineData("year_designed")]
    [InlineData("Year Built")]
    public void A_remembered_heading_does_not_push_aside_another_that_gives_the_column(string heading)
    {
        var read = Lists.Upload($"Town,Date,{heading},Storeys\nNapier,2019,1931,1", new MappingRow("Date", "year_designed"));

        Assert.Equal(1931, read.Portfolio.Entries[0].Listed!.YearDesigned);
        Assert.Equal("Date", Assert.Single(read.List.Clashes).Heading);
        Assert.True(read.Asks);
    }

    [Fact]
    public void Two_remembered_headings_for_one_column_are_asked_about_and_do_not_fail_the_file()
    {
        var read = Lists.Upload("Town,Vintage,Opened,Storeys\nNapier,1931,2019,1", new("Vintage", "year_designed"), new("Opened", "year_designed"));

        Assert.Equal((2, 0, true), (read.List.Clashes.Count, read.List.Mapping.Count, read.Asks));
    }

    [Fact]
    public void A_remembered_part_of_a_place_joins_the_recognised_parts()
    {
        var read = Lists.Upload("Patch,Town,Year Built,Storeys\nAhuriri,Napier,1972,1", new MappingRow("Patch", "location"));

        Assert.Equal(["location", "location"], read.List.Guess.Headings.Take(2).Select(heading => heading.Column));
    }

    [Fact]
    public void More_remembered_values_than_one_reading_lists_are_all_used()
    {
        var codes = Enumerable.Range(0, 90).Select(number => $"Kind {number}Q").ToList();
        var read = Lists.Upload(
            $"Town,Year Built,Storeys,Construction\n{string.Join('\n', codes.Select(code => $"Napier,1972,1,{code}"))}",
            [.. codes.Select(code => new MappingRow("", "system", code, "wall"))]);

        Assert.Equal((90, false), (read.List.Remembered, read.Asks));
    }

    [Fact]
    public void An_uploads_own_columns_table_is_left_alone()
    {
        using var content = new MemoryStream();
        using (var zip = new ZipArchive(content, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in new[] { ("buildings", Lists.Unclear), ("columns", "heading,column\nOwner,name") })
            {
                using var writer = new StreamWriter(zip.CreateEntry($"{name}.csv").Open());
                writer.Write(text);
            }
        }

        var read = ChosenReader.Read(
            mapping => PortfolioReader.Read(new MemoryStream(content.ToArray()), Shop.FileName, mapping),
            new([]) { MayAsk = true, Remembered = [new("Date Finished", "year_designed")] },
            default);

        Assert.Equal((true, false, 0), (read.List.HasOwnMapping, read.Asks, read.List.Mapping.Count));
    }

    [Fact]
    public void What_the_pages_load_stays_small_however_wide_the_list()
    {
        var spare = Enumerable.Range(0, 900).ToList();
        string cells = string.Concat(spare.Select(_ => $"{new string('x', 900)},"));
        string list = string.Concat(spare.Select(number => $"Hazard note {number} {new string('y', number)},")) + "Town,Year Built,Storeys\n"
            + string.Concat(Enumerable.Repeat($"{cells}Napier,1972,1\n", 5));

        var read = Lists.Upload(list).List;

        Assert.InRange(StoredJson.Write(read).Length, 1, 100_000);
        Assert.Equal(["Town", "Year Built", "Storeys"], read.Guess.Headings.TakeLast(3).Select(heading => heading.Heading));
        Assert.Equal(["Napier", "1972", "1"], read.Guess.FirstRows[0].TakeLast(3));
    }
}
