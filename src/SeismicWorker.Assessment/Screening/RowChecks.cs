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
    private const int MostStoreysBefore1965 = 12;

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
        Require(row.YearDesigned is >= FirstYear and <= LastYear, "year_designed",
            Invariant($"{row.YearDesigned} is not a year in which a concrete building was designed."), "Give the year in four digits, such as 1965.");
        Require(row.Storeys >= 1 && row.Storeys <= most, "storeys",
            Invariant($"Screening covers 1 to {most} storeys, and this row has {row.Storeys}."),
            "Check the number of storeys above ground. A taller building needs its own assessment.");
        Require(Enum.IsDefined(row.System), "system", "The system is not frame, wall or dual.", "Give one of those.");
        Require(row.FloorType is not { } type || Enum.IsDefined(type), "floor_type", "The floor type is not known.", "Leave it blank.");
        Require(row.FloorAreaMm2 is null or (> 0 and < double.PositiveInfinity), "floor_area_m2", "The floor area must be more than zero.",
            "Give the area of one floor, or leave it blank.");
        if (!notes.HasErrors)
        {
            CheckFloor(row, notes);
            WarnOfPoorLikeness(row, notes);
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

    private static void CheckFloor(ListedBuilding row, Notes notes)
    {
        if (row.FloorType is null or FloorType.InSitu or FloorType.FlatPlate)
        {
            return;
        }

        bool hollowCore = row.FloorType == FloorType.HollowCore;
        double first = TypicalRanges.Find(hollowCore ? "first_year_hollow_core" : "first_year_precast", row.YearDesigned)!.Low;
        if (row.YearDesigned < first)
        {
            notes.Error(row.Source, "floor_type",
                Invariant($"{(hollowCore ? "Hollow-core" : "Precast")} floors are not expected in {row.YearDesigned}, or before {first}."),
                "Check the year and the floor type, or leave the floor type blank. If floors were added later, it needs its own assessment.");
        }
    }

    private static void WarnOfPoorLikeness(ListedBuilding row, Notes notes)
    {
        double least = TypicalRanges.Find("small_plan_area", row.YearDesigned)!.Low;
        double most = TypicalRanges.Find("large_plan_area", row.YearDesigned)!.High;
        if (row.FloorAreaMm2 is { } given && Units.ToSquareMetres(given) is var area && (area < least / 3 || area > 3 * most))
        {
            notes.Warn(row.Source, "floor_area_m2", Invariant($"A floor of {area:0.#} m² is far outside the {least} to {most} m² of the samples."),
                "Check that it is the area of one floor, in square metres. If so, the range is a poor guide.");
        }

        if (row is { YearDesigned: < 1965, Storeys: > MostStoreysBefore1965 })
        {
            notes.Warn(row.Source, "storeys", Invariant($"A building of {row.Storeys} storeys is not typical of {row.YearDesigned}."),
                "Check the storeys and the year. If they are right, the range is a poor guide.");
        }
    }
}
