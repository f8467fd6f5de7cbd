import library from 'sprintf-js';

export const { sprintf } = library;
