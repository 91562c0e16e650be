using System.Text;
using SeismicWorker.Pipeline.Choices;
using SeismicWorker.Portfolios;

namespace SeismicWorker.Pipeline.Tests.Choices;

/// <summary>Synthetic lists, of low buildings that are quick to screen.</summary>
internal static class Lists
{
    public const string FileName = "list.csv";

    /// <summary>It has no place, its year is under an unsure heading, and "Type K" and "lowish" mean nothing to the reader.</summary>
    public const string Unclear = """
        Property No,Date Finished,No. of Storeys,Construction,Owner
        P1,1972,1,Concrete frame,Parks
        P2,1972,1,Type K,<b>Water</b>
        P3,1972,lowish,Type K,Parks
        """;

    public static byte[] Bytes(string list) => Encoding.UTF8.GetBytes(list);

    public static ChosenReading Read(string list, ReadingRequest request) =>
        ChosenReader.Read(mapping => PortfolioReader.Read(new MemoryStream(Bytes(list)), FileName, mapping), request, default);

    /// <summary>As an upload on the pages is read.</summary>
    public static ChosenReading Upload(string list, params MappingRow[] remembered) => Read(list, new([]) { MayAsk = true, Remembered = remembered });
}
