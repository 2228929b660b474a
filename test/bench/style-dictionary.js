// The export benchmark's baseline: builds each token file that is named, for four platforms.
import StyleDictionary from 'style-dictionary';

const PLATFORMS = {
  flutter: { transformGroup: 'flutter', format: 'flutter/class.dart', destination: 'colors.dart' },
  css: { transformGroup: 'css', format: 'css/variables', destination: 'colors.css' },
  android: { transformGroup: 'android', format: 'android/colors', destination: 'colors.xml' },
  compose: { transformGroup: 'compose', format: 'compose/object', destination: 'Colors.kt' },
};

const [out, ...sources] = process.argv.slice(2);
for (const [index, source] of sources.entries()) {
  const platforms = Object.entries(PLATFORMS).map(([name, { transformGroup, ...file }]) => [
    name,
    {
      transformGroup,
      buildPath: `${out}/${index}/${name}/`,
      files: [{ ...file, options: { className: 'BrandColors', packageName: 'brand' } }],
    },
  ]);
  const config = { source: [source], log: { verbosity: 'silent' }, platforms: Object.fromEntries(platforms) };
  await new StyleDictionary(config).buildAllPlatforms();
}
