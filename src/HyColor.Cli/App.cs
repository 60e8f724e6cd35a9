using System.CommandLine;
using System.CommandLine.Help;
using HyColor.Cli.Parsing;
using HyColor.Cli.Terminal;

namespace HyColor.Cli;

/// <summary>Runs a command line, and turns each way it can fail into one message and an exit code.</summary>
internal static class App
{
    /// <summary>The help has so many columns where no terminal says how wide it is.</summary>
    private const int HelpWidth = 100;

    public static ExitCode Run(string[] args, Host host)
    {
        try
        {
            return Dispatch(args, host);
        }
        catch (OperationCanceledException) when (host.Interrupted.IsCancellationRequested)
        {
            host.Tell("Interrupted before there was a result. Nothing was written.");
            return ExitCode.Interrupted;
        }
        catch (Exception error) when (Explain(error) is { } message)
        {
            // Offers stand one a line, and any other line end is part of a name.
            string[] lines = Flags.InText(message).Split("\n  ");
            host.Tell($"error: {Pointers.AddTo(lines[0])}");
            foreach (string offer in lines[1..])
                host.Tell($"  {offer}");
            return ExitCode.BadInput;
        }
    }

    /// <summary>
    /// The message without the parameter's name, which means nothing on a command line. An exception with an empty
    /// message shows how the runtime appends that name.
    /// </summary>
    public static string WithoutParameter(ArgumentException error) => error.ParamName is null
        ? error.Message
        : error.Message.Split(new ArgumentException("", error.ParamName).Message)[0];

    private static ExitCode Dispatch(string[] args, Host host)
    {
        var grammar = new Grammar();

        // A file's name may begin with @, and -output is a mistake and not -o utput.
        var plain = new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false };
        ParseResult parsed = grammar.Root.Parse(args is [] or ["help"] ? ["--help"] : args, plain);
        var values = new Values(parsed);
        if (values.Has(grammar.Help) || values.Has(grammar.Version))
            return Describe(parsed, grammar, host, isAskedFor: args.Length > 0);

        Mistakes.Check(parsed, grammar);
        return parsed.CommandResult.Command == grammar.Verify
            ? VerifyCommand.Run(VerifyArguments.From(values, grammar), host)
            : SolveCommand.Run(SolveArguments.From(values, grammar, args), host);
    }

    /// <summary>Prints the help or the version.</summary>
    private static ExitCode Describe(ParseResult parsed, Grammar grammar, Host host, bool isAskedFor)
    {
        using var text = new StringWriter();
        Command command = parsed.CommandResult.Command;
        int width = host.OutputWidth() ?? HelpWidth;
        bool isHelp = parsed.Action is HelpAction;
        if (isHelp && command != grammar.Root)
        {
            HelpText.Write(text, command, grammar.GroupsOf(command), width);
        }
        else
        {
            ((HelpAction)grammar.Help.Action!).MaxWidth = width;
            parsed.Invoke(
                new InvocationConfiguration { Output = text, Error = text, ProcessTerminationTimeout = null });
        }

        if (isHelp)
            text.Write(grammar.ExamplesOf(command));
        host.Print(text.ToString().TrimEnd());
        return isAskedFor ? ExitCode.Success : ExitCode.BadInput;
    }

    /// <summary>The message for a failure that is no fault of the program's, or else null.</summary>
    private static string? Explain(Exception error) => error switch
    {
        UsageException or InputException or IOException or InsufficientMemoryException => error.Message,
        OutOfMemoryException =>
            $"This needs more than the {GC.GetGCMemoryInfo().TotalAvailableMemoryBytes >> 20:N0} MB "
            + "of memory that are available.",

        // This is how the library refuses a problem that is past its limits.
        ArgumentException refusal when error.GetType() == typeof(ArgumentException) => WithoutParameter(refusal),
        _ => null,
    };
}
