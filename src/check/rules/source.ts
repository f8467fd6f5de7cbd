// What makes a source's message hard to translate.
import type { Token } from '../../syntax/tree.js';
import { isPluralChoice, type PlacedChoice } from '../forms.js';
import type { EntrySubject, FormSubject } from '../subject.js';
import { idOf } from '../values.js';
import type { ReportAt } from './choices.js';
import { isBare } from './directives.js';

const YEAR = /(^|[._-])(year|YEAR)$|[a-z]Year$/;

export function unnamedArguments({ entry, tokens, path, t, report }: FormSubject): void {
  const isMain = !path.length || path.at(-1) === 'other';
  if (entry.isSource && isMain && tokens.filter(isBare).length > 1)
    report('unnamed-arguments', t('check.unnamedArguments'));
}

export function groupedYear({ entry, tokens, t, report }: FormSubject): void {
  if (!entry.isSource) return;
  const isYear = (token: Token): boolean =>
    token.type === 'value' &&
    !token.style &&
    YEAR.test(token.name ?? '') &&
    !entry.original.values.get(idOf(token))?.isCount;
  const year = tokens.find(isYear)?.source;
  if (year) report('grouped-year', t('check.groupedYear', { found: year, meant: `${year.slice(0, -1)}:plain>` }));
}

export function sameForms({ isSource, t }: EntrySubject, { choice, path }: PlacedChoice, report: ReportAt): void {
  const first = choice.forms[0]?.[1];
  if (!isSource || !first || choice.forms.length < 2 || !isPluralChoice(choice)) return;
  if (choice.forms.every(([, form]): boolean => form === first)) report(path, 'same-forms', t('check.sameForms'));
}
