// One entry against its source.
import { SayfError } from '../base/error.js';
import { MAX_MESSAGE_LENGTH, MAX_NESTING } from '../base/limits.js';
import { isString } from '../base/objects.js';
import { nearestNode } from '../files/json-tree.js';
import { type CatalogEntry, type Language, languageOf, type Project } from '../files/language.js';
import type { Place } from '../files/place.js';
import type { Entry } from '../syntax/catalog.js';
import type { Token } from '../syntax/tree.js';
import { expect } from './expectation.js';
import { CODES, type Code, type Finding } from './finding.js';
import { type Form, unfold } from './forms.js';
import { checkChoice, checkUnchosen, type ReportAt } from './rules/choices.js';
import { directives } from './rules/directives.js';
import { encoding, MAY_BE_GARBLED } from './rules/encoding.js';
import { mangledPlaceholders } from './rules/mangled.js';
import { placeholders } from './rules/placeholders.js';
import { references } from './rules/references.js';
import { groupedYear, sameForms, unnamedArguments } from './rules/source.js';
import { styles } from './rules/styles.js';
import { tags } from './rules/tags.js';
import { rawHtml, tooLong, whitespace } from './rules/text.js';
import {
  type CheckOptions,
  type Count,
  createScope,
  type Details,
  type EntrySubject,
  type FormSubject,
  originalOf,
  readOriginal,
  type Scope,
} from './subject.js';
import { idOf, scanText } from './values.js';

// In this order: a rule that mends the text spares the later ones from reporting the same slip.
const FORM_RULES: ((form: FormSubject) => void)[] = [
  mangledPlaceholders,
  tooLong,
  whitespace,
  encoding,
  rawHtml,
  directives,
  tags,
  references,
  placeholders,
  styles,
  unnamedArguments,
  groupedYear,
];

const TEXT_RULES: typeof FORM_RULES = [mangledPlaceholders, tooLong, whitespace, encoding, rawHtml];

/** Whether a translation has just the placeholders and tags of its source, in order, so that only its text can be wrong. */
function isFaithful({ entry, text, tokens, model, counts }: FormSubject): boolean {
  const isCopy = (token: Token, index: number): boolean =>
    token.type !== 'reference' && token.source === model.tokens[index]?.source;
  const hasCount = ({ id }: Count): boolean => tokens.some((token) => token.type === 'value' && idOf(token) === id);
  return (
    !entry.isSource &&
    tokens.length === model.tokens.length &&
    tokens.every(isCopy) &&
    counts.every(hasCount) &&
    !text.includes('</')
  );
}

/**
 * Checks values for one language: what a translator is typing, or a row of a sheet. The language need not exist yet.
 * A key that the source lacks, and an entry with no text, have no findings. Make a new checker when the project changes.
 */
export function createChecker(
  project: Project,
  locale: string,
  options: CheckOptions,
): (key: string, value: Entry) => Finding[] {
  const scope = createScope(project, project.languages.get(locale) ?? languageOf(locale, {}), options);
  return (key: string, value: Entry): Finding[] => {
    const findings: Finding[] = [];
    const original = project.source.entries.get(key);
    if (original) checkEntry(scope, original, scope.language.entries.get(key), value, findings);
    return findings;
  };
}

/** Whether a code is turned off, in the settings or in one of these entries' notes. */
export const isIgnored = (
  { ignore }: Pick<CheckOptions, 'ignore'>,
  code: Code,
  ...entries: (CatalogEntry | undefined)[]
): boolean =>
  !!ignore?.includes(code) ||
  entries.some((entry) => Array.isArray(entry?.note?.ignore) && entry.note.ignore.includes(code));

export const startOfLanguage = ({ locale, files }: Language): Place => ({
  file: files[0]?.file ?? `${locale}.json`,
  line: 1,
  column: 1,
});

