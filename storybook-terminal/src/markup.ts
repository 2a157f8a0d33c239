import { stripVTControlCharacters } from 'node:util';

/** XML allows these nowhere, not even as entities. */
const FORBIDDEN = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff\p{Surrogate}]/gu;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Text made safe for the content or an attribute of XML or HTML. */
export const escapeMarkup = (text: string): string =>
  stripVTControlCharacters(text)
    .replace(FORBIDDEN, '\ufffd')
    .replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);
