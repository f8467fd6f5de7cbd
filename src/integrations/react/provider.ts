import {
  createContext,
  createElement,
  type ReactElement,
  type ReactNode,
  useContext,
  useEffect,
  useMemo,
  useState,
  useSyncExternalStore,
} from 'react';
import type { I18n, Locales, Translator, TranslatorOptions } from '../../index.js';

export interface I18nProviderProps extends Omit<TranslatorOptions, 'prefix'> {
  i18n: I18n;
  /** When it changes, the page keeps its language until the new one has loaded. */
  locale: Locales;
  /** Shown in place of the children until the first language has loaded. Not for pages that a server renders. */
  fallback?: ReactNode;
  children?: ReactNode;
}

interface Shown {
  i18n: I18n;
  locale: string;
  isWaiting?: boolean;
}

interface Provided {
  i18n: I18n;
  t: Translator<string>;
  open(prefix?: string): Translator<string>;
}

const Context = createContext<Provided | undefined>(undefined);

const changes = new WeakMap<I18n, number>();

/** Counted from the first render on, since a child's effect may add a catalog before the provider's own effects run. */
function countChanges(i18n: I18n): number {
  if (!changes.has(i18n)) {
    changes.set(i18n, 0);
    i18n.subscribe((): unknown => changes.set(i18n, countChanges(i18n) + 1));
  }
  return changes.get(i18n) as number;
}

export function I18nProvider(props: I18nProviderProps): ReactElement {
  const { i18n: wantedI18n, formatLocale, timeZone, now, fallback } = props;
  // As text, so that a list written inline is no change.
  const wantedLocale = `${props.locale}`;
  const [shown, show] = useState<Shown>({ i18n: wantedI18n, locale: wantedLocale, isWaiting: fallback !== undefined });
  const { i18n, locale } = shown;

  useEffect(() => {
    let isWanted = true;
    wantedI18n.load(wantedLocale.split(',')).then((): void => {
      if (isWanted) show({ i18n: wantedI18n, locale: wantedLocale });
    });
    return (): void => {
      isWanted = false;
    };
  }, [wantedI18n, wantedLocale]);

  const readChanges = (): number => countChanges(i18n);
  const version = useSyncExternalStore(i18n.subscribe, readChanges, readChanges);
  // A changed catalog gives a new `t`, for those who memoize on it.
  const value = useMemo((): Provided => {
    const open = (prefix?: string): Translator<string> =>
      i18n.translator(locale.split(','), { formatLocale, timeZone, now, prefix });
    return { i18n, open, t: open() };
  }, [i18n, locale, formatLocale, timeZone, now, version]);
  return createElement(Context.Provider, { value }, shown.isWaiting ? fallback : props.children);
}

export function useProvided(): Provided {
  const provided = useContext(Context);
  if (!provided) throw new Error('useT and <T> need an <I18nProvider> above them');
  return provided;
}

/** The `t` of the language on show. With a prefix such as `'shop'`, `t('cart')` reads `shop.cart`. */
export function useT<Prefix extends string = ''>(scope?: Prefix | { prefix?: Prefix }): Translator<Prefix> {
  const { t, open } = useProvided();
  const prefix = typeof scope === 'object' ? scope.prefix : scope;
  return useMemo((): unknown => (prefix ? open(prefix) : t), [t, open, prefix]) as Translator<Prefix>;
}
