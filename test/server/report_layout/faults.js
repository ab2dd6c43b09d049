// Evaluates to the layout faults of the page as it is now shown, one line for each.
(() => {
    const faults = [];
    const shown = (element) => element.getClientRects().length > 0;
    const all = (selector, within = document) => [...within.querySelectorAll(selector)].filter(shown);
    const box = (element) => element.getBoundingClientRect();
    const textBox = (element) => {
        const range = document.createRange();
        range.selectNodeContents(element);
        return range.getBoundingClientRect();
    };
    const inside = (inner, outer) => inner.width === 0 || (inner.left >= outer.left - 1 && inner.right <= outer.right + 1);
    const report = (kind, element) => faults.push(`${kind}: ${element.textContent.slice(0, 40)}`);

    if (matchMedia('print').matches) {
        for (const row of document.querySelectorAll('tr'))
            if (!shown(row) && row.closest('tbody')) report('not printed', row);
    } else {
        for (const fold of all('input')) fold.checked = true;
    }
    const paper = {left: 0, right: document.documentElement.clientWidth};

    for (const table of all('table')) {
        const headings = all('th', table);
        for (const row of all('tbody tr', table)) {
            const cells = all('td', row);
            const underHeading = (cell, i) => Math.abs(box(cell).left - box(headings[i]).left) <= 1;
            if (headings.length > 0 && (cells.length !== headings.length || !cells.every(underHeading)))
                report('off its heading', row);
            // Without headings, each figure must carry its own.
            for (const cell of headings.length > 0 ? [] : all('td.n', row))
                if (!getComputedStyle(cell, ':before').content.includes(table.rows[0].cells[cell.cellIndex].firstChild.data))
                    report('off its heading', cell);
        }
        for (const cell of all('th, td', table))
            if (![box(cell), box(table.parentElement), paper].every((outer) => inside(textBox(cell), outer)))
                report('clipped', cell);
    }
    for (const element of all('h1, h2, h3, p, figcaption'))
        if (!inside(textBox(element), paper)) report('clipped', element);
    for (const label of all('svg text'))
        if (!inside(box(label), box(label.ownerSVGElement))) report('clipped', label);
    for (const tile of all('.tile')) {
        const sum = tile.querySelector('b');
        const brokenNumber = sum.getClientRects().length > sum.textContent.split(' ').length;
        if (!inside(textBox(tile), box(tile)) || !inside(box(tile), paper) || brokenNumber) report('overflows its tile', tile);
    }
    if (all('td').length === 0 || all('.tile').length === 0) faults.push('nothing to check');
    return faults;
})();
