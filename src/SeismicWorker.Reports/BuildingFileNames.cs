using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace SeismicWorker.Reports;

/// <summary>Names for buildings' workbooks that are safe and distinct on Windows, macOS and Linux.</summary>
public static partial class BuildingFileNames
{
    private const int LongestStem = 60;
    private const string Macrons = "āēīōūĀĒĪŌŪ";
    private const string Vowels = "aeiouAEIOU";

    /// <summary>
    /// One name for each id, in order. A plain id is its own name. Any other is cut down to plain characters and followed by
    /// a fingerprint of the id, so that the name does not depend on the order of the rows.
    /// </summary>
    public static IReadOnlyList<string> For(IReadOnlyList<string> ids)
    {
        var uses = ids.CountBy(id => id, StringComparer.OrdinalIgnoreCase).ToDictionary(StringComparer.OrdinalIgnoreCase);
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var names = new List<string>();
        foreach (string id in ids)
        {
            string plain = Plain(id);
            string stem = plain == id && uses[id] == 1 ? id : $"{plain}~{Fingerprint(id)}";
            string name = $"{stem}.xlsx";
            for (int copy = 2; !taken.Add(name); copy++)
            {
                name = $"{stem}~{copy}.xlsx";
            }

            names.Add(name);
        }

        return names;
    }

    private static string Plain(string id)
    {
        string unaccented = string.Concat(id.Take(LongestStem).Select(letter => Macrons.Contains(letter) ? Vowels[Macrons.IndexOf(letter)] : letter));
        string plain = Unsafe().Replace(unaccented, "_").Trim('_', '.', '-', ' ');
        return plain == "" || WindowsDevice().IsMatch(plain) ? $"building_{plain}".TrimEnd('_') : plain;
    }

    private static string Fingerprint(string id) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(id)), 0, 4);

    [GeneratedRegex(@"[^A-Za-z0-9 ._-]+|\.{2,}")]
    private static partial Regex Unsafe();

    [GeneratedRegex(@"^(CON|PRN|AUX|NUL|COM\d|LPT\d) *(\.|$)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex WindowsDevice();
}
