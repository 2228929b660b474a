import imageIcon from '@material-symbols/svg-400/outlined/image.svg';
import presetsIcon from '@material-symbols/svg-400/outlined/grid_view.svg';
import resetIcon from '@material-symbols/svg-400/outlined/restart_alt.svg';
import { html, nothing, type TemplateResult } from 'lit';
import { srgbOf, type Color } from '../../shared/color/color.ts';
import { toneOf } from '../../shared/color/hct.ts';
import { entriesOf, isOneOf, type Path } from '../../shared/objects.ts';
import { labelOf, spaced } from '../../shared/text/words.ts';
import {
  CONTAINERS,
  DEFAULT_WHITE_BLEND,
  KEEPABLE,
  type BrandColor,
} from '../../shared/theme/color-options.ts';
import { withoutBrandColor, withKept } from '../../shared/theme/edit-color.ts';
import { usesKeyColors } from '../../shared/theme/flex/key-colors.ts';
import { ACCENTS, FAMILIES, MODES, PALETTES, type Mode } from '../../shared/theme/roles.ts';
import { looksGray, materialSeeds } from '../../shared/theme/scheme/material.ts';
import { brandColorFor, brandKey, keptIn, settingsFor } from '../../shared/theme/scheme/settings.ts';
import { isFlex } from '../../shared/theme/theme.ts';
import { runCommand } from '../app/commands.ts';
import { iconButton } from '../controls/buttons.ts';
import { section } from '../controls/layout.ts';
import { controlId } from '../controls/setting-row.ts';
import { sliderSetting, switchSetting } from '../controls/settings.ts';
import { revealSetting } from '../edit/reveal.ts';
import { editor } from '../stores/editor.ts';
import { boundColor } from './color-field.ts';
import { colorRow, keepButton } from './color-row.ts';
import { eyedropperButton } from './eyedropper.ts';
import { group, offer } from './groups.ts';
import { showImageColors } from './image-drop.ts';

const STRIP_TONES = [10, 20, 30, 40, 50, 60, 70, 80, 90, 95];
const ROOM = html`<span class="icon-button-room"></span>`;

/** Without key colors, Flex uses every color as given: there is nothing to keep, and no neutral palette. */
const isSeeded = (mode: Mode): boolean =>
  !isFlex(editor.theme) || usesKeyColors(settingsFor(editor.theme.color, mode));

/** Only a sub-brand has a parent, from which it always inherits this key. */
const isSubBrand = (): boolean => editor.stateOf(['format']) === 'inherited';

function namesFor(mode: Mode): BrandColor[] {
  if (!isFlex(editor.theme)) return [...ACCENTS, 'neutral', 'neutralVariant', 'error'];
  return [...(isSeeded(mode) ? PALETTES : FAMILIES), ...CONTAINERS, 'appBar'];
}

function derivedColor(name: BrandColor, mode: Mode): Color {
  const { roles, palettes, appBar } = editor.resolved.schemes[mode];
  if (name === 'neutral' || name === 'neutralVariant') return toneOf(palettes[name], 50);
  return name === 'appBar' ? (appBar ?? roles.primary) : roles[name];
}

function lock(name: BrandColor, mode: Mode, spoken: string): unknown {
  const { theme } = editor;
  const isKeepable = isOneOf(KEEPABLE, name) && !(isFlex(theme) && name.startsWith('neutral'));
  if (!isKeepable || !isSeeded(mode)) return ROOM;
  const isKept = keptIn(theme.color, mode).includes(name);
  const hasNothingToKeep = !isFlex(theme) && !brandColorFor(theme.color, mode, name);
  const toggle = (): void => editor.replace(withKept(editor.theme, mode, name, !isKept));
  return keepButton(spoken, isKept, toggle, hasNothingToKeep && !isKept);
}

