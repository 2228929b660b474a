import { customElement } from 'lit/decorators.js';
import { StudioElement } from '../controls/element.ts';

@customElement('ts-projects-view')
export class ProjectsView extends StudioElement {}
