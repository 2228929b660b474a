import { html, nothing, type TemplateResult } from 'lit';
import { count, labelOf } from '../../shared/text/words.ts';
import {
  FLEX_SETTINGS,
  MAX_BLEND,
  METHODS,
  SCAFFOLD_BASES,
  VARIANTS,
  type SurfaceMode,
} from '../../shared/theme/color-options.ts';
import { idleFlexKeys, withMethod, withoutKeys } from '../../shared/theme/edit-color.ts';
import { MODES } from '../../shared/theme/roles.ts';
import { backgroundBases } from '../../shared/theme/scheme/surfaces.ts';
import { isFlex, isMaterial2 } from '../../shared/theme/theme.ts';
import { segmented } from '../controls/choices.ts';
import { section } from '../controls/layout.ts';
import { controlId, settingRow } from '../controls/setting-row.ts';
import { selectSetting, sliderSetting, switchSetting } from '../controls/settings.ts';
import { editor } from '../stores/editor.ts';
import { colorSetting } from './color-field.ts';
import { contrastSetting, flexGroups, flexStyle } from './flex-settings.ts';
import { group, offer } from './groups.ts';
import { scope, scoped, scopedPath, scopedSettings, scopeMode, scopeRemark, scopeSelect } from './scope.ts';

const SURFACE_LABELS: Record<SurfaceMode, string> = {
  level: 'Level',
  highBackgroundLowScaffold: 'Highest surfaces, low page',
  highSurfaceLowScaffold: 'High surfaces, low page',
  highScaffoldLowSurface: 'High page, low surfaces',
  highScaffoldLevelSurface: 'High page, level surfaces',
  levelSurfacesLowScaffold: 'Level surfaces, low page',
  highScaffoldLowSurfacesVariantDialog: 'High page, tertiary dialogs',
  levelSurfacesLowScaffoldVariantDialog: 'Low page, tertiary dialogs',
};

const SHARED_SETTINGS = [
  'variant',
  'contrast',
  'keepGray',
  'surfaceMode',
  'scaffoldBase',
  'surfaceTint',
  'pure',
] as const;
const BLEND = { min: 0, max: MAX_BLEND, hint: 'How much of the primary color goes into the surfaces.' };

function methodSetting(): unknown {
  const path = ['color', 'method'];
  const idle = idleFlexKeys(editor.theme);
  const hint = 'Material grows every role from the brand colors. Flex computes as FlexColorScheme does.';
  return [
    settingRow(
      { label: 'Method', path, hint },
      segmented({
        id: controlId(path),
        label: 'Method',
        options: METHODS,
        value: editor.theme.color.method ?? 'material',
        onChange: (method) => editor.replace(withMethod(editor.theme, method)),
      }),
    ),
    idle.length > 0
      ? offer(`${count(idle.length, 'Flex setting')} kept, without effect.`, 'Remove', () =>
          editor.replace(withoutKeys(editor.theme, idle)),
        )
      : nothing,
  ];
}

function blendSettings(): unknown {
  const { blend } = editor.theme.color;
  return [
    blend === undefined
      ? nothing
      : sliderSetting({ ...BLEND, label: 'Blend, both', path: ['color', 'blend'], fallback: 0 }),
    MODES.map((mode) =>
      sliderSetting({
        ...BLEND,
        label: `Blend, ${mode}`,
        path: ['color', mode, 'blend'],
        fallback: blend ?? 0,
      }),
    ),
  ];
}

function surfaceSettings(): unknown {
  const { theme } = editor;
  const { roles } = editor.resolved.schemes[scopeMode()];
  const pure = { both: 'White and true black page', light: 'White page', dark: 'True black page' }[
    scope.value
  ];
  return [
    switchSetting(scoped('pure', pure, false, 'The other surfaces move a step toward it.')),
    selectSetting({
      ...scoped(
        'scaffoldBase',
        'Page from',
        backgroundBases(theme.color, scopeMode(), isMaterial2(theme)).scaffold,
        'The color of the page before the blend.',
      ),
      options: SCAFFOLD_BASES.map((value) => ({
        value,
        label: value === 'pure' ? 'White or black' : labelOf(value.replace('surfaceContainer', 'container')),
      })),
      disabled: scopedSettings().pure,
    }),
    colorSetting(
      scoped(
        'surfaceTint',
        'Surface tint',
        roles.surfaceTint,
        'Blended into the surfaces in place of primary.',
      ),
    ),
    isFlex(theme)
      ? colorSetting(scoped('surface', 'Surface', roles.surface, 'Used as given, without a blend.'))
      : nothing,
  ];
}

const materialStyle = (): unknown => [
  selectSetting({
    ...scoped('variant', 'Style', 'tonalSpot', "Flutter's DynamicSchemeVariant."),
    options: VARIANTS,
  }),
  contrastSetting(),
  editor.get(scopedPath('keepGray')) === undefined && !scopedSettings().keepGray
    ? nothing
    : switchSetting(scoped('keepGray', 'A gray color gives a gray scheme', false)),
];

export function schemeSettings(): TemplateResult {
  const flex = isFlex(editor.theme);
  const surfaceKeys = (['pure', 'scaffoldBase', 'surfaceTint', 'surface'] as const).filter(
    (key) => flex || key !== 'surface',
  );
  return section(
    'Scheme',
    html`
      ${methodSetting()} ${scopeRemark([...SHARED_SETTINGS, ...(flex ? FLEX_SETTINGS : [])])}
      ${flex ? flexStyle() : materialStyle()}
      ${selectSetting({
        ...scoped<string>(
          'surfaceMode',
          'Surfaces',
          'level',
          'How the blend is shared between the page and the surfaces on it.',
        ),
        options: Object.entries(SURFACE_LABELS).map(([value, label]) => ({ value, label })),
      })}
      ${blendSettings()}
      ${group(
        'Page and surfaces',
        surfaceKeys.map((key) => scopedPath(key)),
        surfaceSettings,
      )}
      ${flex ? flexGroups() : nothing}
    `,
    html`<span class="scope">${scopeSelect()}</span>`,
  );
}
