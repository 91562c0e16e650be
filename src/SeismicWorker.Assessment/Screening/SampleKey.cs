using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Screening;

/// <summary>All that a sample's structure depends on. Rows that come to the same key share its analysis.</summary>
/// <param name="DesignStep">On the ladder of <see cref="DesignForces"/>.</param>
internal readonly record struct SampleKey(Strata Strata, int Storeys, StructuralSystem System, FloorType Floor, bool LargePlan, int DesignStep)
{
    /// <summary>The heights that are sampled. A row between two takes some of each, the nearer more often.</summary>
    public static IReadOnlyList<int> Heights { get; } = [1, 2, 3, 5, 8, 12, 20, 30];

    public static IReadOnlyList<(SoilClass Choice, string Share)> Soils { get; } =
        [(SoilClass.B, "share_soil_b"), (SoilClass.C, "share_soil_c"), (SoilClass.D, "share_soil_d"), (SoilClass.E, "share_soil_e")];

    public static IReadOnlyList<(FloorType Choice, string Share)> Floors { get; } =
    [
        (FloorType.InSitu, "share_in_situ"), (FloorType.FlatPlate, "share_flat_plate"), (FloorType.HollowCore, "share_hollow_core"),
        (FloorType.DoubleTee, "share_double_tee"), (FloorType.Rib, "share_rib"), (FloorType.FlatSlab, "share_flat_slab"),
    ];

    /// <summary>The floors that leave the structure as it is, and so share its pushes. Only the first two precast types can span two bays.</summary>
    public FloorType[] FloorsAlike => Floor switch
    {
        FloorType.InSitu or FloorType.FlatPlate => [Floor],
        _ when !LongSpansWanted => [FloorType.HollowCore, FloorType.DoubleTee, FloorType.Rib, FloorType.FlatSlab],
        FloorType.HollowCore or FloorType.DoubleTee => [FloorType.HollowCore, FloorType.DoubleTee],
        _ => [FloorType.Rib, FloorType.FlatSlab],
    };

    public bool LongSpansWanted => System == StructuralSystem.Frame && Strata.Has("share_long_span");

    /// <summary>A valid row's samples, each with the spectrum of its site.</summary>
    public static IEnumerable<(SampleKey Key, Spectrum Site)> For(ListedBuilding row, Spectrum listed) =>
        new RowMix(row).Draws().Select(draw => Of(draw.Row, draw.Index, listed));

    /// <summary>
    /// Frames are slow to push, and more bays only repeat the same members, so most have few whatever the row's area. Low frames from before
    /// capacity design keep theirs: their members are of the least sizes, so a large plan has less strength for its weight.
    /// </summary>
    public bool HasFewBays => System != StructuralSystem.Wall && Storeys > (System == StructuralSystem.Frame && Strata.Era.Last < 1976 ? 3 : 1);

    public static (int Below, int Above) HeightsAround(int storeys) =>
        (Heights.Last(height => height <= storeys), Heights.First(height => height >= storeys));

    private static (SampleKey Key, Spectrum Site) Of(ListedBuilding row, int index, Spectrum listed)
    {
        var (below, above) = HeightsAround(row.Storeys);
        var strata = new Strata(Era.Of(row.YearDesigned), index);
        var site = listed.On(row.SoilClass ?? strata.Pick("soil", Soils));
        int storeys = row.Storeys - below > strata.Place("storeys") * (above - below) ? above : below;
        var floor = row.FloorType ?? strata.Pick("floor", Floors);
        var key = new SampleKey(strata, storeys, row.System, floor, strata.Place("plan_size") > 0.5, DesignForces.Step(strata, storeys, row, site));
        return row.FloorAreaMm2 is { } area && !key.HasFewBays
            ? (key with { LargePlan = Units.ToSquareMetres(area) >= TypicalRanges.Always("large_plan_area").Low }, site)
            : (key, site);
    }
}
