import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { makeFolder, removeFolder } from '../../../support/folders.ts';
import { exportedFiles, FOREST, HARBOR, HOSTILE, randomThemes } from '../../../support/platform-themes.ts';

const FRAMEWORK = '/usr/share/android-framework-res/framework-res.apk';
const hasAapt = existsSync(FRAMEWORK) && !spawnSync('aapt2', ['version']).error;

const SIZES = ['Large', 'Medium', 'Small'];
const CORNERS = [...SIZES, 'ExtraSmall', 'ExtraLarge'];
const STYLES = ['Display', 'Headline', 'Title', 'Body', 'Label'].flatMap((group) =>
  SIZES.map((size) => group + size),
);

/** The color attributes of Material Components for Android (`color/res/values/attrs.xml`) and of AppCompat. */
const COLORS = [
  ...['Primary', 'Secondary', 'Tertiary', 'Error'].flatMap((x) => [
    x,
    `On${x}`,
    `${x}Container`,
    `On${x}Container`,
  ]),
  ...['Primary', 'Secondary', 'Tertiary'].flatMap((x) => [
    `${x}Fixed`,
    `${x}FixedDim`,
    `On${x}Fixed`,
    `On${x}FixedVariant`,
  ]),
  ...['', 'Variant', 'Inverse'].flatMap((x) => [`Surface${x}`, `OnSurface${x}`]),
  ...['', 'High', 'Highest', 'Low', 'Lowest'].map((x) => `SurfaceContainer${x}`),
  ...['PrimaryInverse', 'OnBackground', 'SurfaceBright', 'SurfaceDim', 'Outline', 'OutlineVariant'],
];

/** Stands in for the Material library, which is not installed. */
const LIBRARY = [
  ...COLORS.map((name) => `<attr name="color${name}" format="color"/>`),
  ...STYLES.map(
    (name) =>
      `<attr name="textAppearance${name}" format="reference"/><style name="TextAppearance.Material3.${name}" parent=""/>`,
  ),
  ...CORNERS.map(
    (name) =>
      `<attr name="shapeAppearanceCorner${name}" format="reference"/><style name="ShapeAppearance.Material3.Corner.${name}" parent=""/>`,
  ),
  '<attr name="cornerSize" format="dimension|fraction"/><attr name="lineHeight" format="dimension"/>',
  '<style name="Theme.Material3.DayNight.NoActionBar" parent=""/>',
];

/** Compiles and links resources, and gives the table of the package. */
function build(files) {
  const cwd = makeFolder({
    'AndroidManifest.xml': '<manifest package="com.example.app"/>',
    'res/values/library.xml': `<resources>${LIBRARY.join('\n')}</resources>`,
    // What an app of the same name, or one that used Material Theme Builder, has already.
    'res/values/colors.xml':
      '<resources><color name="md_theme_primary">#000</color><style name="Theme.Harbor" parent=""/></resources>',
    ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`res/${name}`, text])),
  });
  onTestFinished(() => removeFolder(cwd));
  const aapt = (...args) => {
    const { status, stdout, stderr } = spawnSync('aapt2', args, { cwd, encoding: 'utf8', maxBuffer: 1e8 });
    if (status !== 0) throw new Error(stderr);
    return stdout;
  };
  aapt('compile', '--dir', 'res', '-o', 'res.zip');
  aapt(
    'link',
    'res.zip',
    '-I',
    FRAMEWORK,
    '--manifest',
    'AndroidManifest.xml',
    '--min-sdk-version',
    '28',
    '--java',
    'java',
    '-o',
    'app.apk',
  );
  return aapt('dump', 'resources', 'app.apk');
}

describe.skipIf(!hasAapt)('with aapt2 (Debian: aapt and android-framework-res)', () => {
  test('day and night colors compile to the right values, alpha first', async () => {
    const table = build(await exportedFiles('android', [HARBOR]));
    expect(table).toMatch(/color\/harbor_primary\n\s+\(\) #ff0b5fa5\n/);
    expect(table).toMatch(/color\/harbor_scrim\n\s+\(\) #ff000000\n\s+\(night(-v8)?\) #99000000\n/);
    expect(table).toMatch(/dimen\/harbor_spacing_gutter\n\s+\(\) 16\.0+dp/);
    expect(table).toMatch(/colorPrimaryInverse\(\w+\)=@color\/harbor_inverse_primary\n/);
  });

  test('several themes, random ones and hostile names link', async () => {
    const themes = [HARBOR, FOREST, ...HOSTILE, ...randomThemes(10)];
    expect(build(await exportedFiles('android', themes)).match(/ style\/Theme\.ThemeStudio\./g)).toHaveLength(
      themes.length,
    );
  });

  test('the check fails on an attribute that Material does not have', async () => {
    const files = await exportedFiles('android', [HARBOR]);
    const name = 'values/theme_studio_themes.xml';
    files[name] = files[name].replace('colorPrimaryInverse', 'colorInversePrimary');
    expect(() => build(files)).toThrow('colorInversePrimary');
  });
});
