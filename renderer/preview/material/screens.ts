// An app's own boxes name their roles in `data-roles`, the fill first, for the inspector.
import { html, type TemplateResult } from 'lit';
import { button, chip, fab, iconButton, linearProgress, searchBar, segmentedButton } from './controls.ts';
import { slider, textField, toggle } from './controls.ts';
import { symbol } from './icons.ts';
import './screens.css';
import { appBar, badge, card, divider, listTile, navigation, snackBar, tabBar } from './surfaces.ts';

const heading = (title: string, detail: string): TemplateResult => html`
  <div data-widget="text">
    <div class="m-heading">${title}</div>
    <div>${detail}</div>
  </div>
`;

const trips = (): TemplateResult => html`
  ${appBar('Trips', { bottom: tabBar(['Upcoming', 'Past', 'Saved']) })}
  <div class="m-body">
    <div class="m-line">
      ${chip('filter', 'Direct', { on: true })}${chip('filter', 'Overnight')}${chip('filter', 'Pets')}
      <span class="m-end">${toggle('switch', { on: true })}</span>
    </div>
    ${textField('Destination', { value: 'Bergen', state: 'focus' })}
    ${card(
      'card',
      html`
        <div class="m-hero" data-name="Card picture" data-roles="primaryContainer onPrimaryContainer">
          <span class="m-tag" data-name="Tag" data-roles="tertiaryContainer onTertiaryContainer"
            >2 seats left</span
          >
          ${symbol('sailing')}
        </div>
        <div class="m-card-body">
          ${heading('Coastal express', 'Friday 08:40 · Pier 4 · 3 h 15 min')}
          <div class="m-line m-end">
            ${button('textButton', 'Details')}${button('tonalButton', 'Save')}${button('filledButton', 'Book')}
          </div>
        </div>
      `,
    )}
    <div>
      <div class="m-caption" data-widget="text">Fares up to 60 euros</div>
      ${slider()}
    </div>
    <div class="m-banner" data-name="Error banner" data-roles="errorContainer onErrorContainer">
      ${symbol('error')}The last ferry is cancelled
    </div>
    <div class="m-foot">${snackBar('Trip saved', 'Undo')}${fab('regular')}</div>
  </div>
  ${navigation('navigationBar')}
`;

const booking = (): TemplateResult => html`
  ${appBar('Book a seat', { leading: 'arrowBack' })}
  <div class="m-body">
    <div>
      <div class="m-caption" data-widget="text">Step 2 of 3</div>
      ${linearProgress()}
    </div>
    ${segmentedButton(['One way', 'Return', 'Pass'])}
    ${textField('Departure', { value: 'Friday 19 June', trailing: 'calendarToday' })}
    ${textField('Email', { value: 'tickets@example', state: 'error', help: 'Enter a whole address' })}
    ${textField('Discount code')}
    ${card(
      'outlinedCard',
      html`
        ${listTile('Deck', { lines: ['Open seating · €42'], trailing: toggle('radio', { on: true }) })}
        ${listTile('Lounge', { lines: ['Window seat and coffee · €58'], trailing: toggle('radio') })}
      `,
    )}
    <div class="m-line">
      ${toggle('checkbox', { on: true })}<span data-widget="text">I am bringing a bicycle</span>
    </div>
    <div class="m-foot m-end">${button('outlinedButton', 'Back')}${button('filledButton', 'Continue')}</div>
  </div>
`;

const account = (): TemplateResult => html`
  ${appBar('Account', { isScrolled: true })}
  <div class="m-body">
    ${searchBar('Search settings')}
    ${card(
      'filledCard',
      html`
        <div class="m-card-body">
          <div class="m-line">
            <span class="m-avatar" data-name="Avatar" data-roles="tertiary onTertiary"
              >${symbol('person')}</span
            >
            ${heading('Season pass', '18 of 30 crossings used')}
            <span class="m-end">${iconButton('tonalIconButton', 'edit')}</span>
          </div>
          ${linearProgress()}
          <div class="m-line">
            ${button('elevatedButton', 'Renew', { icon: 'add' })}${chip('action', 'Share', { icon: 'share' })}
          </div>
        </div>
      `,
    )}
    <div class="m-bleed">
      ${listTile('Messages', { icon: 'mail', trailing: badge('notifications', '3'), on: true })}
      ${listTile('Delay alerts', { icon: 'notifications', lines: ['For saved trips'], trailing: toggle('switch', { on: true }) })}
      ${listTile('Nearest pier', { icon: 'locationOn', trailing: toggle('switch') })} ${divider()}
      ${listTile('Language', { icon: 'language', trailing: 'English' })}
      ${listTile('Delete account', { icon: 'trash', state: 'disabled' })}
    </div>
  </div>
  ${navigation('navigationBar', 3)}
`;

export const SCREENS = { trips, booking, account };
export type Screen = keyof typeof SCREENS;
