import printj from 'printj';

export const { sprintf } = printj;
