import { customElement } from 'lit/decorators.js';
import { StudioElement } from '../controls/element.ts';

@customElement('ts-theme-title')
export class ThemeTitle extends StudioElement {}
