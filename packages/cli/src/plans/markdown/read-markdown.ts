import type { Entities } from '../entities';
import { accountForProperties } from './account';
import { readCodeCatalog } from './code-catalog';
import { Document } from './document';
import { outline } from './outline';
import { readBlocks } from './read-blocks';
import { reportSightings } from './sightings';
import { weigh } from './weigh';

/** Reads a document's tables, headings and lists of events. False if it has none. */
export function readMarkdown(file: string, text: string, entities: Entities): boolean {
  const blocks = outline(text);
  const document = new Document(file, entities);
  readBlocks(blocks, document);
  const verdict = weigh(document.mentions(), blocks);
  document.withdraw(verdict.strays);
  document.readPostponed();
  if (!document.events.size) readCodeCatalog(document);
  document.finish();
  reportSightings(blocks, document, verdict);
  accountForProperties(blocks, document);
  return document.events.size > 0;
}
