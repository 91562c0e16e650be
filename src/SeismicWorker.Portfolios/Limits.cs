namespace SeismicWorker.Portfolios;

/// <summary>The most that is read, so that a slip or an oversized file is refused quickly.</summary>
internal static class Limits
{
    public const int Megabyte = 1024 * 1024;
    public const int FileBytes = 100 * Megabyte;
    public const int UnpackedBytes = 500 * Megabyte;
    public const int RowsInTable = 1_000_000;
    public const int CellsInTable = 20_000_000;
    public const int Files = 1_000;
    public const int Buildings = 100_000;
    public const int TitleRows = 30;
    public const int RowBytes = Megabyte;
    public const int CellsInRow = 16_384;
    public const int CellLength = 1_000;
    public const int Storeys = 60;
    public const int Bays = 40;
    public const int JointsInFrame = Assessment.Analysis.ElasticFrame.MostJoints;
    public const int LinesInBuilding = 120;
    public const int MemberRowsInBuilding = 2_000;
}
