using SeismicWorker.Assessment.Desk;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Validation.Laboratory;

/// <summary>A wall of Tan's compilation, rebuilt from its ratios, with what we calculate for it or why we could not.</summary>
internal sealed record WallTest(Specimen Row, WallOutput? Capacity, string? LeftOut = null, bool Flanged = false)
{
    /// <summary>The file gives only ρ·fy, so a yield strength must be assumed to size the bars.</summary>
    public const double FyMpa = 420;

    private const int EndBars = 6, WebBars = 20;

    public double ShearSpan => Row["M/Vlw"] * Row["lw (mm)"];

    public double StrengthKn => Math.Min(Capacity!.MomentNmm / ShearSpan, Capacity.ShearN) / 1e3;

    public static WallTest Of(Specimen row)
    {
        // The gross area is in mm², whatever its heading says.
        double thickness = row["tw (mm)"], length = row["lw (mm)"], gross = row["Ag (cm2)"], boundary = row["Ab/Ag"] * gross;
        double vertical = row["ρl.fyl (MPa)"] / FyMpa, horizontal = row["ρt.fyt (MPa)"] / FyMpa;
        if (row["M/Vlw"] == 0 || row.Optional("ρbl.fybl (MPa)") is not { } boundarySteel)
        {
            return new(row, null, "no shear span or boundary steel recorded");
        }

        if (vertical == 0 || horizontal == 0)
        {
            return new(row, null, "no web steel one way");
        }

        // The gross area is two boundaries and the web between them.
        bool flanged = gross > 1.02 * thickness * length;
        double endLength = flanged ? (length - ((gross - (2 * boundary)) / thickness)) / 2 : boundary / thickness;
        if (gross < 0.98 * thickness * length || endLength >= length / 2 || (flanged && endLength <= 0))
        {
            return new(row, null, "areas that do not fit two equal boundaries and a web");
        }

        // Our web bars run the whole length, and the end bars add to them.
        double endSteel = (boundarySteel / FyMpa * boundary) - (vertical * thickness * endLength), spacing = length / WebBars;
        var section = new Section
        {
            Id = "Specimen",
            Shape = SectionShape.Wall,
            WidthMm = thickness,
            DepthMm = length,
            CoverMm = Math.Min(15, thickness / 8),
            Ties = new(BarType.D, Diameter(horizontal * thickness * spacing / 2), spacing),
            FcProbableMpa = row["fc (MPa)"],
            FyProbableMpa = FyMpa,
            FytProbableMpa = FyMpa,
            Wall = new()
            {
                Curtains = 2,
                VerticalBars = new(BarType.D, Diameter(vertical * thickness * spacing / 2), spacing),
                EndBars = endSteel > 1 ? [new(EndBars, BarType.D, Diameter(endSteel / EndBars))] : [],
                EndLengthMm = boundary > 0 ? endLength : null,
                FlangeWidthMm = flanged ? boundary / endLength : null,
                FlangeThicknessMm = flanged ? endLength : null,

                // The end bars hold all of a flange's steel, and a blank would repeat the web's.
                FlangeBars = flanged ? new(BarType.D, 1, 100_000) : null,
            },
        };
        var wall = WallCalculator.Calculate(new()
        {
            Section = section,
            AxialN = row["P/Agfc"] * gross * row["fc (MPa)"],
            ShearSpanMm = row["M/Vlw"] * length,
            HeightMm = row["hw (mm)"],
        });
        return new(row, wall.Value, wall.Problems.Where(problem => problem.Severity == Severity.Error)
            .Select(problem => $"a rebuilt section that we refuse, for `{problem.Column}`").FirstOrDefault(), flanged);
    }

    private static double Diameter(double area) => Math.Sqrt(4 * area / Math.PI);
}
