using System.CommandLine.Parsing;
using System.Globalization;
using HyColor.Model;
using HyColor.Scheduling;

namespace HyColor.Experiments;

/// <summary>A solver to run: HyColor with some switches, or any command.</summary>
/// <param name="Name">The heading of its column.</param>
/// <param name="Definition">The algorithm and its switches, or the command.</param>
/// <param name="IsCommand">Which of the two it is.</param>
internal sealed record Configuration(string Name, string Definition, bool IsCommand)
{
    /// <summary>Reads <c>ALGORITHM</c> or <c>NAME=ALGORITHM,SWITCH,...</c>.</summary>
    public static Configuration OfOwn(string text)
    {
        bool isNamed = text.Split(',')[0].Contains('=');
        (string name, string definition) = isNamed ? Split(text) : (text, text);
        _ = OptionsOf(definition);
        return new Configuration(name, definition, IsCommand: false);
    }

    /// <summary>Reads <c>NAME=COMMAND</c>.</summary>
    public static Configuration OfCommand(string text)
    {
        (string name, string command) = Split(text);
        return command.Contains("{graph}") && command.Contains("{coloring}")
            ? new Configuration(name, command, IsCommand: true)
            : throw new ExperimentException($"The command of {name} must hold {{graph}} and {{coloring}}.");
    }

    public static ColoringOptions OptionsOf(string definition)
    {
        string[] parts = definition.Split(',', StringSplitOptions.TrimEntries);
        ColoringAlgorithm algorithm = parts[0] switch
        {
            "auto" => ColoringAlgorithm.Auto,
            "hycolor" => ColoringAlgorithm.HyColor,
            "dsatur" => ColoringAlgorithm.DSatur,
            "greedy" => ColoringAlgorithm.Greedy,
            _ => throw new ExperimentException($"'{parts[0]}' is not one of auto, hycolor, dsatur and greedy."),
        };
        return parts[1..].Aggregate(new ColoringOptions { Algorithm = algorithm }, WithSwitch);
    }

    /// <summary>
    /// The program and its arguments. No shell is involved, so a path with spaces stays one argument.
    /// </summary>
    public string[] CommandLine(params (string Key, string Value)[] values) =>
    [
        .. CommandLineParser.SplitCommandLine(Definition)
            .Select(word => values.Aggregate(word, (text, value) => text.Replace($"{{{value.Key}}}", value.Value))),
    ];

    private static ColoringOptions WithSwitch(ColoringOptions options, string text)
    {
        string[] parts = text.Split('=');
        if (options.Algorithm == ColoringAlgorithm.Auto && parts is ["without", string technique])
        {
            // Version 1.0 had two techniques where the lattice is now.
            technique = technique is "DSatur" or "twins" ? "lattice" : technique;
            return Portfolio.TechniqueNames.Contains(technique)
                ? options with { Without = [.. options.Without, technique] }
                : throw new ExperimentException(
                    $"'{technique}' is not one of {string.Join(", ", Portfolio.TechniqueNames)}.");
        }

        PaperSettings paper = (options.Algorithm == ColoringAlgorithm.HyColor ? parts : []) switch
        {
            ["alpha", string value] => options.Paper with { Alpha = Share(value) },
            ["lambda", string value] => options.Paper with { Lambda = Share(value) },
            ["without", "redu"] => options.Paper with { UseReduRule = false },
            ["without", "mdd"] => options.Paper with { UseMddColor = false },
            ["without", "exactlb"] => options.Paper with { UseExactlb = false },
            _ => throw new ExperimentException(
                $"'{text}' is not a switch of this algorithm. hycolor takes alpha=X, lambda=X and without=redu, mdd "
                + "or exactlb. auto takes without=TECHNIQUE."),
        };
        return options with { Paper = paper };
    }

    private static double Share(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            && value is >= 0 and <= 1
            ? value
            : throw new ExperimentException($"'{text}' is not a number from 0 to 1.");

    private static (string Name, string Definition) Split(string text) =>
        text.Split('=', 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } name, string definition]
            ? (name, definition)
            : throw new ExperimentException($"'{text}' must begin with a name and '='.");
}
