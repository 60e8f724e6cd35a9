using System.Globalization;
using HyColor.Formats.Text;

namespace HyColor.Formats.Tables;

/// <summary>Turns fits into a question: for each, what it would give and the options that state its layout.</summary>
internal static class Offers
{
    /// <summary>A person weighs no more than a few readings.</summary>
    private const int Most = 3;

    public static InputException Question(TextInput input, Ranking<TableLayout> ranking, string? sheet = null)
    {
        LoadOptions options = input.Options with { Sheet = sheet ?? input.Options.Sheet };

        // Two columns that are doubted as edges are no help where a table has more to choose from.
        IEnumerable<TableLayout?> layouts = ranking.Fits
            .Where((fit, place) =>
                place == 0 || fit is not { Support: Support.None, IsDoubted: true, Layout.Body.Width: > 2 })
            .Select(fit => fit.Layout).TakeWhile(layout => layout is not null);
        TableReading[] readings = [.. layouts.Select(layout => ReadingOf(layout!, options))
            .DistinctBy(reading => reading.Description).Take(Most)];
        return new(input.Name, ranking.Cause.Line, ranking.Cause.Reason, readings);
    }

    public static string Describe(TableLayout layout)
    {
        Table body = layout.Body;
        string rows = $"{Counted(body.RowCount)} {(body.RowCount == 1 ? "row" : "rows")}";
        string columns = Message.Joined(Array.ConvertAll(layout.Columns, Name));
        return layout.Shape switch
        {
            Shape.Memberships => $"{Counted(Distinct(1))} values of {Name(layout.Columns[1])} conflict when they share "
                + $"one of {Counted(Distinct(0))} of {Name(layout.Columns[0])}",
            Shape.Pairs => $"each of {rows} is an edge between {columns}",
            Shape.Neighbors => $"in each of {rows}, {Name(layout.Columns[0])} conflicts with those listed after it",
            Shape.Groups =>
                $"in each of {rows}, all names from {Name(layout.Columns[0])} to {Name(layout.Columns[^1])} conflict",
            Shape.LabelledGroups =>
                $"{Counted(Distinct(0))} values of {Name(layout.Columns[0])} each list names that all conflict",
            Shape.Square => $"in a square matrix of {rows}, every cell that is not blank or 0 is a conflict",
            _ => $"{Counted(layout.Columns.Length - 1)} columns conflict when one of {rows} has a mark in both",
        };

        int Distinct(int place) => body.Column(layout.Columns[place]).Distinct;

        string Name(int column) => body.Title(column) == ""
            ? $"column {layout.Frame.NameOf(column)}"
            : layout.Frame.NameOf(column)[1..^1];
    }

    private static TableReading ReadingOf(TableLayout layout, LoadOptions options) => new(Describe(layout), options with
    {
        Format = layout.Shape == Shape.LabelledGroups ? GraphFormat.Memberships : layout.Format,
        Columns = layout.Shape is Shape.Square or Shape.CrossTable ? null : ColumnChoice.NamesOf(layout),
    });

    private static string Counted(int count) => count.ToString("N0", CultureInfo.InvariantCulture);
}
