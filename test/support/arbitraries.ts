import fc from 'fast-check';

const FRAGMENTS = `% %% %d %s %2$s %.2f %x %05d %*d %<n>d < > / <b> </b> <n> </n> <br> </br> <i/> <lt> <blank> <@a> <@b>
  <n:EUR> <n:%d> <n:date> <n:list> <n:zz> <a.b> d s e 1 20 $ ' - . : @ & " https:// x= é ש 😀`.split(/\s+/);

/** Text made mostly of the syntax's own pieces, which random characters would hardly ever hit. */
export const trickyText = fc
  .array(fc.constantFrom(' ', ...FRAGMENTS), { maxLength: 10, size: 'max' })
  .map((fragments) => fragments.join(''));
