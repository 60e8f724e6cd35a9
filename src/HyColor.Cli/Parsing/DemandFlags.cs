using System.CommandLine;
using System.Globalization;
using static HyColor.Cli.Parsing.DemandFlag;

namespace HyColor.Cli.Parsing;

/// <summary>
/// The demands of the command, as one table. An entry is all that a demand needs here: its flag, its help, and how its
/// value or its file goes into the options. <c>solve</c>, <c>verify</c>, their help and the protection of inputs from
/// being overwritten all follow from it.
/// </summary>
internal sealed class DemandFlags
{
    /// <summary>Files are read in this order, so the palette stands before those that name its colors.</summary>
    public DemandFlag[] Table { get; } =
    [
        WithValue(
            "--colors", "K", "Ask whether K colors suffice. Exit 0 is yes, 3 is no and 4 is undecided.",
            (options, values, flag) => options with { TargetColors = (int?)values.Whole(flag, 0, int.MaxValue) }),
        WithValue(
            "--classes", "K", "Exactly K classes, none empty, as even in size or weight as possible.",
            (options, values, flag) => options with { ClassCount = (int?)values.Whole(flag, 1, int.MaxValue) }),
        WithFile(
            "--palette", "The colors' names, one a row under a header, perhaps with columns capacity and position.",
            (options, file, _) => options with { Palette = TitledPalette.Read(file, UsesPositions(options)) }),
        WithValue(
            "--capacity", "N", "No class holds more than N items, or more than N weight.",
            (options, values, flag) => options with { Capacity = values.Amount(flag) }),
        WithFile(
            "--weights", "Rows of vertex,weight: even out the class weights, and count them as load.",
            (options, file, problem) => options with { Weights = file.ReadWeights(problem) }),
        Switch(
            "--weigh-members", "As --weights, where an item weighs as many as its groups: an exam, its students.",
            options => options with { WeighMembers = true }),
        WithFile(
            "--pin", "Rows of vertex,color: colors that are fixed.",
            (options, file, problem) => options with { Pins = file.ReadPins(problem) }),
        WithFile(
            "--allowed", "Rows of vertex,color: the only colors that a listed vertex may take.",
            (options, file, problem) => options with { Allowed = file.ReadAllowed(problem) }),
        WithFile(
            "--together", "Each row lists items that must share a color.",
            (options, file, problem) => options with { Together = file.ReadTogether(problem) }),
        WithFile(
            "--one-of", "Rows of vertex,group: exactly one vertex of each group gets a color.",
            (options, file, problem) => options with { OneOf = file.ReadOneOf(problem) }),
        WithValue(
            "--apart", "N|weights", "Items that conflict are at least N apart, or as far as their pair's weight.",
            AddApart),
        WithFile(
            "--before", "Each row names two items, and the first gets an earlier color.",
            (options, file, problem) => options with { Before = file.ReadBefore(problem) }),
        WithValue(
            "--spacing", "C1,C2", "Space conflicting items out: a pair that is d apart costs its weight times Cd.",
            (options, values, flag) => options with { Spacing = values.Amounts(flag) }),
        WithColoring(
            "--keep", "An earlier coloring, of which the fewest items are to change their color.",
            (options, colors) => options with { Keep = colors }),
        WithValue(
            "--relax", "WHAT", "If the colors are too few, allow the fewest clashes, or drop the fewest items.",
            (options, values, flag) => options with { Relax = RelaxationOf(values, flag) }),
    ];

    public Option[] All => Array.ConvertAll(Table, flag => flag.Option);

    /// <summary>Refuses demands that do not go together, before any file is read.</summary>
    /// <exception cref="UsageException">They do not.</exception>
    public static void CheckTogether(DemandArguments demands)
    {
        bool limitsColors = demands.Has("--colors") || demands.Has("--classes") || demands.Has("--palette");
        if (demands.Has("--relax") && !limitsColors && !demands.Has("--keep"))
            throw new UsageException("--relax needs the colors at hand: add --colors, --classes or --palette.");
        if (demands.Has("--weigh-members") && demands.Has("--weights"))
            throw new UsageException("--weigh-members and --weights both give weights. Keep one.");
        if (demands.WithoutFiles.ClassCount > demands.WithoutFiles.TargetColors)
            throw new UsageException("--classes asks for more classes than --colors allows.");
    }

    /// <summary>A palette from before there were positions may have a column of that name for something else.</summary>
    private static bool UsesPositions(ColoringOptions options) =>
        options is not { Apart: null, ApartByWeight: false, Spacing: null };

    private static ColoringOptions AddApart(ColoringOptions options, Values values, Option<string> flag)
    {
        string text = values.Text(flag)!;
        if (text.Equals("weights", StringComparison.OrdinalIgnoreCase))
            return options with { ApartByWeight = true };
        return int.TryParse(text, CultureInfo.InvariantCulture, out int distance) && distance >= 1
            ? options with { Apart = distance }
            : throw new UsageException($"--apart takes a whole number from 1, or the word weights, not '{text}'.");
    }

    /// <summary>The choices are those of the enum after <see cref="Relaxation.None"/>.</summary>
    private static Relaxation RelaxationOf(Values values, Option<string> flag) =>
        (Relaxation)(values.Choice(flag, Choices.Relaxations)!.Value + 1);
}
