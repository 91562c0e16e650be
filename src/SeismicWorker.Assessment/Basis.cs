using System.Reflection;

namespace SeismicWorker.Assessment;

/// <summary>What every result rests on, for reports to state.</summary>
public static class Basis
{
    public static string Guideline => "The Seismic Assessment of Existing Buildings, section C5 Concrete Buildings, version 2A, March 2025";

    public static string Loading => "NZS 1170.5:2004";

    public static IReadOnlyList<string> Limits { get; } =
    [
        "This edition of C5 is for assessments outside the statutory earthquake-prone building process.",
        "A result does not say whether a building is earthquake-prone. It is a calculation for a chartered engineer to review.",
        "What was not assessed is listed beside each rating, and is not a pass.",
    ];

    public static string ProductVersion { get; } =
        typeof(Basis).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion ?? "unknown";
}
