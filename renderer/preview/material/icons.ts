import add from '@material-symbols/svg-400/outlined/add.svg';
import arrowBack from '@material-symbols/svg-400/outlined/arrow_back.svg';
import arrowDropDown from '@material-symbols/svg-400/outlined/arrow_drop_down.svg';
import calendarToday from '@material-symbols/svg-400/outlined/calendar_today.svg';
import check from '@material-symbols/svg-400/outlined/check.svg';
import chevronLeft from '@material-symbols/svg-400/outlined/chevron_left.svg';
import chevronRight from '@material-symbols/svg-400/outlined/chevron_right.svg';
import close from '@material-symbols/svg-400/outlined/close.svg';
import confirmationNumber from '@material-symbols/svg-400/outlined/confirmation_number.svg';
import contentCopy from '@material-symbols/svg-400/outlined/content_copy.svg';
import trash from '@material-symbols/svg-400/outlined/delete.svg';
import edit from '@material-symbols/svg-400/outlined/edit.svg';
import error from '@material-symbols/svg-400/outlined/error.svg';
import favorite from '@material-symbols/svg-400/outlined/favorite.svg';
import language from '@material-symbols/svg-400/outlined/language.svg';
import locationOn from '@material-symbols/svg-400/outlined/location_on.svg';
import mail from '@material-symbols/svg-400/outlined/mail.svg';
import map from '@material-symbols/svg-400/outlined/map.svg';
import menu from '@material-symbols/svg-400/outlined/menu.svg';
import moreVert from '@material-symbols/svg-400/outlined/more_vert.svg';
import notifications from '@material-symbols/svg-400/outlined/notifications.svg';
import person from '@material-symbols/svg-400/outlined/person.svg';
import sailing from '@material-symbols/svg-400/outlined/sailing.svg';
import search from '@material-symbols/svg-400/outlined/search.svg';
import share from '@material-symbols/svg-400/outlined/share.svg';
import { html, type TemplateResult } from 'lit';
import { mapValues } from '../../../shared/objects.ts';

const ICONS = {
  add,
  arrowBack,
  arrowDropDown,
  calendarToday,
  check,
  chevronLeft,
  chevronRight,
  close,
  confirmationNumber,
  contentCopy,
  trash,
  edit,
  error,
  favorite,
  language,
  locationOn,
  mail,
  map,
  menu,
  moreVert,
  notifications,
  person,
  sailing,
  search,
  share,
};
export type IconName = keyof typeof ICONS;

// They are drawn for 48 pixels; the stroke gives them the weight of Flutter's at 24.
const MASKS = mapValues(ICONS, (markup) => {
  const heavier = markup.replace('<svg ', '<svg stroke="#000" stroke-width="16" ');
  return `mask-image: url("data:image/svg+xml,${encodeURIComponent(heavier)}")`;
});

/** A masked box, which restyles in a third of the time that an inline SVG takes. */
export const symbol = (name: IconName): TemplateResult =>
  html`<span class="icon" .style=${MASKS[name]}></span>`;
