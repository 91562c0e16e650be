using System.Text.RegularExpressions;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Cells;
using static SeismicWorker.Assessment.Model.StructuralSystem;

namespace SeismicWorker.Portfolios.Lists;

/// <summary>Reads a description such as "RC frame with brick infill". Only what resists sway counts: not the infill, the cladding or the roof.</summary>
internal static partial class ConstructionWords
{
    private const string Mend = "Say what resists sway, such as concrete frame, concrete wall, concrete dual, timber, steel or masonry.";

    private static readonly HashSet<string> Concrete =
        ListWords.Set("concrete conc rc precast prestressed tilt tiltup insitu situ rcf rcmrf rcsw ferroconcrete");

    private static readonly HashSet<string> Masonry = ListWords.Set("masonry block blocks blockwork blockwall blockwalls brick bricks brickwork cmu urm");

    private static readonly HashSet<string> Others =
    [
        .. Masonry,
        .. ListWords.Set("timber wood wooden weatherboard clt lvl glulam plywood ply pole poles steel gauge iron metal aluminium stone earth adobe cob"
            + " rm aac hebel insulated sandwich nonconcrete"),
    ];

    /// <summary>Before "concrete", these make it something that the guideline's section C5 does not cover.</summary>
    private static readonly HashSet<string> Denials = ListWords.Set("un unreinforced plain mass aerated autoclaved foamed cellular");

    /// <summary>An office block is not built of blocks.</summary>
    private static readonly HashSet<string> Uses =
        ListWords.Set("office apartment tower toilet classroom amenities amenity admin administration accommodation teaching ward residential commercial");

    private static readonly HashSet<string> Roofs = ListWords.Set("roof roofs roofing truss trusses rafters purlins");
    private static readonly HashSet<string> Infills = ListWords.Set("infill infills infilled");

    private static readonly HashSet<string> Secondary =
    [
        .. Roofs, .. Infills,
        .. ListWords.Set("cladding clad veneer facade facing partition partitions floor floors flooring foundation foundations footings piles pile tile tiles"
            + " stairs parapet parapets slab slabs reinforcement reinforcing bars curtain glass glazed glazing spandrel spandrels retaining"),
    ];

    private static readonly HashSet<string> Frames = ListWords.Set("frame frames framed framing mrf rcf rcmrf moment portal portals column columns");
    private static readonly HashSet<string> Walls = ListWords.Set("wall walls walled shearwall shearwalls rcsw core cores panel panels tilt tiltup");
    private static readonly HashSet<string> Negatives = ListWords.Set("no not non without");
    private static readonly HashSet<string> MayBeDenied = ListWords.Set("strengthened strengthening retrofitted retrofit upgraded basement prestressed");
    private static readonly HashSet<string> Joins = ListWords.Set("with and or on over plus");
    private static readonly HashSet<string> Unknowns = ListWords.Set("unknown unspecified");

    /// <exception cref="CellException">It names no material or system, or names concrete and another as if both resisted sway.</exception>
    public static Construction Read(string text)
    {
        var parts = Parts(text);
        var denied = parts.FindAll(part => part is [var first, ..] && (Negatives.Contains(first) || part is ["unreinforced"]));
        parts = [.. parts.Except(denied)];

        // "No walls" and "not strengthened" take nothing away, but "not concrete" and "not reinforced" do.
        bool hasInfill = parts.Concat(denied.Where(part => !IsDenialOfInfill(part))).Any(part => part.Exists(Infills.Contains));
        denied.RemoveAll(part => part.Exists(word => IsSystem(word) || MayBeDenied.Contains(word)
            || (Secondary.Contains(word) && !word.StartsWith("reinforc", StringComparison.Ordinal))));
        if (denied.Count > 0)
        {
            return denied.TrueForAll(part => part.Exists(word => Concrete.Contains(word) || word.Contains("reinforc", StringComparison.Ordinal)))
                ? Construction.NotConcrete
                : throw Unclear(text);
        }

        var main = parts.FindAll(IsStructure);
        if (main.Count == 0 && parts.Exists(part => part.Count > 0) && parts.SelectMany(part => part).All(word => Concrete.Contains(word) || word is "reinforced" or "slab" or "floor" or "floors"))
        {
            return Construction.Unknown;
        }

        string[] words = [.. main.SelectMany(part => part)];
        var materials = main.SelectMany(MaterialsOf).ToHashSet();
        var (concrete, other) = (materials.Contains(Material.Concrete), materials.Contains(Material.Other));
        if (concrete && other)
        {
            throw new CellException($"{Words.Quote(text)} names both concrete and another material.", Mend);
        }

        if (other)
        {
            return Construction.NotConcrete;
        }

        bool flat = main.Exists(IsFlatSlab), frame = flat || words.Any(Frames.Contains), wall = words.Any(Walls.Contains);

        // Beside a frame, panels are as likely to be its cladding.
        bool onlyPanels = words.Where(Walls.Contains).All(word => word is "panel" or "panels");
        StructuralSystem[] systems = words.Contains("dual") ? [Dual]
            : frame && wall ? (ListWords.Split(text).Contains("or") ? [Frame, Wall] : onlyPanels ? [Frame, Dual] : [Dual])
            : frame ? [Frame]
            : wall ? [Wall]
            : [];
        if (words.Any(word => word is "braced") || (!concrete && systems.Length == 0 && !words.Any(Unknowns.Contains)))
        {
            throw Unclear(text);
        }

        return new(concrete ? Material.Concrete : Material.NotStated, systems)
        {
            HasInfill = hasInfill,
            IsTiltUp = words.Any(word => word is "tilt" or "tiltup"),
            HasLightRoof = parts.Exists(part => part.Exists(Roofs.Contains) && !part.Exists(Concrete.Contains)),
            Floor = flat ? FloorType.FlatPlate : null,
        };
    }

