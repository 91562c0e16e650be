using System.Text.Json;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Reports;

/// <summary>The place of a building in results.json.</summary>
internal static class PlaceJson
{
    public static void Write(Utf8JsonWriter json, PlaceUsed? place)
    {
        if (place is null)
        {
            return;
        }

        json.WriteStartObject("place");
        json.WriteString("name", place.Name);
        json.WriteString("listed_place", place.ListedPlace);
        json.WriteString("assumption", place.Assumption);
        json.WriteFinite("latitude", place.Latitude);
        json.WriteFinite("longitude", place.Longitude);
        json.WriteBoolean("is_exact", place.IsExact);
        json.WriteEndObject();
    }
}
