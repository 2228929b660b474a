import { customElement } from 'lit/decorators.js';
import { StudioElement } from '../controls/element.ts';

@customElement('ts-roles-preview')
export class RolesPreview extends StudioElement {}
