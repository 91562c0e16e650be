using SeismicWorker.Assessment.Members;
using SeismicWorker.Assessment.Modelling;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Rating.Checks;

/// <summary>Columns that only follow the drift, against Δf,ULS (C5.5.4).</summary>
internal sealed class GravityColumnChecks(StructuralModel model, SettingValues settings, Notes notes) : ICheckSource
{
    private readonly double higherModes = model.GravityColumns.Count == 0 ? 1 : settings[SettingCatalogue.HigherModeFactor];
    private readonly Outcome[] worst = new Outcome[model.GravityColumns.Count];

    /// <summary>The first condition of C5.3.2.</summary>
    public static SswCondition InelasticCondition(bool staysElastic) => staysElastic
        ? new(false, "The user states that it stays elastic.")
        : new(true, "No frame protects it in this direction, so it is assumed to yield.");

    public static void WarnThatItYields(ColumnCapacity column, Notes notes) => notes.Warn(column.Section.Input.Source, null,
        $"Columns of section {column.Section.Input.Id} are stated to stay elastic, but with fixed ends the design earthquake would yield them.",
        "Remove stays_elastic unless flexible ends are shown to protect them: without it they are a severe structural weakness.");

    public void Observe(PushResponse push)
    {
        for (int index = 0; index < worst.Length; index++)
        {
            var column = model.GravityColumns[index];
            double limit = NonDuctileColumn.GravityLimit(column.Capacity.Foot.YieldDrift, column.Capacity.Rotation.Axial, IsSsw(column));
            double factor = higherModes * column.DriftFactor;
            var (position, drift) = push.Drift(model.Sway.Line(column.Direction, column.Position), column.Storey, limit / factor);
            var outcome = push.Outcome(position, limit, factor * drift);
            if (column.StaysElastic && column.IsNonDuctile && outcome.Demand > column.Capacity.Foot.YieldDrift)
            {
                WarnThatItYields(column.Capacity, notes);
            }

            worst[index] = outcome.IsWorseThan(worst[index]) ? outcome : worst[index];
        }
    }

    public IEnumerable<Finding> Findings() => model.GravityColumns.Zip(worst, (column, outcome) => ColumnFindings.GravityLoss(
        outcome, column.Element, column.Capacity, column.Capacity.Foot, IsSsw(column),
        trail => ExplainLoads(column, trail), trail => ExplainDemand(column, outcome, trail)) with
    {
        AsDrift = new(IsFloor: false, column.Storey, column.Direction, outcome.Limit / higherModes / column.DriftFactor),
    });

    public IEnumerable<SswReview> Reviews() => model.GravityColumns.Select(column => ColumnFindings.Review(
        column.Element, column.Capacity, column.JointTies, InelasticCondition(column.StaysElastic), column.GravityRedistributes));

    private static bool IsSsw(GravityColumn column) => column.IsNonDuctile && !column.StaysElastic && !column.GravityRedistributes;

    private void ExplainLoads(GravityColumn column, Trail trail)
    {
        var loads = column.Capacity.Loads;
        LoadWorking.Axial(model, column.Input.Stack, column.Storey, loads.Axial, trail);
        LoadWorking.ClearHeight(model, column.Input.Group, column.Storey, 2 * loads.ShearSpan, "the depth of the deepest beam, or of the floor",
            trail);
        LoadWorking.ShearSpan(loads.ShearSpan, 2 * loads.ShearSpan, trail);
    }

    private void ExplainDemand(GravityColumn column, Outcome outcome, Trail trail) => trail.Add(
        "C5.5.4", "Chord rotation under the design earthquake", "higher-mode factor × storey drift × H / hn", Term.Percent("demand", outcome.Demand),
        Term.Number("higher-mode factor", higherModes).From(settings.Cite(SettingCatalogue.HigherModeFactor)),
        Term.Percent("storey drift",
            outcome.Demand / higherModes / column.DriftFactor).Pushed("the greatest at this column, up to where Δe first equals Sd"),
        LoadWorking.StoreyHeight(model, column.Storey), Term.Length("hn", 2 * column.Capacity.Loads.ShearSpan));
}
