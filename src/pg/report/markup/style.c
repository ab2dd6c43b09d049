/* The report's style sheet. */
#include "pg/report/markup/table.h"

static const char frame[] =
    ":root{--ink:#17222e;--soft:#566371;--rule:#dde3ea;--blue:#1d5fa8;--pale:#dbe9f8;"
    "--amber:#9a4706;--cream:#fdf0dc}\n"
    "*{box-sizing:border-box;print-color-adjust:exact;-webkit-print-color-adjust:exact}\n"
    "body{margin:0;background:#f3f5f8;color:var(--ink);font:14px/1.45 system-ui,'Segoe UI',"
    "Helvetica,Arial,sans-serif;-webkit-text-size-adjust:100%}\n"
    "main{max-width:1160px;margin:auto;padding:26px 20px}\n"
    "h1{margin:0;font-size:1.9em;line-height:1.2}h2{margin:0;font-size:1.3em}"
    "h3{margin:14px 0 2px;font-size:1.05em}h3 small{font-weight:400;font-size:.9em}\n"
    "h1,h2,h3,p,.tile{overflow-wrap:anywhere}p{margin:3px 0 12px;color:var(--soft)}"
    "p:last-child{margin-bottom:0}small{color:var(--soft)}code{font-size:.92em}\n"
    ".lead{font-size:1.15em;color:var(--ink);margin:12px 0 14px}\n"
    ".alert{padding:10px 14px;border-left:4px solid var(--amber);background:var(--cream);"
    "color:var(--ink)}\n"
    "mark{padding:1px 6px;border-radius:9px;background:var(--cream);color:var(--amber);"
    "font-size:.9em;font-weight:600;white-space:nowrap}\n"
    "section,.tile{background:#fff;border:1px solid var(--rule);border-radius:8px}\n"
    "section{margin-top:16px;padding:18px 20px}\n"
    ".tiles{display:flex;flex-wrap:wrap;gap:12px}\n"
    ".tile{flex:1 1 11.5em;padding:12px 14px;color:var(--soft)}\n"
    ".tile b{font-size:1.75em;line-height:1.25;color:var(--ink)}.tile span{display:block}"
    ".tile.due b{color:var(--amber)}\n"
    ".pair{display:grid;grid-template-columns:repeat(auto-fit,minmax(min(30em,100%),1fr));"
    "gap:12px 32px;align-items:start}.pair>*{min-width:0}.pair h3{margin-top:4px}\n"
    "article{border-top:1px solid var(--rule);margin-top:14px}\n";

static const char tables[] =
    ".table{container-type:inline-size;overflow-x:auto;font-size:.93em}"
    ".table+p,.table+.pair,.pair+p{margin-top:12px}\n"
    "table{width:100%;border-collapse:collapse}\n"
    "th{color:var(--soft);font-weight:600;text-align:left;vertical-align:bottom}"
    "th small{display:block;font-weight:400;overflow-wrap:anywhere}\n"
    "th,td{padding:.38em .6em;border-bottom:1px solid var(--rule)}"
    "td{vertical-align:baseline;white-space:nowrap}td:first-child{font-weight:600}\n"
    ".n{text-align:right;font-variant-numeric:tabular-nums}\n"
    ".long,.why{white-space:normal;overflow-wrap:anywhere}.long{min-width:14ch}"
    ".why{color:var(--soft);width:40%;min-width:22ch}\n"
    ":where(.n)+:not(.n){padding-left:1.4em}.bar{width:8em;background:linear-gradient(var(--pale),"
    "var(--pale)) 100% .38em/var(--bar) 1.45em no-repeat}.bar:where(:last-child){width:11em}\n"
    ".total td,.chosen td{font-weight:700}.chosen td:first-child{color:var(--blue)}\n"
    "label{display:inline-block;padding:8px 4px;color:var(--blue);cursor:pointer}"
    "input{vertical-align:-2px}\n";

static const char charts[] =
    "figure{margin:0}article "
    "figcaption{font-size:.93em}figcaption{font-weight:700;font-size:1.05em;margin:4px 0}"
    "figcaption "
    "span{font-size:.88em;font-weight:400;margin-left:1em;white-space:nowrap;color:var(--blue)}"
    "figcaption span:before{content:'';display:inline-block;width:1.4em;margin-right:.4em;"
    "vertical-align:middle;border-top:2px solid}"
    "figcaption .idle{color:var(--amber)}figcaption .idle:before{border-top-style:dashed}\n"
    "svg{width:100%;max-width:540px;display:block}svg text{font-size:11px;fill:var(--soft)}\n"
    ".grid{stroke:var(--rule)}.band{fill:var(--pale)}\n"
    ".line,path.idle{fill:none;stroke:var(--blue);stroke-width:2.2;stroke-linejoin:round}"
    "path.idle{stroke:var(--amber);stroke-dasharray:6 4}\n"
    ".point{fill:var(--ink)}.whisker{stroke:#98a3b0}\n"
    ".marker{stroke:var(--amber);stroke-dasharray:4 3}svg .note{fill:var(--amber)}\n";

static const char media[] =
    "@media screen{.table:has(input:not(:checked)) .more{display:none}}\n"
    "@media screen and (max-width:600px){main{padding:16px 8px}section{padding:14px 12px}"
    "h1{font-size:1.55em}.lead{font-size:1.05em}.tiles{gap:8px}.tile{flex-basis:10em}"
    ".tile b{font-size:1.45em}svg text{font-size:14px}}\n"
    "@page{margin:14mm 12mm;@bottom-right{content:counter(page) ' of ' counter(pages);"
    "font:8pt sans-serif}}\n"
    "@media print{body{background:#fff;font-size:10px}main{padding:0}"
    "section{border:0;padding:0;margin-top:20px}.table{overflow:visible}label{display:none}"
    "th,td{padding-block:.25em}.bar{background-position:100% .25em}.tile{flex-basis:10em}.tile "
    "b{font-size:1.6em}"
    "svg text{font-size:12px}article,p,tr,figure,.tile,.pair{break-inside:avoid}"
    "h2,h3,h2+p{break-after:avoid}}\n";

/* Where a table has no room, each row becomes a card: names, then labelled figures, then prose. */
static const char cards[] =
    "@container (max-width:%1$dch){.w%1$d,.w%1$d tbody{display:block}.w%1$d thead{display:none}"
    ".w%1$d tr{display:flex;flex-wrap:wrap;gap:0 .9em;padding:.55em 0;"
    "border-top:1px solid var(--rule)}"
    ".w%1$d tr:before{content:'';order:1;width:100%%}"
    ".w%1$d td{padding:0;border:0;width:auto;min-width:0;white-space:normal;background:none}"
    ".w%1$d .n{order:2;text-align:left}.w%1$d .why{order:3;width:100%%}"
    ".w%1$d .n:before{content:var(--label) ' ';color:var(--soft);font-weight:400}}\n";

void write_style(const Page *page)
{
    put_html(page, "<style>\n%s%s%s", frame, tables, charts);
    for (int column = 1; column <= MAX_COLUMNS; column++)
        put_html(page, "td:nth-child(%1$d){--label:var(--c%1$d)}", column);
    for (int width = 3 * WIDTH_STEP; width <= WIDEST_TABLE; width += WIDTH_STEP)
        put_html(page, cards, width);
    put_html(page, "%s</style>\n", media);
}
