import { renderReport } from '@gsub/report';
import { decode } from 'fast-png';
import { expect, test } from 'vitest';

test('text stays text wherever it is put', () => {
  const text = '"><script>alert(1)</script>';
  const picture = { shape: [1, 1, 1], values: [1], title: text };
  const page = renderReport({
    title: text,
    text,
    sections: [
      {
        title: text,
        text,
        rows: [[text, text, picture]],
        columns: [text],
        map: [{ ...picture, at: [0, 0] }],
      },
      { title: 'Loss', losses: { [text]: [{ step: 1, loss: 2 }] } },
    ],
  });
  expect(page).not.toContain('<script');
  expect(page.split('&#34;&#62;&#60;script&#62;').length - 1).toBe(13);
});

test('a picture has its values, clipped', () => {
  const rows = [['row', { shape: [1, 3, 1], values: [-1, 0.2, 2] }]];
  const [, png] = /base64,([^"]*)/.exec(renderReport({ title: '', sections: [{ title: '', rows }] }));
  expect([...decode(Buffer.from(png, 'base64')).data]).toEqual([0, 51, 255]);
});

test('a wrong picture or option is refused', () => {
  const render = (section) => () => renderReport({ title: '', sections: [{ title: '', ...section }] });
  expect(render({ rows: [['', { shape: [2, 2, 1], values: [1] }]] })).toThrow(/that many values/);
  expect(render({ row: [] })).toThrow(/unknown option "row"/);
});
