using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Screening;

/// <summary>Whether a row of a list can be screened, and where the samples are a poor likeness of it.</summary>
internal static class RowChecks
{
    private const int FirstYear = 1880;
    private const int LastYear = 2100;

    /// <returns>The site's spectrum, on any soil if the row gives none; or null, with the errors noted.</returns>
    public static Spectrum? Check(ListedBuilding row, SettingValues settings, Notes notes)
    {
        var site = new Site
        {
            Location = row.Location,
            Address = row.Address,
            Latitude = row.Latitude,
            Longitude = row.Longitude,
            Easting = row.Easting,
            Northing = row.Northing,
            Z = row.Z,
            FaultDistanceKm = row.FaultDistanceKm,
            SoilClass = row.SoilClass ?? SoilClass.C,
            ImportanceLevel = row.ImportanceLevel ?? 2,
        };
        var spectrum = Spectrum.For(site, row.Source, settings, notes);
        int most = SampleKey.Heights[^1];
        var mix = new RowMix(row);
        var (years, storeys) = (row.YearBand ?? new(row.YearDesigned, row.YearDesigned), row.StoreysBand ?? new(row.Storeys, row.Storeys));
        Require(Overlaps(years, FirstYear, LastYear), "year_designed",
            $"{Assumptions.YearsInWords(years)} is not a year in which a concrete building was designed.",
            "Give the year in four digits, such as 1965, or a band with its earlier year first.");
        Require(Overlaps(storeys, 1, most), "storeys", Invariant($"Screening covers 1 to {most} storeys, and this row has {Assumptions.InWords(storeys)}."),
            "Check the number of storeys above ground. A taller building needs its own assessment.");
        Require(mix.Systems.All(Enum.IsDefined), "system", "The system is not frame, wall or dual.", "Give one of those.");
        Require(row.FloorType is not { } type || Enum.IsDefined(type), "floor_type", "The floor type is not known.", "Leave it blank.");
        Require(row.FloorAreaMm2 is null or (> 0 and < double.PositiveInfinity), "floor_area_m2", "The floor area must be more than zero.",
            "Give the area of one floor, or leave it blank.");
        if (!notes.HasErrors)
        {
            CheckFloor(row, years, notes);
            WarnOfPoorLikeness(row, mix, notes);
        }

        return notes.HasErrors ? null : spectrum;

        void Require(bool holds, string column, string message, string mend)
        {
            if (!holds)
            {
                notes.Error(row.Source, column, message, mend);
            }
        }
    }

    private static bool Overlaps(Band band, int least, int most) => Math.Max(band.First ?? least, least) <= Math.Min(band.Last ?? most, most);

    private static void CheckFloor(ListedBuilding row, Band years, Notes notes)
    {
        int first = RowMix.FirstYearOf(row.FloorType);
        if (years.Last < first)
        {
            string floors = row.FloorType == FloorType.HollowCore ? "Hollow-core" : "Precast";
            notes.Error(row.Source, "floor_type", Invariant($"{floors} floors are not expected in {Assumptions.YearsInWords(years)}, or before {first}."),
                "Check the year and the floor type, or leave the floor type blank. If floors were added later, it needs its own assessment.");
        }
    }

    private static void WarnOfPoorLikeness(ListedBuilding row, RowMix mix, Notes notes)
    {
        double least = TypicalRanges.Always("small_plan_area").Low;
        double most = TypicalRanges.Always("large_plan_area").High;
        if (row.FloorAreaMm2 is { } given && Units.ToSquareMetres(given) is var area && (area < least / 3 || area > 3 * most))
        {
            notes.Doubt(row.Source, "floor_area_m2", Invariant($"A floor of {area:0.#} m² is far outside the {least} to {most} m² of the samples."),
                "Check that it is the area of one floor, in square metres. If so, the range is a poor guide.");
        }

        if (row.StoreysBand?.Last > mix.Storeys.Last)
        {
            notes.Doubt(row.Source, "storeys", Invariant($"The band of {Assumptions.InWords(row.StoreysBand)} storeys is cut at {mix.Storeys.Last}."),
                "Give the number of storeys. A taller building needs its own assessment.");
        }

        if (mix is { Years.Last: < 1965, Storeys.First: > RowMix.MostStoreysBefore1965 })
        {
            notes.Doubt(row.Source, "storeys", Invariant($"A building of {mix.Storeys.First} storeys is not typical of {mix.Years.Last}."),
                "Check the storeys and the year. If they are right, the range is a poor guide.");
        }
    }
}
