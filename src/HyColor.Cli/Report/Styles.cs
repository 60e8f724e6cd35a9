namespace HyColor.Cli.Report;

/// <summary>The report's style sheet, for wide screens, phones and paper.</summary>
internal static class Styles
{
    public const string Sheet = """
        :root { --text: #1b2430; --soft: #5a6675; --rule: #e2e6ec; --wash: #f4f6f9; --accent: #0072b2; }
        * { box-sizing: border-box; print-color-adjust: exact; }
        [hidden] { display: none !important; }
        body { margin: 0; background: var(--wash); color: var(--text); overflow-wrap: anywhere;
          font: 16px/1.55 system-ui, -apple-system, "Segoe UI", Roboto, Helvetica, Arial, sans-serif; }
        main { max-width: 940px; margin: 0 auto; padding: 28px 20px; }
        header, section { background: #fff; border: 1px solid var(--rule); border-radius: 14px;
          padding: 28px 36px; margin-bottom: 18px; }
        h1 { font-size: 46px; line-height: 1.1; letter-spacing: -.025em; margin: 0; }
        h2 { font-size: 22px; line-height: 1.25; letter-spacing: -.01em; margin: 0 0 8px; break-after: avoid; }
        h3 { font-size: 16px; margin: 26px 0 8px; break-after: avoid; }
        p { margin: 8px 0; }
        a, summary { color: var(--accent); }
        summary { cursor: pointer; font-size: 14px; }
        small, figcaption, footer, .aside { color: var(--soft); font-size: 14px; }
        footer { text-align: center; }
        code, pre { font: 13.5px/1.5 ui-monospace, Menlo, Consolas, monospace; }
        code { white-space: nowrap; }
        pre { margin: 0; padding: 12px 16px; border-radius: 8px; background: var(--wash); white-space: pre-wrap; }
        pre span { display: inline-block; }
        figure { margin: 20px 0; break-inside: avoid; }
        figcaption { margin-top: 10px; text-align: center; }
        .note { padding: 10px 16px; margin: 14px 0; border-radius: 8px; background: #fff7e3; font-size: 14px; }
        ul.note { padding-left: 34px; }

        .source { margin: 0 0 10px; color: var(--soft); }
        .source b { color: var(--text); }
        .headline { display: flex; flex-wrap: wrap; align-items: center; gap: 10px 18px; }
        .verdict { padding: 4px 14px; border-radius: 20px; font-size: 15px; font-weight: 600; }
        .good { background: #dcf4ea; color: #05603f; }
        .open { background: #fdefcb; color: #6e4700; }
        .bad { background: #fde4d8; color: #8f2f00; }
        .lead { margin-top: 14px; font-size: 18px; }
        .claims { margin: 8px 0; padding-left: 22px; }
        .figures { display: flex; flex-wrap: wrap; gap: 10px; margin: 20px 0 0; }
        .figures div { flex: 1 1 auto; padding: 10px 16px; border-radius: 10px; background: var(--wash); }
        dt { color: var(--soft); font-size: 13px; }
        dd { margin: 0; font-size: 22px; font-weight: 650; white-space: nowrap; }

        .chip { display: inline-block; min-width: 26px; padding: 0 3px; border: 3px solid var(--fill);
          border-radius: 13px; background: var(--fill); color: var(--ink); white-space: nowrap;
          font-size: 12px; font-weight: 700; line-height: 20px; text-align: center; }
        .chip.square { border-radius: 5px; }
        .chip.ring { background: #fff; color: #000; }
        .bars { display: flex; justify-content: center; align-items: flex-end; gap: min(14px, 1.2%); }
        .bars div { flex: 1; min-width: 0; max-width: 84px;
          display: flex; flex-direction: column; align-items: center; }
        .bars i { width: 100%; min-height: 1px; border-radius: 5px 5px 0 0; background: var(--fill); }
        .bars small { font-size: 12px; white-space: nowrap; }
        .bars .chip { margin-top: 6px; padding: 0; }
        .bars.crowded small { font-size: 10px; }
        .bars.dense { gap: 1px; }
        .bars.dense i { border-radius: 0; }

        .search { display: flex; align-items: center; gap: 14px; margin: 18px 0 8px; }
        .search input { flex: 1; min-width: 0; padding: 9px 14px;
          border: 1px solid #b4bdc9; border-radius: 8px; font: inherit; }
        .search output { color: var(--soft); font-size: 14px; white-space: nowrap; }
        .search output:empty { display: none; }
        table { width: 100%; border-collapse: collapse; font-size: 15px; }
        th { color: var(--soft); font-size: 13px; font-weight: 500; text-align: left; white-space: nowrap; }
        th::first-letter { text-transform: uppercase; }
        th, td { padding: 7px 22px 7px 0; vertical-align: baseline; }
        th:last-child, td:last-child { padding-right: 0; }
        td { border-top: 1px solid var(--rule); }
        .number { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }
        .color b { display: inline-block; width: max-content; max-width: 24vw; font-weight: 600;
          white-space: normal; vertical-align: top; }
        .color { white-space: nowrap; }
        .load { display: block; min-width: 60px; height: 4px; border-radius: 2px; background: var(--rule); }
        .load i { display: block; height: 100%; border-radius: 2px; background: var(--accent); }
        .wide { width: 100%; }
        .half { width: 50%; }
        .names { display: flex; flex-wrap: wrap; gap: 4px; margin: 0; padding: 0; list-style: none; font-size: 14px; }
        details .names { margin-top: 6px; }
        .names li { padding: 1px 8px; border-radius: 5px; background: var(--wash); unicode-bidi: isolate; }
        .found li { background: #fdefcb; }
        .searching td:last-child > :not(.found), .searching > details > summary { display: none; }
        .steps td { padding-block: 4px; }
        .same { color: var(--soft); }
        .changed { font-weight: 700; }

        .drawing { overflow-x: auto; }
        .drawing svg { display: block; width: 100%; margin: auto; }
        .drawing path { stroke: #9aa6b4; stroke-width: 1.2; }
        .busy path { stroke: #b9c2cd; stroke-width: .6; }
        .drawing .heavy { stroke: var(--text); stroke-width: 1.5; }
        .drawing .colored { stroke: var(--fill); stroke-width: 3; }
        .drawing rect { fill: var(--fill); stroke: #fff; stroke-width: 1.5; }
        .drawing text { fill: var(--ink); font-weight: 700; text-anchor: middle; dominant-baseline: central; }
        .drawing .ring rect { fill: #fff; stroke: var(--fill); stroke-width: 3; }
        .drawing .ring text { fill: #000; }
        .drawing .blank rect { fill: var(--soft); }
        .drawing .label { fill: var(--text); font-size: 12px; font-weight: 400;
          stroke: #fff; stroke-width: 3.5; stroke-linejoin: round; paint-order: stroke; }

        #map figure { margin: 0; }
        .map { display: block; width: 100%; max-height: 88vh; cursor: zoom-in; }
        .map.near { cursor: zoom-out; }
        .map path, .map circle { fill: var(--fill); fill-rule: evenodd; stroke: #fff; stroke-width: .8;
          stroke-linejoin: round; vector-effect: non-scaling-stroke; }
        .map.crowded:not(.near) path { stroke-width: .15; }
        .map .none { fill: var(--rule); }
        .map path:hover { fill-opacity: .6; }
        #map .range { fill: none; stroke: #9aa6b4; stroke-width: 1; pointer-events: none; }
        #map:has(#outlines:not(:checked)) .proof { display: none; }
        .outlining { display: block; cursor: pointer; }
        #map .proof { fill: none; stroke: #000; stroke-width: 2; pointer-events: none; }
        #map .crowded:not(.near) path.proof { stroke-width: 1; }

        .timeline svg { display: block; width: calc(100% - 64px); margin-left: 42px; overflow: visible; }
        .timeline text { fill: var(--soft); font-size: 12px; }
        .grid { stroke: var(--rule); }
        .upper { color: #0072b2; }
        .lower { color: #d55e00; }
        g.upper, g.lower { stroke: currentColor; fill: currentColor; stroke-width: 2.5; }
        g.lower line { stroke-dasharray: 6 4; }
        .key { display: inline-block; width: 24px; margin-left: 12px; border-top: 3px solid; vertical-align: middle; }
        .key.lower { border-top-style: dashed; }

        @media screen and (max-width: 760px) {
          main { padding: 10px 8px; }
          header, section { padding: 20px 16px; margin-bottom: 10px; }
          h1 { font-size: 34px; }
          .lead { font-size: 16px; }
          .figures div { flex-basis: 40%; }
          .bars.crowded small, .bars.crowded .chip { display: none; }
          th, td { padding-right: 12px; }
          .drawing .label { font-size: 14px; }
        }
        @media print {
          body { background: none; font-size: 14px; }
          main { padding: 0; }
          header, section { padding: 0; border: 0; margin-bottom: 26px; }
          #proof, #picture, #run, tr { break-inside: avoid; }
          .search, .hint, #outlines, .outlining:has(input:not(:checked)) { display: none; }
          :not(#proof) > details > summary { display: none; }
          .map { max-height: 20cm; }
          .drawing svg { min-width: 0 !important; max-height: 17cm; }
          details::details-content { content-visibility: visible; }
        }

        """;
}
