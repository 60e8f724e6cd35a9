using HyColor.Formats.Text;

namespace HyColor.Formats.Tables;

/// <summary>
/// Takes a text, a workbook or JSON to the reader of its table: it gets the rows, has their fits ranked, and accepts
/// the winner or asks.
/// </summary>
internal static class TableFile
{
    /// <param name="input">The file.</param>
    /// <param name="format">A format of tables, or null to tell it from the rows.</param>
    /// <param name="wantsMatrix">Whether it is to be read as a matrix, and not as a graph.</param>
    public static TableReader Open(TextInput input, GraphFormat? format, bool wantsMatrix)
    {
        if (input.Workbook is not null)
            return OfSheets(input, Workbook.Read(input, input.Options.Sheet), format, wantsMatrix);
        if (!JsonTree.Starts(input.PeekLines(out _)))
            return OfText(input, format, wantsMatrix);

        bool keepsColumns = wantsMatrix || format == GraphFormat.Memberships || input.Options.Columns is [_, ..];
        List<Sheet> sheets = JsonRows.SheetsOf(JsonTree.Read(input), keepsColumns);
        string? wanted = input.Options.Sheet;
        sheets.RemoveAll(sheet => wanted is not null && sheet.Name != wanted);
        return sheets.Count > 0
            ? OfSheets(input, sheets, format, wantsMatrix)
            : throw input.FaultAt(null, $"The JSON has no table{(wanted is null ? "" : " of that name")}.");
    }

    public static TableReader OfSheets(TextInput input, List<Sheet> sheets, GraphFormat? format, bool wantsMatrix)
    {
        var inference = new TableInference(input, format, wantsMatrix);
        List<Sheet> open = sheets.FindAll(sheet => sheet.Table is { RowCount: > 0 });
        if (open.Count == 0)
            throw input.FaultAt(null, "The sheet is empty.");
        Ranking<Sheet> ranking = new(open.Select(sheet =>
            new Fit<Sheet>(sheet, open.Count == 1 ? Support.Stated : SupportOf(sheet.Table!, inference), "")));
        if (ranking.Winner?.Layout is not { } chosen)
        {
            TableReading[] readings = [.. ranking.Best.Select(fit => ReadingOf(fit.Layout!))];
            throw new InputException(input.Name, null, "Several sheets could hold the graph.", readings);
        }

        chosen.RequireValues(input);
        List<Sheet> others = sheets.FindAll(sheet => sheet != chosen && sheet.Table is not { RowCount: 0 });
        return new(input, Accept(input, inference.Rank(chosen.Table!), open.Count > 1 ? chosen.Name : null), format)
        {
            Sheet = input.Workbook is null && open.Count == 1 ? null : chosen.Name,
            OtherSheets = [.. others.Select(sheet => sheet.Name)],
        };

        TableReading ReadingOf(Sheet sheet) =>
            new($"the sheet {Message.Quoted(sheet.Name)}", input.Options with { Sheet = sheet.Name });
    }

    /// <summary>Whether a file with the extension of another format holds edges all the same.</summary>
    public static bool LooksLikeEdges(TextInput input)
    {
        Table rows = TextTable.Peek(input, Separators.OfNames(input)).Slice(0, HeaderSearch.SampleRows);
        return rows.RowCount > 0
            && rows.AllRows(row => rows[row].Length > 1 && IsPlain(rows[row, 0]) && IsPlain(rows[row, 1]))
            && (rows.RowCount > 1 || rows.Pool.WholeValue(rows[0, 0]) >= 0);

        bool IsPlain(int cell) => !rows.Pool[cell].ContainsAny("{[<\""u8) && rows.Pool[cell] is not [(byte)'c'];
    }

    private static TableReader OfText(TextInput input, GraphFormat? format, bool wantsMatrix)
    {
        var inference = new TableInference(input, format, wantsMatrix);
        byte separator =
            format == GraphFormat.Csv ? Separators.Detect(input.PeekLines(out _)) : Separators.OfNames(input);
        Table table = TextTable.Peek(input, separator);
        if (!table.IsWhole)
        {
            // Only edges can be read without keeping the rows, and only they come in files too large for that.
            Ranking<TableLayout>? start =
                format is null or GraphFormat.Csv or GraphFormat.EdgeList ? inference.Rank(table) : null;
            if (start?.Winner?.Layout is { } layout && PairStream.IsSettled(SideColumns.AddTo(layout, input.Options)))
                return new(input, Accept(input, start), format);
            table = TextTable.Read(input, separator);
        }

        TextTable.WarnOfComment(input, table.DoubtfulComment);
        return new(input, Accept(input, inference.Rank(table)), format);
    }

