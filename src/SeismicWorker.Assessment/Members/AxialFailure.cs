using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Members;

/// <summary>A column or wall whose axial load lies outside its interaction diagram before any sway (C5.5.2.2.1).</summary>
internal static class AxialFailure
{
    public const string Cause = "its axial load alone";

    /// <param name="tension">The pull that it holds at its centre, as a positive number.</param>
    public static void Warn(Section section, double tension, double compression, Notes notes) => notes.Doubt(section.Source, null,
        $"The axial load alone fails section {section.Id}, so it has no drift capacity. "
        + Invariant($"At its centre it holds only {Units.ToKn(0 - tension):0} to {Units.ToKn(compression):0} kN."),
        "Check the load, which is positive in compression, the bars of each face, and any lap.");

    /// <param name="lost">Each capacity that is then nothing.</param>
    public static void Explain(double axial, Trail? trail, params ReadOnlySpan<Term> lost)
    {
        foreach (var term in lost)
        {
            trail?.Add("C5.5.2.2.1", "No capacity, since the section cannot hold its axial load at its centre", "0", term, Term.Force("N*", axial));
        }
    }
}
