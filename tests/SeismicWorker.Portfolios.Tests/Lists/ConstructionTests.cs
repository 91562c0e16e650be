using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Lists;

namespace SeismicWorker.Portfolios.Tests.Lists;

public class ConstructionTests
{
    [Theory]
    [InlineData("Frame", "RC frame|Reinforced Concrete Moment Resisting Frame|Conc. frame|RCMRF|C1|C3M|CR+CIP/LFM|CR/LFINF+DNO/HEX:3"
        + "|RC frame with brick infill|Concrete frame, masonry infill walls|Concrete frame brick infill|Infilled RC frame|RC frame (timber roof)"
        + "|Concrete frame with precast cladding panels|Concrete flat slab|Steel reinforced concrete frame|R.C. frame|R/C frame"
        + "|Non-ductile concrete frame|Non ductile RC frame|RC frame plain bars|Concrete frame not strengthened|Concrete frame no walls"
        + "|RC frame with curtain wall|RC frame and retaining walls|Concrete frame office block|CR / LFM"
        + "|RC frame with non-structural precast walls|Concrete frame without RC walls"
        + "|RC frame with non-structural precast cladding|Concrete frame, not prestressed|RC frame with non-loadbearing partitions")]
    [InlineData("Frame,Dual", "RC frame with precast panels")]
    [InlineData("Wall", "Reinforced Concrete Shear Wall|Tilt Up Panel|Tilt-slab|Precast panels|C2|PC1|CR/LWAL|Concrete walls, steel roof trusses")]
    [InlineData("Dual", "CR/LDUAL|RC frame and wall|concrete wall-frame|Concrete frame/shear wall|RC dual system")]
    [InlineData("Frame,Wall", "Concrete frame or wall|DX/CR/LFM/DY/CR/LWAL")]
    [InlineData("", "Concrete|Reinforced concrete|In-situ concrete|CR|C99/L99|Concrete with brick veneer")]
    public void Concrete_is_read_with_the_systems_that_it_may_have(string systems, string texts) => Assert.All(texts.Split('|'), text =>
    {
        var read = Construction.Parse(text);
        Assert.Equal((Material.Concrete, systems), (read.Material, string.Join(',', read.Systems)));
    });

    [Theory]
    [InlineData("Non-concrete|Not concrete|Unreinforced concrete|Mass concrete|Aerated concrete|Concrete masonry|Concrete block|Light Timber|Steel Braced Frame"
        + "|Steel frame with concrete floors|Timber frame on concrete slab|Steel portal, precast cladding|URM|W1|S2L|MUR/LWAL|CU/LWAL|S/LFM|Category A"
        + "|Not reinforced concrete|Glulam portal frame|CMU walls|Concrete blockwall|Timber frame infill|Steel infill frame"
        + "|Concrete (not reinforced)|Concrete walls, non-reinforced|Concrete (unreinforced)")]
    public void What_is_not_reinforced_concrete_is_told(string texts) =>
        Assert.All(texts.Split('|'), text => Assert.Equal(Material.Other, Construction.Parse(text).Material));

    [Theory]
    [InlineData("Concrete (cladding only)|Concrete floors only|Concrete tile roof|Concrete and steel|Steel portal and tilt panels|Light Industrial|Type 4|W|frme"
        + "|SRC/LFM|DX/CR/LFM/DY/S/LFBR|Office block|Concrete, not confirmed")]
    public void What_does_not_say_what_resists_sway_is_refused(string texts) =>
        Assert.All(texts.Split('|'), text => Assert.Throws<CellException>(() => Construction.Parse(text)));

    [Theory]
    [InlineData("Unknown|Unknown Commercial|MAT99|n/a|Concrete slab")]
    public void Unknown_is_neither(string texts) =>
        Assert.All(texts.Split('|').Select(Construction.Parse), read => Assert.Equal((Material.NotStated, 0), (read.Material, read.Systems.Length)));

    [Fact]
    public void Infill_that_is_denied_is_not_there() =>
        Assert.Equal((true, false), (Construction.Parse("RC frame with brick infill").HasInfill, Construction.Parse("RC frame with no infill").HasInfill));

    [Theory]
    [InlineData("RC frame with non-structural brick infill")]
    [InlineData("RC frame, no separation to infill")]
    public void Infill_is_there_when_something_else_about_it_is_denied(string text) => Assert.True(Construction.Parse(text).HasInfill);

    [Fact]
    public void The_ground_floors_type_is_not_that_of_the_suspended_floors() => Assert.Null(OrdinaryHeadings.Of("Floor Type (Ground)"));

    [Fact]
    public void A_code_gives_its_height_and_date()
    {
        var gem = Construction.Parse("CR+CIP/LFLS/HBET:5,3/YPRE:1975");
        Assert.Equal((new Band(3, 5), new Band(null, 1975), FloorType.FlatPlate), (gem.Storeys, gem.Years, gem.Floor));
        Assert.Equal(new Band(8, null), Construction.Parse("C2H").Storeys);
    }

    [Theory]
    [InlineData(FloorType.HollowCore, "hollow-core|Hollowcore|Dycore|Dycore planks|Precast hollow core planks|precast")]
    [InlineData(FloorType.DoubleTee, "double-tee|Double T|TT")]
    [InlineData(FloorType.Rib, "rib|Rib and timber infill|Rib and infill with in-situ concrete topping|Interspan")]
    [InlineData(FloorType.FlatSlab, "flat-slab|Precast flat slab|Precast planks on steel beams|Unispan|Flat slab with in-situ topping|Planks with insitu topping")]
    [InlineData(FloorType.FlatPlate, "flat-plate|In situ flat slab")]
    [InlineData(FloorType.InSitu, "in-situ|In-situ slab with topping|Cast in place concrete")]
    [InlineData(null, "Concrete|Timber")]
    public void Floors_are_read_by_their_trade_names(FloorType? type, string texts) =>
        Assert.All(texts.Split('|'), text => Assert.Equal(type, FloorWords.Read(text).Type));
}
