using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Screening;

/// <summary>The years, heights and systems that a row allows, and how its samples are shared among them.</summary>
internal sealed class RowMix
{
    public const int MostStoreysBefore1965 = 12;

    /// <summary>Of <see cref="Strata.Count"/> samples each. It divides evenly among two systems or three.</summary>
    private const int MostRounds = 6;

    private readonly ListedBuilding row;

    public RowMix(ListedBuilding row)
    {
        this.row = row;
        Years = row.YearBand is { } years
            ? (Math.Max(years.First ?? 0, FirstYearOf(row.FloorType)), years.Last ?? int.MaxValue)
            : (row.YearDesigned, row.YearDesigned);
        Storeys = row.StoreysBand is { } storeys
            ? (Math.Max(storeys.First ?? 1, 1), Math.Min(storeys.Last ?? int.MaxValue, SampleKey.Heights[^1]))
            : (row.Storeys, row.Storeys);
        Systems = row.Systems is { Count: > 0 } systems ? [.. systems.Distinct().Order()] : [row.System];
    }

    /// <summary>Without those before its floor type was made.</summary>
    public (int First, int Last) Years { get; }

    /// <summary>Without those that screening does not cover.</summary>
    public (int First, int Last) Storeys { get; }

    public StructuralSystem[] Systems { get; }

    /// <summary>Nil for a floor that has always been built.</summary>
    public static int FirstYearOf(FloorType? floor) => floor is null or FloorType.InSitu or FloorType.FlatPlate ? 0
        : (int)TypicalRanges.Always(floor == FloorType.HollowCore ? "first_year_hollow_core" : "first_year_precast").Low;

    /// <summary>For each sample of a valid row: its place in the hypercube, and the row with one year, height and system.</summary>
    public IEnumerable<(int Index, ListedBuilding Row)> Draws()
    {
        var (first, last) = (Sampled(Years.First), Sampled(Years.Last));
        int eras = Era.All.Count(era => era.Last >= first && era.First <= last);
        int heights = Storeys.First == Storeys.Last ? 1 : SampleKey.Heights.Count(height =>
            height >= SampleKey.HeightsAround(Storeys.First).Below && height <= SampleKey.HeightsAround(Storeys.Last).Above);
        int rounds = Math.Min(eras * heights * Systems.Length, MostRounds);
        for (int round = 0; round < rounds; round++)
        {
            for (int index = 0; index < Strata.Count; index++)
            {
                int year = first + (int)(Place("year mix") * (last - first + 1));
                yield return (index, row with
                {
                    YearDesigned = year,
                    Storeys = StoreysAt(Place("storeys mix"), year),
                    System = Systems[(int)(Place("system mix") * Systems.Length)],
                });

                double Place(string name) => Strata.PlaceAmongRounds(name, index, round, rounds);
            }
        }

        static int Sampled(int year) => Math.Clamp(year, Era.All[0].First, Era.All[^1].Last);
    }

    /// <summary>Low buildings are equally common, and taller ones rarer as the square of their storeys.</summary>
    private int StoreysAt(double place, int year)
    {
        int last = year < 1965 && Storeys.First <= MostStoreysBefore1965 ? Math.Min(Storeys.Last, MostStoreysBefore1965) : Storeys.Last;
        double common = TypicalRanges.Always("commonest_storeys").High;
        double left = place * Enumerable.Range(Storeys.First, last - Storeys.First + 1).Sum(Weight);
        int storeys = Storeys.First;
        while (storeys < last && (left -= Weight(storeys)) >= 0)
        {
            storeys++;
        }

        return storeys;

        double Weight(int count) => Math.Pow(Math.Max(count, common), -2);
    }
}
