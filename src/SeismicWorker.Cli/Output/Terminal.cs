using System.Text;
using SeismicWorker.Assessment.Results;
using Spectre.Console;

namespace SeismicWorker.Cli.Output;

/// <summary>Results go to standard output; progress, warnings and errors to standard error. No text can steer the terminal.</summary>
/// <param name="CanRedraw">Standard error is a screen and not a file or pipe.</param>
internal sealed record Terminal(TextWriter Output, TextWriter Error, bool CanRedraw = false)
{
    public static Terminal OfConsole()
    {
        // Windows would otherwise lose macrons to its legacy code page.
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        return new Terminal(Console.Out, Console.Error, CanRedraw: !Console.IsErrorRedirected);
    }

    /// <summary>Replaces control codes, line breaks and the marks that reverse the direction of text.</summary>
    public static string Printable(string text) => string.Concat(text.Select(character =>
        char.IsControl(character) || character is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069') ? '\uFFFD' : character));

    public void Print(string line) => Output.WriteLine(Printable(line));

    public void Tell(string line) => Error.WriteLine(Printable(line));

    public void Tell(IEnumerable<Problem> problems)
    {
        foreach (var problem in problems)
        {
            Tell(ProblemLine.Of(problem));
        }
    }

    public void Print(Table table)
    {
        var console = AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(Output), Ansi = AnsiSupport.No });
        console.Profile.Capabilities.Ansi = false;
        if (!console.Profile.Out.IsTerminal)
        {
            console.Profile.Width = 150;
        }

        console.Write(table);
    }
}