function brandRow(name: BrandColor, mode: Mode): TemplateResult {
  const path = brandKey(mode, name);
  const spoken = mode === 'dark' ? `Dark ${spaced(name)}` : labelOf(name);
  const state = editor.stateOf(path);
  // Every theme needs a primary color, so only a sub-brand can give up its own.
  const canReset = name !== 'primary' || mode === 'dark' || isSubBrand();
  const reset = (): void => {
    if (isSubBrand()) editor.reset(path);
    else editor.replace(withoutBrandColor(editor.theme, mode, name));
    document.getElementById(controlId(path))?.focus();
  };
  const field = boundColor({ label: spoken, path, fallback: derivedColor(name, mode) });
  return colorRow(
    path,
    html`<label for=${controlId(path)}
      >${labelOf(name)}${state === 'inherited' ? html`<small>inherited</small>` : nothing}</label
    >`,
    { ...field, onClear: canReset ? reset : undefined },
    [
      lock(name, mode, spoken),
      canReset && state === 'set'
        ? iconButton({ icon: resetIcon, label: `Reset ${spoken}`, onClick: reset })
        : ROOM,
    ],
  );
}

function turnsGrayColorful(mode: Mode): boolean {
  const { theme } = editor;
  const { keepGray, variant } = settingsFor(theme.color, mode);
  if (isFlex(theme) || keepGray !== undefined || variant === 'monochrome') return false;
  return entriesOf(materialSeeds(theme.color, mode)).some(([, seed]) => looksGray(seed));
}

function primaryRemarks(): unknown {
  const { theme } = editor;
  const { roles, palettes } = editor.resolved.schemes.light;
  const brand = srgbOf(theme.color.primary);
  const isLost =
    isSeeded('light') && !keptIn(theme.color, 'light').includes('primary') && roles.primary !== brand;
  return html`
    <div class="palette-strip" role="img" aria-label="Tones of the primary palette">
      ${STRIP_TONES.map((tone) => html`<span .style=${`background: ${toneOf(palettes.primary, tone)}`}></span>`)}
    </div>
    ${theme.color.dark?.primary ? offer('Dark has a primary color of its own.', 'Show', () => revealSetting(brandKey('dark', 'primary'))) : nothing}
    ${MODES.some(turnsGrayColorful) ? offer('Material makes a gray brand color colorful.', 'Keep it gray', () => editor.set(['color', 'keepGray'], true)) : nothing}
    ${isLost && !theme.color.overrides?.light?.primary ? offer(`The scheme makes it ${roles.primary}.`, 'Keep it exact', () => editor.replace(withKept(editor.theme, 'light', 'primary', true))) : nothing}
  `;
}

const darkKey = (key: string): Path => brandKey('dark', key);

function darkFromLight(): unknown {
  const disabled = editor.theme.color.dark?.fromLight === false;
  return [
    switchSetting({
      label: 'Compute from the light colors',
      path: darkKey('fromLight'),
      fallback: true,
      hint: 'A dark color that is not set is the light one, mixed with white.',
    }),
    sliderSetting({
      label: 'White blend',
      path: darkKey('whiteBlend'),
      fallback: DEFAULT_WHITE_BLEND,
      min: 0,
      max: 100,
      disabled,
    }),
    switchSetting({
      label: 'Swap colors and containers',
      path: darkKey('swapContainers'),
      fallback: false,
      disabled,
    }),
  ];
}

export function brandColors(): TemplateResult {
  const [, ...others] = namesFor('light');
  const [usual, rare] = [others.slice(0, 3), others.slice(3)];
  const dark = namesFor('dark');
  const flexKeys = isFlex(editor.theme) ? ['fromLight', 'whiteBlend', 'swapContainers'] : [];
  return section(
    'Brand colors',
    html`
      ${brandRow('primary', 'light')} ${primaryRemarks()} ${usual.map((name) => brandRow(name, 'light'))}
      ${group(
        'More colors',
        rare.map((name) => brandKey('light', name)),
        () => rare.map((name) => brandRow(name, 'light')),
      )}
      ${group('Colors for dark', [...dark, ...flexKeys].map(darkKey), () => [
        isFlex(editor.theme) ? darkFromLight() : nothing,
        dark.map((name) => brandRow(name, 'dark')),
      ])}
    `,
    [
      iconButton({
        icon: presetsIcon,
        label: 'Colors from a preset',
        onClick: () => runCommand('showPresets'),
      }),
      iconButton({ icon: imageIcon, label: 'Colors from a logo or photo', onClick: () => showImageColors() }),
      eyedropperButton('Pick the primary color from the screen', (color) =>
        editor.set(['color', 'primary'], color),
      ),
    ],
  );
}
