using SeismicWorker.Assessment.Analysis;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Modelling;

/// <summary>A building ready to push.</summary>
/// <param name="Frames">In the order of the sway model's frames.</param>
internal sealed record StructuralModel(
    Building Building, Plan Plan, SectionBook Book, IReadOnlyList<MomentFrame> Frames, IReadOnlyList<GravityColumn> GravityColumns, SwayModel Sway)
{
    /// <returns>Null, with the errors noted, when the building cannot be modelled.</returns>
    public static StructuralModel? Of(Building building, SettingValues settings, Notes notes)
    {
        if (!BuildingShape.IsSound(building, notes))
        {
            return null;
        }

        var book = new SectionBook(building, settings, notes);
        book.Check();
        var decks = Deck.Of(building, notes);
        if (Plan.Of(building, notes) is not { } plan)
        {
            return null;
        }

        var gravityColumns = GravityColumn.AllIn(plan, decks, book, notes);
        List<MomentFrame> frames = [.. plan.Grids.Where(grid => grid.IsFrame).Select(grid => MomentFrame.Of(grid, plan, decks, book, notes)).OfType<MomentFrame>()];
        CheckBracing(building, plan, notes);
        if (notes.HasErrors)
        {
            return null;
        }

        var sway = new SwayModel(
            [.. plan.Plates.Select(plate => plate.Rigid)],
            frames.ConvertAll(frame => new PlacedFrame(FrameStiffness.Of(frame), frame.Direction, frame.Grid.Line.PositionMm)));
        if (!sway.IsStable())
        {
            notes.Error(building.Source, null, "The building as described would sway or twist over under its own weight.",
                "Check the weights, the sections and their units, and that every frame is listed.");
            return null;
        }

        return new(building, plan, book, frames, gravityColumns, sway);
    }

    private static void CheckBracing(Building building, Plan plan, Notes notes)
    {
        foreach (var direction in (ReadOnlySpan<Axis>)[Axis.X, Axis.Y])
        {
            int braced = plan.Grids.Where(grid => grid.IsFrame && grid.Line.Direction == direction).Select(grid => grid.Storeys).DefaultIfEmpty().Max();
            if (braced < building.Storeys.Count)
            {
                notes.Error(building.Storeys[braced].Source, "storeys", Invariant($"Nothing resists sway in {direction} in storey {braced + 1}."),
                    $"Add the frames that run along {direction} to the lines table, with their members.");
            }
        }
    }
}
