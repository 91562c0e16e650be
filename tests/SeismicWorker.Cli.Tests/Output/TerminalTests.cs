using SeismicWorker.Cli.Output;

namespace SeismicWorker.Cli.Tests.Output;

public class TerminalTests
{
    [Fact]
    public void Text_cannot_steer_the_terminal_or_start_a_line()
    {
        using var both = new StringWriter { NewLine = "|" };
        var terminal = new Terminal(both, both);

        terminal.Print("Ōtaki\u001b[2J\u202E");
        terminal.Tell("a\r\nb\u009b");

        Assert.Equal("Ōtaki\uFFFD[2J\uFFFD|a\uFFFD\uFFFDb\uFFFD|", both.ToString());
    }
}
