import { expect } from '@playwright/test';
import { parse, rgb } from 'culori';

// Checks the Widgets preview's computed styles against lines in the notation of flutter-widget-defaults.txt.

/** The y offset and blur of the second layer of Flutter's `kElevationToShadow`. */
const SHADOWS = {
  1: '1px 1px',
  2: '2px 2px',
  3: '3px 4px',
  4: '4px 5px',
  6: '6px 10px',
  8: '8px 10px',
  12: '12px 17px',
  16: '16px 24px',
  24: '24px 38px',
};

const PROPERTIES = {
  fill: 'background-color',
  ink: 'color',
  border: 'border-bottom-color',
  outline: 'outline-color',
  ring: 'box-shadow',
  layer: 'background-image',
  line: 'border-bottom-width',
  opacity: 'opacity',
  pad: 'padding-left',
  R: 'border-top-right-radius',
  H: 'height',
  W: 'width',
  E: 'box-shadow',
  text: 'font-size font-weight',
};

function selectorOf(element) {
  const [head, ...rest] = element.split(' ');
  const attributes = head
    .replace(/\.(\w+)/, '[data-variant=$1]')
    .replace(/:(\w+)/, '[data-state=$1]')
    .replace('+on', '[data-on=true]')
    .replace('-off', '[data-on=false]')
    .replace(/^\w+/, '[data-widget=$&]');
  return [attributes, ...rest].join(' ').split('::');
}

function isSameColor(actual, wanted, roles) {
  const found = rgb(parse(/(rgba?|color)\(.*?\)/.exec(actual)?.[0] ?? 'transparent'));
  if (wanted === 'none') return found.alpha === 0;
  const [name, percent = 100] = wanted.split('@');
  const color = { ...parse(roles[name] ?? name), alpha: percent / 100 };
  return (
    ['r', 'g', 'b'].every((key) => Math.abs(found[key] - color[key]) < 0.002) &&
    Math.abs((found.alpha ?? 1) - color.alpha) < 0.006
  );
}

function holds(key, actual, wanted, roles) {
  if (wanted === 'any') return true;
  if (key === 'text') return actual.replace('px', '') === wanted;
  if (key === 'E')
    return wanted === '0' ? actual === 'none' : actual.split('rgba(')[2]?.includes(`0px ${SHADOWS[wanted]}`);
  if (wanted === 'pill') return parseFloat(actual) >= 100;
  return /^\d/.test(wanted)
    ? Math.abs(parseFloat(actual) - wanted) < 0.005
    : isSameColor(actual, wanted, roles);
}

const valuesOf = (cell = '') =>
  Object.fromEntries(
    cell.split(',').flatMap((pair) => (pair.trim() ? [/(\w+) (.*)/.exec(pair.trim()).slice(1)] : [])),
  );

async function misses(page, schemes, table, material) {
  const checks = table
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith('#'))
    .flatMap((line) => {
      const [element, m3, m2] = line.split(' | ');
      return Object.entries({ ...valuesOf(m3), ...(material === 2 && valuesOf(m2)) }).flatMap(
        ([key, value]) =>
          ['light', 'dark'].map((mode, index) => ({
            element,
            key,
            mode,
            wanted: value.split('/')[index] ?? value,
          })),
      );
    });
  const actuals = await page.evaluate(
    (queries) =>
      queries.map(([mode, [selector, pseudo], properties]) => {
        const element = document.querySelector(`ts-widgets-preview [data-mode=${mode}] ${selector}`);
        const style = element && getComputedStyle(element, pseudo && `::${pseudo}`);
        return (
          style &&
          properties
            .split(' ')
            .map((name) => style.getPropertyValue(name))
            .join(' ')
        );
      }),
    checks.map(({ mode, element, key }) => [mode, selectorOf(element), PROPERTIES[key]]),
  );
  return checks.flatMap(({ element, key, mode, wanted }, index) =>
    actuals[index] && holds(key, actuals[index], wanted, schemes[mode])
      ? []
      : [`${element}, ${mode}: ${key} is ${actuals[index]}, not ${wanted}`],
  );
}

/** Opens a theme on the Widgets preview, and gives a function that asserts styles there. */
export async function openWidgets(studio, settings = {}) {
  studio.addTheme({ name: 'Harbor', color: { primary: '#0B5FA5' }, ...settings });
  const schemes = JSON.parse(studio.run('resolve', 'Harbor', '--json').stdout);
  const page = await studio.open();
  await studio.resize([1440, 900]);
  await studio.tab('Preview', 'Widgets');
  const expectStyles = (table, { material = 3, contrast = '' } = {}) => {
    const shown = { light: schemes[`light${contrast}`], dark: schemes[`dark${contrast}`] };
    return expect.poll(() => misses(page, shown, table, material)).toEqual([]);
  };
  return { page, schemes, expectStyles };
}
