using System.CommandLine;

namespace HyColor.Cli.Parsing;

/// <summary>Adds a flag's value to the options.</summary>
/// <exception cref="UsageException">The flag does not take that value.</exception>
internal delegate ColoringOptions DemandParser(ColoringOptions options, Values values, Option<string> flag);

/// <summary>Adds what a side file says of a problem to the options.</summary>
internal delegate ColoringOptions DemandReader(ColoringOptions options, SideFile file, ColoringProblem problem);

/// <summary>A side file that the command line names, and how to add it to the options once the input is read.</summary>
internal sealed record DemandFile(string Path, Func<ColoringOptions, InputReader, Input, ColoringOptions> AddTo);

/// <summary>One entry of <see cref="DemandFlags"/>: a switch, a flag with a value, or a flag with a file.</summary>
/// <param name="Option">The flag and its help.</param>
/// <param name="AddValue">Adds what the command line alone says. It is called only if the flag is there.</param>
/// <param name="FileIn">The file that the flag names, if it takes one. Likewise.</param>
internal sealed record DemandFlag(
    Option Option, Func<ColoringOptions, Values, ColoringOptions> AddValue, Func<Values, DemandFile?> FileIn)
{
    public static DemandFlag Switch(string name, string help, Func<ColoringOptions, ColoringOptions> add) =>
        new(Grammar.Switch(name, help), (options, _) => add(options), _ => null);

    public static DemandFlag WithValue(string name, string value, string help, DemandParser parse)
    {
        Option<string> flag = Grammar.Value(name, value, help);
        return new DemandFlag(flag, (options, values) => parse(options, values, flag), _ => null);
    }

    public static DemandFlag WithFile(string name, string help, DemandReader read) =>
        WithPath(name, help, path => new DemandFile(
            path, (options, reader, input) => reader.ReadSideFile(path, file => read(options, file, input.Problem))!));

    /// <summary>A flag whose file is an earlier coloring, in any format that is written.</summary>
    public static DemandFlag WithColoring(
        string name, string help, Func<ColoringOptions, int[], ColoringOptions> add) =>
        WithPath(name, help, path => new DemandFile(
            path, (options, reader, input) => add(options, reader.ReadEarlierColoring(path, input)!)));

    private static DemandFlag WithPath(string name, string help, Func<string, DemandFile> fileAt)
    {
        Option<string> flag = Grammar.Value(name, "FILE", help);
        return new DemandFlag(flag, (options, _) => options, values => fileAt(values.Path(flag)!));
    }
}
