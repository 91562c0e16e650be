using SeismicWorker.Assessment.Sections;

namespace SeismicWorker.Assessment.Walls;

/// <summary>A flange or boundary column at one end of a wall.</summary>
/// <param name="Overhang">Its whole width beyond the web.</param>
/// <param name="Thickness">Along the wall.</param>
/// <param name="Sides">1 if it lies to one side of the web, else 2.</param>
/// <param name="Bars">The vertical bars in the whole overhang, at its mid-thickness from the end of the wall.</param>
internal sealed record WallFlange(double Overhang, double Thickness, int Sides, BarLayer? Bars)
{
    /// <summary>C5.5.2.2.3: each side acts for a share of the height of wall above.</summary>
    public double EffectiveOverhang(double heightAbove, bool inTension, bool overstrength) =>
        Math.Min(Overhang, Sides * heightAbove * (overstrength ? 1 : inTension ? 0.5 : 0.15));
}
