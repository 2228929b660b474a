import { expect, it } from 'vitest';
import { decodeText } from '../../../shared/text/decode.ts';

const quoted = (bytes) => Buffer.concat([Buffer.from('{"name": "'), bytes, Buffer.from('"}')]);

// The bytes are from Python's codecs.
it.each([
  ['Café Müller', 'cp1252', '436166e9204dfc6c6c6572'],
  ['Größe “Été”', 'cp1252', '4772f6df652093c974e994'],
  ['São João', 'cp1252', '53e36f204a6fe36f'],
  ['Гавань', 'cp1251', 'c3e0e2e0edfc'],
  ['Зелёный Банк', 'cp1251', 'c7e5ebb8edfbe920c1e0edea'],
  ['Київ', 'cp1251', 'cae8bfe2'],
  ['東京', 'cp932', '938c8b9e'],
  ['ソフト表示', 'cp932', '835c83748367955c8ea6'],
  ['さくら銀行', 'cp932', '82b382ad82e78be28d73'],
  ['中国银行主题', 'gbk', 'd6d0b9fad2f8d0d0d6f7cce2'],
  ['绿色品牌', 'gbk', 'c2ccc9abc6b7c5c6'],
  ['항구', 'cp949', 'c7d7b1b8'],
  ['초록 은행', 'cp949', 'c3cab7cf20c0bac7e0'],
])('reads %s in %s, and says that it guessed', (name, _, hex) => {
  const { text, notes } = decodeText(quoted(Buffer.from(hex, 'hex')));
  expect(JSON.parse(text).name).toBe(name);
  expect(notes).toEqual([expect.stringContaining('save it as UTF-8')]);
});

it.each(['Café', '日本の色', 'Гавань'])('keeps %s in UTF-8 when one stray byte is beside it', (name) => {
  const { text, notes } = decodeText(Buffer.concat([Buffer.from(`\ufeff${name} `), Buffer.from([0xe9])]));
  expect(text).toBe(`${name} é`);
  expect(notes).toHaveLength(1);
});
