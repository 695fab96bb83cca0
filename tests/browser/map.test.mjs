// The first screen of a report: the map of winners, and what is said under it.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { test } from 'node:test';

import { geobench, scratch, withPage } from './browser.mjs';
import { makeUpRun, reportWrongAnswers, steady } from './made_up_run.mjs';

/** Each square by "PROBLEM on INPUT, n = N". Its size is read from the heading of its column. */
async function squaresOf(page) {
    const entries = await page.locator('.map td:not(:empty)').evaluateAll((squares) =>
        squares.map((square) => {
            const map = square.closest('table');
            const input = square.parentElement.cells[0].textContent;
            const n = map.rows[0].cells[square.cellIndex].textContent;
            const texts = (selector) =>
                [...square.querySelectorAll(selector)].map((part) => part.textContent);
            return [
                `${map.caption.textContent} on ${input}, n = ${n}`,
                { names: texts('b .name'), margin: texts('.margin')[0], details: texts('.detail') },
            ];
        }),
    );
    return new Map(entries);
}

/** The entries of each cell that have a time, from the least mean. No field here needs quotes. */
function cellsOfSummary(folder) {
    const [header, ...lines] = readFileSync(join(scratch, folder, 'summary.csv'), 'utf8')
        .trim()
        .split('\n')
        .map((line) => line.split(','));
    const cells = new Map();
    for (const fields of lines) {
        const row = Object.fromEntries(header.map((name, i) => [name, fields[i]]));
        const key = `${row.problem} on ${row.input}, n = ${row.n}`;
        const name = row.algorithm + (row.threads === '1' ? '' : `, ${row.threads} threads`);
        if (row.status === 'ok') cells.set(key, [...(cells.get(key) ?? []), [name, row.mean_s]]);
    }
    for (const entries of cells.values()) entries.sort((a, b) => a[1] - b[1]);
    return cells;
}

/** What the terminal says of a cell: the second's ratio, and how many are not clearly slower. */
function leadInTerminal(printed, key) {
    const ranking = printed.split('\n\n').find((part) => part.startsWith(`${key}.`));
    return {
        ratio: /^ +2 .*? ([\d.]+x) /m.exec(ranking)[1],
        tied: ranking.match(/Against the best: /g)?.length ?? 0,
    };
}

for (const [folder, source] of [
    ['book', 'results/reference/amd-epyc-zen4-vm'],
    ['first-release', 'tests/formats/1/folder'],
]) {
    test(`the map of ${source} agrees with summary.csv and the terminal`, async () => {
        const printed = geobench('report', resolve(source), '-o', folder);
        const contests = [...cellsOfSummary(folder)].filter(([, entries]) => entries.length > 1);
        assert.ok(contests.length > 3);
        await withPage(`${folder}/report.html`, async (page) => {
            const squares = await squaresOf(page);
            assert.deepEqual([...squares.keys()].sort(), contests.map(([key]) => key).sort());
            for (const [key, entries] of contests) {
                const { names, margin } = squares.get(key);
                const { ratio, tied } = leadInTerminal(printed, key);
                assert.equal(names[0], entries[0][0], key);
                assert.equal(names.length, tied + 1, key);
                if (tied) assert.match(margin, /^(tie|too few trials)$/, key);
                else assert.equal(margin, ratio, key);
            }
        });
    });
}

test("the book's page leads with its claims, and its columns have readable headings", () =>
    withPage('book/report.html', async (page) => {
        const claims = page.locator('table').first();
        const row = claims.locator('tr', { hasText: 'The ladder has exactly' });
        assert.equal(await row.locator('td').first().innerText(), 'holds');
        const count = await claims.locator('tbody tr').count();
        const held = await claims.getByText('holds', { exact: true }).count();
        assert.ok(await page.getByText(`${held} of ${count} hold`).isVisible());
        const headings = await page.locator('.wide thead th').allTextContents();
        assert.ok(headings.includes('points on the hull'));
        assert.deepEqual(
            headings.filter((text) => !text.trim() || text.includes('_')),
            [],
        );
        const links = await page
            .locator('nav a')
            .evaluateAll((all) =>
                all.map((link) => link.ownerDocument.querySelector(link.hash).textContent),
            );
        assert.deepEqual(
            links,
            await page.locator('nav ~ * :is(h2, h3), nav ~ :is(h2, h3)').allTextContents(),
        );
        assert.deepEqual(links, await page.locator('nav a').allTextContents());
    }));

