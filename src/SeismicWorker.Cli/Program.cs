using System.CommandLine;

var root = new RootCommand("Seismic assessment of New Zealand concrete buildings.");
return await root.Parse(args).InvokeAsync();
