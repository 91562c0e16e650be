namespace SeismicWorker.Assessment.Options;

internal static class FenwickSettings
{
    public static SettingDefinition FloorBasis { get; } = new(
        "floor_basis", "Whose procedures score hollow-core floors.", 0, 0, 1, "Appendix C5E supersedes Fenwick, Bull and Gardiner (2010).")
    {
        Choices = ["c5", "fenwick"],
    };

    public static IReadOnlyList<SettingDefinition> All { get; } = [FloorBasis];

    /// <summary>Fenwick's procedures score this floor, in place of Appendix C5E.</summary>
    public static bool Scores(Model.Floor floor, SettingValues settings) => floor.Type == Model.FloorType.HollowCore && settings[FloorBasis] == 1;
}
