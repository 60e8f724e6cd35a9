using System.CommandLine;
using HyColor.Cli.Terminal;

namespace HyColor.Cli.Parsing;

/// <summary>Options that belong together, under their heading in the help.</summary>
internal sealed record OptionGroup(string Heading, Option[] Options);

/// <summary>
/// The help of <c>solve</c> and <c>verify</c>. The parser's own help has one list for all options, and these are too
/// many for that, so they are grouped as in the manual.
/// </summary>
internal static class HelpText
{
    /// <summary>The column at which descriptions begin. It leaves room for the longest flag with its value.</summary>
    private const int Indent = 24;

    /// <summary>On a terminal too narrow for this, the lines overflow.</summary>
    private const int NarrowestDescription = 20;

    public static void Write(TextWriter text, Command command, OptionGroup[] groups, int width)
    {
        text.WriteLine("Description:");
        foreach (string line in Words.Wrap(command.Description!, Math.Max(NarrowestDescription, width - 2)))
            text.WriteLine($"  {line}");

        WriteHeading("Usage");
        text.WriteLine($"  hycolor {command.Name} {string.Join(' ', command.Arguments.Select(UsageOf))} [options]");

        WriteHeading("Arguments");
        foreach (Argument argument in command.Arguments)
            WriteRow($"<{argument.Name}>", argument.Description!);

        foreach (OptionGroup group in groups)
        {
            WriteHeading(group.Heading);
            foreach (Option option in group.Options)
                WriteRow(UsageOf(option), option.Description!);
        }

        text.WriteLine();

        void WriteHeading(string heading)
        {
            text.WriteLine();
            text.WriteLine($"{heading}:");
        }

        void WriteRow(string usage, string description)
        {
            string margin = $"  {usage} ";
            foreach (string line in Words.Wrap(description, Math.Max(NarrowestDescription, width - Indent)))
            {
                text.WriteLine(margin.PadRight(Indent) + line);
                margin = "";
            }
        }
    }

    private static string UsageOf(Argument argument) =>
        argument.Arity.MinimumNumberOfValues == 0 ? $"[<{argument.Name}>]" : $"<{argument.Name}>";

    private static string UsageOf(Option option)
    {
        string names = string.Join(", ", option.Aliases.Append(option.Name));
        return option.HelpName is null ? names : $"{names} <{option.HelpName}>";
    }
}
