using System.CommandLine;
using System.Globalization;

namespace HyColor.Cli.Parsing;

/// <summary>The values of a parsed command line. Each is null when its flag is absent.</summary>
internal sealed class Values(ParseResult parsed)
{
    /// <summary>This is over a month. Timers take no more, and nobody waits for the difference.</summary>
    private const double MostSeconds = 4e6;

    /// <summary>The finite number of 0 or more that a text is, or null.</summary>
    public static double? AmountIn(string text)
    {
        bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double amount);
        return isNumber && amount >= 0 && double.IsFinite(amount) ? amount : null;
    }

    public bool Has(Option option) => parsed.GetResult(option) is { Implicit: false };

    public string? Text(Option<string> option) => parsed.GetValue(option);

    public string? Path(Argument<string> argument) => NotEmpty(argument.Name, parsed.GetValue(argument));

    public string? Path(Option<string> option) => NotEmpty(option.Name, Text(option));

    /// <summary>The name of a sheet or of columns.</summary>
    public string? Name(Option<string> option) => NotEmpty(option.Name, Text(option), "a name");

    public TimeSpan? Seconds(Option<string> option)
    {
        if (Text(option) is not { } text)
            return null;
        bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double seconds);
        return isNumber && seconds >= 0
            ? TimeSpan.FromSeconds(Math.Min(seconds, MostSeconds))
            : throw new UsageException($"{option.Name} takes a number of seconds, such as 0, 2.5 or 60, not '{text}'.");
    }

    public double? Amount(Option<string> option)
    {
        if (Text(option) is not { } text)
            return null;
        return AmountIn(text)
            ?? throw new UsageException($"{option.Name} takes a number that is not negative, not '{text}'.");
    }

    /// <summary>A list with commas between its numbers.</summary>
    public double[]? Amounts(Option<string> option)
    {
        if (Text(option) is not { } text)
            return null;
        return Array.ConvertAll(text.Split(','), part => AmountIn(part) ?? throw new UsageException(
            $"{option.Name} takes numbers that are not negative, such as 1 or 16,8,4,2,1, not '{text}'."));
    }

    public long? Whole(Option<string> option, long least, long most)
    {
        if (Text(option) is not { } text)
            return null;
        const NumberStyles Styles = NumberStyles.Integer | NumberStyles.AllowExponent | NumberStyles.AllowDecimalPoint;
        bool isWhole = long.TryParse(text, Styles, CultureInfo.InvariantCulture, out long number);
        return isWhole && number >= least && number <= most
            ? number
            : throw new UsageException($"{option.Name} takes a whole number from {least} to {most}, not '{text}'.");
    }

    /// <summary>The position of the value among the choices.</summary>
    public int? Choice(Option<string> option, Choices choices)
    {
        if (Text(option) is not { } text)
            return null;
        return choices.Find(text)
            ?? throw new UsageException(
                $"{option.Name} takes {choices}, not '{text}'.{Mistakes.Suggest(text, choices.Names)}");
    }

    private static string? NotEmpty(string name, string? text, string wanted = "a file name") =>
        text != "" ? text : throw new UsageException($"{name} needs {wanted}, and was given an empty one.");
}
