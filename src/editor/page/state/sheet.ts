// One language's saved messages, and what the checker knows of them.
import { createChecker } from '../../../check/entry.js';
import type { Finding, Severity } from '../../../check/finding.js';
import type { Progress } from '../../../check/status.js';
import { createScope, type EntrySubject, originalOf, readOriginal, type Scope } from '../../../check/subject.js';
import { type CatalogEntry, type Language, languageOf, type Note, type Project } from '../../../files/language.js';
import type { LanguageData, Message, Numbers, Snapshot } from '../../../formats/html/snapshot.js';
import type { Entry } from '../../../syntax/catalog.js';
import { fold, textsOf } from '../model/text.js';
import { t } from '../words.js';
import { inSlices } from './slices.js';

const NO_PATH: readonly string[] = [];

function entryOf(key: string, value: Entry, note?: Note): CatalogEntry {
  return { key, value, note, file: '', prefix: '', path: NO_PATH, line: 1, column: 1 };
}

function toLanguage({ locale, number, styles, entries }: LanguageData): Language {
  const language = languageOf(locale, { $number: number, $styles: styles });
  for (const [key, value] of entries) language.entries.set(key, entryOf(key, value));
  return language;
}

export class Sheet {
  readonly locale: string;
  readonly messages: Message[];
  readonly project: Project;
  readonly progress: Progress;
  /** The worst finding of each message that has one. It is complete once `scan` has ended. */
  readonly problems = new Map<string, Severity>();
  isScanned = false;
  private readonly positions = new Map<string, number>();
  private readonly searchTexts = new WeakMap<Message, string>();
  private checker?: (key: string, value: Entry) => Finding[];

  constructor(private readonly snapshot: Snapshot) {
    const { messages } = snapshot;
    const source = toLanguage(snapshot.source);
    const language = snapshot.language.locale === source.locale ? source : toLanguage(snapshot.language);
    const languages = [source, language, ...snapshot.parents.map(toLanguage)];
    this.locale = language.locale;
    this.messages = messages;
    this.project = { dir: '', source, languages: new Map(languages.map((one: Language) => [one.locale, one])) };
    this.progress = { locale: this.locale, total: messages.length, translated: 0, outdated: 0, untranslated: 0 };
    messages.forEach((message: Message, position: number): void => {
      this.positions.set(message.key, position);
      this.enter(message, language);
    });
  }

  get language(): Language {
    return this.project.languages.get(this.locale) as Language;
  }

  get isSource(): boolean {
    return this.locale === this.project.source.locale;
  }

  /** What suggestions are drawn from: the messages, and the translations that a partial export does not list. */
  get memory(): Message[] {
    const unlisted = this.snapshot.source.entries.map(([key, source]): Message => {
      return { key, source, translation: this.language.entries.get(key)?.value, state: 'translated' };
    });
    return [...this.messages, ...unlisted];
  }

  get = (key: string): Message | undefined => this.messages[this.positions.get(key) ?? -1];

  update(message: Message): void {
    const position = this.positions.get(message.key) as number;
    this.progress[(this.messages[position] as Message).state]--;
    this.messages[position] = message;
    this.enter(message, this.language);
    this.renew({});
    this.judge(message);
  }

  updateNumbers({ number, styles }: Numbers): void {
    this.renew({ number, styles });
  }

  check(key: string, value: Entry): Finding[] {
    this.checker ??= createChecker(this.project, this.locale, { ...this.snapshot.settings, t });
    return this.checker(key, value);
  }

  scope = (language = this.language): Scope => createScope(this.project, language, { ...this.snapshot.settings, t });

  /** A message as the checker's helpers take it. */
  subject(key: string, language = this.language): EntrySubject {
    const { source } = this.project;
    const entry = source.entries.get(key);
    const original = entry ? originalOf(entry, source) : readOriginal('', {});
    return { scope: this.scope(language), t, key, isSource: false, original };
  }

  searchText(message: Message): string {
    let text = this.searchTexts.get(message);
    if (text === undefined) {
      const { key, source, translation, note } = message;
      text = fold([key, ...textsOf(source), ...textsOf(translation), note?.note].join('\n'));
      this.searchTexts.set(message, text);
    }
    return text;
  }

  /** Finds the problems and prepares the search, in the background. */
  async scan(signal: AbortSignal): Promise<void> {
    const visit = (message: Message): void => {
      this.judge(message);
      this.searchText(message);
    };
    this.isScanned = await inSlices(this.messages, visit, signal);
  }

  private enter({ key, source, translation, note, state }: Message, language: Language): void {
    if (translation !== undefined) language.entries.set(key, entryOf(key, translation));
    this.project.source.entries.set(key, entryOf(key, source, note));
    this.progress[state]++;
  }

  /** The checker remembers what it has learnt of a language by that object, so a change needs a new one. */
  private renew(changes: Partial<Language>): void {
    const language = { ...this.language, ...changes };
    if (this.isSource) this.project.source = language;
    this.project.languages.set(this.locale, language);
    this.checker = undefined;
  }

  private judge({ key, translation }: Message): void {
    const findings = translation ? this.check(key, translation) : [];
    if (!findings.length) this.problems.delete(key);
    else this.problems.set(key, findings.some(({ severity }): boolean => severity === 'error') ? 'error' : 'warning');
  }
}
