using System.Text;

namespace HyColor.Cli.Report;

/// <summary>One page that loads nothing, and answers a reader's questions in order.</summary>
internal static class HtmlReport
{
    /// <summary>The style sheet unfolds all for print too, but only in recent browsers.</summary>
    private const string PrintScript = """
        <script>
        addEventListener('beforeprint', () => {
          const search = document.getElementById('search');
          if (search?.value) {
            search.value = '';
            search.dispatchEvent(new Event('input'));
          }
          const folded = [...document.querySelectorAll('details:not([open])')];
          folded.forEach(part => part.open = true);
          addEventListener('afterprint', () => folded.forEach(part => part.open = false), { once: true });
        });
        </script>
        """;

    public static void Write(Stream stream, SolveOutcome outcome, TimeSpan total)
    {
        var page = new Html();
        var items = new Items(outcome);
        string file = outcome.Arguments.Input.File == "-"
            ? "standard input"
            : Path.GetFileName(outcome.Arguments.Input.File);
        page.Add($"""
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy"
              content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:">
            <link rel="icon" href="data:,">
            <title>{file}: {AnswerSection.Headline(outcome)}</title>
            """);
        page.AddTrusted($"<style>{Styles.Sheet}{items.Palette.Styles}</style><body><main>");
        AnswerSection.Write(page, outcome, file);
        if (outcome.Input.ColoredMap is { } map)
            Maps.MapSection.Write(page, items, map);
        LossSection.Write(page, outcome, items);
        MoveSection.Write(page, outcome, items);
        ClassSection.Write(page, outcome, items);
        SpacingSection.Write(page, outcome, items);
        ProofSection.Write(page, outcome, items);
        if (outcome.Input.ColoredMap is null)
            PictureSection.Write(page, items);
        RunSection.Write(page, outcome, total);
        string version = typeof(HtmlReport).Assembly.GetName().Version!.ToString(3);
        page.Add($"<footer>Made by HyColor {version}.</footer></main>");
        page.AddTrusted(PrintScript);
        stream.Write(Encoding.UTF8.GetBytes(page.ToString()));
    }
}
