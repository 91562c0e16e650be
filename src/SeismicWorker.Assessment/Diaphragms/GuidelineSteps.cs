using SeismicWorker.Assessment.Results;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Diaphragms;

/// <summary>Where the guideline makes a diaphragm's score behave in a way that a reader would not expect.</summary>
internal static class GuidelineSteps
{
    /// <summary>The cracks are searched in steps of this many points, so a smaller gap is no step.</summary>
    private const double LeastGap = 0.5;

    /// <param name="check">The lowest score, which falls short.</param>
    /// <param name="hasFrames">The slab's steel is then also in the flanges of beams that resist sway.</param>
    public static (string Message, string Mend)? Warning(Check check, bool hasFrames)
    {
        string opening = Invariant($"The diaphragm of {check.Element.ToLowerInvariant()} scores {Math.Floor(check.Score):0}%");
        return check.Score > check.NbsB
            ? (Invariant($"{opening} because C5.6.3.1 deems it to. Its calculated strength gives {Math.Floor(check.NbsB):0}%."),
                "Check that the floor meets each condition of that clause.")
            : check.NbsA > check.Score + LeastGap
            ? (Invariant($"{opening} by Equation C5.98b, yet meets Equation C5.98a up to {Math.Floor(check.NbsA):0}% of the design earthquake. ")
                + "The first adds Kdia and leaves out the building's overstrength, so the score falls in one step from 100%.",
                "Review it before relying on it: a small change in the steel, the building's strength or the hazard can move it far.")
            : hasFrames
            ? ($"{opening}. Its slab steel is also in the beams' flanges (C5.5.2.2.2), so more of it can lower the score.",
                "Assess the building again with any steel that you mean to add.")
            : null;
    }

    public static (string Message, string Mend) NoReserve(int floor, double governingScore) => (
        Invariant($"The diaphragm of floor {floor + 1} meets 100%NBS, but is not shown to last to the building's score of {Math.Floor(governingScore):0}%."),
        "Equation C5.98a gives a diaphragm no more than 100%. Do not rely on the margin above that without assessing at a higher hazard.");
}
