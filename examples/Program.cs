namespace HyColor.Examples;

/// <summary>Runs the examples named on the command line, or all of them.</summary>
internal static class Program
{
    public static readonly Dictionary<string, Action> Examples = new()
    {
        ["quickstart"] = QuickStart.Run,
        ["timetable"] = Timetable.Run,
        ["workbook"] = Sittings.Run,
        ["jacobian"] = Jacobian.Run,
        ["hessian"] = Hessian.Run,
        ["tournament"] = Tournament.Run,
        ["quikgraph"] = Transmitters.Run,
        ["map"] = Districts.Run,
        ["manual"] = Manual.Run,
    };

    public static int Main(string[] args)
    {
        if (!args.All(Examples.ContainsKey))
        {
            Console.Error.WriteLine($"The examples are: {string.Join(", ", Examples.Keys)}.");
            return 2;
        }

        // The data files are copied next to the program.
        Environment.CurrentDirectory = AppContext.BaseDirectory;
        foreach (string name in args.Length > 0 ? args : [.. Examples.Keys])
        {
            Console.WriteLine($"== {name}");
            Examples[name]();
        }

        return 0;
    }
}
