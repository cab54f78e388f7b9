// Keeps what was typed, the files that were chosen and the results that are shown, in the page's own entry of the browser's
// history. So Back, a reload, a switch of units and a new sign-in find them again, and a link opens a clean page.
import { shownUnits } from './forms.js';
import { convert } from './measures.js';

const PAUSE_MS = 400;
const agency = () => document.querySelector('.agency')?.textContent;
const parts = () => [...document.querySelectorAll('main form, #result')];
const controls = (part) => [...part.querySelectorAll('input, select, textarea')];
const nameOf = (part) => [part.id, part.getAttribute('hx-post'), part.querySelector(':scope > [name=revision]')?.value].join();
const repeating = new WeakSet();
let timer;

function markup(part) {
  const copy = part.cloneNode(true);
  copy.querySelectorAll('[data-secret], .question').forEach((each) => each.remove());
  copy.querySelectorAll('.canvas').forEach((canvas) => {
    canvas.replaceChildren();
    canvas.removeAttribute('_echarts_instance_');
  });
  for (const each of [copy, ...copy.querySelectorAll('[class], [style]')]) {
    each.classList.remove('drawn', 'sent', 'htmx-request', 'htmx-added', 'htmx-settling');
    each.removeAttribute('style');
  }
  return copy.outerHTML;
}

const valueOf = (control) => (control.type === 'file' ? [...control.files] : control.type === 'checkbox' ? control.checked : control.value);

function setValue(control, value) {
  if (control.type === 'file') {
    const chosen = new DataTransfer();
    value.forEach((file) => chosen.items.add(file));
    control.files = chosen.files;
  } else {
    control[control.type === 'checkbox' ? 'checked' : 'value'] = value;
  }
}

function save() {
  clearTimeout(timer);
  if (!agency()) return;
  const kept = parts()
    .filter((part) => part.matches('[data-used], #result:not(:empty)'))
    .map((part) => ({ name: nameOf(part), html: markup(part), values: controls(part).map(valueOf) }));
  history.replaceState({ agency: agency(), units: shownUnits(), kept }, '');
}

function use(form) {
  form?.setAttribute('data-used', '');
  clearTimeout(timer);
  timer = setTimeout(save, PAUSE_MS);
}

/** People leave a form to add the gauge or survey that it lacks, and come back to choose it. */
function offerWhatIsNew(form, fresh) {
  for (const { name, options } of fresh.querySelectorAll('select')) {
    // The rows of series have names of their own, and offer what the fish survey's list does.
    const ofSeries = name === 'fish.fish.survey' ? ', select[name$=".monitoring.name.survey"]' : '';
    for (const list of form.querySelectorAll(`select[name="${CSS.escape(name)}"]${ofSeries}`)) {
      const known = new Set([...list.options].map(({ value }) => value));
      list.append(...[...options].filter(({ value }) => !known.has(value)).map(({ text, value }) => new Option(text, value)));
    }
  }
}

/** Asks again for the results that are shown, which then come in the page's units. Nothing is stored a second time. */
function repeatResults() {
  for (const asker of document.querySelectorAll('[data-shows]')) {
    repeating.add(asker);
    htmx.trigger(asker, asker.dataset.shows);
  }
}

/** Call this before htmx has looked at the page. */
export function restoreDraft() {
  const draft = history.state;
  if (!agency() || draft?.agency !== agency()) return;
  for (const { name, html, values } of draft.kept) {
    const find = () => parts().find((part) => nameOf(part) === name);
    const fresh = find();
    if (!fresh) continue;
    fresh.outerHTML = html;
    offerWhatIsNew(find(), fresh);
    controls(find()).forEach((control, i) => setValue(control, values[i]));
    if (draft.units !== shownUnits()) convert(find(), draft.units);
  }
  if (draft.units !== shownUnits()) window.addEventListener('load', repeatResults);
}

document.addEventListener('input', ({ target }) => use(target.form));
document.addEventListener('click', ({ target }) => target.matches('.remove') && use(target.form), true);
document.addEventListener('htmx:afterSwap', ({ target, detail: { requestConfig } }) => {
  const { elt, triggeringEvent } = requestConfig;
  if (!['submit', 'click'].includes(triggeringEvent?.type)) return;
  if (target.querySelector('.figures')) elt.dataset.shows = triggeringEvent.type;
  use(elt.closest('form'));
});
document.addEventListener('htmx:configRequest', ({ detail: { elt, formData } }) => {
  if (repeating.delete(elt)) formData.delete('fit_name');
});
// A form that has done its work on this page starts clean.
document.addEventListener('htmx:beforeOnLoad', ({ detail: { elt, xhr } }) => {
  if (xhr.getResponseHeader('HX-Refresh')) elt.removeAttribute('data-used');
});
window.addEventListener('beforeunload', save);
