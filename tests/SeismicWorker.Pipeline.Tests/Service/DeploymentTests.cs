using System.Text.RegularExpressions;

namespace SeismicWorker.Pipeline.Tests.Service;

/// <summary>A misspelt setting is silently ignored, and no test runs the containers.</summary>
public sealed partial class DeploymentTests
{
    [Theory]
    [InlineData("docker-compose.yml")]
    [InlineData("infra/Dockerfile")]
    [InlineData("infra/kubernetes/worker.yaml")]
    public void A_deployment_file_names_only_settings_that_the_service_reads(string file)
    {
        var named = SettingsIn(Repository.PathOf(file));

        Assert.NotEmpty(named);
        Assert.Subset(SettingsOfTheService(), named);
    }

    [Fact]
    public void The_operations_page_names_every_setting_that_the_service_reads() =>
        Assert.Subset(SettingsIn(Repository.PathOf("docs/operations.md")), SettingsOfTheService());

    private static HashSet<string> SettingsOfTheService() => SettingsIn([.. Sources("Pipeline"), .. Sources("Web")]);

    private static string[] Sources(string project) =>
        Directory.GetFiles(Repository.PathOf($"src/SeismicWorker.{project}"), "*Settings.cs", SearchOption.AllDirectories);

    private static HashSet<string> SettingsIn(params string[] files) =>
        [.. files.SelectMany(file => SettingName().Matches(File.ReadAllText(file))).Select(match => match.Value)];

    [GeneratedRegex("SEISMIC_[A-Z_]*[A-Z]")]
    private static partial Regex SettingName();
}
