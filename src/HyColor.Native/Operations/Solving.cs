namespace HyColor.Native;

/// <summary>Runs a search, writes its files, and spells out its result.</summary>
internal static class Solving
{
    public static Reply Solve(Request request)
    {
        Posed posed = request.Required<Posed>("problem");
        List<string> warnings = [];
        ColoringOptions options = OptionTable.Read(request, posed, warnings);
        using var files = new ResultWriter(request, posed, options.Palette);
        if (request.Seconds("save_every") is { } interval)
            options = options with { Checkpoints = files, CheckpointInterval = interval };

        StepReporter? steps = request.Flag("progress") ? new StepReporter(request) : null;
        ColoringResult result = GraphColoring.Solve(posed.Problem, options, steps, request.Canceled);
        string? unwritten = files.Write(result);
        warnings.AddRange([.. result.Warnings, .. files.Warnings]);

        var reply = new Reply
        {
            ["status"] = result.Status,
            ["coloring"] = result.HasColoring ? result.Colors : null,
            ["count"] = result.HasColoring ? result.ColorCount : null,
            ["class_weights"] = result.ClassWeights,
            ["spacing_cost"] = result.SpacingCost,
            ["moved"] = result.Moved,
            ["reason"] = result.Reason,
            ["proof"] = result.Proof,
            ["time_to_best"] = result.TimeToBest,
            ["work"] = result.Work,
            ["warnings"] = warnings,
            ["unwritten"] = unwritten,
        };
        Certificates.AddTo(reply, result.Certificate);
        Concessions.AddTo(reply, "given_up", result.GivenUp);
        Concessions.AddTo(reply, "close_pairs", result.ClosePairs);
        return reply;
    }

    private sealed class StepReporter(Request request) : IProgress<ColoringProgress>
    {
        public void Report(ColoringProgress value) => request.Report(new Reply(CallState.Progress)
        {
            ["elapsed"] = value.Elapsed,
            ["count"] = value.ColorCount,
            ["lower_bound"] = value.LowerBound,
            ["given_up"] = value.GivenUp,
            ["technique"] = value.Technique,
        });
    }
}