    private static CellException Unclear(string text) => new(
        $"{Words.Quote(text)} does not say what resists the building's sway.", $"{Words.Suggest(text, ["frame", "wall", "dual", "concrete"])}{Mend}");

    /// <summary>"No brick infill" is one, but "non-structural infill" and "no gap to infill" are not.</summary>
    private static bool IsDenialOfInfill(List<string> part) => part[0] != "non" && part.Skip(1).SkipWhile(Masonry.Contains).Take(1).Any(Infills.Contains);

    private static bool IsSystem(string word) => (Frames.Contains(word) || Walls.Contains(word)) && !Concrete.Contains(word);

    /// <summary>The things that it names. A bracket that only says what a material is used for stays with that material.</summary>
    private static List<List<string>> Parts(string text)
    {
        List<List<string>> parts = [];
        string spelt = text.Replace("w/", " with ", StringComparison.OrdinalIgnoreCase).Replace("R/C", "RC", StringComparison.OrdinalIgnoreCase)
            .Replace("R.C", "RC", StringComparison.OrdinalIgnoreCase);
        foreach (string phrase in spelt.Split([',', ';', '(', '+', '&', '/']))
        {
            var words = ListWords.Split(NonDuctile().Replace(phrase, ""));
            words = [.. words.Where((word, index) => !(word is "block" or "blocks" && index > 0 && Uses.Contains(words[index - 1])))];
            bool qualifies = parts is [.., var last] && words is [var first, ..] && Secondary.Contains(first) && !last.Exists(IsSystem);
            if (!qualifies)
            {
                parts.Add([]);
            }

            foreach (string word in words)
            {
                // "Concrete frame brick infill" is two things, and so is "infilled RC frame".
                if (Joins.Contains(word) || Negatives.Contains(word) || (word == "plain" && parts[^1].Count > 0)
                    || (parts[^1] is [.., var before] && (before == "infilled" || (IsSystem(before) && IsMaterial(word)))))
                {
                    parts.Add([]);
                }

                parts[^1].Add(word);
            }
        }

        return parts;

        static bool IsMaterial(string word) => Concrete.Contains(word) || Others.Contains(word);
    }

    /// <summary>A tilt slab is a wall, a flat slab is part of the frame, and an infill frame is a frame.</summary>
    private static bool IsStructure(List<string> part) => part.Count > 0
        && (!part.Exists(Secondary.Contains) || part.Contains("tilt") || IsFlatSlab(part) || (part.Exists(Infills.Contains) && part.Exists(Frames.Contains)));

    private static bool IsFlatSlab(List<string> part) =>
        part.Contains("flat") && part.Exists(word => word is "slab" or "plate") && !part.Exists(word => word is "precast" or "floor" or "floors");

    private static IEnumerable<Material> MaterialsOf(List<string> part)
    {
        foreach (var (index, word) in part.Index())
        {
            string next = part.ElementAtOrDefault(index + 1) ?? "";
            if (Concrete.Contains(word))
            {
                // Concrete masonry is masonry.
                bool isMasonry = part.Skip(index).SkipWhile(Concrete.Contains).Take(1).Any(Masonry.Contains) && !part.Exists(Infills.Contains);
                bool isDenied = part.Take(index).Reverse().SkipWhile(before => before == "reinforced" || Concrete.Contains(before)).Take(1).Any(Denials.Contains);
                yield return isMasonry || isDenied ? Material.Other : Material.Concrete;
            }
            else if (Others.Contains(word) && !(word == "steel" && next == "reinforced") && !(Masonry.Contains(word) && part.Exists(Infills.Contains)))
            {
                yield return Material.Other;
            }
        }
    }

    [GeneratedRegex(@"\bnon[\s-]?ductile\b", RegexOptions.IgnoreCase)]
    private static partial Regex NonDuctile();
}
