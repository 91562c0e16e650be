using ClosedXML.Excel;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Primitives;
using SeismicWorker.Pipeline.Choices;
using SeismicWorker.Portfolios;
using SeismicWorker.Web.Pages.Choices;

namespace SeismicWorker.Pipeline.Tests.Choices;

public sealed class ChoiceFormTests
{
    [Theory]
    [InlineData("Owner", "storeys", "cannot both be read as Number of storeys")]
    [InlineData("Owner", "'; --", "Choose one from the list")]
    [InlineData("Type K", "straw", "Choose one from the list")]
    [InlineData("lowish", "quite low", "a number or a band")]
    [InlineData("year_designed", "19722", "a year or a band")]
    [InlineData("location", "Napier\0", "a town or suburb")]
    public void A_choice_that_cannot_stand_is_marked_and_kept(string subject, string chosen, string reason)
    {
        var form = Fill(Lists.Unclear, out bool stands, (subject, chosen));

        Assert.False(stands);
        Assert.Contains(reason, Field(form, subject).Error);
        Assert.Equal(chosen, Field(form, subject).Chosen);
    }

    [Fact]
    public void A_column_cannot_have_both_a_heading_and_one_value()
    {
        var form = Fill(Lists.Unclear, out bool stands, ("Date Finished", "year_designed"), ("year_designed", "unknown"));

        Assert.False(stands);
        Assert.Contains("\"Date Finished\" already gives", Field(form, "year_designed").Error);
    }

    [Fact]
    public void Two_headings_of_one_name_cannot_be_given_two_meanings()
    {
        var form = Fill("Town,Storeys,Vintage,vintage\nNapier,1,1972,2001", out bool stands, ("Vintage", "year_designed"));

        Assert.False(stands);
        Assert.Contains("two headings", Field(form, "Vintage").Error);
    }

    [Theory]
    [InlineData("Town,Year Built,Decade,Storeys\nNapier,1972,2010s,1", "Year Built", "none")]
    [InlineData("Patch,Suburb,Town,Year Built,Storeys\nNorth,Ahuriri,Napier,1972,1", "Patch", "location")]
    [InlineData("Town,Year Built,Storeys,Construction,Structure\nNapier,1972,1,frame,concrete", "Construction", "name")]
    [InlineData("Town,Year Built,Storeys,z,Note,Note\nNapier,1972,1,0.2,a,b", "z", "none")]
    [InlineData("Town,Year Built,Storeys,=Value\nNapier,1972,1,E", "=Value", "soil_class")]
    public void The_list_is_read_just_as_the_form_showed_it(string list, string heading, string column)
    {
        var form = Fill(list, out bool stands, (heading, column));

        var again = new ChoiceForm(Lists.Read(list, new(form.ToMapping())).List);

        Assert.True(stands);
        Assert.Equal(form.Headings.Select(field => field.Chosen), again.Headings.Select(field => field.Was));
    }

    [Fact]
    public void An_earlier_choice_is_kept_unless_it_is_changed_or_cleared()
    {
        MappingRow[] mapping = [new("Date Finished", "year_designed"), new("", "system", "Type K", "wall"), new("", "location", Means: "Napier")];
        var form = new ChoiceForm(Lists.Read(Lists.Unclear, new(mapping)).List);
        Assert.Equivalent(mapping, form.ToMapping(), strict: true);

        Assert.True(form.Take(Sent(form, ("Type K", ""), ("location", "Nelson"))));

        Assert.Equal([mapping[0], mapping[2] with { Means = "Nelson" }], form.ToMapping());
    }

    [Fact]
    public void A_band_that_Excel_turned_into_a_date_can_be_given_its_meaning()
    {
        using var content = new MemoryStream();
        using (var workbook = new XLWorkbook())
        {
            object[][] rows = [["Town", "Year Built", "Storeys"], ["Napier", 1972, new DateTime(2024, 5, 3)]];
            workbook.AddWorksheet("List").FirstCell().InsertData(rows);
            workbook.SaveAs(content);
        }

        Portfolio Read(IReadOnlyList<MappingRow> mapping) => PortfolioReader.Read(new MemoryStream(content.ToArray()), "list.xlsx", mapping);
        Assert.Null(Read([]).Entries[0].Listed);
        var form = new ChoiceForm(ListReading.Of(Read([]), []));

        Assert.True(form.Take(Sent(form, (Assert.Single(form.Values).Value, "3-5"))));

        Assert.Equal(new(3, 5), Read(form.ToMapping()).Entries[0].Listed!.StoreysBand);
    }

    private static ChoiceForm Fill(string list, out bool stands, params (string Subject, string Chosen)[] choices)
    {
        var form = new ChoiceForm(Lists.Upload(list).List);
        stands = form.Take(Sent(form, choices));
        return form;
    }

    private static FormCollection Sent(ChoiceForm form, params (string Subject, string Chosen)[] choices) =>
        new(choices.ToDictionary(choice => Field(form, choice.Subject).Name, choice => new StringValues(choice.Chosen)));

    private static ChoiceField Field(ChoiceForm form, string subject) => form.Fields.Single(field =>
        field.ToRow() is var row && subject == (row.Heading.Length > 0 ? row.Heading : row.Value.Length > 0 ? row.Value : row.Column));
}