const entrant = (algorithm, seconds, more) => ({ algorithm, times: steady(seconds), ...more });
const erratic = [0.3, 0.4, 9, 0.5, 8, 7, 6];

/** For each input: its entrants, and then the square's names, margin and details. */
const CASES = {
    clear: [[entrant('slow', 3), entrant('fast', 1)], ['fast'], '3.00x', ['over slow']],
    close: [[entrant('a', 1), entrant('b', 1.01), entrant('c', 2)], ['a', 'b'], 'tie', []],
    'erratic third': [
        [entrant('a', 1), entrant('b', 1.5), { algorithm: 'c', times: erratic }],
        ['a', 'c'],
        'tie',
        [],
    ],
    crowd: [
        [...'abcde'].map((name, i) => entrant(name, 1 + i / 999)),
        ['a', 'b'],
        'tie',
        ['and 3 more'],
    ],
    'one trial': [
        [
            { algorithm: 'a', times: [1] },
            { algorithm: 'b', times: [9] },
        ],
        ['a', 'b'],
        'too few trials',
        [],
    ],
    failures: [
        [
            entrant('liar', 0.1, { status: 'wrong', note: 'a corner is missing' }),
            entrant('late', 0.1, { status: 'timeout' }),
            { algorithm: 'brute', status: 'skipped', left_out: true },
            entrant('a', 1),
            entrant('b', 2),
        ],
        ['a'],
        '2.00x',
        ['over b', '1 wrong', '1 timeout'],
    ],
    lone: [[entrant('a', 1)], ['a'], 'no rival', []],
    survivor: [
        [{ algorithm: 'b', status: 'skipped' }, entrant('a', 1)],
        ['a'],
        'no rival',
        ['1 skipped'],
    ],
    nobody: [[entrant('liar', 1, { status: 'wrong' })], [], 'no time', ['1 wrong']],
    'head start': [
        [
            entrant('presorted', 0.1, { prepared: 'sorted points' }),
            entrant('a', 1),
            entrant('b', 4),
        ],
        ['a'],
        '4.00x',
        ['over b'],
    ],
    'only apart': [
        [
            entrant('presorted', 1, { prepared: 'sorted points' }),
            entrant('melkman', 2, { prepared: 'a path' }),
        ],
        ['melkman'],
        'no rival',
        ['ranked apart'],
    ],
    threads: [
        [entrant('a:leaf=8', 1.8), entrant('a:leaf=8', 1, { threads: 2 }), entrant('a:leaf=2', 3)],
        ['a:leaf=8, 2 threads'],
        '1.80x',
        ['over a:leaf=8'],
    ],
    caveat: [
        [entrant('peer', 1, { caveat: 'It rounds.' }), entrant('a', 2)],
        ['peer'],
        '2.00x',
        ['over a'],
    ],
};

test('only a right answer wins, and only by a clear margin', async () => {
    const cells = Object.entries(CASES).map(([input, [entrants]]) => ({ input, n: 9, entrants }));
    // The map is about the fastest, whatever the tables' ratios are taken against.
    cells.push({ input: 'cut', n: 9, checksum: null, entrants: CASES.clear[0] });
    makeUpRun('cases', cells, { baseline: 'b', finished: null });
    reportWrongAnswers('cases');
    await withPage('cases/report.html', async (page) => {
        const squares = await squaresOf(page);
        for (const [input, [, names, margin, details]] of Object.entries(CASES))
            assert.deepEqual(
                squares.get(`hull on ${input}, n = 9`),
                { names, margin, details },
                input,
            );
        assert.deepEqual(squares.get('hull on cut, n = 9').details, ['over slow', 'unfinished']);
        assert.match(
            await page.locator('.input', { hasText: 'erratic third' }).innerText(),
            /1\.50x .* but not every rival is clearly slower/,
        );
        assert.ok(await page.getByText('* peer: It rounds.').isVisible());
        assert.match(
            await page.locator('.warnings').innerText(),
            /liar: wrong for hull on failures at n = 9, and in 1 more cell: a corner is missing/,
        );

        const table = page.locator('details:has(> [id^=cell])', { hasText: 'a:leaf=2' });
        assert.ok(await table.locator('.ranking').isHidden());
        await page.locator('.map a', { hasText: '2 threads' }).click();
        await table.locator('.ranking').waitFor();
    });
});

