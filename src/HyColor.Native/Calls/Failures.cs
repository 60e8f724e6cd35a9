using HyColor.Cli;

namespace HyColor.Native;

/// <summary>Turns an exception into a reply, by whose kind the caller can raise one of its own.</summary>
internal static class Failures
{
    public static Reply Of(Exception error) => error switch
    {
        InputException input => OfInput(input),
        ArgumentException argument => Of("argument", OptionTable.InArgumentNames(App.WithoutParameter(argument))),
        UsageException => Of("argument", error.Message),
        IOException => Of("output", error.Message),
        InsufficientMemoryException => Of("memory", error.Message),
        OutOfMemoryException => Of("memory", "This needs more memory than is available."),
        OperationCanceledException => Of("canceled", "The call was canceled before there was a result."),
        _ => Of("internal", error.ToString()),
    };

    private static Reply Of(string kind, string message) =>
        new(CallState.Failed) { ["error"] = kind, ["message"] = message };

    private static Reply OfInput(InputException error)
    {
        Reply reply = Of("input", error.Message);
        reply["file"] = error.File;
        reply["line"] = error.Line;
        reply["reading_count"] = error.Readings.Count;
        foreach ((int number, TableReading reading) in error.Readings.Index())
        {
            reply[$"description_{number}"] = reading.Description;
            reply[$"format_{number}"] = reading.Options.Format is { } format ? FormatNames.Of(format) : null;
            reply[$"columns_{number}"] = reading.Options.Columns;
            reply[$"sheet_{number}"] = reading.Options.Sheet;
        }

        return reply;
    }
}
