using System.Globalization;
using System.Text.RegularExpressions;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Cells;
using static SeismicWorker.Assessment.Model.StructuralSystem;

namespace SeismicWorker.Portfolios.Lists;

/// <summary>The codes of the GEM building taxonomy, the model building types of Hazus, and the profile categories of the earthquake-prone building register.</summary>
internal static partial class ConstructionCodes
{
    private static readonly HashSet<string> GemOthers = ListWords.Set("CU S ME M M99 MUR MCF MR E E99 EU ER W MATO");
    private static readonly HashSet<string> GemUnclear = ListWords.Set("SRC LN LO LFBR");

    private static readonly Dictionary<string, StructuralSystem> GemSystems = new()
    {
        ["LFM"] = Frame,
        ["LFINF"] = Frame,
        ["LPB"] = Frame,
        ["LFLS"] = Frame,
        ["LFLSINF"] = Frame,
        ["LWAL"] = Wall,
        ["LDUAL"] = Dual,
    };

    /// <summary>Null if the text is not a code.</summary>
    /// <exception cref="CellException">It is one, of a building that screening has no samples like.</exception>
    public static Construction? Read(string text)
    {
        string code = text.ToUpperInvariant();
        return Hazus().Match(code) is { Success: true } type ? OfHazus(type)
            : Category().Match(code) is { Success: true } category ? OfCategory(category.Groups[1].Value)
            : Gem().IsMatch(code.Replace(" / ", "/", StringComparison.Ordinal)) ? OfGem(text, code.Split(['/', '+'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
            : null;
    }

    private static Construction OfHazus(Match type) => type.Groups["type"].Value switch
    {
        "C1" => Construction.Concrete(Frame),
        "C2" => Construction.Concrete(Wall),
        "C3" => Construction.Concrete(Frame) with { HasInfill = true },
        "PC1" => Construction.Concrete(Wall) with { IsTiltUp = true },
        "PC2" => Construction.Concrete(Wall, Dual),
        _ => Construction.NotConcrete,
    } with
    { Storeys = type.Groups["rise"].Success ? Bands.Rise(type.Groups["rise"].Value[0]) : null };

    /// <summary>A is unreinforced masonry. B and C are told by their age and height alone.</summary>
    private static Construction OfCategory(string letter) => letter switch
    {
        "A" => Construction.NotConcrete,
        "B" => Construction.Unknown with { Years = new(null, 1975), Storeys = new(3, null) },
        _ => Construction.Unknown with { Years = new(null, 1934), Storeys = new(1, 2) },
    };

    /// <summary>A string may give each direction its own material and system.</summary>
    private static Construction OfGem(string text, string[] codes)
    {
        var (concrete, other) = (codes.Any(code => code is "CR" or "C99"), codes.Any(GemOthers.Contains));
        if ((concrete && other) || (!other && codes.Any(GemUnclear.Contains)))
        {
            throw new CellException($"{Words.Quote(text)} is not a plain reinforced concrete frame, wall or dual system.",
                "Give the material and system that resist sway, such as CR/LFM, or assess the building on its own.");
        }

        StructuralSystem[] systems = [.. codes.Where(GemSystems.ContainsKey).Select(code => GemSystems[code]).Distinct()];
        return other ? Construction.NotConcrete : new(concrete ? Material.Concrete : Material.NotStated, systems)
        {
            HasInfill = codes.Any(code => code.EndsWith("INF", StringComparison.Ordinal)),
            HasSoftStorey = codes.Any(code => code.EndsWith("SOS", StringComparison.Ordinal)),
            Floor = codes.Any(code => code.StartsWith("LFLS", StringComparison.Ordinal)) ? FloorType.FlatPlate : null,
            Storeys = codes.Select(code => BandOf(code, "H")).FirstOrDefault(band => band is { First: >= 1 }),
            Years = codes.Select(code => BandOf(code, "Y")).FirstOrDefault(band => band is { Last: >= Bands.FirstYear }),
        };
    }

    /// <summary>HEX:3, HBET:5,3 and YPRE:1935. The two ends of a range come in either order.</summary>
    private static Band? BandOf(string code, string quantity)
    {
        if (GemBand().Match(code) is not { Success: true } match || match.Groups["quantity"].Value != quantity)
        {
            return null;
        }

        int[] ends = [.. match.Groups["end"].Captures.Select(end => int.Parse(end.ValueSpan, CultureInfo.InvariantCulture))];
        return match.Groups["before"].Success ? new(null, ends[0]) : new(ends.Min(), match.Groups["open"].Success ? null : ends.Max());
    }

    [GeneratedRegex("^(?<type>C[1-3]|PC[12]|W[12]|S[1-5]|RM[12]|URM)(?<rise>[LMH])?$")]
    private static partial Regex Hazus();

    [GeneratedRegex(@"^(?:PROFILE\s+)?CAT(?:EGORY|\.)?\s+([ABC])$")]
    private static partial Regex Category();

    /// <summary>A lone letter is no code: it is as likely to be a council's own.</summary>
    [GeneratedRegex(@"^(?:D[XY][^/\s]*/)?(?:(?:CR|C99|CU|SRC|M99|MUR|MCF|MAT99|MATO)(?:[/+]\S*)?|(?:S|ME|MR|E99|EU|ER|W)[/+][A-Z]{2}\S*)$")]
    private static partial Regex Gem();

    [GeneratedRegex("^(?<quantity>[HY])(?:EX|APP|BET|(?<before>PRE))?:(?<end>[0-9]{1,4})(?:[,-](?<end>[0-9]{1,4})|(?<open>[,-]))?$")]
    private static partial Regex GemBand();
}
