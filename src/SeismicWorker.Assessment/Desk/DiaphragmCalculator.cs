using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Desk;

/// <summary>The strength in plane of a rectangular floor, by a grillage (C5.6.3 and Appendix C5D).</summary>
public static class DiaphragmCalculator
{
    public static Calculation<DiaphragmOutput> Calculate(DiaphragmInput input)
    {
        var notes = new Notes();
        notes.RequirePositive("span_mm", input.SpanMm);
        notes.Error(null, null, "Diaphragms cannot be calculated.", "Assess the floor by hand.");
        return new(null, notes.Problems);
    }
}
