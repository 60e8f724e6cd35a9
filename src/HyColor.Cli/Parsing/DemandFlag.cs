using System.CommandLine;

namespace HyColor.Cli.Parsing;

/// <summary>Adds a flag's value to the options.</summary>
/// <exception cref="UsageException">The flag does not take that value.</exception>
internal delegate ColoringOptions DemandParser(ColoringOptions options, Values values, Option<string> flag);

/// <summary>Adds what a side file says of a problem to the options.</summary>
internal delegate ColoringOptions DemandReader(ColoringOptions options, SideFile file, ColoringProblem problem);

/// <summary>A side file that the command line names, and how to read it once the problem is known.</summary>
internal sealed record DemandFile(string Path, DemandReader Read);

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

    public static DemandFlag WithFile(string name, string help, DemandReader read)
    {
        Option<string> flag = Grammar.Value(name, "FILE", help);
        return new DemandFlag(flag, (options, _) => options, values => new DemandFile(values.Path(flag)!, read));
    }
}
