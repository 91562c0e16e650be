using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Modelling;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.NewBuild;

/// <summary>The sliding end of one stair, opening and closing, in its worst storey.</summary>
internal sealed class StairComparison(StructuralModel model, Stair stair)
{
    /// <summary>A stair tower may stand clear of the floor, but one further off than this has a mistyped position.</summary>
    private const double FurthestOutside = 10_000;

    private readonly (int Storey, (double Position, ElongatingHinge Hinge)[] Beside)[] flights =
    [
        .. stair.Storeys.Select(number => (number - 1, model.Frames.Where(frame => frame.Direction == stair.Direction)
            .SelectMany(frame => new[] { number - 2, number - 1 }.SelectMany(floor => HingeSite.Of(frame, floor))
                .Select(site => (frame.Grid.Line.PositionMm, site.Hinge))).Distinct().ToArray())),
    ];

    private Flight? opening, closing;

    public static void NoteErrors(Stair stair, StructuralModel model, Notes notes)
    {
        int storeys = model.Building.Storeys.Count;
        bool inside = stair.Storeys.Count > 0 && stair.Storeys.All(storey => storey >= 1 && storey <= storeys);
        Require(inside, "storeys", "The stair is not in the building's storeys.", Invariant($"Give storeys from 1 to {storeys}."));
        Require(Enum.IsDefined(stair.Direction), "direction", "The stair has no direction.", "Give X or Y.");
        Require(stair.LedgeMm is >= 0 and < double.PositiveInfinity, "ledge_mm", "The stair's ledge is not a length.",
            "Give it in mm, or 0 if the flight is fixed.");
        Require(stair.GapMm is null or (>= 0 and < double.PositiveInfinity), "gap_mm", "The stair's gap is not a length.",
            "Give it in mm, or leave it blank.");
        Require(stair.Hinges is null or >= 0, "hinges", "The stair has fewer than no hinges.", "Give zero or more, or leave it blank.");
        if (inside && stair.PositionMm is { } position)
        {
            Require(
                stair.Storeys.Select(storey => model.Plan.Plates[storey - 1].EdgesAlong(stair.Direction))
                    .All(edges => position >= edges.Low - FurthestOutside && position <= edges.High + FurthestOutside),
                "position_m", "The stair lies more than 10 m outside the floor.",
                "Give its coordinate across the flight in metres, or leave it blank.");
        }

        void Require(bool holds, string column, string message, string mend)
        {
            if (!holds)
            {
                notes.Error(stair.Source, column, message, mend);
            }
        }
    }

    public void Observe(DesignResponse response)
    {
        foreach (var (storey, beside) in flights)
        {
            var plate = model.Plan.Plates[storey];
            var (low, high) = plate.EdgesAlong(stair.Direction);
            double drift = Math.Max(Drift(stair.PositionMm ?? low), Drift(stair.PositionMm ?? high));
            double perHinge =
                beside.Select(each => SeatingComparison.Elongation(each.Hinge, Drift(each.Position), response.Sp)).DefaultIfEmpty().Max();
            var ledge = new RequiredLedge(
                PeakMovement.Sliding(drift * plate.Rigid.StoreyHeight, response.Sp), (stair.Hinges ?? RequiredLedge.UsualHinges) * perHinge,
                RequiredLedge.UsualSpalling(stair.Armoured == true));
            var flight = new Flight(storey, ledge, Invariant($"Drift {Units.ToPercent(drift):0.00}%, Sp {response.Sp:0.00}. {response.Description}"));
            opening = opening?.Ledge.Length >= ledge.Length ? opening : flight;
            closing = closing?.Ledge.Gap >= ledge.Gap ? closing : flight;

            double Drift(double position) => response.Drift(model.Sway.Line(stair.Direction, position), storey);
        }
    }

    public IEnumerable<Comparison> Comparisons()
    {
        var ledge = opening!.Ledge;
        bool beamsUnknown = stair.Hinges > 0 && flights.Any(flight => flight.Beside.Length == 0), enough = stair.LedgeMm >= ledge.Length;
        yield return new("Stair ledge", Element(opening), "18.7.6", ledge.Length, stair.LedgeMm, "mm", enough && beamsUnknown ? null : enough,
            Invariant($"In mm: sliding {ledge.Sliding:0.#}, elongation {ledge.Elongation:0.#}, tolerance {ledge.Tolerance:0}, ")
            + Invariant($"bearing {ledge.Bearing:0}, spalling {ledge.Spalling:0}. {opening.Demand}")
            + (beamsUnknown ? " Hinges are stated, but no frame runs along the flight, so their elongation is unknown." : ""));

        // A flight that is fixed at both ends has no gap, whatever was typed.
        double? gap = stair.LedgeMm == 0 ? 0 : stair.GapMm;
        ledge = closing!.Ledge;
        yield return new("Stair gap", Element(closing), "18.7.6, 2.6.10.4", ledge.Gap, gap, "mm", gap is null ? null : gap >= ledge.Gap,
            Invariant($"In mm: sliding {ledge.Sliding:0.#}, tolerance {ledge.Tolerance:0}. {closing.Demand}")
            + (gap is null ? " Undecided: gap_mm is not given." : ""));
    }

    private string Element(Flight flight) =>
        Invariant($"Stair {(string.IsNullOrWhiteSpace(stair.Name) ? "" : stair.Name + " ")}along {stair.Direction}, storey {flight.Storey + 1}");

    private sealed record Flight(int Storey, RequiredLedge Ledge, string Demand);
}
