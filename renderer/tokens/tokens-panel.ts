import { customElement } from 'lit/decorators.js';
import { StudioElement } from '../controls/element.ts';

@customElement('ts-tokens-panel')
export class TokensPanel extends StudioElement {}