    private static TableLayout Accept(TextInput input, Ranking<TableLayout> ranking, string? sheet = null)
    {
        if (ranking.Winner is not { Layout: { } layout } fit)
            throw Offers.Question(input, ranking, sheet);
        layout.Frame.Warnings.ForEach(warning => input.Warn(warning));
        if (layout.Frame.HeaderIsGuess && layout.Lists is not null)
            input.Warn($"Line {layout.Frame.HeaderLine} was read as a header.");
        else if (fit.Support == Support.Lists && MayStartWithHeader(layout))
            input.Warn($"No name on line {layout.Body.Line(0)} stands anywhere else. If it is a header, remove it.");
        else if (fit.Support == Support.Lists && MayStartWithTitle(layout))
            input.Warn($"Line {layout.Body.Line(0)} was read as a name. If it is a title, remove it.");
        if (fit.Support == Support.Lists && layout.Lists is { ListsPositions: true })
            WarnOfPositions(input, layout);
        if (MayEndInTotals(layout))
        {
            input.Warn($"Line {layout.Body.Line(layout.Body.RowCount - 1)} was read as data. "
                + $"If it holds totals, remove it.");
        }

        if (fit.Warning is not null)
            input.Warn(fit.Warning);
        return SideColumns.AddTo(layout, input.Options);
    }

    private static void WarnOfPositions(TextInput input, TableLayout layout)
    {
        Table lists = layout.Lists!;
        if (!RowPositions.MayFitByChance(lists))
            return;
        string options = "format=groups";
        if (!lists.Column(0).IsWhole)
            options = layout.Body.HasKeyedLists ? "format=memberships" : "format=groups columns=2-";
        input.Warn("The numbers were read as the positions of rows. If those in a row conflict with each other, use "
            + options);
    }

    private static bool MayStartWithHeader(TableLayout layout) =>
        layout is { Lists: { RowCount: > 3 } rows, Frame.HeaderLine: 0, Body.HasKeyedLists: false } && !rows.IsLone(0)
        && rows.CountUses() is var uses && rows.AllCells(0, 0, cell => uses[cell] == 1 && !rows.Pool.IsNumber(cell));

    /// <summary>Without a header below it, a title looks like an item that conflicts with nothing.</summary>
    private static bool MayStartWithTitle(TableLayout layout) =>
        layout is { Lists: { RowCount: > 1, HasKeyedLists: false } rows, Frame.HeaderLine: 0 }
        && rows.IsLone(0) && rows.IsAboveGap(0) && rows.CountUses()[rows.Opening(0)] == 1;

    /// <summary>The frame drops only a row that has a word such as Total and then nothing but numbers.</summary>
    private static bool MayEndInTotals(TableLayout layout)
    {
        Table body = layout.Body;
        if (layout.Shape == Shape.Square || body is not { IsWhole: true, RowCount: > 1, HasKeyedLists: false })
            return false;
        int last = body.RowCount - 1;
        int column = Array.FindIndex(body.Texts(last), HeaderWords.IsTotal);
        if (column < 0 || body.IsFromRecords || body.CountUses()[body[last, column]] > 1)
            return false;

        // In a bare list, a full row may well name a variable called sum.
        bool hasGaps = body.Filled(last) < body[last].Length;
        return hasGaps || layout.Frame.HeaderLine > 0 && layout.Columns.Contains(column);
    }

    /// <summary>Notes have one column, and a register has a row for each thing and no shared names.</summary>
    private static Support SupportOf(Table sheet, TableInference inference)
    {
        try
        {
            if (sheet.AllRows(sheet.IsLone))
                return Support.None;
            if (inference.Rank(sheet).Fits[0] is not { Layout: { } layout } best)
                return Support.Position;
            var profile = new TableProfile(layout.Frame);
            bool isRegister = layout.Shape is Shape.Pairs or Shape.Memberships && profile.First.IsUnique
                && profile.Ends.Count == 0 && profile.Kin.Count == 0
                && (layout.Shape == Shape.Memberships || best.IsDoubted
                    || layout.Body.Column(layout.Columns[0]).IsApartFrom(layout.Body.Column(layout.Columns[1])));
            bool isScrap = layout.Body is { HasKeyedLists: true, RowCount: < 3 };
            return isRegister || isScrap ? Support.Position : Support.Columns;
        }
        catch (InputException)
        {
            // The sheet lacks the columns that were asked for.
            return Support.None;
        }
    }
}
