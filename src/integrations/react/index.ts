'use client';

export { T, type Tags, type TProps } from './message.js';
export { I18nProvider, type I18nProviderProps, useT } from './provider.js';