/** Most texts have nothing that any rule looks for. */
const isPlainText = (value: Entry): boolean =>
  isString(value) &&
  value !== '' &&
  value.length <= MAX_MESSAGE_LENGTH &&
  !/^\s|[<%&]/.test(value) &&
  value.trimEnd() === value &&
  !MAY_BE_GARBLED.test(value);

/** `own` is where the language has the key, if it has; `value` is what to check. */
export function checkEntry(
  scope: Scope,
  source: CatalogEntry,
  own: CatalogEntry | undefined,
  value: Entry,
  findings: Finding[],
): void {
  if (source.note?.max === undefined && own?.note?.max === undefined && isPlainText(source.value) && isPlainText(value))
    return;
  const { t, language } = scope;
  const { key } = source;
  const add = (path: string[], code: Code, message: string, details?: Details, texts?: Partial<Finding>): void => {
    if (isIgnored(scope, code, source, own)) return;
    const { file } = own ?? startOfLanguage(language);
    // Looking a form up costs a pass over its siblings, which only a vast choice would notice.
    const { line, column } =
      own?.node && findings.length < 10_000 ? nearestNode(own.node, path) : (own ?? startOfLanguage(language));
    const severity = details?.severity ?? CODES[code];
    findings.push({
      code,
      severity,
      file,
      line,
      column,
      locale: language.locale,
      key,
      message,
      form: path,
      ...texts,
      fix: details?.fix,
    });
  };
  try {
    const isSource = language.locale === scope.source.locale;
    const original =
      isSource && value !== source.value ? readOriginal(value, language.styles) : originalOf(source, scope.source);
    const note = own?.note && own !== source ? { ...source.note, ...own.note } : source.note;
    const entry: EntrySubject = { scope, t, key, isSource, original, note };
    const { forms, choices } = isSource ? original : unfold(value);
    const hasSource = original.forms.some(
      ({ text, steps }: Form): boolean => text !== '' || steps.length > MAX_NESTING,
    );
    if (isSource && !hasSource) {
      add([], 'empty-source', t('check.emptySource'));
      return;
    }
    if (!hasSource) return;
    const isStarted = forms.some(({ text }: Form): boolean => text !== '');
    const reportAt: ReportAt = (path, code, message, details): void => {
      if (isStarted || code === 'bad-catalog') add(path, code, message, details);
    };
    if (isString(value)) checkUnchosen(entry, reportAt);
    for (const choice of choices) {
      checkChoice(entry, choice, reportAt);
      sameForms(entry, choice, reportAt);
    }
    for (const form of forms) {
      if (form.text) checkForm(entry, form, add);
      else if (isSource && form.steps.length <= MAX_NESTING) add(form.path, 'empty-source', t('check.emptySource'));
    }
  } catch (error) {
    if (!(error instanceof SayfError)) throw error;
    add([], 'bad-catalog', t('check.messageTooLong', { limit: MAX_MESSAGE_LENGTH }));
  }
}

type Add = (path: string[], code: Code, message: string, details?: Details, texts?: Partial<Finding>) => void;

function checkForm(entry: EntrySubject, { path, steps, text }: Form, add: Add): void {
  if (text.length > MAX_MESSAGE_LENGTH) throw new SayfError('limit', 'too long');
  const { model, alternative, counts } = expect(entry, steps, path);
  let checked = text;
  const report = (code: Code, message: string, details?: Details): void => {
    const texts = entry.isSource ? { source: text } : { source: model.text, translation: text };
    // A fix that builds on an earlier rule's guess is offered once that guess has been confirmed.
    add(path, code, message, checked === text ? details : { severity: details?.severity }, texts);
  };
  const tokens = text === model.text ? model.tokens : scanText(text);
  const form: FormSubject = { entry, t: entry.t, path, steps, text, tokens, model, alternative, counts, report };
  for (const rule of isFaithful(form) ? TEXT_RULES : FORM_RULES) {
    checked = form.text;
    rule(form);
  }
}
