using HyColor.Cli.Tests.Support;
using PuppeteerSharp;

namespace HyColor.Cli.Tests.Report;

public sealed class BrowserTests
{
    private const string Hostile = "<img/src=x/onerror=console.error(1)></script>";

    private static readonly string? Chromium = (
        from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        from name in new[] { "chromium", "chromium-browser", "google-chrome", "chrome.exe" }
        select Path.Join(folder, name)).FirstOrDefault(File.Exists);

    [SkippableFact]
    public async Task ReportsOpenWithoutErrorsAndCanBeSearched()
    {
        Skip.If(Chromium is null, "There is no chromium on PATH.");
        using var box = new Sandbox()
            .With("named.txt", $"Zoë Ben\nBen Cleo\nCleo Zoë\nCleo {Hostile}\n")
            .With("path.txt", string.Concat(Enumerable.Range(0, 3000).Select(i => $"v{i} v{i + 1}\n")))
            .With("wide.txt", string.Join(' ', Enumerable.Range(0, 60).Select(i => $"exam{i}")));
        box.Run("solve ~/named.txt --report ~/named.html").Expect(0);
        box.Run("solve ~/named.txt --problem edge --colors 2 --report ~/edges.html").Expect(3);
        box.Run("solve ~/path.txt --report ~/path.html").Expect(0);
        box.Run("solve ~/wide.txt --format groups --report ~/wide.html").Expect(0);
        box.With("map.json", Grid.GeoJson(3, 1, prefix: Hostile)).Run("solve ~/map.json --report ~/map.html").Expect(0);
        box.With("slots.csv", $"slot,capacity\nMonday the first of June at nine,9\n{Hostile},9\n");
        box.Run("solve ~/named.txt --palette ~/slots.csv --relax clashes --work 1e6 --report ~/plan.html").Expect(0);

        await using IBrowser browser = await Launch();
        IPage page = await browser.NewPageAsync();
        await page.SetViewportAsync(new ViewPortOptions { Width = 360, Height = 740 });
        List<string> faults = [];
        page.Console += (_, e) => faults.Add(e.Message.Text);
        page.PageError += (_, e) => faults.Add(e.Message);
        page.Request += (_, e) =>
            faults.AddRange(e.Request.IsNavigationRequest || e.Request.Url == "data:," ? [] : [e.Request.Url]);

        await Open("named.html");
        Assert.Equal(4, (await VisibleNames()).Length);
        Assert.Equal(["Zoë"], await Search("ZOE"));
        Assert.Equal([Hostile], await Search("<img"));
        Assert.Empty(await Search("nobody"));
        Assert.Equal("0 matches", await page.EvaluateExpressionAsync<string>("hits.textContent"));
        Assert.Equal(4, (await Search("")).Length);
        Assert.Null(await page.QuerySelectorAsync("img"));

        await Open("edges.html");
        Assert.Equal(["Ben – Cleo", "Zoë – Ben"], (await Search("ben")).Order(StringComparer.Ordinal));

        // The search reaches names and classes that are folded away.
        await Open("path.html");
        Assert.DoesNotContain("v2999", await VisibleNames());
        Assert.Equal(["v2999"], await Search("v2999"));
        await Open("wide.html");
        Assert.Equal(24, (await VisibleNames()).Length);
        Assert.Equal(60, (await Search("exam")).Length);

        // Print unfolds everything.
        await page.EmulateMediaTypeAsync(PuppeteerSharp.Media.MediaType.Print);
        await Open("wide.html");
        Assert.Equal(60, (await VisibleNames()).Length);
        await Open("path.html");
        Assert.Equal(3001, (await VisibleNames()).Length);
        await page.EmulateMediaTypeAsync(PuppeteerSharp.Media.MediaType.Screen);

        await Open("plan.html");
        await Open("map.html");
        await page.HoverAsync(".map");
        Assert.StartsWith(
            $"{Hostile}1: color",
            await page.EvaluateExpressionAsync<string>("map.querySelector(':hover').textContent"));
        await page.ClickAsync(".map");
        Assert.Equal(1020, await page.EvaluateExpressionAsync<int>("map.viewBox.baseVal.width"));
        const string OutlineDisplay = "getComputedStyle(map.querySelector('.proof')).display";
        Assert.NotEqual("none", await page.EvaluateExpressionAsync<string>(OutlineDisplay));
        await page.ClickAsync("#outlines");
        Assert.Equal("none", await page.EvaluateExpressionAsync<string>(OutlineDisplay));
        Assert.Empty(faults);

        await page.SetJavaScriptEnabledAsync(false);
        await Open("named.html");
        Assert.Equal(4, (await VisibleNames()).Length);
        Assert.False(await page.EvaluateExpressionAsync<bool>("document.getElementById('search').checkVisibility()"));

        async Task Open(string file)
        {
            await page.GoToAsync(new Uri(box.PathOf(file)).AbsoluteUri);
            Assert.InRange(await page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth"), 1, 360);
        }

        Task<string[]> VisibleNames() => page.EvaluateExpressionAsync<string[]>(
            "[...document.querySelectorAll('#members li')]"
            + ".filter(li => li.checkVisibility()).map(li => li.textContent)");

        async Task<string[]> Search(string text)
        {
            await page.EvaluateExpressionAsync("search.focus(); search.select()");
            await page.Keyboard.PressAsync("Backspace");
            await page.Keyboard.TypeAsync(text);
            return await VisibleNames();
        }
    }

    private static Task<IBrowser> Launch()
    {
        // Chromium refuses to start as root with its sandbox on. Everyone else keeps that protection.
        string[] asRoot = !OperatingSystem.IsWindows() && Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [];
        return Puppeteer.LaunchAsync(new LaunchOptions
        {
            ExecutablePath = Chromium,
            Headless = true,
            Timeout = 120_000,
            Args =
            [
                "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
                "--disable-component-update", "--disable-sync", .. asRoot,
            ],
        });
    }
}
