using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Members;

/// <summary>How corrosion and the moment-curvature method alter a θp from the direct method (C5.5.3, C5.5.3.3, C5.5.6).</summary>
/// <param name="Replaces">The moment-curvature value is used even if it is the greater.</param>
internal sealed record RotationRule(double Share, double? ByCurvature, bool Replaces)
{
    /// <summary>Null when the direct value stands.</summary>
    public static RotationRule? Of(Section input, double? byCurvature, bool replaces)
    {
        double share = BarConditions.RotationShare(input);
        return share == 1 && byCurvature is null ? null : new(share, byCurvature, replaces);
    }

    public double Apply(double direct, Trail? trail = null)
    {
        if (Share < 1)
        {
            trail?.Add("C5.5.6", "Inelastic rotation capacity with corroded bars", "θp × the share of strain capacity that is left",
                Term.Rotation("θp", direct * Share), Term.Number("Share", Share).Derived("1 − the loss of strain capacity"));
            direct *= Share;
        }

        if (ByCurvature is not { } other)
        {
            return direct;
        }

        double rotation = Replaces ? other : Math.Min(direct, other);
        trail?.Add("C5.5.3, C5.5.3.3", "Inelastic rotation capacity that is used",
            Replaces ? "By moment-curvature, as the settings ask" : "The lesser of the two", Term.Rotation("θp", rotation),
            trail.As("θp", Term.Rotation("Direct", direct)), trail.As("θp", Term.Rotation("Moment-curvature", other)));
        return rotation;
    }
}
