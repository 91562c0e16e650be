using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Screening;
using SeismicWorker.Portfolios.Columns;

namespace SeismicWorker.Portfolios.Rounds;

/// <summary>What <see cref="HiddenErrors"/> is to a building, for a row that is to be screened.</summary>
internal static class HiddenListErrors
{
    public static List<Problem> Of(ListedBuilding draft, IEnumerable<Problem> problems) => KnownErrors.Extend(problems, known =>
    {
        var row = draft with { Settings = known.Sound(draft.Settings, setting => setting.Source) };
        bool badYear = known.Has(row.Source, BuildingColumns.YearDesigned);
        row = known.Has(row.Source, BuildingColumns.Storeys) ? row with { Storeys = 1, StoreysBand = null } : row;
        row = !known.HasBadPlace(row.Source) ? row : row with
        {
            Z = KnownErrors.AnySite.Z,
            FaultDistanceKm = KnownErrors.AnySite.FaultDistanceKm,
            Location = null,
            Address = null,
            Latitude = null,
            Longitude = null,
            Easting = null,
            Northing = null,
        };
        return known.WhateverTheYear(row.Source, row.YearDesigned,
            year => KnownErrors.FoundBy(() => Screener.Validate(row with { YearDesigned = year, YearBand = badYear ? null : row.YearBand })));
    });
}
