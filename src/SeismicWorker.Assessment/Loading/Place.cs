namespace SeismicWorker.Assessment.Loading;

/// <summary>A place in NZS 1170.5:2004 Table 3.3.</summary>
/// <param name="FaultDistanceKm">The near end of the standard's range. Null where there is no near-fault factor.</param>
internal sealed record Place(string Name, double Z, double? FaultDistanceKm = null)
{
    /// <summary>From north to south.</summary>
    public static IReadOnlyList<Place> All { get; } =
    [
        new("Kaitaia", 0.10), new("Paihia/Russell", 0.10), new("Kaikohe", 0.10), new("Whangarei", 0.10), new("Dargaville", 0.10),
        new("Warkworth", 0.13), new("Auckland", 0.13), new("Manukau City", 0.13), new("Waiuku", 0.13), new("Pukekohe", 0.13),
        new("Thames", 0.16), new("Paeroa", 0.18), new("Waihi", 0.18), new("Huntly", 0.15), new("Ngaruawahia", 0.15),
        new("Morrinsville", 0.18), new("Te Aroha", 0.18), new("Tauranga", 0.20), new("Mount Maunganui", 0.20), new("Hamilton", 0.16),
        new("Cambridge", 0.18), new("Te Awamutu", 0.17), new("Matamata", 0.19), new("Te Puke", 0.22), new("Putaruru", 0.21),
        new("Tokoroa", 0.21), new("Otorohanga", 0.17), new("Te Kuiti", 0.18), new("Mangakino", 0.21), new("Rotorua", 0.24),
        new("Kawerau", 0.29), new("Whakatane", 0.30), new("Opotiki", 0.30), new("Ruatoria", 0.33), new("Murupara", 0.30),
        new("Taupo", 0.28), new("Taumarunui", 0.21), new("Turangi", 0.27), new("Gisborne", 0.36), new("Wairoa", 0.37),
        new("Waitara", 0.18), new("New Plymouth", 0.18), new("Inglewood", 0.18), new("Stratford", 0.18), new("Opunake", 0.18),
        new("Hawera", 0.18), new("Patea", 0.19), new("Raetihi", 0.26), new("Ohakune", 0.27), new("Waiouru", 0.29), new("Napier", 0.38),
        new("Hastings", 0.39), new("Wanganui", 0.25), new("Waipawa", 0.41), new("Waipukurau", 0.41), new("Taihape", 0.33),
        new("Marton", 0.30), new("Bulls", 0.31), new("Feilding", 0.37), new("Palmerston North", 0.38, 8), new("Dannevirke", 0.42, 10),
        new("Woodville", 0.41, 2), new("Pahiatua", 0.42, 8), new("Foxton/Foxton Beach", 0.36), new("Levin", 0.40), new("Otaki", 0.40),
        new("Waikanae", 0.40, 15), new("Paraparaumu", 0.40, 14), new("Masterton", 0.42, 6), new("Porirua", 0.40, 8),
        new("Wellington CBD (north of Basin Reserve)", 0.40, 2), new("Wellington", 0.40, 0),
        new("Hutt Valley south of Taita Gorge", 0.40, 0), new("Upper Hutt", 0.42, 2), new("Eastbourne/Point Howard", 0.40, 4),
        new("Wainuiomata", 0.40, 5), new("Takaka", 0.23), new("Motueka", 0.26), new("Nelson", 0.27), new("Picton", 0.30, 16),
        new("Blenheim", 0.33, 0), new("St Arnaud", 0.36, 2), new("Westport", 0.30), new("Reefton", 0.37), new("Murchison", 0.34),
        new("Springs Junction", 0.45, 3), new("Hanmer Springs", 0.55, 2), new("Seddon", 0.40, 6), new("Ward", 0.40, 4),
        new("Cheviot", 0.40), new("Greymouth", 0.37), new("Kaikoura", 0.42, 12), new("Harihari", 0.46, 4), new("Hokitika", 0.45),
        new("Fox Glacier", 0.44, 2), new("Franz Josef", 0.44, 2), new("Otira", 0.60, 3), new("Arthurs Pass", 0.60, 12),
        new("Rangiora", 0.33), new("Darfield", 0.30), new("Akaroa", 0.30), new("Christchurch", 0.30), new("Geraldine", 0.19),
        new("Ashburton", 0.20), new("Fairlie", 0.24), new("Temuka", 0.17), new("Timaru", 0.15), new("Mt Cook", 0.38), new("Twizel", 0.27),
        new("Waimate", 0.14), new("Cromwell", 0.24), new("Wanaka", 0.30), new("Arrowtown", 0.30), new("Alexandra", 0.21),
        new("Queenstown", 0.32), new("Milford Sound", 0.54), new("Palmerston", 0.13), new("Oamaru", 0.13), new("Dunedin", 0.13),
        new("Mosgiel", 0.13), new("Riverton", 0.20), new("Te Anau", 0.36), new("Gore", 0.18), new("Winton", 0.20), new("Balclutha", 0.13),
        new("Mataura", 0.17), new("Bluff", 0.15), new("Invercargill", 0.17), new("Oban", 0.14),
    ];
}
