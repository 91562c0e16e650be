using System.Globalization;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tests.Support;
using SeismicWorker.Assessment.Tracing;
using SeismicWorker.Portfolios;
using SeismicWorker.Portfolios.Examples;

namespace SeismicWorker.Assessment.Tests.Tracing;

public sealed class OriginTests
{
    private static readonly Building Precast = Sample.Box(storeys: 1, bays: 1) with
    {
        Floors = [new() { Storeys = [1], Type = FloorType.HollowCore, SpanDirection = Axis.X,
            Units = new() { DepthMm = 200, SpanMm = 6000, SeatingMm = 90 } }],
    };

    [Fact]
    public void Every_input_of_the_example_buildings_has_an_origin() => AllHaveOrigins(ExampleBuildings.Ids.Select(ExampleBuildings.Assessed));

    [Fact]
    public void Every_input_has_an_origin_by_moment_curvature_and_with_too_few_ties() => AllHaveOrigins(
    [
        Sample.Box(storeys: 1, bays: 1) with { Settings = [new("rotation_method", "moment-curvature")] },
        Sample.Box(storeys: 1, bays: 1, column: Sample.Column with { Ties = Sample.Ties(400, 6) }),
    ]);

    [Fact]
    public void Every_input_of_generated_buildings_has_an_origin()
    {
        var directory = Directory.CreateTempSubdirectory();
        try
        {
            ExampleGenerator.Write(20, seed: 5, directory.FullName);
            AllHaveOrigins(PortfolioReader.Read(directory.FullName).Entries.Select(entry => entry.Building!)
                .OrderBy(building => building.Storeys.Count).Take(5));
        }
        finally
        {
            directory.Delete(recursive: true);
        }
    }

    [Fact]
    public void Every_input_of_each_kind_of_precast_floor_has_an_origin()
    {
        var building = Precast;
        UnitDetails hung = new() { FlangeHung = true, FlangeLengthMm = 100, FlangeBars = Sample.Bars(2, 12), WebStirrups = false, FaceShellMm = 10 };
        (FloorType Type, UnitDetails? Details)[] kinds =
            [(FloorType.DoubleTee, null), (FloorType.DoubleTee, hung), (FloorType.Rib, new() { SharedRibs = 1, HangerBars = Sample.Bars(1, 6) }),
                (FloorType.FlatSlab, null)];
        AllHaveOrigins(kinds.Select(kind => building with
        {
            Floors = [.. building.Floors.Select(floor =>
                floor with { Type = kind.Type, Units = floor.Units! with { Details = kind.Details, InspectedUncracked = true } })],
        }));
    }

    [Fact]
    public void Every_input_has_an_origin_on_the_basis_of_Fenwick() => AllHaveOrigins(
    [
        Precast with
        {
            Settings = [new("floor_basis", "fenwick")],
            Floors = [Precast.Floors[0] with { Units = Precast.Floors[0].Units! with { Torsion = true } }],
        },
        ExampleBuildings.Assessed("B11").Input! with { Settings = [new("floor_basis", "fenwick")] },
    ]);

    [Theory]
    [InlineData(30.0, null, TermOrigin.Typed, "sections row 4, fc_probable_mpa")]
    [InlineData(null, 20.0, TermOrigin.OtherDefault, "fc_probable_mpa is blank: C5.4.2.2, from 20 MPa at sections row 4, fc_specified_mpa")]
    [InlineData(null, null, TermOrigin.EraDefault, "Table C5.3 for 1975")]
    public void Typing_a_strength_changes_its_origin(double? probable, double? specified, TermOrigin origin, string source)
    {
        var column = Sample.Column with { FcProbableMpa = probable, FcSpecifiedMpa = specified, Source = new("sections", 4) };
        var terms = Inputs(Sample.Box(storeys: 1, bays: 1, column: column).Assessed().Mode(FailureModes.ColumnDrift), "f′c");
        Assert.All(terms, term => Assert.Equal((30, origin, source), (term.Value, term.Origin!.Value, term.Source)));
    }

    [Fact]
    public void Typing_an_axial_load_replaces_the_take_down()
    {
        var building = Sample.Box(storeys: 1, bays: 1);
        var typed = building.WithMembers(group => group.Role == MemberRole.Column ? group with { AxialN = 300e3, Source = new("members", 7) }
            : group);
        Assert.Equal("step 1", Inputs(building.Assessed().Mode(FailureModes.ColumnDrift), "NG")[0].Source);
        Assert.Equal("members row 7, axial_kn", Inputs(typed.Assessed().Mode(FailureModes.ColumnDrift), "NG")[0].Source);
    }

    [Theory]
    [InlineData("sp_ductile", "0.7", "Sp,ductile")]
    [InlineData("higher_mode_factor", "1.2", "higher-mode factor")]
    [InlineData("spalling_initial_mm", "20", "Lsp,0")]
    public void Setting_a_provisional_value_makes_it_typed(string name, string value, string symbol)
    {
        var building = Precast;
        var (before, after) = (Of(building), Of(building with { Settings = [new(name, value)] }));
        Assert.Equal((TermOrigin.Provisional, $"setting {name}"), (before.Origin!.Value, before.Source));
        Assert.Equal((TermOrigin.Typed, double.Parse(value, CultureInfo.InvariantCulture)), (after.Origin!.Value, after.Value));

        Term Of(Building each) => Inputs(each.Assessed().Mode(FailureModes.LossOfSupport), symbol)[0];
    }

    [Fact]
    public void A_symbol_with_another_value_does_not_borrow_an_origin()
    {
        var trail = new Trail();
        trail.Cite(Term.Length("s", 150).Standard("here"));
        trail.Add("", "", "", Term.Length("d", 1), Term.Length("s", 150), Term.Length("s", 151), Term.Stress("s", 150));
        Assert.Equal(["here", null, null], trail.Steps[0].Inputs.Select(term => term.Source));
    }

    private static Term[] Inputs(Check check, string symbol)
    {
        Term[] terms = [.. check.Trail.SelectMany(step => step.Inputs).Where(term => term.Symbol == symbol)];
        Assert.NotEmpty(terms);
        return terms;
    }

    internal static void AllHaveOrigins(IEnumerable<Building> buildings) => AllHaveOrigins(buildings.Select(building => building.Assessed()));

    private static void AllHaveOrigins(IEnumerable<BuildingResult> results)
    {
        var checks = results.SelectMany(result => result.Modes.Concat(result.Detail!.Supplementary)).ToList();
        Assert.NotEmpty(checks);
        string[] orphans =
        [
            .. checks.SelectMany(check => check.Trail.SelectMany(step => step.Inputs
                .Where(term => term.Origin is null || string.IsNullOrEmpty(term.Source)).Select(term =>
                    $"{check.Mode}: {step.Quantity}: {term.Symbol}"))).Distinct(),
        ];
        Assert.True(orphans.Length == 0, string.Join('\n', orphans));
        foreach (var trail in checks.Select(check => check.Trail))
        {
            foreach (var (index, term) in trail.Index().SelectMany(step => step.Item.Inputs.Select(term => (step.Index, term))))
            {
                if (term.Source!.StartsWith("step ", StringComparison.Ordinal))
                {
                    int number = int.Parse(term.Source[5..], CultureInfo.InvariantCulture);
                    Assert.InRange(number, 1, index);
                    Assert.Contains(trail[number - 1].Inputs.Append(trail[number - 1].Result),
                        given => Math.Abs(given.Value - term.Value) <= 1e-9 * Math.Abs(term.Value));
                }
            }
        }
    }
}
