'use strict';
// Sorts and filters tables, and shows the structure of a plot's point. The page is complete without it.

const collator = new Intl.Collator('en', { numeric: true });

function create(tag, properties) {
  return Object.assign(document.createElement(tag), properties);
}

/** Returns a cell's number, or NaN. A bound such as <1 counts as its limit. */
function numberIn(cell) {
  return parseFloat(cell.textContent.replace('\u2212', '-').replace(/^[^\d.+-]+/, ''));
}

/** Sorts by a column, the other way round if it is sorted already. Empty cells always come last. */
function sortBy(table, heading) {
  const sign = heading.getAttribute('aria-sort') === 'ascending' ? -1 : 1;
  const numeric = heading.classList.contains('number');
  const entries = [...table.tBodies[0].rows].map(row => {
    const cell = row.cells[heading.cellIndex];
    const key = numeric ? numberIn(cell) : cell.textContent;
    return { row, key, empty: key === '' || Number.isNaN(key) };
  });
  const compare = numeric ? (a, b) => a - b : collator.compare;
  entries.sort((a, b) => (a.empty || b.empty ? a.empty - b.empty : sign * compare(a.key, b.key)));
  table.tBodies[0].append(...entries.map(entry => entry.row));
  table.querySelector('[aria-sort]')?.removeAttribute('aria-sort');
  heading.setAttribute('aria-sort', sign > 0 ? 'ascending' : 'descending');
}

// Each filter is its controls and a test of a row.

function textFilter(rows) {
  const box = create('input', { type: 'search', placeholder: 'Search the table', ariaLabel: 'Search the table' });
  const texts = new Map(rows.map(row => [row, [...row.cells].map(cell => cell.textContent).join('\n').toLowerCase()]));
  return { controls: [box], accepts: row => texts.get(row).includes(box.value.trim().toLowerCase()) };
}

function choiceFilter(rows, heading) {
  const valueIn = row => row.cells[heading.cellIndex].textContent;
  const menu = create('select', { ariaLabel: heading.textContent });
  const values = [...new Set(rows.map(valueIn))].filter(Boolean).sort();
  menu.append(new Option(`${heading.textContent}: all`, ''), ...values.map(value => new Option(value, value)));
  return { controls: [menu], accepts: row => menu.value === '' || valueIn(row) === menu.value };
}

function rangeFilter(headings) {
  const menu = create('select', { ariaLabel: 'Column to limit' });
  menu.append(...headings.map(heading => new Option(heading.textContent, heading.cellIndex)));
  const [from, to] = ['from', 'to'].map(placeholder =>
    create('input', { type: 'number', step: 'any', placeholder, ariaLabel: placeholder }));
  const accepts = row => {
    const value = numberIn(row.cells[menu.value]);
    return (from.value === '' || value >= from.valueAsNumber) && (to.value === '' || value <= to.valueAsNumber);
  };
  return { controls: [menu, from, to], accepts };
}

function explore(explorer) {
  const table = explorer.querySelector('table');
  const rows = [...table.tBodies[0].rows];
  const headings = kinds => [...table.tHead.querySelectorAll(kinds)];
  const filters = [textFilter(rows), ...headings('.choice').map(heading => choiceFilter(rows, heading))];
  if (headings('.number').length > 0) {
    filters.push(rangeFilter(headings('.number')));
  }
  const count = create('output', { className: 'note' });
  const applyFilters = () => {
    rows.forEach(row => (row.hidden = !filters.every(filter => filter.accepts(row))));
    count.textContent = `${rows.filter(row => !row.hidden).length} of ${rows.length} rows`;
    for (const point of document.querySelectorAll('.point')) {
      point.toggleAttribute('hidden', rowOf(point)?.hidden ?? false);
    }
  };
  const bar = create('div', { className: 'filters', oninput: applyFilters });
  bar.append(...filters.flatMap(filter => filter.controls), count);
  explorer.prepend(bar);
  for (const heading of headings('th:not(.structure)')) {
    heading.replaceChildren(create('button', { textContent: heading.textContent }));
    heading.onclick = () => sortBy(table, heading);
  }
  applyFilters();
}

function rowOf(point) {
  return point.dataset.row ? document.getElementById(point.dataset.row) : null;
}

function showTip(tip, point) {
  const margin = 12;
  const picture = rowOf(point)?.querySelector('.picture');
  tip.replaceChildren(picture?.cloneNode(true) ?? '', create('p', { textContent: point.textContent }));
  tip.hidden = false;
  const at = point.getBoundingClientRect();
  const left = Math.min(at.left - tip.offsetWidth / 2, document.documentElement.clientWidth - tip.offsetWidth - margin);
  const above = at.top - tip.offsetHeight - margin;
  tip.style.left = `${Math.max(margin, left)}px`;
  tip.style.top = `${above > 0 ? above : at.bottom + margin}px`;
}

function goToRow(row) {
  document.querySelector('.chosen')?.classList.remove('chosen');
  row?.classList.add('chosen');
  row?.scrollIntoView({ block: 'center' });
}

function linkPoints() {
  const tip = document.body.appendChild(create('div', { className: 'tip', hidden: true }));
  for (const point of document.querySelectorAll('.point')) {
    point.onmouseenter = () => showTip(tip, point);
    point.onmouseleave = () => (tip.hidden = true);
    // A tap stands in for hovering, so only a mouse jumps to the row.
    point.onpointerup = event => event.pointerType === 'mouse' && goToRow(rowOf(point));
  }
  addEventListener('scroll', () => (tip.hidden = true));
}

document.querySelectorAll('.explorer').forEach(explore);
linkPoints();