/** `quadratic` leads up to n = 200, and `cubic` was raced only at sizes of its own. */
function growingCells(linearSeconds) {
    const toy = (n) => ({
        input: 'disk',
        n,
        entrants: [entrant('cubic', 5), entrant('quartic', 50)],
    });
    const contest = (n) => ({
        input: 'disk',
        n,
        entrants: [
            entrant('linear', linearSeconds * n),
            entrant('quadratic', n * n),
            entrant('slow', 1e9),
        ],
    });
    return [...[2, 3, 4, 5].map(toy), ...[10000, 10, 1000, 100].map(contest), contest(1e5)];
}

test('three sentences sum the map up, and count no win over a weak field', async () => {
    makeUpRun('growing', growingCells(200));
    geobench('report', 'growing');
    await withPage('growing/report.html', async (page) => {
        const squares = await squaresOf(page);
        assert.deepEqual(squares.get('hull on disk, n = 2').details, [
            'over quartic',
            'without linear',
        ]);
        assert.deepEqual(
            [...squares.values()].slice(4).map(({ names }) => names[0]),
            ['quadratic', 'quadratic', 'linear', 'linear', 'linear'],
        );
        assert.deepEqual(await page.locator('.verdict p').allInnerTexts(), [
            'At hull, linear wins 3 of its 5 cells.',
            'For hull on disk at n = 100000, linear takes 2e+07 s; slow is next, and takes 50.0x (50.0 to 50.0) as long.',
            'The lead changes hands for hull on disk, where linear overtakes quadratic at about n = 200.',
        ]);
        assert.equal(await page.locator('.warnings').count(), 0);
        const key = await page.locator('.footnote').innerText();
        assert.deepEqual([key.includes('stays pale'), key.includes('hatched')], [true, false]);
    });
});

test('the sentences prefer a decisive change of lead, and count no tie of too few trials', async () => {
    const cell = (input, n, a, b, trials) => ({
        input,
        n,
        entrants: [
            { algorithm: 'a', times: steady(a, trials) },
            { algorithm: 'b', times: steady(b, trials) },
        ],
    });
    makeUpRun('changes', [
        cell('decisive', 10, 9, 1),
        cell('decisive', 1000, 10, 90),
        cell('slight', 1000, 1.1, 1),
        cell('slight', 100000, 10, 11),
        cell('steady', 10, 1, 2),
        cell('hasty', 10, 1, 2, 1),
    ]);
    geobench('report', 'changes');
    await withPage('changes/report.html', async (page) => {
        const [score, , change] = await page.locator('.verdict p').allInnerTexts();
        assert.equal(score, 'At hull, a wins 3 of its 6 cells.');
        assert.match(change, /on decisive, where a overtakes b at about n = 100\./);
        assert.match(await page.locator('.footnote').innerText(), /hatched/);
    });
});

test('outlasting a rival counts for more than winning the small sizes', async () => {
    const brute = (n) =>
        n < 4 ? entrant('brute', n * n) : { algorithm: 'brute', status: 'timeout' };
    const cell = (n) => ({ input: 'disk', n, entrants: [brute(n), entrant('sweep', 2.5 * n)] });
    makeUpRun('outlasted', [1, 2, 3, 4, 5].map(cell));
    geobench('report', 'outlasted');
    await withPage('outlasted/report.html', async (page) => {
        assert.equal(
            await page.locator('.verdict p').first().innerText(),
            'At hull, sweep wins 1 of its 5 cells and alone has a time in 2 more.',
        );
    });
});

test('runs side by side get a row each', async () => {
    makeUpRun('elsewhere', growingCells(2).slice(4), { warnings: ['The fan stopped.'] });
    geobench('report', 'growing', 'elsewhere', '-o', 'both');
    await withPage('both/report.html', async (page) => {
        const squares = await squaresOf(page);
        assert.deepEqual(squares.get('hull on disk run A, n = 10').names, ['quadratic']);
        assert.deepEqual(squares.get('hull on disk run B, n = 10').names, ['linear']);
        assert.equal(squares.has('hull on disk run B, n = 2'), false);
        assert.match(await page.locator('.verdict').innerText(), /changes in 2 of the 5 cells/);
        assert.equal(await page.locator('.warnings').innerText(), 'Run B: The fan stopped.');
        const sizes = await page.locator('.map td:not(:empty)').evaluateAll((all) =>
            all.map((square) => {
                const target = square.ownerDocument.querySelector(square.firstChild.hash);
                return [square.dataset.n, target.previousElementSibling.textContent.split(' ')[2]];
            }),
        );
        for (const [n, linked] of sizes) assert.equal(linked, n);
    });
});
