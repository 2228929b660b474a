/** The page itself is neutral, so that the only color on it is the theme's. */
export const PAGE_STYLE = `
* { box-sizing: border-box; print-color-adjust: exact; }
body { margin: 0; background: #fff; color: #1c1c1c; font: 15px / 1.5 system-ui, sans-serif; }
header, main { max-width: 1120px; margin: 0 auto; padding: 0 24px 48px; }
header { padding-top: 56px; padding-bottom: 0; }
h1 { margin: 0; overflow-wrap: anywhere; }
h2 { margin: 56px 0 4px; font-size: 24px; }
h3 { margin: 28px 0 8px; font-size: 16px; }
p { margin: 0 0 16px; color: #555; }
code { font: 13px / 1.5 ui-monospace, monospace; }
summary { margin: 24px 0 8px; font-weight: 600; cursor: pointer; }
.grid { display: grid; grid-template-columns: repeat(4, 1fr); gap: 8px; margin: 0 0 8px; padding: 0; list-style: none; }
.grid li { min-width: 0; border: 1px solid #ddd; border-radius: 8px; overflow: hidden; break-inside: avoid; }
.grid i { display: block; height: 44px; border-bottom: 1px solid #ddd; }
.grid span { display: flex; flex-wrap: wrap; justify-content: space-between; align-items: baseline; gap: 0 8px; padding: 6px 10px; font-size: 13px; overflow-wrap: anywhere; }
.brand i { height: 104px; }
.pair { display: grid; grid-template-columns: 1fr 1fr; gap: 16px; }
.screen { padding: 24px; border: 1px solid #ddd; border-radius: 12px; break-inside: avoid; overflow: hidden; }
.card { margin: 16px 0; padding: 16px; }
.row { display: flex; flex-wrap: wrap; gap: 8px; align-items: center; margin-top: 12px; }
.row span { padding: 10px 20px; overflow-wrap: anywhere; }
table { width: 100%; border-collapse: collapse; table-layout: fixed; }
th, td { padding: 10px 16px 10px 0; border-bottom: 1px solid #e4e4e4; text-align: left; overflow-wrap: anywhere; }
th { font-weight: 500; }
thead th { color: #555; font-size: 13px; }
tr { break-inside: avoid; }
.specimens th { width: 22%; }
.specimens td:last-child { overflow: hidden; white-space: nowrap; text-overflow: ellipsis; padding-left: 12px; }
.specimens th:last-child { width: 48%; padding-left: 12px; }
.specimens th:nth-child(2) { width: 30%; }
.box { display: block; width: 120px; max-width: 100%; height: 56px; background: #eee; }
.ratio { display: inline-block; padding: 2px 10px; border-radius: 4px; margin-right: 8px; outline: 1px solid #ddd; }
.ratio::before { content: 'Aa'; }
@media (max-width: 720px) { .grid { grid-template-columns: 1fr 1fr; } .pair { grid-template-columns: 1fr; } }
@media print { h2, h3 { break-after: avoid; } }
`;
