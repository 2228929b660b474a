import type { Project } from '../../shared/ipc/projects.ts';
import { flush } from '../library/session.ts';
import { call } from '../main-process.ts';
import { Store } from '../stores/store.ts';
import { Latest } from './latest.ts';
import { askForPlan, type Plan } from './plan-view.ts';

export const canExport = ({ state, themes }: Project): boolean =>
  state.kind !== 'missing' && state.kind !== 'unreadable' && themes.length > 0;

const isDue = ({ state }: Project): boolean => state.kind === 'behind' || state.kind === 'new';

/** The linked projects, which of them are ticked, and the plan of the one that is shown. */
class Projects {
  readonly list = new Latest<Project[]>();
  readonly plan = new Latest<Plan>();
  /** Why the last export left a project as it was, by id. */
  readonly failures = new Store(new Map<number, string>());
  /** The ticks that the user set or cleared. The other projects are ticked while they are due. */
  private readonly ticks = new Store(new Map<number, boolean>());
  private readonly shownId = new Store<number | undefined>(undefined);

  get all(): Project[] {
    return this.list.value.value ?? [];
  }

  get shown(): Project | undefined {
    return this.all.find(({ id }) => id === this.shownId.value) ?? this.all[0];
  }

  get selected(): Project[] {
    return this.all.filter((project) => this.isSelected(project));
  }

  isSelected(project: Project): boolean {
    return canExport(project) && (this.ticks.value.get(project.id) ?? isDue(project));
  }

  select(projects: Project[], isSelected: boolean): void {
    this.ticks.value = new Map([...this.ticks.value, ...projects.map(({ id }) => [id, isSelected] as const)]);
  }

  resetSelection(): void {
    this.ticks.value = new Map();
  }

  show(id: number): void {
    if (id === this.shownId.value) return;
    this.shownId.value = id;
    this.replan();
  }

  async refresh(): Promise<void> {
    await flush().catch(() => undefined);
    await this.list.load(() => call('projects.list'));
    this.replan();
  }

  private replan(): void {
    const { shown } = this;
    if (shown && canExport(shown)) void this.plan.load(() => askForPlan(shown.id));
    else this.plan.clear();
  }
}

export const projects = new Projects();
