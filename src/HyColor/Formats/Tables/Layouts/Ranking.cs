global using Fit = HyColor.Formats.Tables.Fit<HyColor.Formats.Tables.TableLayout>;

namespace HyColor.Formats.Tables;

/// <summary>What speaks for a reading, from the weakest up. The more of a table it explains, the stronger.</summary>
internal enum Support
{
    /// <summary>Nothing does, but it could be meant. It is offered and never taken.</summary>
    None,

    /// <summary>Only where its columns stand.</summary>
    Position,

    /// <summary>How the cells of its columns go together.</summary>
    Columns,

    /// <summary>Its columns hold the same names.</summary>
    SharedNames,

    /// <summary>The titles agree with the data.</summary>
    Titles,

    /// <summary>The titles name the ends of edges, or the first columns share names.</summary>
    Ends,

    /// <summary>The names go on past a pair, and recur.</summary>
    Lists,

    /// <summary>The cells are marks under a row of names.</summary>
    Marks,

    /// <summary>The user said so.</summary>
    Stated,
}

/// <summary>A way to read a table, and why.</summary>
/// <param name="Layout">How to read it, or null if the reason is that it cannot be read.</param>
/// <param name="Support">What kind of evidence it has.</param>
/// <param name="Reason">That evidence or the doubt of it, as a sentence that can open a question.</param>
internal sealed record Fit<T>(T? Layout, Support Support, string Reason)
    where T : class
{
    /// <summary>Whether it must not be taken unasked. It still keeps weaker fits from being taken.</summary>
    public bool IsDoubted { get; init; }

    /// <summary>What to say if it is taken.</summary>
    public string? Warning { get; init; }

    /// <summary>The line that the reason speaks of.</summary>
    public long? Line { get; init; }
}

/// <summary>
/// The one rule by which graphs, sheets and side files are read: the fit with the strongest support wins if it is
/// alone there and not in doubt. Anything else is a question. Of equal fits, the earlier is offered first.
/// </summary>
internal sealed class Ranking<T>(IEnumerable<Fit<T>> fits)
    where T : class
{
    /// <summary>The fits, likeliest first.</summary>
    public List<Fit<T>> Fits { get; } = [.. fits.OrderByDescending(fit => (int)fit.Support)];

    public Support Support => Fits.Count == 0 ? Support.None : Fits[0].Support;

    /// <summary>The fits that have the strongest support.</summary>
    public List<Fit<T>> Best => Fits.FindAll(fit => fit.Support == Support);

    public Fit<T>? Winner => Best is [{ IsDoubted: false, Support: not Support.None } only] ? only : null;

    /// <summary>The fit whose reason tells why there is no winner.</summary>
    public Fit<T> Cause => Best.Find(fit => fit.IsDoubted && (Support == Support.None || fit == Fits[0]))
        ?? Fits[0] with { Reason = $"{Fits[0].Reason} But another reading fits as well." };
}
