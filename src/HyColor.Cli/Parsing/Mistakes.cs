using System.CommandLine;
using System.CommandLine.Parsing;

namespace HyColor.Cli.Parsing;

/// <summary>Turns a command line that does not parse into one message, with the word that was probably meant.</summary>
internal static class Mistakes
{
    /// <exception cref="UsageException">The command line has a mistake.</exception>
    public static void Check(ParseResult parsed, Grammar grammar)
    {
        Command command = parsed.CommandResult.Command;
        string? flag = UnknownFlag(parsed);
        if (flag is null && parsed.Errors.Count == 0)
            return;
        string help = command == grammar.Root ? "hycolor --help" : $"hycolor {command.Name} --help";
        throw new UsageException($"{Describe(parsed, grammar, flag)} See '{help}'.");
    }

    /// <summary>" Did you mean ...?" with the nearest of the known words, or nothing when none is near.</summary>
    public static string Suggest(string typed, IEnumerable<string> known)
    {
        string word = typed.TrimStart('-').ToLowerInvariant();
        string? nearest = known.MinBy(Gap);
        return nearest is not null && Gap(nearest) <= Math.Min(2, word.Length / 2) ? $" Did you mean {nearest}?" : "";

        // An abbreviation, or a longer name such as --timeout, counts as one slip.
        int Gap(string candidate)
        {
            string bare = candidate.TrimStart('-');
            bool begins = bare.StartsWith(word, StringComparison.Ordinal)
                || word.StartsWith(bare, StringComparison.Ordinal);
            return Math.Min(EditDistance(word, bare), begins ? 1 : int.MaxValue);
        }
    }

    private static string Describe(ParseResult parsed, Grammar grammar, string? flag)
    {
        Command command = parsed.CommandResult.Command;
        string? extra = parsed.UnmatchedTokens.Count > 0 ? parsed.UnmatchedTokens[0] : null;
        if (command == grammar.Root && extra is not null)
        {
            string suggestion = File.Exists(extra)
                ? $" Did you mean 'hycolor solve {extra}'?"
                : Suggest(extra, ["solve", "verify", "--help", "--version"]);
            return $"'{extra}' is not a command.{suggestion}";
        }

        if (flag is not null)
        {
            IEnumerable<string> flags = command.Options.Append(grammar.Help).Select(option => option.Name);
            return flags.Contains(flag)
                ? $"The option before {flag} needs a value."
                : $"{command.Name} has no option {flag}.{Suggest(flag, flags)}";
        }

        return parsed.Errors[0].SymbolResult switch
        {
            OptionResult { Tokens.Count: 0 } option => $"{option.Option.Name} needs a value.",
            OptionResult { IdentifierTokenCount: > 1 } option => $"{option.Option.Name} is given more than once.",
            ArgumentResult { Tokens.Count: 0 } argument => $"{command.Name} needs a {argument.Argument.Name}.",
            _ when extra is not null => $"'{extra}' is one argument too many.",
            _ => parsed.Errors[0].Message,
        };
    }

    /// <summary>The parser takes an unknown flag for a file name where one is still wanted.</summary>
    private static string? UnknownFlag(ParseResult parsed)
    {
        Token? previous = null;
        foreach (Token token in parsed.Tokens)
        {
            if (token.Type == TokenType.DoubleDash)
                break;
            bool mayBeValue = previous?.Type == TokenType.Option && token.Value is [_, not '-', ..];
            bool isValue = mayBeValue && !parsed.UnmatchedTokens.Contains(token.Value);
            bool looksLikeFlag = token is { Type: TokenType.Argument, Value: ['-', _, ..] };
            if (looksLikeFlag && !isValue)
                return token.Value.Split('=')[0];

            previous = token;
        }

        return null;
    }

    private static int EditDistance(string from, string to)
    {
        int[] row = [.. Enumerable.Range(0, to.Length + 1)];
        foreach (char letter in from)
        {
            int diagonal = row[0]++;
            for (int j = 1; j <= to.Length; j++)
            {
                int replaced = diagonal + (letter == to[j - 1] ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.Min(replaced, Math.Min(row[j], row[j - 1]) + 1);
            }
        }

        return row[^1];
    }
}
